// A small table, and what the tests of src/excel do with it.
import { cellOf, mapCells, usedArea, valueAt } from '../../preview/host/cells';
import { writeResults } from '../../src/excel/result-columns/write-results';
import { readWorksheet } from '../../src/excel/read/read-worksheet';

export const RED = '#FFC7CE';
export const YELLOW = '#FFEB9C';
export const TITLE = 'DMAS check: ✖ error, ⚠ warning (v1)';

/** A header and `count` rows, whose PCEs go down so that a sort reverses them. */
export function table(count = 3, more = {}) {
  const rows = Array.from({ length: count }, (_, index) => [
    'MES',
    `1999${9_999_999_999 - index}`,
    `Client ${index + 1}`,
  ]);
  return { rows: [['Type', 'PCE', 'Name'], ...rows], ...more };
}

export function readingOf(fields = 3, more = { headerRow: 1 }) {
  const columns = Array.from({ length: fields }, (_, index) => ({
    column: index + 1,
    title: '',
    use: 'field',
    field: index + 1,
  }));
  return { columns, skipped: [], hiddenRequests: 0, ...more };
}

export const error = (row, column) => ({ row, column, code: 'RG_FE_FOU_A2_027', severity: 'error' });
export const warning = (row, column) => ({ row, column, code: 'CTRL_EMAIL', severity: 'warning' });

/** Reads the active sheet and marks it. `between` runs after the read. */
export async function mark(findings, { reading = readingOf(), language = 'en', job = {}, between = () => {} } = {}) {
  const sheet = await readWorksheet();
  between();
  return writeResults(sheet, reading, { findings }, language, job);
}

/** The values from A1 to the last cell in use. */
export function valuesOf(host, name) {
  const sheet = host.sheet(name);
  return mapCells({ ...usedArea(sheet, true), top: 1, left: 1 }, (row, column) => valueAt(sheet, row, column));
}

export const columnOf = (host, column) => valuesOf(host).map((row) => row[column - 1] ?? '');
export const cellIn = (host, row, column) => cellOf(host.sheet(), row, column);

/** Runs `action` just before the nth request that holds `text`, and passes on what it returns. */
export function beforeRequest(host, text, action, nth = 1) {
  let seen = 0;
  host.conditions.beforeSync = (request) => (request.includes(text) && ++seen === nth ? action() : undefined);
}

/** Fails the nth use of an API member. */
export function failCall(host, member, code, nth = 1) {
  let seen = 0;
  host.conditions.beforeCall = (name) => (name === member && ++seen === nth ? code : undefined);
}

/** In a request that writes values. */
export const WRITE = '"Name":"Values"';

export const stopped = (code, partial) => ({ status: 'stopped', reason: expect.objectContaining({ code }), partial });
export const written = (column, coloured = true) => expect.objectContaining({ status: 'written', column, coloured });
