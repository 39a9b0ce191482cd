import { formatNumber, wording } from '../../base/wording';
import { plainFinding, summaryOf, type AnyReport } from '../../library/validation-result';
import { cellAddress } from '../../sheet/address';
import { describeReading } from '../../sheet/describe-reading';
import type { Finding } from '../../validation/finding';
import { FIELD_WORDING } from '../../validation/guide/field-wording';
import { countByType } from '../../validation/report';
import { describeFinding } from '../../validation/describe';
import type { Context } from '../context';
import type { Span } from './output';

type PrintedReport = AnyReport & { readonly sheet?: string };

const TEXTS = wording({
  sheet: { fr: 'Feuille lue : « {sheet} ».', en: 'Sheet read: “{sheet}”.' },
  error: { fr: 'erreur', en: 'error' },
  warning: { fr: 'avertissement', en: 'warning' },
  file: { fr: 'fichier', en: 'file' },
  line: { fr: 'ligne {row}', en: 'line {row}' },
  row: { fr: 'ligne {row}', en: 'row {row}' },
  field: { fr: '{name} (champ {field}) : ', en: '{name} (field {field}): ' },
  unnamed: { fr: 'Champ {field} : ', en: 'Field {field}: ' },
  fix: { fr: ' Correction proposée : « {fix} ».', en: ' Suggested fix: “{fix}”.' },
  omitted: {
    fr: 'Autres constats, comptés mais non listés : {omitted}.',
    en: 'Further findings, counted but not listed: {omitted}.',
  },
  lowered: {
    fr: 'Codes traités en avertissements à votre demande : {codes}. OMEGA peut refuser le fichier.',
    en: 'Codes treated as warnings at your request: {codes}. OMEGA may refuse the file.',
  },
  summary: {
    fr: 'Demandes {flux} : {requests}{types}. Erreurs : {errors}. Avertissements : {warnings}.',
    en: '{flux} requests: {requests}{types}. Errors: {errors}. Warnings: {warnings}.',
  },
});

/** How the sheet was read, a line for each finding, then the counts. */
export function printReport(report: PrintedReport, context: Context): void {
  const { stdout, text, language } = context;
  const { flux, sheet, reading, requests, errors, warnings, omitted, lowered } = report;
  if (sheet !== undefined) stdout.line(text(TEXTS.sheet, { sheet }));
  if (reading !== undefined) stdout.lines(describeReading(reading, language).map((line) => [line]));
  stdout.lines(lazily(report.findings, (finding) => findingLine(finding, reading !== undefined, context)));
  if (omitted > 0) stdout.line(text(TEXTS.omitted, { omitted }));
  if (lowered.length > 0) stdout.line({ text: text(TEXTS.lowered, { codes: lowered.join(', ') }), style: 'warning' });
  const counts = [...countByType(requests)].map(([type, count]) => `${type} ${formatNumber(count, language)}`);
  const types = flux === 'DMAS' && counts.length > 0 ? ` (${counts.join(', ')})` : '';
  const summary = text(TEXTS.summary, { flux, requests: requests.length, types, errors, warnings });
  stdout.line({ text: summary, style: errors > 0 ? 'error' : 'success' });
}

/** The report as `dmas validate --json` prints it, with any `more` keys of the command's own. */
export function printReportJson(report: PrintedReport, { stdout, language }: Context, more: object = {}): void {
  const findings = lazily(report.findings, (finding) => plainFinding(finding, language));
  stdout.jsonEndingWith({ ...summaryOf(report), sheet: report.sheet, ...more }, 'findings', findings);
}

/** Words the findings one at a time: all at once, those of a large sheet would take more memory than the sheet. */
function* lazily<Worded>(findings: readonly Finding[], word: (finding: Finding) => Worded): Generator<Worded> {
  for (const finding of findings) yield word(finding);
}

function findingLine(finding: Finding, inSheet: boolean, { text, language }: Context): Span[] {
  const { row, field, name, severity, code, fix } = finding;
  const line = row === undefined ? TEXTS.file : inSheet ? TEXTS.row : TEXTS.line;
  const place = cellAddress(finding) ?? text(line, { row: String(row) });
  const subject = name === undefined ? TEXTS.unnamed : TEXTS.field;
  return [
    { text: place.padEnd(8), style: 'strong' },
    '  ',
    { text: TEXTS[severity][language].padEnd(TEXTS.warning[language].length), style: severity },
    '  ',
    { text: code, style: 'faint' },
    '  ',
    field === undefined ? '' : text(subject, { field, name: name === undefined ? '' : FIELD_WORDING[name].short }),
    describeFinding(finding, language),
    fix ? text(TEXTS.fix, { fix }) : '',
  ];
}
