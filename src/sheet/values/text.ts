import { withoutAccents } from '../../validation/encoding';

/** Zero-width characters, direction marks and the soft hyphen. */
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const SPACES = /[\s\u0085]+/g;
const NEEDS_TIDYING = /[^ -~\u00c0-\u00ff]|^ | $/;

/** Takes out what nobody meant to type. Runs of ordinary spaces inside the text are the user's, and stay. */
export function tidy(text: string): string {
  if (!NEEDS_TIDYING.test(text)) return text;
  return text
    .replace(INVISIBLE, '')
    .replace(SPACES, (run) => (/^ +$/.test(run) ? run : ' '))
    .trim()
    .normalize('NFC');
}

/** Letters and digits only, in lower case and without accents: how titles and labels are compared. */
export function fold(text: string): string {
  return withoutAccents(text)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * Takes off what programs put around a value to keep it as text: a leading apostrophe, or `="…"`. In prose, a quote
 * that is closed further on is the user's, and so is that of `'t Hart`; elsewhere, quotes around the whole value go too.
 */
export function unwrap(text: string, isProse: boolean): string {
  if (!/^['‘’`´"=]/.test(text)) return text;
  const quoted = (isProse ? /^="([^"]*)"$/ : /^=?["']([^"']+)["']$/).exec(text)?.[1];
  const isUsers = isProse && /^.[ts][ -]|^.+\S['’](?!\p{L})/u.test(text);
  const bare = (quoted ?? (isUsers ? text : text.replace(/^['‘’`´][ '‘’`´]*(?=[^ '‘’`´])/, ''))).trim();
  return bare === text ? text : unwrap(bare, isProse);
}
