import {
  CHECK_COLUMN_VERSION,
  CHECK_TITLE,
  checkFormula,
  checkText,
  checkTitleVersion,
  isCheckText,
  isCheckTitle,
} from '../../sheet/result-columns/check-column';
import type { SheetReport } from '../../sheet/reading';
import { DmasError } from '../../base/error';
import type { Finding } from '../../validation/finding';
import type { Language } from '../../base/wording';
import { ROWS_PER_STEP, type Steps } from '../../base/steps';
import type { ColumnKind } from './column-survey';
import { runSteps, subJob, type Job } from '../../base/job';
import { readWorksheet, type SheetSnapshot } from '../read/read-worksheet';
import { writeResultColumn, type ColumnOutcome } from './result-column';

/** Excel's own "Bad" and "Neutral" tints, with text dark enough to read on them. */
export const MARK_COLOURS = {
  error: { fill: '#FFC7CE', font: '#9C0006' },
  warning: { fill: '#FFEB9C', font: '#6B4A00' },
} as const;

const CHECK: ColumnKind = {
  isTitle: isCheckTitle,
  isText: isCheckText,
  isLocked: (text) => (checkTitleVersion(text) ?? 0) > CHECK_COLUMN_VERSION,
  rules: [
    { formula: (reference) => checkFormula('warning', reference), ...MARK_COLOURS.warning, emphasis: 'italic' },
    { formula: (reference) => checkFormula('error', reference), ...MARK_COLOURS.error, emphasis: 'bold' },
  ],
};

/**
 * Writes each row's findings in the check column and colours their cells, in place of any earlier marks.
 * The user's values and formats, and OMEGA's answers, are left alone. With no finding, the marks are removed.
 * @param report The report on `sheet.grid`.
 */
export async function writeMarks(
  sheet: SheetSnapshot,
  { findings, reading }: Pick<SheetReport, 'findings' | 'reading'>,
  language: Language,
  job: Job = {},
): Promise<ColumnOutcome> {
  const texts = await runSteps(textsByRow(findings, language));
  return writeResultColumn(sheet, { kind: CHECK, texts, others: 'erase', title: CHECK_TITLE[language], reading }, job);
}

/** Removes the marks from a sheet, the active one by default, whatever else it holds. OMEGA's answers stay. */
export async function clearMarks(job: Job = {}, sheetId?: string): Promise<ColumnOutcome> {
  try {
    const sheet = await readWorksheet(subJob(job, 0, 0.7), sheetId);
    return await writeResultColumn(
      sheet,
      { kind: CHECK, texts: new Map(), others: 'erase', title: '' },
      subJob(job, 0.7, 1),
    );
  } catch (error) {
    if (error instanceof DmasError) return { status: 'stopped', reason: error, partial: false };
    throw error;
  }
}

function* textsByRow(findings: readonly Finding[], language: Language): Steps<Map<number, string>> {
  const byRow = new Map<number, Finding[]>();
  for (const [index, finding] of findings.entries()) {
    if (index % ROWS_PER_STEP === 0) yield 0;
    if (finding.row !== undefined && !byRow.get(finding.row)?.push(finding)) byRow.set(finding.row, [finding]);
  }
  const texts = new Map<number, string>();
  for (const [row, ofRow] of byRow) {
    if (texts.size % ROWS_PER_STEP === 0) yield texts.size / byRow.size;
    texts.set(row, checkText(ofRow, language));
  }
  return texts;
}
