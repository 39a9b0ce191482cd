import { basename } from 'node:path';
import { DmasError } from '../../base/error';
import { finish } from '../../base/steps';
import { wording } from '../../base/wording';
import { checkName } from '../../export/check/check-name';
import { isDocument } from '../../files/kind';
import { isZip, openArchive } from '../../files/zip';
import type { Report } from '../../validation/report';
import type { Context, Register } from '../context';
import { EXIT, type ExitCode } from '../exit';
import { checkSheetFile } from '../files/check-file';
import { readInputFile } from '../files/read-file';
import { jsonOption } from '../options';
import { printReport, printReportJson } from '../print/report';
import { addSheetOptions, settingOption, sheetOptionsOf, type SheetFlags } from '../sheet-options';

interface Flags extends SheetFlags {
  readonly report?: string;
  readonly json?: boolean;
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
  saved: { fr: 'Rapport enregistré : {path}', en: 'Report saved: {path}' },
});

export const registerValidate: Register = (program, context) => {
  const { text } = context;
  const command = program.command('validate').description(text(TEXTS.description)).argument('<file>', text(TEXTS.file));
  addSheetOptions(command, context, ['file'])
    .addOption(settingOption('quota', context))
    .option('--report <file>', text(TEXTS.report))
    .addOption(jsonOption(context))
    .action(context.action((path: string, flags: Flags) => validate(path, flags, context)));
};

async function validate(path: string, flags: Flags, context: Context): Promise<ExitCode> {
  const report = await check(basename(path), await readInputFile(path), flags);
  if (flags.report !== undefined) await saveReport(flags.report, report, context);
  (flags.json ? printReportJson : printReport)(report, context);
  return report.errors > 0 ? EXIT.dataErrors : EXIT.done;
}

/** A plain sheet is the common case, so what the others need is loaded on demand. */
async function check(name: string, bytes: Uint8Array, flags: Flags): Promise<Report> {
  const { quota } = flags;
  if (await isDeposit(name, bytes)) {
    const { checkDeposit } = await import('../../export/check/check-deposit');
    return checkDeposit(name, bytes, sheetOptionsOf(flags));
  }
  const report = checkName(await checkSheetFile(bytes, flags));
  if (quota === undefined) return report;
  const { checkExport } = await import('../../export/check-export');
  return checkExport(report, { settings: { quota } }).report;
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
