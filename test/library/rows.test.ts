import { exportRows, readReply, validateRows } from '../../src';
import { headerRow, validRow } from '../support/requests';

const CLEAN = { flux: 'DMAS', requests: 1, errors: 0, warnings: 0, omitted: 0, lowered: [] };
const BY_POSITION = { ignoredColumns: [], skippedRows: [], hiddenRequests: 0 };

test('takes numbers, nulls and holes, and leaves the rows as they were', () => {
  const row = Object.freeze(
    Object.assign(['RAD', ' adv.demo', 'FRN0000009', 'A009000000', 19990000000101, 20270604, null], { 9: undefined }),
  );
  expect(validateRows([row])).toStrictEqual({ ...CLEAN, reading: BY_POSITION, findings: [] });
});

test('gives findings as plain data, in the language asked for', () => {
  const rows = [[], headerRow(), validRow('RAD', { pce: '9990000000002' })];
  const [french, english] = ['fr', 'en'].map((language) => validateRows(rows, { language }));
  expect(french).toStrictEqual({
    ...CLEAN,
    errors: 1,
    reading: { headerRow: 2, ...BY_POSITION },
    findings: [
      {
        row: 3,
        field: 5,
        cell: 'E3',
        code: 'RG_FE_FOU_A2_027',
        severity: 'error',
        message: expect.stringContaining('chiffres'),
        value: '9990000000002',
        fix: '09990000000002',
      },
    ],
  });
  expect(english.findings[0].message).toContain('digits');
});

test('exports with the settings given', async () => {
  const rows = ['19990000000101', '19990000000102'].map((pce) => validRow('RAD', { pce, comment: 'Noël' }));
  const options = { channel: 'portal', encoding: 'ascii', lineEnd: 'lf', portalLimit: 1 };
  expect(await exportRows(rows, options)).toMatchObject({
    files: [],
    nextBatch: '0001',
    findings: [{ code: 'RG_FE_FOU_A2_009' }],
  });

  const { files, nextBatch } = await exportRows(rows, { ...options, split: true });
  const record = (pce) => `RAD;adv.demo;FRN0000009;A009000000;${pce};20270604${';'.repeat(37)}Noel${';'.repeat(21)}\n`;
  expect(files.map(({ bytes }) => Buffer.from(bytes).toString())).toEqual(rows.map((row) => record(row[4])));
  expect([Object.keys(files[0]), nextBatch]).toEqual([['name', 'bytes', 'requests', 'day'], '0003']);
});

test.each([
  ['BAD_ARGUMENT', 'rows ', () => validateRows('RAD;adv.demo')],
  ['BAD_ARGUMENT', 'rows[0] ', () => validateRows([{ type: 'RAD' }])],
  ['BAD_CELL', 'Cell F1 ', () => validateRows([validRow('RAD', { 6: new Date() })])],
  ['BAD_CELL', 'Cell E1 ', () => validateRows([validRow('RAD', { pce: NaN })])],
  ['BAD_ARGUMENT', 'options.today ', () => validateRows([validRow('RAD')], { today: '2027-02-30' })],
  ['SETTINGS_INVALID', 'suplier', () => validateRows([validRow('RAD')], { suplier: 'FRN0000009' })],
  ['SETTINGS_INVALID', 'lowered', () => exportRows([validRow('RAD')], { lowered: ['CTRL_SEPARATOR'] })],
  ['BAD_ARGUMENT', 'file.bytes ', () => readReply({ name: 'CROK_x.csv', bytes: '20270104-0042;12;988' })],
  ['BAD_ARGUMENT', 'options.lang ', () => readReply({ name: 'a', bytes: Buffer.from('a') }, { lang: 'fr' })],
])('%s names %s', async (code, words, call) => {
  await expect(async () => call()).rejects.toMatchObject({
    name: 'DmasError',
    code,
    message: expect.stringContaining(words),
  });
});
