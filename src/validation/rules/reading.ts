import { messages } from '../finding';
import { F } from '../guide/fields';
import type { RequestType } from '../guide/layout';
import { CONTRACT_TYPES } from '../guide/layouts';
import type { Rule } from '../row';
import { pointOf } from './pce';

const MESSAGES = messages({
  samReading: {
    fr: 'Le type de relève « {value} » est impossible sur un PCE en GI. Saisissez 1 (relève spéciale).',
    en: 'Reading type “{value}” is not possible on a GI point. Enter 1 (special reading).',
  },
  discoReading: {
    fr: 'Le type de relève « {value} » (relève spéciale) est réservé aux PCE en GI. Choisissez un autre type de relève.',
    en: 'Reading type “{value}” (special reading) is only for GI points. Choose another reading type.',
  },
  readingRequired: {
    fr: 'Ce champ est vide, alors qu’un index auto-relevé (type 2) exige l’index et sa date. Renseignez-le, ou changez de type de relève.',
    en: 'This field is empty, and a self-read index (type 2) needs both the index and its date. Fill it in, or change the reading type.',
  },
  readingForbidden: {
    fr: '« {value} » ne doit pas figurer ici avec le type de relève {readingType}. Videz la cellule, ou changez de type de relève.',
    en: '“{value}” must not be given here with reading type {readingType}. Empty the cell, or change the reading type.',
  },
  readingMisplaced: {
    fr: '« {value} » ne doit pas figurer ici avec le type de relève {readingType}. Videz la cellule ; un index donné par le client va dans les champs 65 et 66.',
    en: '“{value}” must not be given here with reading type {readingType}. Empty the cell; an index from the customer goes in fields 65 and 66.',
  },
  halfReading: {
    fr: 'Ce champ est vide, alors qu’un index et sa date vont ensemble. Renseignez les deux, ou aucun.',
    en: 'This field is empty, and an index and its date go together. Give both, or neither.',
  },
});

type Need = 'both' | 'neither' | 'bothOrNeither' | 'ideallyBothOrNeither';

/** What each reading type asks of the index and its date: MES condition 4, CHF condition 3, CHT condition 2. */
const INDEX_AND_DATE: Partial<Record<RequestType, ReadonlyMap<string, Need>>> = {
  MES: new Map([
    ['1', 'neither'],
    ['2', 'both'],
    ['4', 'neither'],
    ['9', 'ideallyBothOrNeither'],
    ['12', 'neither'],
  ]),
  CHF: new Map([
    ['3', 'bothOrNeither'],
    ['12', 'neither'],
  ]),
  CHT: new Map([
    ['2', 'both'],
    ['3', 'neither'],
    ['12', 'neither'],
  ]),
};

const READING = [F.readingIndex, F.readingDate];
const CUSTOMER_READING = [F.customerIndex, F.customerIndexDate];

export const READING_RULES: readonly Rule[] = [
  {
    source: 'rules 50 and 51',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const point = pointOf(row);
      const readingType = row.valid(F.readingType);
      if (!readingType) return;
      if (point === 'SAM' && readingType !== '1')
        row.error(F.readingType, 'RG_FE_FOU_A2_055', MESSAGES.samReading, { fix: '1' });
      if (point === 'DISCO' && readingType === '1') row.error(F.readingType, 'RG_FE_FOU_A2_056', MESSAGES.discoReading);
    },
  },
  {
    source: 'rules 32 and 43',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const readingType = row.valid(F.readingType) ?? '';
      const need = row.layout.type && INDEX_AND_DATE[row.layout.type]?.get(readingType);
      if (need === 'both') {
        for (const field of READING) row.demand(field, 'RG_FE_FOU_A2_033', MESSAGES.readingRequired);
      } else if (need === 'neither') {
        const belongsFurther = readingType === '12' && row.layout.type !== 'CHT';
        const message = belongsFurther ? MESSAGES.readingMisplaced : MESSAGES.readingForbidden;
        for (const field of READING) row.forbid(field, 'RG_FE_FOU_A2_050', message, { readingType });
      } else if (need !== undefined) {
        const missing = row.missingHalf(F.readingIndex, F.readingDate);
        if (missing && need === 'bothOrNeither') row.error(missing, 'RG_FE_FOU_A2_033', MESSAGES.halfReading);
        else if (missing) row.warn(missing, 'RG_FE_FOU_A2_033', MESSAGES.halfReading);
      }
    },
  },
  {
    source: 'rules 43 and 63, on fields 65 and 66',
    appliesTo: ['MES', 'CHF'],
    check(row) {
      const readingType = row.valid(F.readingType);
      if (readingType && readingType !== '12') {
        for (const field of CUSTOMER_READING)
          row.forbid(field, 'RG_FE_FOU_A2_050', MESSAGES.readingForbidden, { readingType });
      }
      const missing = row.missingHalf(F.customerIndex, F.customerIndexDate);
      if (missing) row.error(missing, 'RG_FE_FOU_A2_073', MESSAGES.halfReading);
    },
  },
];
