import { type Steps } from '../base/steps';
import { fill, phrase, wording, type Language, type Localised } from '../base/wording';
import { cellAddress } from '../sheet/address';
import { describeFinding, typedValue } from '../validation/describe';
import type { Finding, Severity } from '../validation/finding';
import { FIELD_WORDING } from '../validation/guide/field-wording';
import type { Report } from '../validation/report';
import { csvLines, quoted, spreadsheetCsv } from './spreadsheet-csv';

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

/** The findings as the text of a CSV file for a spreadsheet, in pieces to be written one after the other as UTF-8. */
export function* findingsReport(report: Pick<Report, 'findings' | 'omitted'>, language: Language): Steps<string[]> {
  const { findings, omitted } = report;
  const titles = TITLES.map((title) => title[language]);
  const pieces = yield* spreadsheetCsv(titles, findings, (finding) => lineOf(finding, language));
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
    quoted(typedValue(finding, language), language),
    describeFinding(finding, language),
    finding.fix === '' ? EMPTY_THE_CELL[language] : quoted(finding.fix, language),
  ];
}
