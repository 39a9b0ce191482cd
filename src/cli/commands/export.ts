import { join } from 'node:path';
import { wording } from '../../base/wording';
import { buildExport, type Export } from '../../export/build-export';
import { type BuildOptions } from '../../export/check-export';
import { CHANNELS, type Channel } from '../../export/file-name';
import { selectRows } from '../../library/select-rows';
import { parseSettings } from '../../settings/settings';
import type { Report } from '../../validation/report';
import type { Context, Register } from '../context';
import { EXIT, type ExitCode } from '../exit';
import { readSheetFile } from '../files/check-file';
import { claimStamps } from '../files/claim-stamps';
import { readInputFile } from '../files/read-file';
import { writeNewFiles } from '../files/write-files';
import { choiceOption, jsonOption, resendOption } from '../options';
import { printExport } from '../print/export';
import { addSheetOptions, settingsOf, type SheetFlags } from '../sheet-options';
import { configOption, ledgerChoices } from './delivery';

interface Flags extends SheetFlags {
  readonly out: string;
  readonly channel?: Channel;
  readonly split?: boolean;
  readonly onlyNew?: boolean;
  readonly skipInvalid?: boolean;
  readonly resend?: readonly number[];
  readonly config?: string;
  readonly json?: boolean;
}

const TEXTS = wording({
  description: {
    fr: 'vérifier des demandes et, sans erreur, écrire le fichier à déposer',
    en: 'check requests and, if there is no error, write the file to deposit',
  },
  file: { fr: 'classeur .xlsx ou fichier CSV', en: 'an .xlsx workbook or a CSV file' },
  out: { fr: 'dossier où écrire, créé au besoin', en: 'folder to write to, made if needed' },
  channel: { fr: 'mode de dépôt (par défaut : ftp)', en: 'how it will be deposited (default: ftp)' },
  split: {
    fr: 'écrire plusieurs fichiers plutôt que dépasser le quota ou la limite du portail',
    en: 'write several files rather than go past the quota or the portal limit',
  },
  onlyNew: {
    fr: 'laisser de côté les lignes déjà exportées, envoyées ou retenues, d’après la feuille et le registre',
    en: 'leave out the rows that are exported, sent or held, by the sheet and the ledger',
  },
  skipInvalid: { fr: 'laisser de côté les lignes en erreur', en: 'leave out the rows that have an error' },
});

export const registerExport: Register = (program, context) => {
  const { text } = context;
  const command = program
    .command('export')
    .description(text(TEXTS.description))
    .argument('<file>', text(TEXTS.file))
    .requiredOption('--out <folder>', text(TEXTS.out))
    .addOption(choiceOption('--channel <channel>', text(TEXTS.channel), CHANNELS));
  addSheetOptions(command, context, ['file', 'export'])
    .option('--split', text(TEXTS.split))
    .option('--only-new', text(TEXTS.onlyNew))
    .option('--skip-invalid', text(TEXTS.skipInvalid))
    .addOption(resendOption(context))
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(context.action((path: string, flags: Flags) => exportFile(path, flags, context)));
};

async function exportFile(path: string, flags: Flags, context: Context): Promise<ExitCode> {
  const { channel, split, onlyNew, skipInvalid, resend, json = false } = flags;
  const settings = parseSettings(settingsOf(flags));
  const build = { settings, channel, split };
  const { grid, sheet, options } = await readSheetFile(await readInputFile(path), flags);
  const choices = { onlyNew, skipInvalid, resend, ...ledgerChoices(flags.config, context) };
  const selection = await selectRows(grid, options, choices, build);
  const { leaving } = selection;
  const built = leaving?.requests.length
    ? await buildWithOwnStamps(leaving, build)
    : { files: [], nextBatch: settings.batch };
  const files = built.files.map((file) => ({ ...file, path: join(flags.out, file.name) }));
  await writeNewFiles(files.map(({ path, bytes }) => ({ path, content: bytes })));
  printExport({ ...selection, sheet, files, nextBatch: built.nextBatch }, json, context);
  return leaving ? EXIT.done : EXIT.dataErrors;
}

async function buildWithOwnStamps(report: Report, options: BuildOptions): Promise<Export> {
  for (;;) {
    const built = await buildExport(report, options);
    if (await claimStamps(built.files.map(({ stamp }) => stamp))) return built;
  }
}
