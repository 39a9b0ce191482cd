import { readFileSync, writeFileSync } from 'node:fs';
import { dmas, saveRows, useFolder } from '../support/cli';
import { headerRow, validRow } from '../support/requests';
import { rowsXml, workbookOf, zipOf } from '../support/workbook';

const at = useFolder();
const FAULTY = [headerRow(), validRow('MES'), validRow('RAD', { pce: '9990000000002' })];

async function validate(path, ...flags) {
  const { code, stdout, stderr } = await dmas(['validate', path, '--json', ...flags]);
  return { code, stderr, ...JSON.parse(stdout) };
}
const codesOf = ({ findings }) => findings.map(({ severity, code }) => `${severity} ${code}`);

test('--json', async () => {
  expect(await validate(saveRows(at('a.csv'), FAULTY))).toEqual({
    ...{ code: 1, stderr: '', flux: 'DMAS', requests: 2, errors: 1, warnings: 0, omitted: 0, lowered: [] },
    reading: { headerRow: 1, ignoredColumns: [], skippedRows: [], hiddenRequests: 0 },
    findings: [
      {
        row: 3,
        field: 5,
        cell: 'E3',
        code: 'RG_FE_FOU_A2_027',
        severity: 'error',
        message: expect.stringContaining('9990000000002'),
        value: '9990000000002',
        fix: '09990000000002',
      },
    ],
  });
});

test('as text, a finding has its cell, level, code, field and fix, and the counts come last', async () => {
  const { stdout } = await dmas(['validate', saveRows(at('a.csv'), FAULTY)]);
  expect(stdout.split('\n').slice(-3)).toEqual([
    expect.stringMatching(/^E3 +error +RG_FE_FOU_A2_027 {2}PCE.* \(field 5\): .* Suggested fix: “09990000000002”\.$/),
    'DMAS requests: 2 (MES 1, RAD 1). Errors: 1. Warnings: 0.',
    '',
  ]);
});

test('many findings still make one JSON document', async () => {
  const rows = Array.from({ length: 1000 }, (_, n) => validRow('RAD', { pce: `x${n}` }));
  expect((await validate(saveRows(at('a.csv'), rows))).findings.map(({ row }) => row)).toEqual(
    rows.map((_, n) => n + 1),
  );
});

test('a workbook, whatever its name: the sheet, ignored columns, skipped and hidden rows are told', async () => {
  const xml =
    rowsXml([['Juin'], [...headerRow(), 'Agence']]) +
    rowsXml([[...validRow('RAD'), 'Nord']]).replace('<row>', '<row hidden="1">');
  writeFileSync(at('a.zip'), await workbookOf({ Notes: rowsXml([['À relire']]), Demandes: xml }));
  expect(await validate(at('a.zip'))).toMatchObject({
    code: 0,
    sheet: 'Demandes',
    reading: { headerRow: 2, ignoredColumns: [{ column: 'BR', title: 'Agence' }], skippedRows: [1], hiddenRequests: 1 },
  });
  expect((await dmas(['validate', at('a.zip')])).stdout).toMatch(/^Sheet read: “Demandes”\.\n.*Agence.*hidden/s);
});

test.each([
  [['--today', '2027-06-04'], 0, []],
  [['--today', '2027-06-05'], 0, ['warning CTRL_PAST_DATE', 'warning CTRL_PAST_DATE']],
  [['--supplier', 'FRN0000008'], 1, ['error CTRL_SUPPLIER', 'error CTRL_SUPPLIER']],
  [['--cad', 'A008000000'], 1, ['error RG_FE_FOU_A2_045', 'error RG_FE_FOU_A2_045']],
  [['--cad', 'A008000000', '--lower', 'rg_fe_fou_a2_045'], 0, ['warning RG_FE_FOU_A2_045', 'warning RG_FE_FOU_A2_045']],
  [['--quota', '2'], 0, []],
  [['--quota', '1'], 1, ['error RG_FE_FOU_A2_008']],
])('%j exits with %i', async (flags, code, findings) => {
  const result = await validate(saveRows(at('a.csv'), [validRow('MES'), validRow('RAD')]), ...flags);
  expect([result.code, codesOf(result)]).toEqual([code, findings]);
});

test('--map reads a column under a title of the user’s own', async () => {
  const path = saveRows(at('a.csv'), [headerRow().with(4, 'Réf = x'), validRow('RAD')]);
  expect((await validate(path)).code).toBe(1);
  expect(await validate(path, '--map', 'Réf = x=PCE')).toMatchObject({ code: 0, findings: [] });
});

test('--report saves the findings, and never over a file', async () => {
  const argv = ['validate', saveRows(at('a.csv'), FAULTY), '--report', at('report.csv')];
  expect(await dmas(argv)).toMatchObject({ code: 1, stderr: `Report saved: ${at('report.csv')}\n` });
  expect(readFileSync(at('report.csv'), 'utf8')).toMatch(/^\ufeffLevel;.*\r\nError;3;E3;5;/);
  expect(await dmas(argv)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining('already exists') });
});

describe('a finished deposit', () => {
  const STEM = 'DMAS_2027010410352525_XL_0001_GDFD_A009000000_FRN0000009';
  const deposit = (date, count = 1) =>
    zipOf({
      [`${STEM}.csv`]: [
        `DMAS;${STEM}.csv;;01-2;GDFD;2027010410352525;A009000000;;GDFD;;`,
        validRow('RAD', { 6: date }).slice(0, 64).join(';'),
        `2027010410352525;${count};;EOF\r\n`,
      ].join('\r\n'),
    });

  test.each([
    ['that is right', () => deposit('20270604'), []],
    ['is not tidied', () => deposit('04/06/2027'), ['error MFP_CLT_DATE_8']],
    ['with a wrong count', () => deposit('20270604', 2), ['error RG_FE_FOU_A2_012']],
    ['that is cut off', async () => (await deposit('20270604')).subarray(0, 99), ['error RG_FE_FOU_A2_004']],
  ])('%s', async (_, make, findings) => {
    writeFileSync(at(`${STEM}.zip`), await make());
    const result = await validate(at(`${STEM}.zip`));
    expect([result.code, codesOf(result), result.reading]).toEqual([findings.length, findings, undefined]);
  });

  test('a cut-off workbook is not one', async () => {
    writeFileSync(at('a.xlsx'), (await workbookOf({ A: '' })).subarray(0, 99));
    expect(await dmas(['validate', at('a.xlsx')])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('cut off'),
    });
  });
});
