/** @jest-environment ./test/support/pane-environment.js */
// Workbooks that releases 0.1 and 0.2 saved. The sheet of workbook-v1.json is in test/browser/pane-stories.test.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { outboxOf } from '../../../src/protocol/outbox';
import { pointKey } from '../../../src/tracking/request-key';
import { version1Parts } from '../../excel/released-parts';
import { beforeRequest } from '../../excel/sheets';
import PARTS_1 from '../../fixtures/formats/journal-parts-v1.json';
import PARTS_2 from '../../fixtures/formats/journal-parts-v2.json';
import WORKBOOK_1 from '../../fixtures/formats/workbook-v1.json';
import WORKBOOK_2 from '../../fixtures/formats/workbook-v2.json';
import { Computer, setClock } from '../../support/desk';
import { pce, rowOn } from '../../support/replies';
import { headerRow } from '../../support/requests';
import { cutOffs, failingComputer, historyAt, partsIn, workbookWith } from '../../support/stores';

const JOURNAL_1 = readFileSync(join(__dirname, '../../fixtures/formats/journal-v1.json'), 'utf8');
const VERSION_1 = version1Parts(JOURNAL_1);
const GUARD = '<journal xmlns="urn:dmas-excel:journal" version="3"/>';
const THEIRS = { id: '{90}', xml: '<data xmlns="urn:example:other"/>' };

const spoil = (parts, from, to) => parts.map(({ id, xml }) => ({ id, xml: xml.replace(from, to) }));
const open = (parts, rows = cutOffs(9), computer = new Computer()) => computer.open(workbookWith(rows, parts));
const attemptsAt = async (desk) => (await historyAt(desk)).attemptsOn(new Set([1, 2, 3].map((n) => pointKey(pce(n)))));

// Release 0.2 made this fixture, with the lengths at which it starts a pile or a shelf lowered so that it has both.
// `withMarks` and `journalAlone` are what that release said of each row: decision, stage, number and blamed fields.
describe('a workbook of release 0.2', () => {
  const { today, titles, rows, xmlParts } = WORKBOOK_2;
  const sheets = {
    withMarks: [[...headerRow(), ...titles], ...rows.map(({ fields, states }) => [...fields.split(';'), ...states])],
    journalAlone: [headerRow(), ...rows.map(({ fields }) => fields.split(';'))],
  };
  const expected = (sheet) => rows.map((row) => `${row.story}: ${row[sheet]}`);
  async function said(desk) {
    await desk.validate();
    const { tracked, faults } = desk.checked;
    return tracked.rows.map(({ stage, shown, request }, index) => {
      const blamed = faults.filter(({ row }) => row === request.row).map(({ field }) => `field:${field}`);
      return `${rows[index].story}: ${[desk.decisions[index], stage, shown?.number, ...blamed].filter(Boolean).join(' ')}`;
    });
  }
  beforeEach(() => setClock(today));

  test.each(['withMarks', 'journalAlone'])('says of each row what that release did: %s', async (sheet) => {
    const desk = await open(xmlParts, sheets[sheet]);
    expect(await said(desk)).toEqual(expected(sheet));
    await desk.reopen();
    expect(await said(desk)).toEqual(expected(sheet));
  });

  test('does so with its parts in any order, and in a browser that keeps nothing', async () => {
    const desk = await open([...xmlParts].reverse(), sheets.journalAlone, failingComputer());
    expect(await said(desk)).toEqual(expected('journalAlone'));
  });

  test('teaches this computer, for the next workbook', async () => {
    const desk = await open(xmlParts);
    await desk.validate();
    expect(await said(await open([], sheets.journalAlone, desk.computer))).toEqual(expected('journalAlone'));
  });

  test('leaves to declare only the files that leave by hand, and that it had not declared', async () => {
    const history = await historyAt(await open(xmlParts));
    const byHand = history.view().files.filter(({ byGateway }) => !byGateway);
    expect([history.view().files.length - byHand.length, outboxOf(history.states()).length]).toEqual([
      9,
      byHand.length - 1,
    ]);
  });
});

test('the parts of version 2 open whole', async () => {
  const desk = await open(PARTS_2);
  expect(await desk.files()).toMatchObject([
    { stage: 'accepted', reference: '20270104-0042', quota: 998, cutOffs: 1, source: { sheetName: 'Requests' } },
    { stage: 'refused', quota: 1000 },
  ]);
  expect(await attemptsAt(desk)).toMatchObject([
    { line: 2, stage: 'done', number: 'A1', requested: '20270604', status: { doneOn: '20270105' } },
    { line: 3, stage: 'accepted', reference: '20270104-0042' },
    { stage: 'refused', day: '20270105', blames: [{ field: 5, code: 'RG_FE_FOU_A2_028' }] },
  ]);
});

describe('a journal of release 0.1', () => {
  test('opens whole, before and after the first export', async () => {
    const rows = [...cutOffs(1), rowOn('RAD', 2, { requestedDate: '20400604' }), rowOn('COUP', 3)];
    const desk = await open(VERSION_1, rows);
    await desk.validate();
    expect(desk.decisions).toEqual(['stays', 'stays', 'goes']);
    await desk.export();
    const other = await open(desk.workbook.xmlParts, rows);
    await other.validate();
    expect(other.decisions).toEqual(['stays', 'stays', 'stays']);
    expect(other.checked.tracked.rows[1].own).toMatchObject([
      { line: 3, stage: 'exported' },
      { line: 1, stage: 'accepted', unconfirmed: true, reference: '20270105-0007' },
    ]);
  });

  test('gives the files of workbook-v1.json', async () => {
    const files = await (await open(WORKBOOK_1.xmlParts)).files();
    expect(files.map(({ stage }) => stage).sort()).toEqual(['accepted', 'exported', 'refused']);
  });

  test('is put together from its pieces, whatever their order and escapes', async () => {
    // The fixture's pieces hold 17 characters that are no journal: they become the end of a file's name.
    const [head, tail] = JSON.stringify(JSON.parse(JOURNAL_1)).split('FRN0000009.zip');
    const inside = (text) => JSON.stringify(text).slice(1, -1);
    const parts = [
      ['"premier\\n', `"${inside(head)}premier `],
      ['003e"', `003e${inside(tail)}"`],
      ['length="17"', `length="${head.length + 17 + tail.length}"`],
    ].reduce((all, [from, to]) => spoil(all, from, to), PARTS_1);
    expect((await (await open(parts)).files())[0].name).toMatch(/_premier dépôt <2>$/);
  });
});

test.each([
  ['0.1', VERSION_1],
  ['0.2', PARTS_2],
])('an export leaves the parts of release %s as they are, and adds the guard once', async (_, parts) => {
  const desk = await open([THEIRS, ...parts]);
  const before = [...desk.workbook.xmlParts];
  await desk.mark((await desk.export())[0], 'accepted');
  expect(desk.workbook.xmlParts.slice(0, before.length)).toEqual(before);
  expect(desk.workbook.xmlParts.filter(({ xml }) => xml === GUARD)).toHaveLength(1);
  expect(partsIn(desk.workbook)).toHaveLength(2);
});

test('a part that a co-author replaces while it is read does not pass for damage', async () => {
  const desk = await open(PARTS_2);
  beforeRequest(desk.host, 'GetXml', () => void (desk.workbook.xmlParts = PARTS_2));
  await expect(historyAt(desk)).rejects.toMatchObject({ code: 'JOURNAL_CHANGED' });
  expect(await attemptsAt(desk)).toHaveLength(3);
});

test.each([
  ['a line cut short', PARTS_2, 'DJ4OBm', '', ['done', 'refused']],
  ['a line with an unknown letter', PARTS_2, 'nscg,3<', 'nsc,3,<', ['done', 'refused']],
  ['a part that is not XML', PARTS_2, ',3</part>', '', ['done', 'refused']],
  ['an unknown state', PARTS_2, 'accepted', 'lost', ['done', 'exported', 'exported']],
  ['a missing piece', VERSION_1, 'pieces="1"', 'pieces="2"', []],
  ['no piece at all', VERSION_1.slice(1), '', '', []],
  ['a piece out of turn', VERSION_1, 'number="0"', 'number="1"', []],
  ['a piece cut short', VERSION_1, 'DMAS_', '', []],
  ['a file that lost a line', version1Parts(JOURNAL_1.replace('Vd5_soKaw9C----DVLO6F', '')), '', '', []],
])('a journal with %s is reported and left alone, and the rest counts', async (_, parts, from, to, stages) => {
  const desk = await open(spoil(parts, from, to));
  const before = [...desk.workbook.xmlParts];
  expect(await desk.click()).toEqual([]);
  expect(desk.plan.notes[0]).toMatchObject({ intent: 'warning', text: expect.stringMatching(/cannot be read/) });
  expect(await desk.confirm()).toHaveLength(1);
  expect(desk.workbook.xmlParts.slice(0, before.length)).toEqual(before);

  for (const computer of [desk.computer, new Computer()]) {
    const again = await open(desk.workbook.xmlParts, cutOffs(9), computer);
    expect([await again.validate(), again.decisions]).toEqual([[expect.stringMatching(/cannot be read/)], ['stays']]);
    expect((await attemptsAt(again)).map(({ stage }) => stage)).toEqual(stages);
  }
});

test.each([
  ['index', spoil(PARTS_2, 'version="2"', 'version="4"')],
  ['text', version1Parts('{"version":4}')],
])('a journal whose %s is newer is reported, and no history is written beside it', async (_, parts) => {
  const desk = await open(parts);
  expect(await desk.validate()).toEqual([expect.stringMatching(/newer version \(format 4\)/)]);
  expect(await desk.export()).toHaveLength(1);
  expect(desk.workbook.xmlParts.filter(({ xml }) => !xml.includes('settings')).map(({ xml }) => xml)).toEqual(
    parts.map(({ xml }) => xml),
  );
});
