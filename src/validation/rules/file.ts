import { showDate } from '../../base/calendar';
import type { Code } from '../guide/codes';
import { F, type Field } from '../guide/fields';
import type { Row } from '../row';
import type { MessageId } from '../wording/messages';
import type { Rule } from './rule';

function sameAsFile(row: Row, field: Field, expected: string, code: Code, message: MessageId): void {
  const value = row.valid(field);
  if (!value || !expected || value === expected) return;
  // Another code may well be meant for another file, so only a slip of letter case gets a fix.
  const fix = value.toUpperCase() === expected.toUpperCase() ? expected : undefined;
  row.error(field, code, message, { params: { expected }, fix });
}

/** Rules that hold a row against the rest of its file, or against the day. */
export const FILE_RULES: readonly Rule[] = [
  {
    source: 'rule 42, and ours for the supplier code',
    appliesTo: 'all',
    check(row) {
      sameAsFile(row, F.cad, row.file.cad, 'RG_FE_FOU_A2_045', 'otherCad');
      sameAsFile(row, F.supplier, row.file.supplier, 'CTRL_SUPPLIER', 'otherSupplier');
    },
  },
  {
    source: 'ours: the same request twice',
    appliesTo: 'all',
    check(row) {
      const { type } = row.layout;
      if (type === undefined || !row.valid(F.pce)) return;
      const first = row.file.seen.first(row.request);
      if (first !== row.request)
        row.warn(F.pce, 'CTRL_DUPLICATE', 'duplicate', { params: { type, first: String(first.row) } });
    },
  },
  {
    source: 'ours: a date already gone',
    appliesTo: 'all',
    check(row) {
      const date = row.valid(F.requestedDate);
      if (date && date < row.file.today) {
        row.warn(F.requestedDate, 'CTRL_PAST_DATE', 'pastDate', { params: { date: showDate(date) } });
      }
    },
  },
];
