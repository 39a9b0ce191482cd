import {
  legacyCheckFormula,
  checkText,
  checkTitleVersion,
  isCheckText,
  isCheckTitle,
} from '../../src/sheet/result-columns/check-column';
import { CODES } from '../../src/validation/guide/codes';
import V1 from '../fixtures/formats/check-column-v1.json';

test('knows what version 1 wrote', () => {
  expect(V1.titles.map(checkTitleVersion)).toEqual([1, 1]);
  expect(V1.cells.filter(isCheckText)).toEqual(V1.cells);
  expect({ error: legacyCheckFormula('error', '$BS2'), warning: legacyCheckFormula('warning', '$BS2') }).toEqual(
    V1.formulas,
  );
});

test('words a row’s findings by column, else by field, each once', () => {
  const pce = { code: 'RG_FE_FOU_A2_027', severity: 'error', column: 5, field: 5 };
  const email = { code: 'CTRL_EMAIL', severity: 'warning', column: 28 };
  expect(checkText([pce, pce, email], 'en')).toBe(V1.cells[0]);
  expect(checkText([{ code: 'MFP_CLT_ABSENT_E', severity: 'error', field: 12 }], 'fr')).toBe(V1.cells[1]);
});

test('knows its own cell for every code, also once a save as CSV has lost its sign', () => {
  const cells = Object.keys(CODES).map((code) => checkText([{ code, severity: 'error', column: 16_384 }], 'fr'));
  expect([...cells, ...cells.map((cell) => cell.replace('✖', '?'))].filter((cell) => !isCheckText(cell))).toEqual([]);
});

test.each([
  '',
  '✖',
  '⚠ URGENT',
  '? A_VOIR',
  '⚠ call back',
  'RG_FE_FOU_A2_027',
  `${V1.cells[0]} done`,
  `see ${V1.cells[0]}`,
])('leaves "%s" to the user', (text) => expect(isCheckText(text)).toBe(false));

test('knows a newer title as its own, and no title of a user', () => {
  expect(['DMAS check (v2)', 'DMAS check', 'Contrôle', 'Tarif (v1)'].map(isCheckTitle)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
