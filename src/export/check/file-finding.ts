import type { Code } from '../../validation/guide/codes';
import type { Finding, Severity } from '../../validation/finding';
import type { Params } from '../../base/wording';
import type { FILE_MESSAGES } from '../../validation/wording/file-messages';

const LONGEST_QUOTE = 120;

/** A finding about a file as a whole. What it quotes from the file is cut short. */
export function fileFinding(
  code: Code,
  message: keyof typeof FILE_MESSAGES,
  params: Params = {},
  severity: Severity = 'error',
): Finding {
  const shortened = Object.entries(params).map(([name, param]) => {
    const isLong = typeof param === 'string' && param.length > LONGEST_QUOTE;
    return [name, isLong ? `${param.slice(0, LONGEST_QUOTE)}…` : param] as const;
  });
  return { code, severity, message, params: Object.fromEntries(shortened) };
}
