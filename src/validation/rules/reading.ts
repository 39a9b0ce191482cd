import { F } from '../guide/fields';
import type { RequestType } from '../guide/layout';
import { pointOf } from './pce';
import { CONTRACT_TYPES, type Rule } from './rule';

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
        row.error(F.readingType, 'RG_FE_FOU_A2_055', 'samReading', { fix: '1' });
      if (point === 'DISCO' && readingType === '1') row.error(F.readingType, 'RG_FE_FOU_A2_056', 'discoReading');
    },
  },
  {
    source: 'rules 32 and 43',
    appliesTo: CONTRACT_TYPES,
    check(row) {
      const readingType = row.valid(F.readingType) ?? '';
      const need = row.layout.type && INDEX_AND_DATE[row.layout.type]?.get(readingType);
      if (need === 'both') {
        for (const field of READING) row.demand(field, 'RG_FE_FOU_A2_033', 'readingRequired');
      } else if (need === 'neither') {
        const belongsFurther = readingType === '12' && row.layout.type !== 'CHT';
        const message = belongsFurther ? 'readingMisplaced' : 'readingForbidden';
        for (const field of READING) row.forbid(field, 'RG_FE_FOU_A2_050', message, { readingType });
      } else if (need !== undefined) {
        const missing = row.missingHalf(F.readingIndex, F.readingDate);
        if (missing && need === 'bothOrNeither') row.error(missing, 'RG_FE_FOU_A2_033', 'halfReading');
        else if (missing) row.warn(missing, 'RG_FE_FOU_A2_033', 'halfReading');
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
          row.forbid(field, 'RG_FE_FOU_A2_050', 'readingForbidden', { readingType });
      }
      const missing = row.missingHalf(F.customerIndex, F.customerIndexDate);
      if (missing) row.error(missing, 'RG_FE_FOU_A2_073', 'halfReading');
    },
  },
];
