import { sampleAcceptance, sampleFileRefusal, sampleRefusal, sampleTracking } from '../../preview/sample-answers';
import { addDays, timeOfStamp } from '../../src/base/calendar';
import { finish } from '../../src/base/steps';
import { buildExport } from '../../src/export/build-export';
import { readSheet } from '../../src/sheet/read-sheet';
import { STATE_COLUMNS, STATE_TITLES } from '../../src/sheet/result-columns/state-columns';
import { importReplies } from '../../src/tracking/import/import-replies';
import { describeOutcome, toneOf } from '../../src/tracking/import/outcome';
import { historyOf, markExport } from '../../src/tracking/journal/entries';
import { changesOfExport } from '../../src/tracking/journal/exports';
import { Journal } from '../../src/tracking/journal/journal';
import { faultsOf } from '../../src/tracking/rows/blames';
import { checkDue } from '../../src/tracking/rows/due';
import { stateWrites } from '../../src/tracking/rows/state-cells';
import { surveySheet, trackSheet, trackWithJournal } from '../../src/tracking/rows/track-sheet';
import { F } from '../../src/validation/guide/fields';
import { valueOf } from '../../src/validation/request';
import { replyOf } from './replies';
import { headerRow } from './requests';

export const WIDTH = headerRow().length;

/** A journal's parts, in memory. */
export class MemoryStore {
  parts = new Map();
  ids = 0;
  lengthRead = 0;
  lengthWritten = 0;

  list = async () => [...this.parts].map(([id, { name }]) => ({ id, name }));

  read = async (parts) =>
    parts.map(({ id }) => {
      this.lengthRead += this.parts.get(id).text.length;
      return this.parts.get(id).text;
    });

  write = async (added, removed) => {
    const ids = added.map((part) => {
      this.lengthWritten += part.text.length;
      this.parts.set(String(++this.ids), part);
      return String(this.ids);
    });
    for (const { id } of removed) this.parts.delete(id);
    return ids;
  };
}

/** An SDEM record on one line of an export, by the guide's field numbers. */
export function statusOf(file, index, status, more = {}) {
  const request = file.requests[index];
  const date = valueOf(request, F.requestedDate) || file.day;
  const number = `N${file.stamp.slice(4, 8)}${file.stamp.slice(-3)}${index}`;
  const asked = { 11: request.layout.type, 19: date, 20: date, 26: valueOf(request, F.pce) };
  return { 8: number, 17: status, ...asked, 73: file.name.replace('.zip', '.csv'), ...more };
}

let books = 0;

/**
 * A sheet with its journal, doing what the pane does, with no Excel. Tests edit `rows` as a user would; the first is
 * row 2. Each step opens the journal afresh, so what it knows has been through its stored form.
 */
export class Book {
  header = [...headerRow(), ...STATE_COLUMNS.map((column) => STATE_TITLES[column].en)];
  store = new MemoryStore();
  today = '20270104';
  struck = [];
  /** No two exports of a process may share a stamp. */
  private tick = books++ * 1000;

  constructor(rows) {
    this.rows = [];
    for (const row of rows) this.add(row);
  }

  add(row, at = this.rows.length) {
    this.rows.splice(at, 0, [...row, ...STATE_COLUMNS.map(() => '')]);
  }

  /** Types over the user's cells of a row, and leaves ours. */
  retype(index, row) {
    this.rows[index] = [...row, ...this.rows[index].slice(WIDTH)];
  }

  wait(days) {
    this.today = addDays(this.today, days);
  }

  get grid() {
    return { rows: [this.header, ...this.rows], struck: this.struck };
  }

  get survey() {
    return finish(surveySheet({ grid: this.grid, content: finish(readSheet(this.grid)) }));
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

  async journal() {
    const journal = new Journal(this.store);
    await journal.refresh();
    return journal;
  }

  async validate(options) {
    const journal = await this.journal();
    const tracked = await trackWithJournal(this.survey, journal, this.today);
    const writes = await this.keep(tracked, journal);
    const decisions = tracked.rows.map(({ decision, reason }) => (decision === 'held' ? reason : decision));
    return { ...finish(checkDue(tracked, options)), tracked, decisions, writes, faults: faultsOf(tracked, 'en') };
  }

  /** Exports the valid rows that are due, with the `picked` sheet rows. Undefined if there are none. */
  async export({ picked = [], contract, ...options } = {}) {
    const journal = await this.journal();
    const { survey, known } = await trackWithJournal(this.survey, journal, this.today);
    const due = finish(checkDue(finish(trackSheet(survey, known, this.today, new Set(picked))), contract));
    let files = [];
    if (due.valid.requests.length > 0) {
      const now = new Date(timeOfStamp(`${this.today}09000000`) + 10 * this.tick++);
      ({ files } = await buildExport(due.valid, { now, history: historyOf(journal.entries), ...options }));
      journal.note(finish(changesOfExport(files, { id: 'sheet', name: 'Requests' })));
    }
    await this.keep(await trackWithJournal(survey, journal, this.today), journal, { sayNew: true });
    return files[0] && { ...files[0], files, rows: files[0].requests.map(({ row }) => row) };
  }

  async import(...samples) {
    const journal = await this.journal();
    const replies = await Promise.all(samples.map(replyOf));
    const how = { today: this.today, language: 'en' };
    const { tracked, outcomes } = await importReplies(replies, this.survey, journal, how);
    const { cells } = await this.keep(tracked, journal);
    const [outcome] = outcomes;
    return { ...outcome, written: cells.size, told: describeOutcome(outcome, 'en'), tone: toneOf(outcome) };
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

  async mark(file, word, reference) {
    const journal = await this.journal();
    journal.note({ entries: [markExport(journal.entries, file.name, word, reference)] });
    await journal.save();
  }

  private async keep(tracked, journal, how) {
    await journal.save();
    const writes = finish(stateWrites(tracked, 'en', how));
    for (const [row, cells] of writes.cells) {
      for (const [name, text] of Object.entries(cells)) {
        const shown = name === 'date' ? text.replace(/(....)(..)(..)/, '$3/$2/$1') : text;
        this.rows[row - 2][this.header.indexOf(STATE_TITLES[name].en)] = shown;
      }
    }
    return writes;
  }
}
