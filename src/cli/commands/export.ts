import { join } from 'node:path';
import { showDate, toIsoDay } from '../../base/calendar';
import { wording } from '../../base/wording';
import { buildExport, DEPOSIT_FOLDER, type Export, type ExportFile } from '../../export/build-export';
import type { ExportCheck } from '../../export/check-export';
import { checkExport, type BuildOptions } from '../../export/check-export';
import { CHANNELS, type Channel } from '../../export/file-name';
import { parseSettings } from '../../settings/settings';
import type { Report } from '../../validation/report';
import type { Context, Register } from '../context';
import { EXIT, type ExitCode } from '../exit';
import type { FileReport } from '../files/check-file';
import { checkSheetFile } from '../files/check-file';
import { claimStamps } from '../files/claim-stamps';
import { readInputFile } from '../files/read-file';
import { writeNewFiles } from '../files/write-files';
import { choiceOption, jsonOption } from '../options';
import { printReport, printReportJson } from '../print/report';
import { addSheetOptions, settingsOf, type SheetFlags } from '../sheet-options';

interface Flags extends SheetFlags {
  readonly out: string;
  readonly channel?: Channel;
  readonly split?: boolean;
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
    .addOption(jsonOption(context))
    .action(context.action((path: string, flags: Flags) => exportFile(path, flags, context)));
};

async function exportFile(path: string, flags: Flags, context: Context): Promise<ExitCode> {
  const { channel, split, json = false } = flags;
  const settings = parseSettings(settingsOf(flags));
  const options = { settings, channel, split };
  const checked = checkExport(await checkSheetFile(await readInputFile(path), flags), options);
  if (checked.report.errors > 0) {
    printRefusal(checked, { batch: settings.batch, json }, context);
    return EXIT.dataErrors;
  }
  const built = await buildWithOwnStamps(checked.report, options);
  const files = built.files.map((file) => ({ ...file, path: join(flags.out, file.name) }));
  await writeNewFiles(files.map(({ path, bytes }) => ({ path, content: bytes })));
  printExport(checked.report, { files, nextBatch: built.nextBatch, json }, context);
  return EXIT.done;
}

async function buildWithOwnStamps(report: Report, options: BuildOptions): Promise<Export> {
  for (;;) {
    const built = await buildExport(report, options);
    if (await claimStamps(built.files.map(({ stamp }) => stamp))) return built;
  }
}

const RESULT_TEXTS = wording({
  refused: { fr: 'Rien n’a été écrit.', en: 'Nothing was written.' },
  offer: {
    fr: 'Ajoutez --split pour répartir les demandes. Fichiers nécessaires : {files}.',
    en: 'Add --split to spread the requests out. Files needed: {files}.',
  },
  requests: { fr: '  Demandes : {requests}.', en: '  Requests: {requests}.' },
  day: { fr: ' À déposer le {day}.', en: ' To be deposited on {day}.' },
  daily: {
    fr: 'Le quota est journalier : déposez chaque fichier le jour indiqué, pas avant.',
    en: 'The quota is daily: deposit each file on its day, and no sooner.',
  },
  ftp: {
    fr: 'À déposer dans {folder} sur le serveur FTP d’OMEGA, par exemple avec « dmas send ». Lot suivant : {nextBatch}.',
    en: 'Deposit in {folder} on OMEGA’s FTP server, for instance with “dmas send”. Next batch: {nextBatch}.',
  },
  portal: {
    fr: 'À charger sur le portail OMEGA. Lot suivant : {nextBatch}.',
    en: 'Upload on the OMEGA portal. Next batch: {nextBatch}.',
  },
});

export function printRefusal(
  { report, offer }: ExportCheck<FileReport>,
  { batch, json }: { batch: string; json: boolean },
  context: Context,
): void {
  if (json) printReportJson(report, context, { files: [], nextBatch: batch });
  else printReport(report, context);
  context.stderr.line({ text: context.text(RESULT_TEXTS.refused), style: 'error' });
  if (offer !== undefined) context.stderr.line(context.text(RESULT_TEXTS.offer, { files: offer.length }));
}

export function printExport(
  report: FileReport,
  { files, nextBatch, json }: { files: readonly (ExportFile & { path: string })[]; nextBatch: string; json: boolean },
  context: Context,
): void {
  if (json) {
    const plain = files.map(({ name, path, requests, day }) => ({
      name,
      path,
      requests: requests.length,
      day: toIsoDay(day),
    }));
    return printReportJson(report, context, { files: plain, nextBatch });
  }
  const { stdout, text } = context;
  const severalDays = new Set(files.map(({ day }) => day)).size > 1;
  printReport(report, context);
  for (const { path, requests, day } of files) {
    stdout.line({ text: path, style: 'strong' });
    stdout.line(
      text(RESULT_TEXTS.requests, { requests: requests.length }),
      severalDays ? text(RESULT_TEXTS.day, { day: showDate(day) }) : '',
    );
  }
  if (severalDays) stdout.line({ text: text(RESULT_TEXTS.daily), style: 'warning' });
  stdout.line(text(RESULT_TEXTS[files[0]?.channel ?? 'ftp'], { folder: DEPOSIT_FOLDER, nextBatch }));
}
