import { FORM_MESSAGES, listDetails } from '../cells/forms';
import { messages } from '../finding';
import type { Code } from '../guide/codes';
import { F, type Field } from '../guide/fields';
import type { Rule } from '../row';
import { pointOf } from './pce';

const MESSAGES = messages({
  cutOffCodeOnSam: {
    fr: 'Le code intervention « {value} » ne s’applique pas à un PCE en GI. Videz la cellule.',
    en: 'The intervention code “{value}” does not apply to a GI point. Empty the cell.',
  },
  cutOffCodeRequired: {
    fr: 'Le code intervention est vide. Saisissez Z4 (le client peut encore payer) ou Z5 (coupure ferme).',
    en: 'The intervention code is empty. Enter Z4 (the customer may still pay) or Z5 (firm cut-off).',
  },
  amountRequired: {
    fr: 'Ce montant est vide, alors qu’une coupure avec prise de règlement (Z4) l’exige. Saisissez-le en euros.',
    en: 'This amount is empty, and a cut-off with payment collection (Z4) needs it. Enter it in euros.',
  },
  amountForbidden: {
    fr: 'Le montant « {value} » ne sert qu’à une coupure avec prise de règlement (Z4). Si le client doit pouvoir payer, corrigez le code intervention ; sinon, videz la cellule.',
    en: 'The amount “{value}” is only for a cut-off with payment collection (Z4). If the customer should be able to pay, correct the intervention code; if not, empty the cell.',
  },
  amountRange: {
    fr: 'Le montant « {value} » est hors limites. Saisissez de 0 à 99 999 999,99 euros.',
    en: 'The amount “{value}” is out of range. Enter from 0 to 99,999,999.99 euros.',
  },
  minimumAboveDue: {
    fr: 'Le minimum à percevoir, « {value} », dépasse le montant dû, {due}. Vérifiez qu’ils ne sont pas inversés.',
    en: 'The minimum payment, “{value}”, is above the amount due, {due}. Check that they are not swapped.',
  },
});

const AMOUNT_CEILING = 100_000_000;
const AMOUNTS: readonly { field: Field; missing: Code; outOfRange: Code }[] = [
  { field: F.amountDue, missing: 'RG_FE_FOU_A2_048', outOfRange: 'RG_FE_FOU_A2_069' },
  { field: F.minimumPayment, missing: 'RG_FE_FOU_A2_049', outOfRange: 'RG_FE_FOU_A2_070' },
];

/** NaN, which fails every comparison, unless the text is a decimal number. */
function euros(text = ''): number {
  return text !== '' && /^-?\d+(?:[.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : NaN;
}

export const CUT_OFF_RULES: readonly Rule[] = [
  {
    source: 'rules 44 and 59',
    appliesTo: ['COUP'],
    check(row) {
      const point = pointOf(row);
      const code = row.value(F.cutOffCode);
      if (point === 'SAM') row.forbid(F.cutOffCode, 'RG_FE_FOU_A2_066', MESSAGES.cutOffCodeOnSam);
      if (point !== 'DISCO' || F.cutOffCode.values?.includes(code)) return;
      if (code === '') row.error(F.cutOffCode, 'RG_FE_FOU_A2_047', MESSAGES.cutOffCodeRequired);
      else
        row.overrule(F.cutOffCode, 'RG_FE_FOU_A2_047', FORM_MESSAGES.notInList, listDetails(F.cutOffCode.values, code));
    },
  },
  {
    source: 'rules 45 and 46, and COUP condition 1',
    appliesTo: ['COUP'],
    check(row) {
      const code = row.valid(F.cutOffCode);
      for (const { field, missing } of AMOUNTS) {
        if (code === 'Z4') row.demand(field, missing, MESSAGES.amountRequired);
        if (code === 'Z5' || code === '') row.forbid(field, 'CTRL_MUST_BE_EMPTY', MESSAGES.amountForbidden);
      }
    },
  },
  {
    source: 'rules 60 and 61',
    appliesTo: ['COUP'],
    check(row) {
      for (const { field, outOfRange } of AMOUNTS) {
        const amount = euros(row.value(field));
        if (amount < 0 || amount >= AMOUNT_CEILING) row.overrule(field, outOfRange, MESSAGES.amountRange);
      }
    },
  },
  {
    source: 'ours: a customer who pays the whole debt would still be cut off',
    appliesTo: ['COUP'],
    check(row) {
      if (euros(row.valid(F.minimumPayment)) > euros(row.valid(F.amountDue))) {
        row.warn(F.minimumPayment, 'CTRL_MINIMUM_PAYMENT', MESSAGES.minimumAboveDue, {
          params: { due: row.value(F.amountDue) },
        });
      }
    },
  },
];
