import { fill, wording, type Language, type Localised } from '../base/wording';
import { FIELD_WORDING } from '../validation/guide/field-wording';
import type { FieldName } from '../validation/guide/fields';
import { columnLetters } from './address';
import { showValue } from './preset/what-leaves';
import type { Reading, SkippedRow } from './reading';

const MOST_LISTED = 12;

const WORDING = wording({
  byHeader: {
    fr: 'Colonnes reconnues d’après leurs titres, en ligne {row}.',
    en: 'Columns matched by their titles, on row {row}.',
  },
  byPosition: {
    fr: 'Pas de ligne de titres : colonnes lues dans l’ordre du guide, à partir de la colonne {column}.',
    en: 'No row of titles: columns read in the guide’s order, from column {column}.',
  },
  byPreset: {
    fr: 'Colonnes lues selon le préréglage « {preset} », d’après leurs titres en ligne {row}.',
    en: 'Columns read with the preset “{preset}”, by their titles on row {row}.',
  },
  fixed: {
    fr: 'Valeurs fixes, qui ne sont pas dans la feuille : {list}.',
    en: 'Fixed values, which are not in the sheet: {list}.',
  },
  notFixed: {
    fr: 'Valeurs fixes écartées, car la feuille a une colonne pour ces champs : {list}.',
    en: 'Fixed values passed over, because the sheet has a column for these fields: {list}.',
  },
  ignored: { fr: 'Colonnes ignorées, donc non exportées : {list}.', en: 'Columns ignored, so not exported: {list}.' },
  skipped: { fr: 'Lignes laissées de côté ({reason}) : {list}.', en: 'Rows left out ({reason}): {list}.' },
  more: { fr: '{list}, et {count} de plus', en: '{list}, and {count} more' },
  hiddenOne: {
    fr: '1 demande est sur une ligne masquée ou filtrée : elle est exportée aussi.',
    en: '1 request is on a hidden or filtered-out row: it is exported too.',
  },
  hiddenMany: {
    fr: '{count} demandes sont sur des lignes masquées ou filtrées : elles sont exportées aussi.',
    en: '{count} requests are on hidden or filtered-out rows: they are exported too.',
  },
});

const REASONS: Readonly<Record<SkippedRow['reason'], Localised>> = wording({
  title: { fr: 'au-dessus des demandes', en: 'above the requests' },
  totals: { fr: 'totaux', en: 'totals' },
  repeatedHeader: { fr: 'titres répétés', en: 'titles repeated' },
  envelope: { fr: 'en-tête ou pied de fichier', en: 'file header or footer' },
  legend: { fr: 'numéros, formats ou mentions des champs', en: 'field numbers, formats or presence' },
  note: { fr: 'note sous le tableau', en: 'note under the table' },
  endMark: { fr: 'marque de fin de fichier, Ctrl-Z', en: 'end-of-file mark, Ctrl-Z' },
  noField: { fr: 'remplies seulement dans des colonnes ignorées', en: 'filled only in ignored columns' },
});

function listOf(items: readonly string[], language: Language): string {
  const list = items.slice(0, MOST_LISTED).join(', ');
  return items.length > MOST_LISTED ? fill(WORDING.more, language, { list, count: items.length - MOST_LISTED }) : list;
}

/** How a sheet was read, then all that was left out or is exported unseen, one sentence each. */
export function describeReading(
  { headerRow, columns, preset, fixed, notFixed, skipped, hiddenRequests }: Reading,
  language: Language,
): string[] {
  const lines = [
    headerRow === undefined
      ? fill(WORDING.byPosition, language, { column: columnLetters(columns.find(({ field }) => field)?.column ?? 1) })
      : fill<'row' | 'preset'>(preset ? WORDING.byPreset : WORDING.byHeader, language, {
          row: String(headerRow),
          preset: preset ?? '',
        }),
  ];
  const nameOf = (name: FieldName): string => FIELD_WORDING[name].short[language];
  // Every one is shown, however many: some are legal statements.
  const values = fixed.map(({ name, value }) => `${nameOf(name)} = ${showValue(name, value, language)}`);
  if (values.length > 0)
    lines.push(fill(WORDING.fixed, language, { list: values.join(language === 'fr' ? '\u00a0; ' : '; ') }));
  if (notFixed.length > 0) lines.push(fill(WORDING.notFixed, language, { list: notFixed.map(nameOf).join(', ') }));
  const ignored = columns
    .filter(({ use }) => use === 'ignored')
    .map(({ column, title }) => columnLetters(column) + (title === '' ? '' : ` (${title.slice(0, 60)})`));
  if (ignored.length > 0) lines.push(fill(WORDING.ignored, language, { list: listOf(ignored, language) }));
  for (const [reason, words] of Object.entries(REASONS)) {
    const rows = skipped.filter((skip) => skip.reason === reason).map(({ row }) => String(row));
    if (rows.length > 0) lines.push(fill(WORDING.skipped, language, { reason: words, list: listOf(rows, language) }));
  }
  if (hiddenRequests > 0) {
    lines.push(
      fill(hiddenRequests === 1 ? WORDING.hiddenOne : WORDING.hiddenMany, language, { count: hiddenRequests }),
    );
  }
  return lines;
}
