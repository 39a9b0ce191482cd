import { F } from '../guide/fields';
import type { Rule } from './rule';

const PERSON = [F.userCivility, F.userName, F.userFirstName];
const PERSON_WITHOUT_CIVILITY = [F.userName, F.userFirstName];
const BUSINESS = [F.companyName, F.customerCivility, F.customerName];
const COMPANY = [F.companyName, F.siret];

export const OCCUPANT_RULES: readonly Rule[] = [
  {
    source: 'MES and OPRE condition 1',
    appliesTo: ['MES', 'OPRE'],
    check(row) {
      const usage = row.valid(F.usage);
      const person = row.layout.flux === 'OPRE' ? PERSON_WITHOUT_CIVILITY : PERSON;
      if (usage === 'RES') for (const field of person) row.demand(field, 'MFP_CLT_ABSENT_E', 'requiredForHome');
      if (usage === 'NRES') for (const field of BUSINESS) row.demand(field, 'MFP_CLT_ABSENT_E', 'requiredForBusiness');
    },
  },
  {
    source: 'rule 39, and the comment on the TICGN share',
    appliesTo: ['MES', 'OPRE'],
    check(row) {
      const liable = row.valid(F.ticgn);
      const code = row.layout.flux === 'OPRE' ? 'MFP_CLT_ABSENT_E' : 'RG_FE_FOU_A2_041';
      if (liable === 'O') row.demand(F.ticgnShare, code, 'ticgnShareRequired');
      if (liable === 'N') row.forbid(F.ticgnShare, 'CTRL_MUST_BE_EMPTY', 'ticgnShareForbidden');
    },
  },
  {
    source: 'rule 47',
    appliesTo: ['MCUF'],
    check(row) {
      if (!PERSON.some((field) => row.valid(field))) return;
      for (const field of COMPANY) if (row.value(field)) row.overrule(field, 'RG_FE_FOU_A2_051', 'personAndCompany');
    },
  },
  {
    source: 'ours: field 67 is the e-mail in an MCUF, but the mobile number in a MES',
    appliesTo: ['MCUF'],
    check(row) {
      const email = row.valid(F.userEmail);
      if (email && !email.includes('@')) row.error(F.userEmail, 'CTRL_WRONG_COLUMN', 'wrongColumn');
    },
  },
];
