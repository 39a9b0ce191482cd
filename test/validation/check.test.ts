import { parisStamp } from '../../src/base/calendar';
import { LIMITS } from '../../src/base/limits';
import { PCE_RULES } from '../../src/validation/rules/pce';
import { describeFinding } from '../../src/validation/describe';
import { brief, checkValues } from '../support/findings';
import { validRow } from '../support/requests';

afterEach(() => jest.restoreAllMocks());

test('a finding names the row, the field, the code and the value, and is worded last', () => {
  const report = checkValues([validRow('RAD'), validRow('MES', { car: '10000001' })]);
  expect(report).toMatchObject({ flux: 'DMAS', supplier: 'FRN0000009', cad: 'A009000000', errors: 1, warnings: 0 });
  expect(report.findings).toEqual([
    {
      row: 2,
      field: 13,
      name: 'car',
      code: 'RG_FE_FOU_A2_079',
      severity: 'error',
      value: '10000001',
      message: expect.objectContaining({ id: 'carAboveBlocking' }),
      params: { tariff: 'T2', bound: 10_000_000 },
    },
  ]);
  expect(describeFinding(report.findings[0], 'en')).toMatch(/“10000001” .* T2, 10,000,000 kWh/);
  expect(describeFinding(report.findings[0], 'fr')).toMatch(/10000001.* T2, 10\s000\s000 kWh/);
});

test('a value that looks like a placeholder is quoted as it is', () => {
  const [finding] = checkValues([validRow('MES', { tariff: '{allowed}$&' })]).findings;
  expect(describeFinding(finding, 'en')).toContain('“{allowed}$&”');
});

describe('lowering a code', () => {
  test('makes it a warning, and the report says so', () => {
    const report = checkValues([validRow('CHT', { readingType: '1' })], { lowered: ['RG_FE_FOU_A2_056'] });
    expect(report).toMatchObject({
      errors: 0,
      warnings: 1,
      lowered: ['RG_FE_FOU_A2_056'],
      findings: [{ lowered: true }],
    });
  });

  test.each([
    [
      'RG_FE_FOU_A2_056',
      'MES',
      { readingType: '1', readingIndex: '5' },
      ['8 (056) discoReading', '9 050 readingForbidden ->'],
    ],
    ['RG_FE_FOU_A2_038', 'MES', { tariff: 'T1;' }, ['12 CTRL_SEPARATOR separator']],
    ['RG_FE_FOU_A2_038', 'MES', { tariff: 'AUTRE' }, ['12 MFP_CLT_LONGUEUR_E tooLong']],
    ['RG_FE_FOU_A2_057', 'MES', { cja: 'dix' }, ['52 MFP_CLT_NUMBER_N_E badInteger']],
  ])('%s hides no other fault', (code, kind, changes, expected) => {
    expect(checkValues([validRow(kind, changes)], { lowered: [code] }).findings.map(brief)).toEqual(expected);
  });

  test.each(['CTRL_SEPARATOR', 'CTRL_CHARACTER', 'RG_FE_FOU_A2_023', 'MFP_TYPE_E', 'CTRL_INTERNAL', 'RG_999'])(
    '%s is refused',
    (code) => {
      expect(() => checkValues([validRow('RAD')], { lowered: [code] })).toThrow(
        expect.objectContaining({ code: 'CODE_NOT_LOWERABLE' }),
      );
    },
  );
});

test('a rule that throws blocks its row as our fault, and the other rows are still checked', () => {
  jest.spyOn(PCE_RULES[0], 'check').mockImplementation(() => {
    throw new TypeError('broken');
  });
  const { findings, errors } = checkValues([validRow('MES'), validRow('RAD', { login: '' })]);
  expect(findings.map(brief)).toEqual(['CTRL_INTERNAL internal', '2 MFP_CLT_ABSENT_E required']);
  expect(errors).toBe(2);
});

test('past the cap, findings are counted exactly, and warnings never crowd out errors', () => {
  jest.replaceProperty(LIMITS, 'findingsPerSeverity', 2);
  const report = checkValues([...Array(5).fill(validRow('RAD')), validRow('DPM', { login: '' })]);
  expect(report).toMatchObject({ errors: 1, warnings: 4, omitted: 2 });
  expect(report.findings.map(({ row }) => row)).toEqual([2, 3, 6]);
});

test.each([
  ['2030-01-14T23:00:00.000Z', '2030011500000000'],
  ['2030-07-14T21:59:59.999Z', '2030071423595999'],
])('%s is %s on Paris clocks', (instant, stamp) => {
  expect(parisStamp(new Date(instant))).toBe(stamp);
});

test('among thousands of rows, each duplicate names its own first row, and nothing else is one', () => {
  const rows = Array.from({ length: 3000 }, (_, index) =>
    validRow(index % 2 ? 'RAD' : 'DPM', { pce: String(19990000000001 + (index >> 1)) }),
  );
  const { findings } = checkValues([...rows, rows[1234], rows[2999]]);
  expect(findings.map(({ row, params }) => [row, params.first])).toEqual([
    [3001, '1235'],
    [3002, '3000'],
  ]);
});
