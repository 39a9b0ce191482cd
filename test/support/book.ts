import { createWorkbook } from '../../preview/host/workbook';
import { sampleAcceptance, sampleFileRefusal, sampleRefusal, sampleTracking } from '../../preview/sample-answers';
import { addDays } from '../../src/base/calendar';
import { shareRequests } from '../../src/export/split';
import { STATE_COLUMNS, STATE_TITLES } from '../../src/sheet/result-columns/state-columns';
import { changeSettings } from '../../src/taskpane/workbook/settings';
import { describeOutcome, toneOf } from '../../src/tracking/import/outcome';
import { F } from '../../src/validation/guide/fields';
import { valueOf } from '../../src/validation/request';
import { valuesOf } from '../excel/sheets';
import { Computer, setClock, today } from './desk';
import { headerRow } from './requests';

export const WIDTH = headerRow().length;

/** An SDEM record on one line of an export, by the guide's field numbers. */
export function statusOf(file, index, status, more = {}) {
  const request = file.requests[index];
  const date = valueOf(request, F.requestedDate) || file.day;
  const number = `N${file.stamp.slice(4, 8)}${file.stamp.slice(-3)}${index}`;
  const asked = { 11: request.layout.type, 19: date, 20: date, 26: valueOf(request, F.pce) };
  return { 8: number, 17: status, ...asked, 73: file.name.replace('.zip', '.csv'), ...more };
}

/**
 * One sheet at a `Desk`, for stories: tests edit `rows` as a user would, and the first is row 2. Each step opens the
 * pane afresh and runs its real flow, so all that the pane knows has been through its stored form.
 */
export class Book {
  header = [...headerRow(), ...STATE_COLUMNS.map((column) => STATE_TITLES[column].en)];
  workbook = createWorkbook({ Requests: { rows: [] } });
  rows = [];
  /** Sheet rows. */
  struck = [];

  constructor(rows, computer = new Computer()) {
    this.computer = computer;
    for (const row of rows) this.add(row);
  }

  add(row, at = this.rows.length) {
    this.rows.splice(at, 0, [...row, ...STATE_COLUMNS.map(() => '')]);
  }

  /** Types over the user's cells of a row, and leaves ours. */
  retype(index, row) {
    this.rows[index] = [...row, ...this.rows[index].slice(WIDTH)];
  }

  get today() {
    return today();
  }

  set today(day) {
    setClock(day);
  }

  wait(days) {
    this.today = addDays(this.today, days);
  }

  /** As when the sheet is saved as CSV and opened on another computer. */
  loseHistory() {
    this.workbook.xmlParts = [];
    this.computer = new Computer();
  }

  column(name) {
    return this.rows.map((row) => row[this.header.indexOf(STATE_TITLES[name].en)]);
  }

  get states() {
    return this.column('state');
  }

  get details() {
    return this.column('detail');
  }

  /** The columns that each mark has the conditional format colour. */
  get coloured() {
    return this.column('mark').map((mark) => [...mark.matchAll(/\[(\d+)\]/g)].map(([, column]) => Number(column)));
  }

  /** Does something in a newly opened pane. `written` then counts the rows that it changed. */
  async atDesk(work) {
    const [sheet] = this.workbook.sheets;
    const look = (index) => this.struck.includes(index + 1) && { look: { struck: true } };
    sheet.rows = [this.header, ...this.rows].map((cells, index) =>
      cells.map((value) => (look(index) ? { value, ...look(index) } : value)),
    );
    const desk = await this.computer.open(this.workbook);
    const result = await work(desk);
    const [titles, ...rows] = valuesOf(desk.host);
    const kept = titles.flatMap((title, index) => (/^(Check|Contrôle) /.test(title) ? [] : index));
    const day = (serial) => new Date(Date.UTC(1899, 11, 30 + serial)).toLocaleDateString('en-GB', { timeZone: 'UTC' });
    const before = this.rows;
    this.header = kept.map((index) => titles[index]);
    this.rows = before.map((_, row) =>
      kept.map((index) => rows[row]?.[index] ?? '').map((cell) => (typeof cell === 'number' ? day(cell) : cell)),
    );
    this.written = this.rows.filter((cells, index) => cells.join('') !== before[index].join('')).length;
    this.notices = desk.notices;
    return result;
  }

  validate() {
    return this.atDesk(async (desk) => {
      await desk.validate();
      const { due, tracked, faults } = desk.checked;
      return { ...due, tracked, faults, decisions: desk.decisions };
    });
  }

  followUp() {
    return this.atDesk(async (desk) => ({ ...(await desk.followUp()), tracked: desk.checked.tracked }));
  }

  /** Exports the valid rows that are due, with the `picked` sheet rows. Undefined if there are none. */
  export({ channel = 'ftp', settings, ...choices } = {}) {
    return this.atDesk(async (desk) => {
      if (settings) await desk.run((run) => changeSettings(run, settings));
      const made = await desk.export(channel, choices);
      const shares = shareRequests(desk.confirmed?.requests ?? [], made);
      const files = made.map((file, index) => ({ ...file, requests: shares[index].requests }));
      return files[0] && { ...files[0], files, rows: files[0].requests.map(({ row }) => row) };
    });
  }

  async import(...samples) {
    const [{ outcome }] = await this.atDesk(async (desk) => (await desk.drop(...samples), desk.imported));
    return { ...outcome, written: this.written, told: describeOutcome(outcome, 'en'), tone: toneOf(outcome) };
  }

  accept(file, reference = `${file.day}-${file.stamp.slice(-4)}`) {
    return this.import(sampleAcceptance(file, reference));
  }

  /** A CRKO on these `[line, field]`, or on the quota. */
  refuse(file, ...errors) {
    const blamed = errors.map(([line, field]) => ({ line, field, code: 'RG_FE_FOU_A2_028' }));
    return this.import(errors.length > 0 ? sampleRefusal(file, blamed) : sampleFileRefusal(file));
  }

  /** Imports this evening's SDEM file. */
  statuses(records, published = `${this.today}2300`) {
    return this.import(
      sampleTracking(
        records.map((record) => ({ 18: published.slice(0, 8), ...record })),
        published,
      ),
    );
  }

  /** Gives the texts of the notices. */
  mark(file, word, reference) {
    return this.atDesk((desk) => desk.mark(file, word, reference));
  }

  card(file) {
    return this.atDesk(async (desk) => (await desk.validate(), desk.card(file)));
  }

  files() {
    return this.atDesk((desk) => desk.files());
  }
}
