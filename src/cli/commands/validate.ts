import { basename } from 'node:path';
import { defineErrors, DmasError } from '../../base/error';
import { finish } from '../../base/steps';
import { wording } from '../../base/wording';
import { checkName } from '../../export/check/check-name';
import { isDocument } from '../../files/kind';
import { isZip, openArchive } from '../../files/zip';
import type { LeftOutRow } from '../../library/types';
import type { Report } from '../../validation/report';
import type { Context, Register } from '../context';
import { EXIT, type ExitCode } from '../exit';
import { checkSheetFile, readSheetFile, type FileReport } from '../files/check-file';
import { readInputFile } from '../files/read-file';
import { jsonOption } from '../options';
import { printReport, printReportJson } from '../print/report';
import { addSheetOptions, settingOption, sheetOptionsOf, type SheetFlags } from '../sheet-options';
import { configOption, ledgerChoices } from './delivery';

interface Flags extends SheetFlags {
  readonly report?: string;
  readonly onlyNew?: boolean;
  readonly config?: string;
  readonly json?: boolean;
}

interface Checked {
  readonly report: Report;
  /** Only with `--only-new`. */
  readonly leftOut?: readonly LeftOutRow[];
}

const TEXTS = wording({
  description: { fr: 'vérifier des demandes, sans rien modifier', en: 'check requests, and change nothing' },
  file: {
    fr: 'classeur .xlsx, fichier CSV, ou ZIP prêt à déposer',
    en: 'an .xlsx workbook, a CSV file, or a ZIP that is ready to deposit',
  },
  report: {
    fr: 'enregistrer aussi les constats dans ce nouveau fichier CSV',
    en: 'also save the findings in this new CSV file',
  },
  onlyNew: {
    fr: 'ne vérifier que les lignes qu’un export avec --only-new prendrait',
    en: 'check only the rows that an export with --only-new would take',
  },
  leftOut: {
    fr: 'Lignes non vérifiées. Déjà exportées ou envoyées : {stays}. Retenues : {held}.',
    en: 'Rows not checked. Exported or sent before: {stays}. Held: {held}.',
  },
  saved: { fr: 'Rapport enregistré : {path}', en: 'Report saved: {path}' },
});

const validateError = defineErrors({
  ONLY_NEW_ON_DEPOSIT: {
    fr: '--only-new choisit les lignes d’une feuille, et {name} est un ZIP qui part en entier. Retirez cette option.',
    en: '--only-new chooses among the rows of a sheet, and {name} is a ZIP that goes whole. Leave that option out.',
  },
});

export const registerValidate: Register = (program, context) => {
  const { text } = context;
  const command = program.command('validate').description(text(TEXTS.description)).argument('<file>', text(TEXTS.file));
  addSheetOptions(command, context, ['file'])
    .addOption(settingOption('quota', context))
    .option('--only-new', text(TEXTS.onlyNew))
    .addOption(configOption(context))
    .option('--report <file>', text(TEXTS.report))
    .addOption(jsonOption(context))
    .action(context.action((path: string, flags: Flags) => validate(path, flags, context)));
};

async function validate(path: string, flags: Flags, context: Context): Promise<ExitCode> {
  const { report, leftOut } = await check(basename(path), await readInputFile(path), flags, context);
  if (flags.report !== undefined) await saveReport(flags.report, report, context);
  if (flags.json) printReportJson(report, context, { leftOut });
  else printReport(report, context);
  if (!flags.json && leftOut?.length) {
    const held = leftOut.filter(({ reason }) => reason === 'held').length;
    context.stdout.line(context.text(TEXTS.leftOut, { stays: leftOut.length - held, held }));
  }
  return report.errors > 0 ? EXIT.dataErrors : EXIT.done;
}

/** A plain sheet is the common case, so what the others need is loaded on demand. */
async function check(name: string, bytes: Uint8Array, flags: Flags, context: Context): Promise<Checked> {
  const { quota, onlyNew } = flags;
  if (await isDeposit(name, bytes)) {
    if (onlyNew) throw validateError('ONLY_NEW_ON_DEPOSIT', { name });
    const { checkDeposit } = await import('../../export/check/check-deposit');
    return { report: await checkDeposit(name, bytes, sheetOptionsOf(flags)) };
  }
  const checked = onlyNew
    ? await checkNew(bytes, flags, context)
    : { report: checkName(await checkSheetFile(bytes, flags)) };
  if (quota === undefined) return checked;
  const { checkExport } = await import('../../export/check-export');
  return { ...checked, report: checkExport(checked.report, { settings: { quota } }).report };
}

async function checkNew(bytes: Uint8Array, flags: Flags, context: Context): Promise<Checked & { report: FileReport }> {
  const { checkNewRows } = await import('../../library/select-rows');
  const { grid, sheet, options } = await readSheetFile(bytes, flags);
  const { report, leftOut } = await checkNewRows(grid, options, ledgerChoices(flags.config, context));
  return { report: { ...report, sheet }, leftOut };
}

/** A workbook is a ZIP archive too. A file named `.zip` that cannot be opened is a deposit that OMEGA would refuse. */
async function isDeposit(name: string, bytes: Uint8Array): Promise<boolean> {
  const named = /\.zip$/i.test(name);
  if (!isZip(bytes)) return named;
  try {
    return !isDocument(await openArchive(bytes));
  } catch (error) {
    if (error instanceof DmasError) return named;
    throw error;
  }
}

async function saveReport(path: string, report: Report, context: Context): Promise<void> {
  const { findingsReport } = await import('../../export/findings-report');
  const { writeNewFiles } = await import('../files/write-files');
  const pieces = finish(findingsReport(report, context.language));
  await writeNewFiles([{ path, content: Buffer.concat(pieces.map((piece) => Buffer.from(piece))) }]);
  context.stderr.line(context.text(TEXTS.saved, { path }));
}
