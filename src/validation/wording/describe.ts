import { fill, frenchSpaces, phrase, type Language, type Localised } from '../../base/wording';
import type { Finding } from '../finding';
import { isCode } from '../guide/codes';
import { EXPLANATIONS } from './explanations';

const LONGEST_QUOTE = 60;

const NO_COLUMN = phrase({
  fr: 'La feuille n’a pas de colonne pour ce champ : ajoutez-en une, ou associez-lui une colonne ignorée.',
  en: 'The sheet has no column for this field: add one, or map an ignored column to it.',
});
const LOWERED: Localised = {
  fr: 'Cette erreur est traitée en avertissement à votre demande.',
  en: 'This error is treated as a warning at your request.',
};

function quotable(value: string): string {
  if (value.length <= LONGEST_QUOTE) return value;
  return `${value.slice(0, LONGEST_QUOTE - 1).replace(/\p{Cs}$/u, '')}…`;
}

/** The value found, what is wrong with it and what to do. The caller names the cell and the field. */
export function describeFinding(finding: Finding, language: Language): string {
  let text = fill<string>(finding.message, language, { value: quotable(finding.value ?? ''), ...finding.params });
  if (finding.noColumn) text += ` ${NO_COLUMN[language]}`;
  if (finding.lowered) text += ` ${LOWERED[language]}`;
  return text;
}

/** What a code means and what to do about it, for when the code is all there is, as in OMEGA's reports. */
export function explainCode(code: string, language: Language): { meaning: string; nextStep: string } | undefined {
  if (!isCode(code)) return undefined;
  const [meaning = '', nextStep = ''] = EXPLANATIONS[code][language].map(language === 'fr' ? frenchSpaces : String);
  return { meaning, nextStep };
}
