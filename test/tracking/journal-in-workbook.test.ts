/** @jest-environment jsdom */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TextEncoder } from 'node:util';
import { beforeRequest, failCall } from '../excel/sheets';
import PARTS_1 from '../fixtures/formats/journal-parts-v1.json';
import PARTS_2 from '../fixtures/formats/journal-parts-v2.json';
import { openExcel } from '../support/office';

const VERSION_1 = readFileSync(join(__dirname, '../fixtures/formats/journal-v1.json'), 'utf8');
const THEIRS = { id: '{90}', xml: '<data xmlns="urn:example:other"/>' };
const RELEASED = [
  { id: '{91}', xml: `<piece xmlns="urn:dmas-excel:journal-pieces:7" number="0">${JSON.stringify(VERSION_1)}</piece>` },
  {
    id: '{92}',
    xml: `<journal xmlns="urn:dmas-excel:journal" version="1" serial="1" save="7" pieces="1" length="${VERSION_1.length}"/>`,
  },
];
/** The points of the fixtures' requests. */
const POINTS = new Set(['Vd5_soKaw9', 'YWHrip5ZBb', 'TvWZ9FGvpa']);

let Journal, workbookJournalStore;
beforeAll(async () => {
  globalThis.TextEncoder ??= TextEncoder;
  ({ Journal } = await import('../../src/tracking/journal/journal'));
  ({ workbookJournalStore } = await import('../../src/excel/storage/journal-in-workbook'));
});

async function openWith(parts, from = '', to = '') {
  const host = await openExcel();
  host.workbook.xmlParts = parts.map(({ id, xml }) => ({ id: `x${id}`, xml: xml.replace(from, to) }));
  return host;
}

async function load() {
  const journal = new Journal(workbookJournalStore());
  await journal.refresh();
  return journal;
}

function markDownloaded(journal, sheetName = 'Requests') {
  const source = { sheetId: '1', sheetName, encoding: 'ascii', lineEnd: 'lf', headerVersion: '1', digest: '' };
  journal.note({ entries: [{ ...journal.entries[0], source, downloaded: true }] });
  return journal.save();
}

test('the pieces of version 1 are put together', async () => {
  await openWith(PARTS_1);
  const store = workbookJournalStore();
  expect(await store.read(await store.list({}), {})).toEqual(['premier\ndépôt <2>']);
});

test('version 2 opens whole', async () => {
  await openWith(PARTS_2);
  const journal = await load();
  expect(journal.entries).toMatchObject([{ state: 'accepted', quota: 998, cutOffs: 1 }, { state: 'refused' }]);
  expect(await journal.attemptsOn(POINTS)).toMatchObject([
    { line: 2, stage: 'done', number: 'A1', requested: '20270604', status: { doneOn: '20270105' } },
    { line: 3, stage: 'accepted', reference: '20270104-0042' },
    { stage: 'refused', day: '20270105', blames: [{ field: 5, code: 'RG_FE_FOU_A2_028' }] },
  ]);
});

test('the first save replaces version 1 by what that version takes for a newer journal', async () => {
  const host = await openWith([THEIRS, ...RELEASED]);
  const name = ' <a>&amp; ]]> "\\ \u0000 é ✖ \ud83d';
  await markDownloaded(await load(), name);
  expect(
    host.workbook.xmlParts.map(({ xml }) => /^<\w+ xmlns="[^"]*?(?=:\d|")(?:" version="\d)?/.exec(xml)[0]),
  ).toEqual([
    '<data xmlns="urn:example:other',
    '<part xmlns="urn:dmas-excel:journal-part:recent',
    '<journal xmlns="urn:dmas-excel:journal" version="2',
  ]);
  const journal = await load();
  expect([journal.entries[0].source.sheetName, (await journal.attemptsOn(POINTS)).length]).toEqual([name, 3]);
});

test.each([
  ['CustomXmlParts.Add', 1, undefined],
  ['CustomXmlParts.Add', 2, undefined],
  ['CustomXmlPart.Delete', 1, true],
  ['CustomXmlPart.Delete', 2, true],
])('a save that fails at %s number %d loses nothing, and the next one sweeps up', async (member, nth, downloaded) => {
  const host = await openWith(RELEASED);
  failCall(host, member, 'GeneralException', nth);
  await markDownloaded(await load()).catch(({ code }) => expect(code).toBe('EXCEL_FAILED'));
  const journal = await load();
  expect([journal.entries[0].downloaded, (await journal.attemptsOn(POINTS)).length]).toEqual([downloaded, 3]);
  await markDownloaded(journal);
  expect(host.workbook.xmlParts).toHaveLength(2);
});

test('a part that a co-author replaces while it is read does not pass for damage', async () => {
  const host = await openWith(PARTS_2);
  beforeRequest(host, 'GetXml', () => void (host.workbook.xmlParts = PARTS_2));
  await expect(load()).rejects.toMatchObject({ code: 'JOURNAL_CHANGED' });
});

test.each([
  ['JOURNAL_NEWER', PARTS_2, 'version="2"', 'version="3"'],
  ['JOURNAL_DAMAGED', PARTS_2, 'DJ4OBm', ''],
  ['JOURNAL_DAMAGED', PARTS_2, '</part>', ''],
  ['JOURNAL_DAMAGED', PARTS_2, 'accepted', 'lost'],
  ['JOURNAL_DAMAGED', RELEASED, 'pieces="1"', 'pieces="2"'],
  ['JOURNAL_DAMAGED', RELEASED, 'number="0"', 'number="1"'],
  ['JOURNAL_DAMAGED', RELEASED, 'DMAS_', ''],
])('%s: it is never written over (%#)', async (code, parts, from, to) => {
  const host = await openWith(parts, from, to);
  const before = [...host.workbook.xmlParts];
  const journal = await load();
  journal.note({ attempts: [{ key: 'A'.repeat(15), stamp: '2027010409000000', line: 0, stage: 'accepted' }] });
  await expect(journal.save()).rejects.toMatchObject({ code });
  expect(host.workbook.xmlParts).toEqual(before);
});
