import Papa from 'papaparse';
import { ROWS_PER_STEP, type Steps } from '../base/steps';
import { fill, phrase, wording, type Language, type Localised } from '../base/wording';
import { cellAddress } from '../sheet/address';
import type { Finding, Severity } from '../validation/finding';
import { FIELD_WORDING } from '../validation/guide/field-wording';
import type { Report } from '../validation/report';
import { describeFinding, shownValue } from '../validation/describe';

const TITLES: readonly Localised[] = [
  { fr: 'Niveau', en: 'Level' },
  { fr: 'Ligne', en: 'Row' },
  { fr: 'Cellule', en: 'Cell' },
  { fr: 'N° du champ', en: 'Field number' },
  { fr: 'Champ', en: 'Field' },
  { fr: 'Code', en: 'Code' },
  { fr: 'Valeur trouvée', en: 'Value found' },
  { fr: 'Message', en: 'Message' },
  { fr: 'Correction proposée', en: 'Suggested fix' },
];

const LEVELS: Readonly<Record<Severity, Localised>> = wording({
  error: { fr: 'Erreur', en: 'Error' },
  warning: { fr: 'Avertissement', en: 'Warning' },
});

const EMPTY_THE_CELL: Localised = { fr: '(vider la cellule)', en: '(empty the cell)' };
const OMITTED = phrase({
  fr: 'Ce rapport est incomplet. Constats non listés : {omitted}.',
  en: 'This report is not complete. Findings not listed: {omitted}.',
});

/** Excel reads a CSV as UTF-8 only when it starts with this. */
const BYTE_ORDER_MARK = '\ufeff';

/**
 * Where a spreadsheet could start a formula: at the start of a value, or after a character on which it may split
 * the line when its own list separator is not ours.
 */
const FORMULA_START = /(^|[,;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

/** The findings as the text of a CSV file for a spreadsheet, in pieces to be written one after the other as UTF-8. */
export function* findingsReport(report: Pick<Report, 'findings' | 'omitted'>, language: Language): Steps<string[]> {
  const { findings, omitted } = report;
  const pieces = [BYTE_ORDER_MARK + csvLines([TITLES.map((title) => title[language])])];
  for (let start = 0; start < findings.length; start += ROWS_PER_STEP) {
    pieces.push(csvLines(findings.slice(start, start + ROWS_PER_STEP).map((finding) => lineOf(finding, language))));
    yield start / findings.length;
  }
  if (omitted > 0) pieces.push(csvLines([[fill(OMITTED, language, { omitted })]]));
  return pieces;
}

function lineOf(finding: Finding, language: Language): string[] {
  return [
    LEVELS[finding.severity][language],
    String(finding.row ?? ''),
    cellAddress(finding) ?? '',
    String(finding.field ?? ''),
    finding.name === undefined ? '' : FIELD_WORDING[finding.name].short[language],
    finding.code,
    quoted(shownValue(finding), language),
    describeFinding(finding, language),
    finding.fix === '' ? EMPTY_THE_CELL[language] : quoted(finding.fix, language),
  ];
}

/** Quotation marks keep a spreadsheet from taking a value for a number, and so from dropping its zeros or digits. */
function quoted(value: string | undefined, language: Language): string {
  return value ? fill(phrase({ fr: '« {value} »', en: '“{value}”' }), language, { value }) : '';
}

function csvLines(lines: readonly string[][]): string {
  const inert = lines.map((line) => line.map((text) => text.replace(FORMULA_START, "$1'")));
  return Papa.unparse(inert, { delimiter: ';', newline: '\r\n' }) + '\r\n';
}
