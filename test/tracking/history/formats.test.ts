/** @jest-environment ./test/support/pane-environment.js */
// One pane left these fixtures, beside a gateway. A colleague had sent the cut-off on PCE 80.
import { openDB } from 'idb';
import { forget } from '../../../src/taskpane/features/memory/memory-view';
import { IMPORTED_PRESET } from '../../../src/taskpane/workbook/known-presets';
import { hasSeen, noteSeen } from '../../../src/taskpane/workbook/seen';
import STORES from '../../fixtures/formats/computer-history-v1.json';
import PARTS from '../../fixtures/formats/history-parts-v1.json';
import SEEN from '../../fixtures/formats/seen-v1.json';
import { Computer } from '../../support/desk';
import { pce, rowOn } from '../../support/replies';
import { cutOffs, DATABASE, workbookWith } from '../../support/stores';

const ROWS = [...cutOffs(1), rowOn('RAD', 2), rowOn('CHF', 5), ...cutOffs(3, 40, 6, 80).slice(1)];

/** Each row's stage, OMEGA's number or reference, and blamed field. */
async function said(desk) {
  await desk.validate();
  return desk.checked.tracked.rows.map(({ stage, shown, earlier }) => {
    const { number, reference, blames } = shown ?? earlier ?? {};
    return [stage, number ?? reference ?? blames?.[0].field].join(' ').trim();
  });
}

const OWN = [
  expect.stringMatching(/^done N0104\d+$/),
  'accepted 20270104-0042',
  'needsAction 4711',
  'accepted 20270104-0077',
  'accepted 20270104-0002',
  'refused 5',
];

test('a workbook’s history of version 1 opens whole', async () => {
  const desk = await new Computer().open(workbookWith(ROWS, PARTS));
  expect([await said(desk), desk.notices]).toEqual([[...OWN, 'new'], []]);
  expect((await desk.files()).map(({ channel, stage }) => `${channel} ${stage}`)).toEqual([
    'ftp accepted',
    'portal accepted',
    'ftp accepted',
    'ftp refused',
  ]);
});

describe('this computer’s database of version 1', () => {
  /** Its gateway is down, so the copy of the ledger is all that tells of the colleague's request. */
  async function restored() {
    const computer = new Computer({ key: 'unused' });
    computer.network = () => Promise.reject(new TypeError('The connection was cut.'));
    const desk = await computer.open(ROWS);
    await desk.within(async () => {
      const db = await openDB(DATABASE, 1, {
        upgrade(made) {
          const pages = made.createObjectStore('pages', { autoIncrement: true });
          for (const name of ['points', 'stamps', 'day']) pages.createIndex(name, name, { multiEntry: name !== 'day' });
          made.createObjectStore('files', { autoIncrement: true });
          made.createObjectStore('parts', { keyPath: 'digest' });
          made.createObjectStore('other');
        },
      });
      for (const [name, pairs] of Object.entries(STORES)) {
        for (const [key, value] of pairs) {
          const stored = key === 'ledger' ? { ...value, attempts: new Map(value.attempts) } : value;
          await db.put(name, stored, name === 'parts' ? undefined : key);
        }
      }
      db.close();
    });
    return desk;
  }

  test('opens whole', async () => {
    const desk = await restored();
    expect(await said(desk)).toEqual([...OWN, 'accepted 20270104-0001']);
    expect(desk.checked.tracked.rows[0].shown.pce).toBe(pce(1));
    expect((await desk.files()).map(({ workbook }) => workbook)).toEqual(Array(4).fill('Workbook.xlsx'));
  });

  test.each([
    ['a PCE', pce(80)],
    ['everything', undefined],
  ])('forgets %s in its copy of the ledger, at once and for good', async (_, typed) => {
    const desk = await restored();
    await desk.run((run) => forget(run, typed));
    const decisions = [];
    for (let opening = 0; opening < 2; opening++) {
      await desk.validate();
      decisions.push(desk.decisions.at(-1));
      await desk.reopen();
    }
    expect(decisions).toEqual(['goes', 'goes']);
  });
});

test('what the user has seen, in version 1, opens whole and is added to', async () => {
  const desk = await new Computer().open([]);
  Object.assign(desk.computer.localStorage, SEEN);
  desk.within(() => noteSeen(desk.pane, ['more']));
  await desk.reopen();
  const asked = [`${IMPORTED_PRESET}Impayés`, 'free text Impayés Commentaire', 'more', 'other'];
  expect(desk.within(() => asked.map((what) => hasSeen(desk.pane, what)))).toEqual([true, true, true, false]);
});
