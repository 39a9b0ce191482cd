import fc from 'fast-check';
import { buildExport } from '../../src/export/build-export';
import { checkDeposit } from '../../src/export/check/check-deposit';
import { checkName } from '../../src/export/check/check-name';
import { ENCODINGS } from '../../src/validation/encoding';
import { REQUEST_TYPES } from '../../src/validation/guide/fields';
import { recordOf } from '../../src/validation/request';
import { mutations, reportOn, rowOn } from '../support/replies';

const cell = fc.oneof(
  fc.string({ maxLength: 8 }),
  fc.string({ unit: 'grapheme', maxLength: 3 }),
  fc.constantFrom(
    '',
    'o',
    '12',
    'EOF',
    'Cœur d’Anaïs',
    '5 €',
    'a\r\nb',
    '"',
    '04/06/2027',
    '06 39 98 00 01',
    '1 250,5',
  ),
);
const edits = fc.dictionary(fc.integer({ min: 2, max: 69 }).map(String), cell, { maxKeys: 2 });
const rowsOf = (types) => fc.array(fc.tuple(fc.constantFrom(...types), edits), { minLength: 1, maxLength: 3 });
const settings = fc.record({ encoding: fc.constantFrom(...ENCODINGS), lineEnd: fc.constantFrom('crlf', 'lf') });

test('any sheet that validates exports a ZIP that the strict check accepts, with the same records', async () => {
  const sheets = fc.oneof(rowsOf(REQUEST_TYPES), rowsOf(['OPRE']));
  const holds = fc.asyncProperty(sheets, settings, async (rows, settings) => {
    const cells = rows.map(([type, changes], n) => Array.from(rowOn(type, n, changes), (value) => value ?? ''));
    const report = checkName(reportOn(cells, settings));
    fc.pre(report.errors === 0);
    const [{ name, bytes }] = (await buildExport(report, { settings })).files;
    const strict = await checkDeposit(name, bytes);
    expect(strict.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(strict.requests.map(({ values }) => values.join(';'))).toEqual(report.requests.map(recordOf));
  });
  await fc.assert(holds, { seed: 2, numRuns: 100 });
});

test('a mutated ZIP gives a named error, findings, or the very same records', async () => {
  const report = reportOn([rowOn('MES', 1), rowOn('COUP', 2)]);
  const [{ name, bytes }] = (await buildExport(report, { now: new Date('2027-01-04') })).files;
  const holds = fc.asyncProperty(mutations(bytes), async (mutated) => {
    const result = await checkDeposit(name, mutated).catch((error) => error);
    if (result instanceof Error) expect(result.name).toBe('DmasError');
    else if (result.errors === 0) expect(result.requests.map(recordOf)).toEqual(report.requests.map(recordOf));
  });
  await fc.assert(holds, { seed: 3, numRuns: 150 });
});
