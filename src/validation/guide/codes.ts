import type { Language } from '../../base/wording';
import { COLUMN_CODES } from './codes/columns';
import { CONTRACT_CODES } from './codes/contract';
import { FILE_CODES } from './codes/file';
import { GENERIC_CODES } from './codes/generic';
import { LARGE_SITE_CODES } from './codes/large-site';
import { OWN_CODES } from './codes/own';
import { REQUEST_CODES } from './codes/request';
import { SHEET_CODES } from './codes/sheet';

/** Every code of the guide, then our own `CTRL_` codes. */
export const CODES = {
  ...FILE_CODES,
  ...REQUEST_CODES,
  ...CONTRACT_CODES,
  ...LARGE_SITE_CODES,
  ...GENERIC_CODES,
  ...OWN_CODES,
  ...SHEET_CODES,
  ...COLUMN_CODES,
};

export type Code = keyof typeof CODES;

export function isCode(text: string): text is Code {
  return Object.hasOwn(CODES, text);
}

export const LOWERABLE_CODES = (Object.keys(CODES) as Code[]).filter((code) => CODES[code].lowerable).sort();

/** What a code means and what to do about it, for when the code is all there is, as in OMEGA's reports. */
export function explainCode(code: string, language: Language): { meaning: string; nextStep: string } | undefined {
  if (!isCode(code)) return undefined;
  return { meaning: CODES[code].meaning[language], nextStep: CODES[code].nextStep[language] };
}
