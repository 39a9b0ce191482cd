/** @jest-environment jsdom */
import { readFileSync } from 'node:fs';
import { loadSettingsText, saveSettingsText } from '../../src/excel/storage/settings-store';
import { openExcel } from '../support/office';

const PART = readFileSync(require.resolve('../fixtures/formats/settings-part-v1.xml'), 'utf8').trim();
let parts = 0;

async function openWith(...xmls) {
  const host = await openExcel();
  host.workbook.xmlParts = xmls.map((xml) => ({ id: `part ${++parts}`, xml }));
  return host;
}

test('a part of version 1 opens, and the later of two counts', async () => {
  await openWith(PART, PART.replace('"7"', '"6"').replace('pce', 'type'));
  expect(await loadSettingsText()).toBe('{"version":2,"settings":{"mapping":{"N° <PCE>":"pce"}}}');
});

test('those under the former key are read, and once saved they outlive another way of installing the add-in', async () => {
  const host = await openExcel();
  expect(await loadSettingsText()).toBeUndefined();
  host.workbook.settings['dmas.settings'] = '{"version":1}';
  expect(await loadSettingsText()).toBe('{"version":1}');
  const text = '{"source":"é\\"","note":"<a> & Date(5)"}';
  await saveSettingsText('{}');
  await saveSettingsText(text);
  expect(await loadSettingsText()).toBe(text);
  host.workbook.settings = {};
  expect([await loadSettingsText(), host.workbook.xmlParts.length]).toEqual([text, 1]);
});

test('a save goes through when a co-author has just swept the old part away', async () => {
  const host = await openWith(PART);
  await loadSettingsText();
  host.workbook.xmlParts = [];
  await saveSettingsText('{}');
  expect(await loadSettingsText()).toBe('{}');
});

test.each([
  ['SETTINGS_STORE_NEWER', PART.replace('version="1"', 'version="2"')],
  ['SETTINGS_STORE_DAMAGED', PART.replace('"</', '</')],
  ['SETTINGS_STORE_DAMAGED', PART.replace('</settings>', '')],
])('%s is said, and the part is never written over', async (code, xml) => {
  const host = await openWith(xml);
  await expect(loadSettingsText()).rejects.toMatchObject({ code });
  await expect(saveSettingsText('{}')).rejects.toMatchObject({ code });
  expect(host.workbook.xmlParts.map((part) => part.xml)).toEqual([xml]);
});
