import { REQUEST_TYPES } from '../../src/validation/guide/fields';
import { layoutOf } from '../../src/validation/guide/layouts';
import { valueLabel } from '../../src/validation/guide/value-labels';
import { recordOf } from '../../src/validation/request';
import { checkValues } from '../support/findings';
import { validRow } from '../support/requests';

// The Format column of the guide's tables, as `field:length`.
const WHO = '1:5 2:50 3:10 4:10 5:14';
const CONTRACT = '6:8 8:2 9:7 10:8 12:2 13:9 14:2 15:40 16:14 17:10 18:40 44:1 45:25 50:5 51:4';
const MAILING = '29:40 30:38 31:5 32:32 33:32 34:5 35:40 36:80';
const NOTES = '40:20 41:14 42:30 43:250';
const CJA = '52:10 53:6 54:10 55:8 56:10 57:8 58:10 59:8 60:10 61:8 62:10 63:8 64:10';
const TAIL = '65:7 66:8 67:14 68:14 69:80';
const HOURLY = { size: 65, used: `${WHO} 6:8 12:2 21:25 43:250 50:5 65:2`, empty: '6 12:038 21 65:082' };

// `empty` lists the mandatory fields past the first five, each with the guide's code for it where it has one.
const GUIDE = {
  MES: {
    size: 69,
    used: `${WHO} ${CONTRACT} 11:1 19:4 20:1 21:40 22:40 23:40 24:14 26:1 27:40 28:1 ${MAILING} 37:1 38:6 39:1 ${NOTES} ${CJA} ${TAIL}`,
    empty: '6 8:034 11:026 12:038 13 14:037 15 16 19:030 28:031 37:040 39 44:032',
  },
  CHF: {
    size: 69,
    used: `${WHO} ${CONTRACT} 11:1 28:1 ${MAILING} ${NOTES} ${CJA} ${TAIL}`,
    empty: '6 8:035 11:026 14:037 15 16 28 44:032',
  },
  CHT: { size: 64, used: `${WHO} ${CONTRACT} ${NOTES} ${CJA}`, empty: '6 8:036 12:038 13 14:037 15 16 44:032' },
  MCUF: {
    size: 67,
    used: `${WHO} 6:8 20:1 21:40 22:40 23:40 24:14 ${MAILING} 39:1 ${NOTES} 45:25 50:5 65:14 66:14 67:80`,
    empty: '6',
  },
  COUP: { size: 64, used: `${WHO} 15:40 16:14 17:10 ${NOTES} 45:25 46:2 47:1 48:11 49:11 50:5`, empty: '15 16' },
  RAD: { size: 64, used: `${WHO} 6:8 ${NOTES}`, empty: '6' },
  DPM: { size: 64, used: `${WHO} 6:2 ${NOTES}`, empty: '6' },
  PPH: HOURLY,
  RPH: HOURLY,
  TJDC: { size: 66, used: `${WHO} 6:8 12:2 21:40 43:250 50:5 66:3`, empty: '6 21 66' },
  OPRE: {
    size: 42,
    used:
      '1:5 2:3 3:50 4:10 5:10 6:14 7:8 8:3 9:2 10:9 11:2 12:40 13:14 14:10 15:40 16:4 17:1 18:40 19:40 20:40 21:14 ' +
      '23:1 24:40 25:1 26:40 27:38 28:5 29:32 30:32 31:5 32:40 33:80 34:1 35:6 36:1 37:20 38:14 39:30 40:250 41:1 42:25',
    empty: '7 9 10:042 11 12 13 16:030 25:031 34:040 36 41',
  },
};

test('every request type has its table above, and a label', () => {
  expect(REQUEST_TYPES.filter((type) => !(type in GUIDE))).toEqual([]);
  expect(REQUEST_TYPES.filter((type) => valueLabel('type', type) === undefined)).toEqual([]);
});

const pairs = (text) => text.split(' ').map((entry) => entry.split(':'));

describe.each(Object.entries(GUIDE))('%s', (kind, { size, used, empty }) => {
  const layout = kind === 'OPRE' ? layoutOf('OPRE', 'MES') : layoutOf('DMAS', kind);
  const lengths = new Map(pairs(used).map(([field, length]) => [Number(field), Number(length)]));
  const codesOf = (changes) => checkValues([validRow(kind, changes)]).findings.map(({ field, code }) => [field, code]);

  test('an ordinary row has no finding', () => {
    expect(codesOf({})).toEqual([]);
  });

  test('each field has the guide’s length', () => {
    const slots = layout.slots.filter((slot) => slot !== undefined && slot.number > 1);
    expect(new Map([[1, 5], ...slots.map(({ number, length }) => [number, length])])).toEqual(lengths);
  });

  test('a text is accepted at its length, and refused one character past it', () => {
    const most = lengths.get(kind === 'OPRE' ? 40 : 43);
    expect(codesOf({ comment: 'é'.repeat(most) })).toEqual([]);
    expect(codesOf({ comment: 'é'.repeat(most + 1) })).toEqual([[kind === 'OPRE' ? 40 : 43, 'MFP_CLT_LONGUEUR_E']]);
  });

  test('an empty row fails on each mandatory field, in one pass', () => {
    const row = validRow(kind).map((value, index) => (index === 0 ? value : ''));
    const first = kind === 'OPRE' ? '2:025 3 4 5 6:029' : '2 3 4 5:027';
    expect(checkValues([row]).findings.map(({ field, code }) => [field, code])).toEqual(
      pairs(`${first} ${empty}`).map(([field, code]) => [
        Number(field),
        code ? `RG_FE_FOU_A2_${code}` : 'MFP_CLT_ABSENT_E',
      ]),
    );
  });

  test('every other field is reported when filled, and left blank in a record of the type’s size', () => {
    const unused = validRow(kind).flatMap((_, index) => (lengths.has(index + 1) ? [] : [index + 1]));
    const report = checkValues([validRow(kind, Object.fromEntries(unused.map((field) => [field, 'x'])))]);
    expect(report.findings.map(({ field, code }) => [field, code])).toEqual(
      unused.map((field) => [field, 'CTRL_UNUSED_FIELD']),
    );
    expect(recordOf(report.requests[0])).toBe(validRow(kind).slice(0, size).join(';'));
  });
});
