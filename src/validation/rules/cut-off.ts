import { listDetails } from '../cells/forms';
import type { Code } from '../guide/codes';
import { F, type Field } from '../guide/fields';
import { pointOf } from './pce';
import type { Rule } from './rule';

const AMOUNT_CEILING = 100_000_000;
const AMOUNTS: readonly { field: Field; missing: Code; outOfRange: Code }[] = [
  { field: F.amountDue, missing: 'RG_FE_FOU_A2_048', outOfRange: 'RG_FE_FOU_A2_069' },
  { field: F.minimumPayment, missing: 'RG_FE_FOU_A2_049', outOfRange: 'RG_FE_FOU_A2_070' },
];

/** NaN, which fails every comparison, unless the text is a decimal number. */
function euros(text = ''): number {
  return /^-?\d+(?:[.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : NaN;
}

export const CUT_OFF_RULES: readonly Rule[] = [
  {
    source: 'rules 44 and 59',
    appliesTo: ['COUP'],
    check(row) {
      const point = pointOf(row);
      const code = row.value(F.cutOffCode);
      if (point === 'SAM') row.forbid(F.cutOffCode, 'RG_FE_FOU_A2_066', 'cutOffCodeOnSam');
      if (point !== 'DISCO' || F.cutOffCode.values?.includes(code)) return;
      if (code === '') row.error(F.cutOffCode, 'RG_FE_FOU_A2_047', 'cutOffCodeRequired');
      else row.overrule(F.cutOffCode, 'RG_FE_FOU_A2_047', 'notInList', listDetails(F.cutOffCode.values, code));
    },
  },
  {
    source: 'rules 45 and 46, and COUP condition 1',
    appliesTo: ['COUP'],
    check(row) {
      const code = row.valid(F.cutOffCode);
      for (const { field, missing } of AMOUNTS) {
        if (code === 'Z4') row.demand(field, missing, 'amountRequired');
        if (code === 'Z5' || code === '') row.forbid(field, 'CTRL_MUST_BE_EMPTY', 'amountForbidden');
      }
    },
  },
  {
    source: 'rules 60 and 61',
    appliesTo: ['COUP'],
    check(row) {
      for (const { field, outOfRange } of AMOUNTS) {
        const amount = euros(row.value(field));
        if (amount < 0 || amount >= AMOUNT_CEILING) row.overrule(field, outOfRange, 'amountRange');
      }
    },
  },
  {
    source: 'ours: a customer who pays the whole debt would still be cut off',
    appliesTo: ['COUP'],
    check(row) {
      if (euros(row.valid(F.minimumPayment)) > euros(row.valid(F.amountDue))) {
        row.warn(F.minimumPayment, 'CTRL_MINIMUM_PAYMENT', 'minimumAboveDue', {
          params: { due: row.value(F.amountDue) },
        });
      }
    },
  },
];
