import type { Flux } from '../../src/validation/guide/layout';
import { FLUX_WIDTH, layoutOf } from '../../src/validation/guide/layouts';
import { FIELD_WORDING } from '../../src/validation/guide/field-wording';

// By the guide's field numbers, so that these rows also prove the layout tables.
const WHO = { 2: 'adv.demo', 3: 'FRN0000009', 4: 'A009000000', 5: '19990000000101' };
const DATED = { ...WHO, 6: '20270604' };
const CONTACT = { 15: 'Gardiennage', 16: '0639980100' };
const HOURLY = { ...DATED, 12: 'T2', 21: 'Modele', 65: '6' };

// prettier-ignore
const ROWS = {
  MES: {
    ...DATED, 8: '12', 11: 'O', 12: 'T2', 13: '15000', 14: '1M', ...CONTACT,
    19: 'RES', 20: '1', 21: 'Modele', 22: 'Zoé', 28: 'N', 37: 'N', 39: 'N', 44: 'N',
  },
  CHF: { ...DATED, 8: '12', 11: 'O', 14: '1M', ...CONTACT, 28: 'N', 44: 'N' },
  CHT: { ...DATED, 8: '3', 12: 'T2', 13: '15000', 14: '6M', ...CONTACT, 44: 'N' },
  MCUF: { ...DATED, 21: 'Modele' },
  COUP: { ...WHO, ...CONTACT, 46: 'Z5' },
  RAD: DATED,
  DPM: { ...WHO, 6: '15' },
  PPH: HOURLY,
  RPH: HOURLY,
  TJDC: { ...DATED, 21: 'Modele', 66: 'OUI' },
  OPRE: {
    1: 'MES', 2: 'OPC', 3: 'adv.demo', 4: 'FRN0000009', 5: 'A009000000', 6: '19990000000101', 7: '20270604',
    9: 'T2', 10: '15000', 11: '6M', 12: 'Gardiennage', 13: '0639980100',
    16: 'RES', 18: 'Modele', 19: 'Zoé', 25: 'N', 34: 'N', 36: 'N', 41: 'N',
  },
};

/** A valid request by position, as wide as its flux. `changes` go by field name or by field number. */
export function validRow(kind, changes = {}) {
  const flux = kind === 'OPRE' ? 'OPRE' : 'DMAS';
  const { names } = layoutOf(flux, kind);
  const row = Array(FLUX_WIDTH[flux]).fill('');
  for (const [key, value] of [[1, kind], ...Object.entries(ROWS[kind]), ...Object.entries(changes)]) {
    const number = Number(key) || names.indexOf(key) + 1;
    if (number === 0) throw new Error(`${kind} has no field ${key}`);
    row[number - 1] = value;
  }
  return row;
}

/** The guide's labels: those of the MES table, or of the OPRE table. */
export function headerRow(flux: Flux = 'DMAS') {
  return layoutOf(flux, 'MES').names.map((name) => FIELD_WORDING[name].label.fr);
}
