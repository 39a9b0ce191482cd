/** Ways to look into the two stores of a `Desk`, and to make a browser's storage misbehave. */
import { forceCloseDatabase, IDBObjectStore } from 'fake-indexeddb';
import { openDB } from 'idb';
import { createWorkbook } from '../../preview/host/workbook';
import { loadHistory } from '../../src/taskpane/workbook/history';
import { Computer } from './desk';
import { rowOn } from './replies';
import { headerRow } from './requests';

export const DATABASE = 'dmas-history';

/** A sheet with a cut-off on each of these PCEs. */
export const cutOffs = (...points) => [headerRow(), ...points.map((n) => rowOn('COUP', n))];

export const historyAt = (desk) => desk.within(() => loadHistory(desk.pane));

export const partsIn = ({ xmlParts }) => xmlParts.filter(({ xml }) => xml.includes('urn:dmas-excel:history:'));

/** A workbook with these rows, which have no marks, and a copy of these parts. */
export function workbookWith(rows, parts) {
  const workbook = createWorkbook({ Requests: { rows } });
  workbook.xmlParts = parts.map(({ id, xml }) => ({ id: `copy${id}`, xml }));
  return workbook;
}

/** What a computer decides on cut-offs on these PCEs, in a new workbook that has those parts. */
export async function decisionsOn(computer, points, parts = []) {
  const desk = await computer.open(workbookWith(cutOffs(...points), parts));
  await desk.validate();
  return desk.decisions;
}

/** Its browser throws an error of that name when a page opens a database. */
export function failingComputer(name = 'SecurityError') {
  const open = () => {
    throw new DOMException('Not now.', name);
  };
  return Object.assign(new Computer(), { indexedDB: { open } });
}

/** Until `jest.restoreAllMocks`, no page of facts can be stored. */
export function fillDisk() {
  const { add } = IDBObjectStore.prototype;
  jest.spyOn(IDBObjectStore.prototype, 'add').mockImplementation(function (...given) {
    if (this.name === 'pages') throw new DOMException('Full.', 'QuotaExceededError');
    return add.apply(this, given);
  });
}

/** As a browser does it: the panes that are open lose their connections. */
export function clearWhileOpen(computer) {
  for (const database of computer.indexedDB._databases.values())
    for (const connection of [...database.connections]) forceCloseDatabase(connection);
  computer.clearStorage();
}

/** The `[key, value]` pairs of each object store of the desk's computer. */
export function dumpDatabase(desk) {
  return desk.within(async () => {
    const db = await openDB(DATABASE);
    const stores = {};
    for (const name of db.objectStoreNames) {
      const values = await db.getAll(name);
      stores[name] = (await db.getAllKeys(name)).map((key, index) => [key, values[index]]);
    }
    db.close();
    return stores;
  });
}
