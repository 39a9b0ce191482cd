import { isDate, showDate } from '../base/calendar';
import { fill, wording, type Language } from '../base/wording';
import type { Finding } from './finding';
import { F } from './guide/fields';

const LONGEST_QUOTE = 60;

const NOTES = wording({
  noColumn: {
    fr: 'La feuille n’a pas de colonne pour ce champ : ajoutez-en une, ou configurez la feuille avec un préréglage.',
    en: 'The sheet has no column for this field: add one, or set the sheet up with a preset.',
  },
  lowered: {
    fr: 'Cette erreur est traitée en avertissement à votre demande.',
    en: 'This error is treated as a warning at your request.',
  },
});

/** The value found, what is wrong with it and what to do. The caller names the cell and the field. */
export function describeFinding(finding: Finding, language: Language): string {
  let text = fill<string>(finding.message, language, {
    value: quotable(typedValue(finding, language)),
    ...finding.params,
  });
  if (finding.noColumn) text += ` ${NOTES.noColumn[language]}`;
  if (finding.lowered) text += ` ${NOTES.lowered[language]}`;
  return text;
}

const BOOLEANS = wording({ true: { fr: 'VRAI', en: 'TRUE' }, false: { fr: 'FAUX', en: 'FALSE' } });

/** The cell as the user sees it, and not the code that we read in it. */
export function typedValue(finding: Finding, language: Language): string {
  const { typed } = finding;
  return typeof typed === 'boolean' ? BOOLEANS[`${typed}`][language] : (typed ?? shownValue(finding));
}

/** A value as people read it: a date or a month is not left in the file's spelling. */
export function shownValue({ name, value = '' }: Pick<Finding, 'name' | 'value'>): string {
  const kind = name && F[name].kind;
  if (kind === 'month' && isDate(`${value}01`)) return showDate(`${value}01`).slice('01/'.length);
  return (kind === 'date' || kind === 'day') && isDate(value) ? showDate(value) : value;
}

function quotable(value: string): string {
  if (value.length <= LONGEST_QUOTE) return value;
  return `${value.slice(0, LONGEST_QUOTE - 1).replace(/\p{Cs}$/u, '')}…`;
}
