import { LIMITS } from '../../src/base/limits';
import { describeReading } from '../../src/sheet/describe-reading';
import { needsSetup } from '../../src/sheet/place-findings';
import { describeFreeText, freeTextColumns, leavingFields } from '../../src/sheet/preset/what-leaves';
import { describeFinding } from '../../src/validation/describe';
import { recordOf } from '../../src/validation/request';
import { EXTRACT, EXTRACT_RECORDS, PRESET, recordWith } from '../support/extract';
import { brief, checkCells } from '../support/findings';
import { headerRow, validRow } from '../support/requests';

const [TITLES, FIRST, SECOND] = EXTRACT;
const withFixed = (changes) => ({ preset: { ...PRESET, fixed: { ...PRESET.fixed, ...changes } } });
const check = (rows, options = { preset: PRESET }) => checkCells(rows, {}, options);
const where = ({ findings }) => findings.map((finding) => `${finding.row ?? 'all'}: ${brief(finding)}`);
const many = (count) => Array.from({ length: count }, (_, at) => FIRST.with(0, String(19990000100001 + at * 10)));

test('an extract gives its records through its preset, under a title and above its totals', () => {
  const report = check([['Export du jour'], ...EXTRACT, TITLES, ['Total', '', '', '', '', '', '', '20 500']]);
  expect([report.requests.map(recordOf), report.findings]).toEqual([EXTRACT_RECORDS, []]);
  expect(report.reading.skipped.map(({ reason }) => reason)).toEqual(['title', 'repeatedHeader', 'totals']);
  expect(describeReading(report.reading, 'en').slice(0, 2)).toEqual([
    'Columns read with the preset “Emménagements”, by their titles on row 2.',
    expect.stringMatching(
      /^Fixed values.*: Request type = MES \(Move-in\); Login = adv.demo; .*Contract signed = O \(Yes\)/,
    ),
  ]);
});

test('each field of a row has its source', () => {
  const { requests, reading } = check(EXTRACT);
  const sources = leavingFields(requests[0], reading).map(({ field, source }) => [field, source?.title]);
  expect(Object.fromEntries(sources)).toMatchObject({ 1: undefined, 5: TITLES[0], 15: 'Abonné', 21: 'Abonné' });
});

test('a mapping and fixed values given beside the preset come first', () => {
  const report = check(EXTRACT, { preset: PRESET, mapping: { COMMENTAIRE: 'comment' }, fixed: { login: 'autre' } });
  expect([report.requests[0].values[1], report.requests[0].values[42]]).toEqual(['autre', 'à relancer']);
  expect(describeFreeText(freeTextColumns(report), 'en')).toContain('column I, Commentaire (“à relancer”)');
});

test('free text is not pointed out under the guide’s own header', () => {
  expect(freeTextColumns(checkCells([headerRow(), validRow('RAD', { comment: 'merci' })]))).toEqual([]);
});

test('a field’s name is a title only letter for letter', () => {
  const { reading } = checkCells([
    ['type', 'pce', 'requestedDate', 'Username', 'Référence'],
    ['RAD', '19990000000301', '20270304', 'x', 'y'],
  ]);
  expect(reading.columns.map(({ field }) => field)).toEqual([1, 5, 6, undefined, undefined]);
});

describe('a fixed value', () => {
  const MIXED = [
    ['Quoi', 'PCE', 'Date demandée'],
    ['Relevé', '19990000000301', '04/03/2027'],
  ];
  const preset = { ...PRESET, columns: { Quoi: 'type' }, values: { type: { relevé: 'RAD' } } };

  test('is only for the types that use its field, and gives way to a column', () => {
    const report = check(MIXED, { preset });
    const fields = { 1: 'RAD', 2: 'adv.demo', 3: 'FRN0000009', 4: 'A009000000', 5: '19990000000301', 6: '20270304' };
    expect([report.requests.map(recordOf), report.findings]).toEqual([[recordWith(64, fields)], []]);
    expect([report.reading.fixed.map(({ field }) => field), report.reading.notFixed]).toEqual([[2, 3, 4], ['type']]);
  });

  test('may be the supplier or the CAD of the settings', () => {
    const options = { preset: { ...preset, fixed: { login: 'adv.demo' } }, supplier: 'FRN0000007', cad: 'A007000000' };
    expect(check(MIXED, options).requests[0].values.slice(2, 4)).toEqual(['FRN0000007', 'A007000000']);
  });

  test('never fills an empty cell', () => {
    const report = check([TITLES, FIRST.with(4, '')], withFixed({ contactPhone: '0199000000' }));
    expect(where(report)).toEqual(['2: 16 MFP_CLT_ABSENT_E required']);
  });

  test('is read as people type it', () => {
    const report = check(EXTRACT, withFixed({ type: 'Mise en service', contractSigned: 'oui' }));
    expect(report.requests.map(recordOf)).toEqual(EXTRACT_RECORDS);
  });

  test('is checked like any value, and told once', () => {
    const report = check(EXTRACT, withFixed({ login: 'a;b', contractSigned: 'N' }));
    expect([where(report), report.errors]).toEqual([['all: 2 CTRL_SEPARATOR fixedValue', 'all: 11 026 fixedValue'], 2]);
    expect(describeFinding(report.findings[0], 'en')).toMatch(/^“a;b” holds a semicolon.* by 2 requests \(rows 2, 3\)/);
  });

  test('can make a sheet one of preheating offers', () => {
    const report = check([TITLES, FIRST], withFixed({ preheating: 'OPC', frequency: '6M' }));
    expect([report.flux, report.errors, recordOf(report.requests[0]).slice(0, 16)]).toEqual([
      'OPRE',
      0,
      'MES;OPC;adv.demo',
    ]);
  });
});

test('an unknown word is an error on its cell', () => {
  const report = check([TITLES, FIRST, SECOND.with(6, 'Collectivité')]);
  expect(report.findings).toMatchObject([{ row: 3, column: 7, code: 'RG_FE_FOU_A2_030' }]);
});

describe('a column that feeds two fields', () => {
  test('has its fault told once', () => {
    expect(check([TITLES, FIRST.with(2, 'A;B')]).findings).toMatchObject([{ column: 3, fix: 'A,B' }]);
  });

  test('raises nothing in a type that uses only one', () => {
    const preset = { ...withFixed({ type: 'COUP', cutOffCode: 'Z5' }).preset };
    const report = check(
      [TITLES, FIRST].map((row) => [row[0], row[2], row[4]]),
      { preset },
    );
    expect([report.findings, recordOf(report.requests[0]).split('Exemple').length]).toEqual([[], 2]);
  });
});

describe('a missing column', () => {
  test('is one finding, past the cap on findings too', () => {
    const cap = jest.replaceProperty(LIMITS, 'findingsPerSeverity', 5);
    const report = check([TITLES, ...many(200)], withFixed({ login: undefined }));
    cap.restore();
    expect([where(report), report.errors, report.omitted]).toEqual([['all: 2 MFP_CLT_ABSENT_E missingColumn'], 1, 0]);
    expect(describeFinding(report.findings[0], 'en')).toContain('200 requests need (rows 2, 3, 4…)');
    expect(needsSetup(report.findings[0])).toBe(true);
  });

  test('that only a few rows need stays on them, so that the others can leave', () => {
    const rows = many(5).map((row, at) => (at < 2 ? row.with(6, 'Professionnel') : row));
    const { findings } = check([TITLES, ...rows]);
    expect(findings.map(({ row, field }) => `${row} ${field}`)).toEqual([
      '2 23',
      '2 26',
      '2 27',
      '3 23',
      '3 26',
      '3 27',
    ]);
  });
});

describe('fields 65 to 67', () => {
  const titles = headerRow().slice(0, 64);
  const first64 = (type) => validRow(type).slice(0, 64);

  test('read under another meaning than the title’s get a warning', () => {
    const report = checkCells([
      [...titles, 'Index client'],
      [...first64('PPH'), '12'],
    ]);
    expect([report.requests[0].values[64], report.findings]).toMatchObject([
      '12',
      [{ code: 'CTRL_OTHER_MEANING', severity: 'warning', row: 2, column: 65 }],
    ]);
  });

  test('may have a column for each meaning, which serves its own types', () => {
    const report = checkCells([
      [...titles, 'Période', 'Portable de l’utilisateur'],
      [...first64('PPH'), '6', ''],
      [...first64('MCUF'), '', '06 39 98 03 01'],
      [...first64('RPH'), '', '3'],
    ]);
    expect(report.requests.map((request) => recordOf(request).split(';')[64])).toEqual(['6', '0639980301', '']);
    expect(report.findings.map(({ row, column, code }) => [row, column, code])).toEqual([
      [4, 66, 'CTRL_UNUSED_FIELD'],
      [4, 65, 'RG_FE_FOU_A2_082'],
    ]);
  });
});
