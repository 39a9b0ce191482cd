import { messages } from '../finding';
import { F } from '../guide/fields';
import { MAILING_FIELDS } from '../guide/layouts';
import type { Rule } from '../row';

const MESSAGES = messages({
  mailingRequired: {
    fr: 'Ce champ est vide, alors que l’adresse courrier est dite différente de celle du PCE (O). Renseignez-le, ou indiquez N.',
    en: 'This field is empty, although the mailing address is said to differ from the point’s (O). Fill it in, or say N.',
  },
  mailingForbidden: {
    fr: '« {value} » est renseigné, alors que l’adresse courrier n’est pas dite différente de celle du PCE (N). Videz la cellule, ou indiquez O.',
    en: '“{value}” is given, although the mailing address is not said to differ from the point’s (N). Empty the cell, or say O.',
  },
  truncated: {
    fr: 'OMEGA ne gardera que 38 caractères de « {value} », soit « {kept} ». Abrégez ce nom si cela gêne.',
    en: 'OMEGA will keep only 38 characters of “{value}”, that is “{kept}”. Shorten the name if that matters.',
  },
});

const ALL = MAILING_FIELDS.map((name) => F[name]);
const ESSENTIAL = [F.mailName, F.mailStreet, F.mailTown, F.mailPostalCode, F.mailCountry];
const KEPT_NAME_LENGTH = 38;

export const MAILING_RULES: readonly Rule[] = [
  {
    source: 'MES and OPRE condition 2, and the comments on CHF fields 29 to 36',
    appliesTo: ['MES', 'CHF', 'OPRE'],
    check(row) {
      const differs = row.valid(F.mailDiffers);
      if (differs === 'O')
        for (const field of ESSENTIAL) row.demand(field, 'MFP_CLT_ABSENT_E', MESSAGES.mailingRequired);
      if (differs === 'N') for (const field of ALL) row.forbid(field, 'CTRL_MUST_BE_EMPTY', MESSAGES.mailingForbidden);
    },
  },
  {
    source: 'the comment on the mailing name',
    appliesTo: ['MES', 'CHF', 'MCUF', 'OPRE'],
    check(row) {
      const name = row.value(F.mailName);
      if (name.length <= KEPT_NAME_LENGTH) return;
      const kept = [...name].slice(0, KEPT_NAME_LENGTH).join('');
      if (kept !== name) row.warn(F.mailName, 'CTRL_TRUNCATED', MESSAGES.truncated, { params: { kept } });
    },
  },
];
