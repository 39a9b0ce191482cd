import { CODES } from '../../src/validation/guide/codes';
import type { CodeInfo } from '../../src/validation/guide/codes/code-info';
import { GENERATED, page, table } from './markdown';

const HEADS = ['Code', 'Rule', 'Check', 'Meaning and next step'];

function section(title: string, includes: (code: string, info: CodeInfo) => boolean): string {
  const lines = Object.entries(CODES)
    .filter(([code, info]) => includes(code, info))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([code, { rule = '', checkedBy, lowerable, meaning, nextStep }]) => [
      `\`${code}\``,
      rule,
      checkedBy === 'us' ? (lowerable ? 'lowerable' : 'ours') : 'OMEGA',
      `${meaning.en} ${nextStep.en}`,
    ]);
  return `## ${title}\n\n${table(HEADS, lines)}`;
}

const isOurs = (code: string): boolean => code.startsWith('CTRL_');

export function codesPage(): string {
  return page(
    '# Codes',
    GENERATED,
    '“Rule” is the number in section 3 of GRDF’s guide. A check is “ours”, ours and “lowerable” to a warning, or left to “OMEGA”. ' +
      'The last kind needs OMEGA’s own data, or is covered here by another: ' +
      'it only ever comes back in a report. We raise 008 and 009 only when a quota or a portal limit is set. ' +
      'Of 075 and 077 we check the part that the row alone decides. [Assumptions](assumptions.md) says which findings are errors and which are warnings.',
    section('OMEGA’s codes for a whole file', (code, { scope }) => !isOurs(code) && scope === 'file'),
    section('OMEGA’s codes for a record', (code, { scope }) => !isOurs(code) && scope !== 'file'),
    section('Our own codes', isOurs),
  );
}
