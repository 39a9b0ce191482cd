import { CHECK_TITLE } from '../../src/sheet/result-columns/check-column';
import { labelledField } from '../../src/sheet/columns/titles';
import { FIELD_NAMES } from '../../src/validation/guide/fields';
import { recordOf } from '../../src/validation/request';
import { describeFinding } from '../../src/validation/describe';
import { FIELD_WORDING } from '../../src/validation/guide/field-wording';
import { brief, checkCells } from '../support/findings';
import { headerRow, validRow } from '../support/requests';

const RECORD = 'RAD;adv.demo;FRN0000009;A009000000;19990000000101;20270604' + ';'.repeat(58);
const SHUFFLED = ['19990000000101', '20270604', 'RAD', 'A009000000', 'FRN0000009', 'adv.demo'];
const TITLES = ['PCE', 'Date demandée', 'Type', 'CAD', 'Fournisseur', 'Login'];

const uses = ({ reading }) => reading.columns.map(({ use, field }) => field ?? use);

test.each([
  [['NUMERO DU PCE', '1ere date demandee', 'type de demande', 'cad', 'Identifiant  fournisseur', 'LOGIN\n']],
  [TITLES],
  [['5. PCE number *', '6. Requested date *', '1. Request type *', '4. CAD *', '3. Supplier code *', '2. Login *']],
  [[5, 6, 1, 4, 3, 2]],
  [['Champ 5', 'Champ 6', 'Champ 1', 'N° 4', 'field 3', '02']],
])('only the columns in use, in any order, under %j', (titles) => {
  const report = checkCells([titles, SHUFFLED]);
  expect([report.requests.map(recordOf), report.findings]).toEqual([[RECORD], []]);
});

test('numbers that only count the columns do not overrule the titles, nor name an unknown one', () => {
  const report = checkCells([
    [1, 2, 3, 4, 5, 6, 7],
    [...TITLES, 'Suivi'],
    [...SHUFFLED, 'ok'],
  ]);
  expect(uses(report)).toEqual([5, 6, 1, 4, 3, 2, 'ignored']);
});

test('no label or short name stands for two fields', () => {
  for (const name of FIELD_NAMES) {
    const { label, short } = FIELD_WORDING[name];
    const inGuide = name === 'publicationDay' ? 'requestedDate' : name;
    expect([label.fr, label.en, short.fr, name].map(labelledField)).toEqual([inGuide, name, name, name]);
  }
});

test('a title gives a number, and the row’s type gives it its meaning', () => {
  const rows = [
    validRow('PPH', { 65: '12' }),
    validRow('MCUF', { 65: '+33 6 39 98 01 00' }),
    validRow('MES', { 65: '1 200', 66: '20270101' }),
  ];
  const report = checkCells([headerRow(), ...rows]);
  expect([report.requests.map(({ values }) => values[64]), report.findings]).toEqual([
    ['12', '0639980100', '1200'],
    [],
  ]);
});

test('an unknown column is ignored, never taken for the field of its place', () => {
  const report = checkCells([headerRow().with(42, 'Note interne'), validRow('RAD', { comment: 'client pénible' })]);
  expect(report.requests.map(recordOf)).toEqual([RECORD]);
  expect(report.reading.columns[42]).toEqual({ column: 43, title: 'Note interne', use: 'ignored' });
});

test('a mandatory field with no column says so', () => {
  const { findings } = checkCells([TITLES.slice(0, 5), SHUFFLED.slice(0, 5)]);
  expect(findings).toMatchObject([{ row: 2, field: 2, code: 'MFP_CLT_ABSENT_E', noColumn: true }]);
  expect(describeFinding(findings[0], 'en')).toContain('no column for this field');
});

describe('titles of one’s own', () => {
  const own = ['Compteur', 'Quand', 'Quoi', 'Contrat', 'Société', 'Agent'];

  test('are listed for the user to map', () => {
    const report = checkCells([own, SHUFFLED]);
    expect([uses(report), report.findings.map(brief)]).toEqual([Array(6).fill('ignored'), ['1 023 requiredFromList']]);
  });

  test('are read once mapped, in any letter case', () => {
    const mapping = {
      compteur: 'pce',
      QUAND: 'requestedDate',
      Quoi: 'type',
      Contrat: 'cad',
      Societe: 'supplier',
      Agent: 'login',
    };
    expect(checkCells([own, SHUFFLED], {}, { mapping }).requests.map(recordOf)).toEqual([RECORD]);
  });

  test('that are also names of an object’s members are just titles', () => {
    expect(
      uses(
        checkCells(
          [
            [...TITLES, 'constructor'],
            [...SHUFFLED, 'x'],
          ],
          {},
          { mapping: {} },
        ),
      ).at(-1),
    ).toBe('ignored');
  });
});

test('two columns for one field is an error, until one is ignored', () => {
  const rows = [
    [...TITLES, 'Numéro du PCE'],
    [...SHUFFLED, '19990000000102'],
  ];
  const { findings, errors } = checkCells(rows);
  expect([errors, findings.map(brief)]).toEqual([1, ['CTRL_COLUMN_TWICE columnTwice']]);
  expect(describeFinding(findings[0], 'en')).toMatch(/^Columns A and G .* field 5\./);
  expect(checkCells(rows, {}, { mapping: { 'Numéro du PCE': 'ignore' } }).requests.map(recordOf)).toEqual([RECORD]);
});

describe('the result columns are never read as data', () => {
  test('under their titles', () => {
    const report = checkCells([
      [...TITLES, CHECK_TITLE.fr, 'OMEGA answer (v1)'],
      [...SHUFFLED, '✖ A: RG_FE_FOU_A2_027', ''],
    ]);
    expect([uses(report).slice(6), report.findings]).toEqual([['check', 'answer'], []]);
  });

  test('with no header, even among the fields’ places or beside an emptied row', () => {
    const report = checkCells([
      validRow('RAD', { 43: '✖ E: RG_FE_FOU_A2_027' }),
      [...Array(42).fill(''), '⚠ E: CTRL_DUPLICATE'],
    ]);
    expect([report.requests.map(recordOf), report.reading.skipped]).toEqual([[RECORD], []]);
  });
});

describe('a sheet is OPRE', () => {
  const row = validRow('OPRE');
  const other = (changes) => validRow('OPRE', { pce: '19990000000102', ...changes });

  test.each([
    ['by its second field', [row]],
    ['by its second field, under numbers', [row.map((_, index) => index + 1), row]],
    ['by its header, in any order', [headerRow('OPRE').reverse(), [...row].reverse()]],
  ])('%s', (_, rows) => {
    const report = checkCells(rows);
    expect([report.flux, report.requests.map(recordOf), report.findings]).toEqual(['OPRE', [row.join(';')], []]);
  });

  test('when most rows say so', () => {
    const { findings } = checkCells([
      row,
      other({ preheating: 'opc' }),
      other({ preheating: 'X', pce: '19990000000103' }),
    ]);
    expect(findings.map(brief)).toEqual(['2 025 notInList']);
  });

  test('when its header says so and no row does', () => {
    expect(checkCells([headerRow('OPRE'), other({ preheating: '' })]).findings.map(brief)).toEqual([
      '2 025 requiredFromList',
    ]);
  });

  test('not for a login that starts with OPC', () => {
    expect(checkCells([validRow('RAD', { login: 'opc-ouest' })]).flux).toBe('DMAS');
  });
});

test('a few known titles out of the guide’s order are not overruled by position', () => {
  const titles = ['Nature', 'Fournisseur', 'Login', 'Contrat', 'Point', 'Date effet'];
  const report = checkCells([titles, ['RAD', 'FRN0000009', 'adv.demo', 'A009000000', '19990000000101', '20270604']]);
  expect([uses(report), report.errors]).toEqual([['ignored', 3, 2, 'ignored', 'ignored', 'ignored'], 1]);
});

test('a title may say that its column is mandatory', () => {
  const report = checkCells([TITLES.map((title) => `${title} (obligatoire)`), SHUFFLED]);
  expect(report.requests.map(recordOf)).toEqual([RECORD]);
});

test.each([
  [
    [
      [5, 6, 1, 4, 3, 2, 45, 40],
      [...TITLES, 'Commentaire', 'Dossier'],
    ],
    [5, 6, 1, 4, 3, 2, 'ignored', 40],
  ],
  [
    [['5. PCE', '6. Date demandée', '1. Type', '4. CAD', '3. Fournisseur', '2. Login', '45. Commentaire']],
    [5, 6, 1, 4, 3, 2, 'ignored'],
  ],
])('a column whose number and title name two fields is left for the user to map', (header, expected) => {
  expect(uses(checkCells([...header, [...SHUFFLED, 'x']]))).toEqual(expected);
});
