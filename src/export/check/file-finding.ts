import type { Given } from '../../base/wording';
import { saying, type Finding, type Message } from '../../validation/finding';
import type { Code } from '../../validation/guide/codes';

const LONGEST_QUOTE = 120;

/** An error about a file as a whole. What it quotes from the file is cut short. */
export function fileFinding<Name extends string = never>(
  code: Code,
  words: Message<Name>,
  ...given: Given<Name>
): Finding {
  const { message, params = {} } = saying(words, ...given);
  const shortened = Object.entries(params).map(([name, param]) => {
    const isLong = typeof param === 'string' && param.length > LONGEST_QUOTE;
    return [name, isLong ? `${param.slice(0, LONGEST_QUOTE)}…` : param] as const;
  });
  return { code, severity: 'error', message, params: Object.fromEntries(shortened) };
}
