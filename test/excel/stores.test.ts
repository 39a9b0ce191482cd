/** @jest-environment jsdom */
import { loadJournalText, saveJournalText } from '../../src/excel/storage/journal-store';
import { loadSettingsText, saveSettingsText } from '../../src/excel/storage/settings-store';
import PARTS from '../fixtures/formats/journal-parts-v1.json';
import { openExcel } from '../support/office';
import { beforeRequest, failCall } from './sheets';

const reopen = (host) => openExcel(JSON.parse(JSON.stringify(host.workbook)));

async function openWith(parts) {
  const host = await openExcel();
  host.workbook.xmlParts = [...parts];
  return host;
}

test('settings come back from the workbook as they were written', async () => {
  const host = await openExcel();
  expect(await loadSettingsText()).toBeUndefined();
  const text = '{"version":1,"source":"é\\"","note":"Date(5)"}';
  await saveSettingsText(text);
  await reopen(host);
  expect(await loadSettingsText()).toBe(text);
});

test('a read-only workbook refuses settings and journal with words', async () => {
  (await openExcel()).workbook.readOnly = true;
  await expect(saveSettingsText('{}')).rejects.toMatchObject({ code: 'EXCEL_DENIED' });
  await expect(saveJournalText('{}', '')).rejects.toMatchObject({ code: 'EXCEL_DENIED' });
});

describe('the journal', () => {
  test('of version 1 opens', async () => {
    await openWith(PARTS);
    expect(await loadJournalText()).toEqual({ text: 'premier\ndépôt <2>', revision: '12_34' });
  });

  test.each([
    ['nothing', ''],
    ['what XML dislikes', ' <a>&amp; ]]> "\\ \r\n\t\u0000\u0085\uffff é ✖ \ud83d '],
    ['an emoji across two pieces', `${'x'.repeat(399_999)}😀`],
    ['more than one call can carry', '0123456789'.repeat(520_000)],
    ['a piece in which everything is escaped', 'é'.repeat(400_000)],
  ])('keeps %s', async (_, text) => {
    const host = await openExcel();
    expect(await loadJournalText()).toEqual({ text: undefined, revision: '' });
    const revision = await saveJournalText(text, '');
    await reopen(host);
    const loaded = await loadJournalText();
    expect([loaded.text === text, loaded.revision]).toEqual([true, revision]);
  });

  test.each([
    ['the first piece', 'CustomXmlParts.Add', 1],
    ['the second piece', 'CustomXmlParts.Add', 2],
    ['the index', 'CustomXmlParts.Add', 3],
  ])('stands when a save fails at %s, and the next save sweeps up', async (_, member, nth) => {
    const theirs = { id: '{9}', xml: '<data xmlns="urn:example:other"/>' };
    const host = await openWith([...PARTS, theirs]);
    failCall(host, member, 'GeneralException', nth);
    await expect(saveJournalText('x'.repeat(400_001), '12_34')).rejects.toMatchObject({ code: 'EXCEL_FAILED' });
    expect((await loadJournalText()).text).toBe('premier\ndépôt <2>');
    await saveJournalText('new', '12_34');
    expect([(await loadJournalText()).text, host.workbook.xmlParts.length, host.workbook.xmlParts[0]]).toEqual([
      'new',
      3,
      theirs,
    ]);
  });

  test('is saved even if the old one cannot all be deleted', async () => {
    failCall(await openWith(PARTS), 'CustomXmlPart.Delete', 'GeneralException', 2);
    const revision = await saveJournalText('new', '12_34');
    expect(await loadJournalText()).toEqual({ text: 'new', revision });
  });

  test('is not saved over someone else’s newer save, even one made meanwhile', async () => {
    const host = await openWith(PARTS);
    await expect(saveJournalText('mine', '')).rejects.toMatchObject({ code: 'JOURNAL_STORE_CHANGED' });
    const theirs = PARTS.map(({ id, xml }) => ({
      id: `${id}b`,
      xml: xml.replace('12_34', '56').replace('serial="3"', 'serial="4"'),
    }));
    beforeRequest(host, 'mine', () => void (host.workbook.xmlParts = theirs));
    await expect(saveJournalText('mine', '12_34')).rejects.toMatchObject({ code: 'JOURNAL_STORE_CHANGED' });
    expect(await loadJournalText()).toEqual({ text: 'premier\ndépôt <2>', revision: '56' });
  });

  test.each([
    ['JOURNAL_STORE_NEWER', 'version="1" ', 'version="2" '],
    ['JOURNAL_STORE_DAMAGED', 'pieces="2"', 'pieces="two"'],
    ['JOURNAL_STORE_DAMAGED', 'pieces="2"', 'pieces="3"'],
  ])('is refused as %s, and never overwritten, when %s becomes %s', async (code, from, to) => {
    const parts = PARTS.map(({ id, xml }) => ({ id, xml: xml.replace(from, to) }));
    const host = await openWith(parts);
    await expect(loadJournalText()).rejects.toMatchObject({ code });
    await expect(saveJournalText('new', '')).rejects.toMatchObject({ name: 'DmasError' });
    expect(host.workbook.xmlParts).toEqual(parts);
  });

  test.each([
    ['premier', 'prem'],
    ['number="1"', 'number="2"'],
    ['>"premier', '>premier'],
    ['</piece>', ''],
  ])('is damaged when in a piece %s becomes %s', async (from, to) => {
    await openWith(PARTS.map(({ id, xml }) => ({ id, xml: xml.replace(from, to) })));
    await expect(loadJournalText()).rejects.toMatchObject({ code: 'JOURNAL_STORE_DAMAGED' });
  });
});
