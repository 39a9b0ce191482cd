/** @jest-environment ./test/support/pane-environment.js */
// A workbook's history at its cap of 3 MB. `npm run bench:history` lives through a whole year.
import { lightenWorkbook } from '../../../src/taskpane/features/export/files/file-flows';
import { failCall } from '../../excel/sheets';
import PARTS_2 from '../../fixtures/formats/journal-parts-v2.json';
import { Computer } from '../../support/desk';
import {
  cutOffs,
  decisionsOn,
  failingComputer,
  fillDisk,
  historyAt,
  partsIn,
  workbookWith,
} from '../../support/stores';

const CAP = 3_000_000;
const weightOf = ({ xmlParts }) => xmlParts.reduce((total, { xml }) => total + Buffer.byteLength(xml), 0);

afterEach(() => jest.restoreAllMocks());

/** Long refusals of a file, which weigh some 750,000 characters and are quick to store. */
async function addWeight(desk, { name, stamp }, times) {
  const history = await historyAt(desk);
  for (let turn = 0; turn < times; turn++) {
    const errors = Array.from({ length: 2_000 }, () => ({ line: 2, field: 5, code: 'X'.repeat(60) }));
    const quotas = [0, 1, 2, 3].map((n) => Math.floor(Math.random() * 1e9) + n);
    const facts = quotas.map((quota) => ({ kind: 'report', stamp, name, verdict: 'refused', quota, errors }));
    await desk.within(async () => {
      await history.refresh();
      await history.record(facts, { own: true });
      await history.save();
    });
  }
}

/** A cut-off on PCE 1 is the oldest thing in it. */
async function started(computer) {
  const desk = await computer.open(cutOffs(1));
  await desk.export();
  return { desk, oldest: partsIn(desk.workbook)[0], file: { name: 'other.zip', stamp: '2027010410000000' } };
}

test('the oldest parts go once this computer has them, and each is under 400,000 characters', async () => {
  const { desk, oldest, file } = await started(new Computer());
  await addWeight(desk, file, 3);
  expect(partsIn(desk.workbook)).toContain(oldest);
  await addWeight(desk, file, 2);
  expect(partsIn(desk.workbook)).not.toContain(oldest);
  expect(weightOf(desk.workbook)).toBeGreaterThan(2_300_000);
  expect(weightOf(desk.workbook)).toBeLessThan(CAP);
  expect(Math.max(...partsIn(desk.workbook).map(({ xml }) => xml.length))).toBeLessThan(400_000);
  expect(await decisionsOn(desk.computer, [1])).toEqual(['stays']);
});

test('none goes in a browser that keeps nothing, or whose disk is full; another computer first learns them', async () => {
  const { desk, oldest, file } = await started(failingComputer());
  await addWeight(desk, file, 5);
  expect([partsIn(desk.workbook).includes(oldest), weightOf(desk.workbook) > CAP]).toEqual([true, true]);

  fillDisk();
  await addWeight(await new Computer().open(desk.workbook), file, 1);
  expect(partsIn(desk.workbook)).toContain(oldest);
  jest.restoreAllMocks();

  const other = await new Computer().open(desk.workbook);
  await addWeight(other, file, 1);
  expect([partsIn(desk.workbook).includes(oldest), weightOf(desk.workbook) > CAP]).toEqual([false, false]);
  expect(await decisionsOn(other.computer, [1])).toEqual(['stays']);
});

test('a damaged part stays, and does not keep the others from going', async () => {
  const { desk, oldest, file } = await started(new Computer());
  oldest.xml = oldest.xml.replace('"requests":1', '"requests":2');
  await addWeight(await new Computer().open(desk.workbook), file, 5);
  expect([partsIn(desk.workbook).includes(oldest), weightOf(desk.workbook) > CAP]).toEqual([true, false]);
});

test('a part that cannot be removed goes the next time', async () => {
  const { desk, oldest, file } = await started(new Computer());
  failCall(desk.host, 'CustomXmlPart.Delete', 'GeneralException');
  await addWeight(desk, file, 4);
  expect(partsIn(desk.workbook)).toContain(oldest);
  await addWeight(desk, file, 1);
  expect([partsIn(desk.workbook).includes(oldest), weightOf(desk.workbook) > CAP]).toEqual([false, false]);
});

describe('a released journal over the cap', () => {
  // Calls of the day before the fixture's files, in shelves of release 0.2. The fixture has a cut-off on PCE 2.
  const call = (n) =>
    `${String(n).padStart(10, 'A')}F----,${(2027010309000000).toString(36)},0,grefused,t1,dc2gif,k1,w,b1:${'X'.repeat(60)}:/2:${'Y'.repeat(60)}:`;
  const shelves = Array.from({ length: 7 }, (_, shelf) => {
    const text = Array.from({ length: 3_000 }, (_, n) => call(shelf * 3_000 + n)).join('\n');
    return {
      id: `s${shelf}`,
      xml: `<part xmlns="urn:dmas-excel:journal-part:shelf${shelf}:${text.length}">${text}</part>`,
    };
  });
  const open = (computer, parts = [...PARTS_2, ...shelves]) => computer.open(workbookWith(cutOffs(9), parts));
  const released = ({ xmlParts }) => xmlParts.filter(({ xml }) => /journal-part|version="2">"\[/.test(xml));
  const canLighten = async (desk) => (await historyAt(desk)).view().canLighten;

  test('is lightened only when the user asks, loses nothing if that fails, and keeps its newest facts', async () => {
    const desk = await open(new Computer());
    await desk.export();
    expect([released(desk.workbook).length, await canLighten(desk)]).toEqual([12, true]);

    failCall(desk.host, 'CustomXmlParts.Add', 'GeneralException', 3);
    expect(await desk.run(lightenWorkbook)).not.toEqual([expect.stringMatching(/lighte/i)]);
    expect(released(desk.workbook)).toHaveLength(12);

    await desk.run(lightenWorkbook);
    expect([released(desk.workbook), await canLighten(desk)]).toEqual([[], false]);
    expect(weightOf(desk.workbook)).toBeLessThan(CAP);
    expect(desk.workbook.xmlParts.filter(({ xml }) => xml.includes('version="3"'))).toHaveLength(1);
    expect((await (await historyAt(desk)).pointsIn(['2027010309000000'])).size).toBe(21_000);
    expect(await decisionsOn(failingComputer(), [2, 9], desk.workbook.xmlParts)).toEqual(['stays', 'stays']);
  });

  test.each([
    ['the browser keeps nothing', () => open(failingComputer())],
    ['the disk is full', () => (fillDisk(), open(new Computer()))],
    [
      'one of its parts is damaged',
      () => open(new Computer(), [{ id: 'x', xml: PARTS_2[0].xml.slice(0, -3) }, ...shelves]),
    ],
  ])('is not lightened if %s', async (_, opening) => {
    const desk = await opening();
    const before = [...desk.workbook.xmlParts];
    expect(await canLighten(desk)).toBe(false);
    expect(await desk.run(lightenWorkbook)).toEqual([expect.stringMatching(/memory does not answer|cannot be read/)]);
    expect(desk.workbook.xmlParts).toEqual(before);
  });
});
