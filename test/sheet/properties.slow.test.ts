import fc from 'fast-check';
import { readCell } from '../../src/sheet/values/read-cell';
import { readSheet } from '../../src/sheet/read-sheet';
import { checkRequests } from '../../src/validation/check';
import { ENCODINGS, UNWRITABLE } from '../../src/validation/encoding';
import { DmasError } from '../../src/base/error';
import { F, REQUEST_TYPES } from '../../src/validation/guide/fields';
import { recordOf } from '../../src/validation/request';
import { finish } from '../../src/base/steps';
import { describeFinding } from '../../src/validation/describe';
import { checkCells } from '../support/findings';
import { headerRow, validRow } from '../support/requests';
import { VALUE_CASES } from './value-cases';

const SEED = 20270604;
const encoding = fc.constantFrom(...ENCODINGS);
const number = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: -10, max: 60_000 }));
const cell = fc.oneof(
  fc.constantFrom(...VALUE_CASES.flatMap(([, , , cases]) => cases.map(([typed]) => typed))),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...'0123456789 0123.,-/+%€;:EGIT\n\u00a0\u0301\u200b’') }),
  number,
  fc.boolean(),
  fc.record({
    value: number,
    format: fc.oneof(fc.constantFrom('0%', 'm/d/yyyy', '00000', '@', '[h]:mm'), fc.string()),
  }),
);

test('reading a value twice changes nothing', () => {
  fc.assert(
    fc.property(cell, fc.constantFrom(...Object.values(F)), encoding, (typed, field, encoding) => {
      const context = {
        encoding,
        date1904: false,
        dateOrder: () => ({ anyAmbiguous: false }),
        frenchAddress: () => true,
      };
      const written = (read) => (typeof read === 'string' ? read : (read.written ?? read.value));
      const once = readCell(typed, field, context);
      fc.pre(once.severity !== 'error');
      expect(written(readCell(written(once), field, context))).toBe(written(once));
    }),
    { seed: SEED, numRuns: 5_000 },
  );
});

test('no cell content makes a rule throw, fail a cell twice, or pass a record that breaks the file', () => {
  const kind = fc.constantFrom(...REQUEST_TYPES, 'OPRE');
  fc.assert(
    fc.property(kind, fc.array(fc.tuple(fc.nat(68), cell), { maxLength: 4 }), encoding, (kind, changes, encoding) => {
      const row = validRow(kind);
      for (const [index, typed] of changes) row[index % row.length] = typed;
      const report = checkCells([headerRow(kind === 'OPRE' ? kind : 'DMAS'), row, validRow(kind)], {}, { encoding });
      const errors = report.findings.filter(({ severity }) => severity === 'error');
      expect(errors.map(({ code }) => code)).not.toContain('CTRL_INTERNAL');
      expect(new Set(errors.map(({ row, field }) => `${row} ${field}`)).size).toBe(errors.length);
      for (const finding of report.findings) expect(describeFinding(finding, 'fr')).not.toBe('');
      for (const request of errors.length === 0 ? report.requests : []) {
        expect(recordOf(request).split(';')).toHaveLength(request.layout.size);
        expect(recordOf(request)).not.toMatch(UNWRITABLE[encoding]);
      }
    }),
    { seed: SEED, numRuns: 600 },
  );
});

test('sparing the cells that the reader has seen to changes no finding', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...REQUEST_TYPES),
      fc.array(fc.tuple(fc.nat(68), cell), { maxLength: 4 }),
      (kind, changes) => {
        const row = validRow(kind);
        for (const [index, typed] of changes) row[index] = typed;
        const { requests } = finish(readSheet({ rows: [headerRow(), row] }));
        const check = (rows) => finish(checkRequests('DMAS', rows)).findings;
        expect(check(requests)).toEqual(check(requests.map((request) => ({ ...request, fieldsToCheck: undefined }))));
        expect(requests.flatMap(({ values }) => values).filter((value) => typeof value !== 'string')).toEqual([]);
      },
    ),
    { seed: SEED, numRuns: 600 },
  );
});

test('in any grid, each row that holds something is the header, a request or listed as skipped', () => {
  const row = fc.oneof(
    fc.array(cell, { maxLength: 8 }),
    fc.constantFrom(headerRow(), validRow('RAD'), validRow('OPRE')),
  );
  fc.assert(
    fc.property(fc.array(row, { maxLength: 6 }), (rows) => {
      let report;
      try {
        report = checkCells(rows);
      } catch (error) {
        expect(error).toBeInstanceOf(DmasError);
        return;
      }
      const { headerRow, skipped } = report.reading;
      const accounted = [headerRow, ...[...report.requests, ...skipped].map(({ row }) => row)];
      const holding = rows.flatMap((cells, index) =>
        cells.some((c) => typeof c !== 'string' || /[\p{L}\p{N}]/u.test(c)) ? [index + 1] : [],
      );
      expect(accounted).toEqual(expect.arrayContaining(holding));
    }),
    { seed: SEED, numRuns: 400 },
  );
});
