/**
 * The pane's real flows, with no React: office.js on the stand-in Excel, IndexedDB from fake-indexeddb, and a real
 * gateway if there is one. A test file that uses it needs `@jest-environment ./test/support/pane-environment.js`.
 */
import 'fake-indexeddb/auto';
import { AsyncLocalStorage } from 'node:async_hooks';
import { IDBFactory } from 'fake-indexeddb';
import { createWorkbook } from '../../preview/host/workbook';
import { parisToday, timeOfStamp } from '../../src/base/calendar';
import { startExcel } from '../../src/excel/host/start';
import { GATEWAY_META, KEY_ITEM } from '../../src/protocol/page';
import { COMMANDS, exportTo, takeFiles } from '../../src/taskpane/app/commands';
import { wirePane } from '../../src/taskpane/app/wire';
import { confirmReview, planFor, reviewSheet } from '../../src/taskpane/features/export/export';
import { describeFile } from '../../src/tracking/history/describe-file';
import { giveWord } from '../../src/taskpane/features/export/files/file-flows';
import { exporting } from '../../src/taskpane/features/export/state';
import { followSheet } from '../../src/taskpane/features/follow-up/follow-up';
import { createPane } from '../../src/taskpane/kernel/pane';
import { screen } from '../../src/taskpane/kernel/screen';
import { check } from '../../src/taskpane/workbook/check';
import { loadHistory } from '../../src/taskpane/workbook/history';
import { doublesOf, hasLostRows } from '../../src/tracking/history/obstacles';
import { replies } from '../../src/taskpane/workbook/replies';
import { historyOf, wired } from '../../src/taskpane/workbook/wiring';
import { STATE_TITLES } from '../../src/sheet/result-columns/state-columns';
import { pickOf } from '../../src/tracking/rows/choice';
import { valuesOf } from '../excel/sheets';
import { openExcel, returnTo } from './office';

/** The desk whose code is running. The gateway's and OMEGA's code have none. */
const atWork = new AsyncLocalStorage();
const RealDate = Date;
const realFetch = fetch;
let lag = 0;
const now = () => RealDate.now() + lag + (atWork.getStore()?.computer.skewMs ?? 0);

globalThis.Date = new Proxy(RealDate, {
  construct: (real, given, target) => Reflect.construct(real, given.length > 0 ? given : [now()], target),
  get: (real, key) => (key === 'now' ? now : real[key]),
  // `pin-today.ts` leaves a clock that has this key alone.
  has: (real, key) => key === 'clock' || key in real,
});

/** Everyone's clock goes on from nine in the morning of that day, or from an instant. */
export function setClock(when) {
  lag = (typeof when === 'string' ? timeOfStamp(`${when}09000000`) : when.getTime()) - RealDate.now();
}
export const today = () => parisToday();
beforeEach(() => setClock('20270104'));

const computerAtWork = () => atWork.getStore()?.computer ?? {};
Object.defineProperty(globalThis, 'indexedDB', { get: () => computerAtWork().indexedDB });
Object.defineProperty(globalThis, 'localStorage', { get: () => computerAtWork().localStorage });
globalThis.fetch = (address, options) => {
  const desk = atWork.getStore();
  if (!desk) return realFetch(address, options);
  return desk.computer.network(String(address), options, () =>
    atWork.exit(() => realFetch(new URL(address, desk.computer.gateway.origin()), options)),
  );
};

const blobs = new Map();
Object.assign(URL, {
  createObjectURL: (blob) => [...blobs.set(`blob:${Math.random()}`, blob).keys()].at(-1),
  revokeObjectURL: (url) => blobs.delete(url),
});
document.addEventListener('click', (event) => {
  event.preventDefault();
  atWork.getStore().computer.downloads.push({ name: event.target.download, blob: blobs.get(event.target.href) });
});

export class Computer {
  /** The files whose download was started, as `{ name, blob }`. */
  downloads = [];
  skewMs = 0;
  /** Stands between the pane and its gateway: `pass()` makes the request. */
  network = (_address, _options, pass) => pass();

  /** @param gateway Its `origin()`, and the user's `key`. */
  constructor(gateway) {
    this.gateway = gateway;
    this.clearStorage();
  }

  clearStorage() {
    this.indexedDB = new IDBFactory();
    const methods = {
      getItem: (key) => (Object.hasOwn(this.localStorage, key) ? this.localStorage[key] : null),
      setItem: (key, value) => void (this.localStorage[key] = value),
      removeItem: (key) => void delete this.localStorage[key],
    };
    this.localStorage = Object.create(methods);
    if (this.gateway) this.localStorage[KEY_ITEM] = this.gateway.key;
  }

  /** Opens the pane on a workbook, or on a new one with these rows. */
  async open(content, profile) {
    const desk = new Desk(this, Array.isArray(content) ? createWorkbook({ Requests: { rows: content } }) : content);
    await desk.reopen(profile);
    return desk;
  }
}

let excel;

/** One pane, on one workbook, on one computer. */
export class Desk {
  constructor(computer, workbook) {
    Object.assign(this, { computer, workbook });
  }

  async reopen(profile) {
    this.host = await openExcel(this.workbook, profile);
    this.pane = createPane((excel ??= await startExcel()));
    await this.within(() => wirePane(this.pane));
  }

  /** Runs any of the pane's code. */
  within(work) {
    returnTo(this.host);
    document.querySelector(`meta[name="${GATEWAY_META}"]`)?.remove();
    if (this.computer.gateway)
      document.head.append(Object.assign(document.createElement('meta'), { name: GATEWAY_META, content: 'Recette' }));
    return atWork.run(this, work);
  }

  /** Runs a flow as a click would, and gives the texts of its notices. A failure that is our own fault is thrown. */
  async run(flow) {
    let fault;
    const watched = (run) =>
      flow(run).catch((error) =>
        Promise.reject(
          error.name === 'DmasError' || error.constructor.name === 'SetupRequired' ? error : (fault = error),
        ),
      );
    await this.within(() => this.pane.run(watched));
    if (fault) throw fault;
    return this.notices;
  }

  get user() {
    return this.host.user;
  }
  get view() {
    return screen(this.pane).get().view;
  }
  get notices() {
    return screen(this.pane)
      .get()
      .notices.map(({ title, text }) => (title ? `${title}. ${text}` : text));
  }
  get checked() {
    return check(this.pane).get().checked;
  }
  get decisions() {
    return this.checked.tracked.rows.map(({ decision, reason }) => (decision === 'held' ? reason : decision));
  }
  get imported() {
    return replies(this.pane).get().imported;
  }
  get result() {
    return exporting(this.pane).get().result;
  }
  /** The plan of the review on screen. */
  get plan() {
    return this.view === 'review' ? exporting(this.pane).get().review.first.plan : undefined;
  }
  /** One of the State columns, as the sheet holds it. */
  column(name) {
    const [titles, ...rows] = valuesOf(this.host);
    return rows.map((cells) => cells[titles.indexOf(STATE_TITLES[name].en)] ?? '');
  }
  get states() {
    return this.column('state');
  }

  validate() {
    return this.run(COMMANDS.validate);
  }

  /** One click on a destination's button. It gives the files that were made, if any. */
  click(destination = 'ftp') {
    return this.filesFrom(() => this.run(exportTo(destination)));
  }

  /** Opens the review, ticks these sheet rows, and confirms if the button lets it. */
  async export(destination = 'ftp', choices = {}) {
    await this.review(destination);
    return this.plan ? this.confirm(choices) : [];
  }

  async review(destination) {
    await this.within(() => this.pane.show('exports'));
    return this.run((run) => reviewSheet(run, destination));
  }

  /** What the review on screen shows once these choices are made. */
  choose({ picked = [], only, contract, option = false } = {}) {
    const { destination, first } = exporting(this.pane).get().review;
    const rows = this.checked.tracked.rows.filter(({ request }) => picked.includes(request.row));
    const scope = only && { scope: 'selected', selection: only.map((row) => ({ top: row, bottom: row })) };
    const choices = {
      ...first.choices,
      ...scope,
      contract,
      picks: new Map(rows.map((row) => [row.request.row, pickOf(row)])),
    };
    return this.within(() => planFor(this.pane, destination, this.checked, { choices, isOptionTicked: option }, {}));
  }

  async confirm(choices, planned) {
    const { review } = exporting(this.pane).get();
    const shown = planned ?? (await this.choose(choices));
    this.confirmed = shown.plan;
    return shown.plan.isReady ? this.filesFrom(() => this.run((run) => confirmReview(run, review, shown))) : [];
  }

  /** Drops files, each `{ name, bytes }` or `{ name, csv }`, on the pane. */
  drop(...files) {
    const toFile = ({ name, bytes, csv }) => new File([bytes ?? csv], bytes ? name : `${name}.csv`);
    return this.run(takeFiles(files.map(toFile)));
  }

  /** The files that Exports lists. */
  async files() {
    await this.within(() => loadHistory(this.pane));
    return wired(this.pane).get().history.files;
  }

  async file({ name }) {
    return (await this.files()).find((file) => file.name === name);
  }

  /** What a file's card says. */
  async card(made) {
    const doubles = await this.within(async () => doublesOf(await historyOf(this.pane), await this.file(made)));
    const { files, notReceived } = wired(this.pane).get().history;
    const file = files.find(({ name }) => name === made.name);
    const found = {
      doubles,
      isStale: hasLostRows(file, this.checked),
      isMissing: notReceived?.has(file.stamp) === true,
    };
    return { ...describeFile(file, found, 'en'), file };
  }

  async mark(made, says, reference) {
    const { file } = await this.card(made);
    return this.run((run) => giveWord(run, file, says, reference));
  }

  async followUp() {
    await this.validate();
    return this.within(() => followSheet(this.pane, this.checked));
  }

  private async filesFrom(work) {
    const before = this.result;
    await work();
    if (this.result === before || !this.result) return [];
    const { names, downloads } = this.result;
    const { files } = wired(this.pane).get().history;
    return Promise.all(
      names.map(async (name, index) => ({
        ...files.find((file) => file.name === name),
        bytes: downloads[index] && new Uint8Array(await blobs.get(downloads[index].url).arrayBuffer()),
      })),
    );
  }
}
