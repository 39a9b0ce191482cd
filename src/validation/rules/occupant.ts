import { fillerIn } from '../cells/filler';
import { messages } from '../finding';
import { F, type Field } from '../guide/fields';
import type { Row, Rule } from '../row';

const MESSAGES = messages({
  requiredForHome: {
    fr: 'Ce champ est vide, alors qu’il est obligatoire pour un local résidentiel (RES). Renseignez-le.',
    en: 'This field is empty, and residential premises (RES) need it. Fill it in.',
  },
  requiredForBusiness: {
    fr: 'Ce champ est vide, alors qu’il est obligatoire pour un local non résidentiel (NRES). Renseignez-le.',
    en: 'This field is empty, and non-residential premises (NRES) need it. Fill it in.',
  },
  ticgnShareRequired: {
    fr: 'Le pourcentage est vide, alors que le client est assujetti à la TICGN. Saisissez-le, de 0 à 100.',
    en: 'The percentage is empty, although the customer is liable to TICGN. Enter it, from 0 to 100.',
  },
  ticgnShareForbidden: {
    fr: 'Le pourcentage « {value} » est renseigné, alors que le client n’est pas assujetti à la TICGN. Videz la cellule, ou mettez O dans « Assujetti TICGN ».',
    en: 'The percentage “{value}” is given, although the customer is not liable to TICGN. Empty the cell, or enter O under “Liable to TICGN”.',
  },
  personAndCompany: {
    fr: '« {value} » décrit une entreprise, alors que la ligne décrit aussi une personne (civilité, nom ou prénom). Ne gardez que l’une des deux.',
    en: '“{value}” describes a company, and the row also describes a person (title, last name or first name). Keep only one of the two.',
  },
  wrongColumn: {
    fr: '« {value} » n’est pas un e-mail. Dans une MCUF, le champ 67 est l’e-mail, et non le portable comme dans une MES : mettez le portable dans le champ 65 et le fixe dans le champ 66.',
    en: '“{value}” is not an e-mail. In an MCUF, field 67 is the e-mail, not the mobile as in a MES: put the mobile in field 65 and the landline in field 66.',
  },
});

const PERSON = [F.userCivility, F.userName, F.userFirstName];
const PERSON_WITHOUT_CIVILITY = [F.userName, F.userFirstName];
const BUSINESS = [F.companyName, F.customerCivility, F.customerName];
const COMPANY = [F.companyName, F.siret];

/** An MCUF built from lookups has filler wherever nothing changes. */
function explainFiller(row: Row, field: Field): void {
  const filler = fillerIn(field, row.value(field));
  if (filler !== undefined && row.valid(field) === undefined) row.explain(field, filler);
}

export const OCCUPANT_RULES: readonly Rule[] = [
  {
    source: 'MES and OPRE condition 1',
    appliesTo: ['MES', 'OPRE'],
    check(row) {
      const usage = row.valid(F.usage);
      const person = row.layout.flux === 'OPRE' ? PERSON_WITHOUT_CIVILITY : PERSON;
      if (usage === 'RES') for (const field of person) row.demand(field, 'MFP_CLT_ABSENT_E', MESSAGES.requiredForHome);
      if (usage === 'NRES')
        for (const field of BUSINESS) row.demand(field, 'MFP_CLT_ABSENT_E', MESSAGES.requiredForBusiness);
    },
  },
  {
    source: 'rule 39, and the comment on the TICGN share',
    appliesTo: ['MES', 'OPRE'],
    check(row) {
      const liable = row.valid(F.ticgn);
      const code = row.layout.flux === 'OPRE' ? 'MFP_CLT_ABSENT_E' : 'RG_FE_FOU_A2_041';
      if (liable === 'O') row.demand(F.ticgnShare, code, MESSAGES.ticgnShareRequired);
      if (liable === 'N') row.forbid(F.ticgnShare, 'CTRL_MUST_BE_EMPTY', MESSAGES.ticgnShareForbidden);
    },
  },
  {
    source: 'rule 47',
    appliesTo: ['MCUF'],
    check(row) {
      if (!PERSON.some((field) => row.valid(field))) return;
      for (const field of COMPANY) {
        if (row.value(field) === '') continue;
        row.overrule(field, 'RG_FE_FOU_A2_051', MESSAGES.personAndCompany);
        explainFiller(row, field);
      }
    },
  },
  {
    source: 'ours: field 67 is the e-mail in an MCUF, but the mobile number in a MES',
    appliesTo: ['MCUF'],
    check(row) {
      const email = row.valid(F.userEmail);
      if (!email || email.includes('@')) return;
      row.error(F.userEmail, 'CTRL_WRONG_COLUMN', MESSAGES.wrongColumn);
      explainFiller(row, F.userEmail);
    },
  },
];
