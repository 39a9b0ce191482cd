import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const PRESET_PATH = join(__dirname, '../fixtures/formats/preset-v1.json');
export const PRESET = JSON.parse(readFileSync(PRESET_PATH, 'utf8'));

/** Move-ins as a supplier's own system gives them, which the preset above reads. There, title 1 is a man. */
// prettier-ignore
export const EXTRACT = [
  ['Point de livraison', 'Titre', 'Abonné', 'Prénom', 'Mobile', 'Entrée le', 'Marché', 'kWh par an', 'Commentaire'],
  ['19990000000301', '1', 'Exemple', 'Paul', '06 39 98 03 01', '04/03/2027', 'Particulier', '11 000', 'à relancer'],
  ['19990000000302', '2', 'Témoin', 'Anne', '06 39 98 03 02', '05/03/2027', ' PARTICULIER', '9 500', ''],
];

/** A record of `size` fields, from those that are filled, by the guide's numbers. */
export const recordWith = (size, fields) => Array.from({ length: size }, (_, at) => fields[at + 1] ?? '').join(';');

// prettier-ignore
const COMMON = { 1: 'MES', 2: 'adv.demo', 3: 'FRN0000009', 4: 'A009000000', 8: '12', 11: 'O', 12: 'T2', 14: '1M', 19: 'RES', 28: 'N', 37: 'N', 39: 'N', 44: 'N' };

// prettier-ignore
export const EXTRACT_RECORDS = [
  { 5: '19990000000301', 6: '20270304', 13: '11000', 15: 'Exemple', 16: '0639980301', 20: '2', 21: 'Exemple', 22: 'Paul' },
  { 5: '19990000000302', 6: '20270305', 13: '9500', 15: 'Témoin', 16: '0639980302', 20: '1', 21: 'Témoin', 22: 'Anne' },
].map((own) => recordWith(69, { ...COMMON, ...own }));
