import { F } from '../guide/fields';
import { MAILING_FIELDS } from '../guide/layouts';
import type { Rule } from './rule';

const ALL = MAILING_FIELDS.map((name) => F[name]);
const ESSENTIAL = [F.mailName, F.mailStreet, F.mailTown, F.mailPostalCode, F.mailCountry];
const KEPT_NAME_LENGTH = 38;

export const MAILING_RULES: readonly Rule[] = [
  {
    source: 'MES and OPRE condition 2, and the comments on CHF fields 29 to 36',
    appliesTo: ['MES', 'CHF', 'OPRE'],
    check(row) {
      const differs = row.valid(F.mailDiffers);
      if (differs === 'O') for (const field of ESSENTIAL) row.demand(field, 'MFP_CLT_ABSENT_E', 'mailingRequired');
      if (differs === 'N') for (const field of ALL) row.forbid(field, 'CTRL_MUST_BE_EMPTY', 'mailingForbidden');
    },
  },
  {
    source: 'the comment on the mailing name',
    appliesTo: ['MES', 'CHF', 'MCUF', 'OPRE'],
    check(row) {
      const name = row.value(F.mailName);
      if (name.length <= KEPT_NAME_LENGTH) return;
      const kept = [...name].slice(0, KEPT_NAME_LENGTH).join('');
      if (kept !== name) row.warn(F.mailName, 'CTRL_TRUNCATED', 'truncated', { params: { kept } });
    },
  },
];
