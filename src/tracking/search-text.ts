/** How typed text is compared with what is known of a request. It is only ever text: no sign in it has a meaning. */
import { inAscii } from './fingerprint';

/** The PCE that a text spells, however it is spaced. */
export function pceIn(text: string): string | undefined {
  const compact = text.replace(/[\s\p{Cf}.'"-]/gu, '').toUpperCase();
  return /^(\d{14}|GI\d{6})$/.test(compact) ? compact : undefined;
}

/** Its runs of letters and digits, in lower case and with no accents. The ledger stores these. */
export function wordsIn(text: string): string[] {
  const words =
    text
      .normalize('NFKD')
      .replace(/[\p{M}\p{Cf}]/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.map((word) => inAscii(word).toLowerCase());
}

/** What finds a value: each of its words, and all of them as one, so that `legall` finds "Le Gall". */
export function termsOf(value: string): string[] {
  const words = wordsIn(value);
  return words.length > 1 ? [...words, words.join('')] : words;
}
