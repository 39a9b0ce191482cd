import { readFileSync } from 'node:fs';
import { exportRows, validateRows } from '../../src';
import { openPreset, serialisePreset } from '../../src/settings/preset-format';
import { EXTRACT, EXTRACT_RECORDS, PRESET, PRESET_PATH } from '../support/extract';

test('a preset of version 1 is opened whole, and saved the same', () => {
  const opened = openPreset(readFileSync(PRESET_PATH, 'utf8'));
  expect([opened, JSON.parse(serialisePreset(opened))]).toEqual([PRESET, PRESET]);
});

test('only the version is needed, and a number stands for its text', () => {
  expect(openPreset('{"version":1}')).toEqual({ version: 1 });
  expect(openPreset('{"version":1,"fixed":{"readingType":12}}').fixed).toEqual({ readingType: '12' });
});

test.each([
  ['{"version":2,"rules":[]}', 'comes from a newer version (format 2)'],
  ['{"version":1,}', 'not valid JSON'],
  ['{"name":"x"}', 'is a JSON file that holds "version": 1'],
  ['{"version":1,"fixd":{}}', 'no key “fixd”'],
  ['{"version":1,"columns":{"Nom":"surname"}}', 'The column “Nom” must be given a known field name'],
  ['{"version":1,"columns":{"Nom":[]}}', 'The column “Nom”'],
  ['{"version":1,"columns":[]}', 'columns must be an object'],
  ['{"version":1,"fixed":{"pce":"19990000000301"}}', 'remove “pce” from fixed'],
  ['{"version":1,"fixed":{"amountDue":10}}', 'remove “amountDue” from fixed'],
  ['{"version":1,"fixed":{"logn":"x"}}', 'No field is named “logn”'],
  ['{"version":1,"fixed":{"login":" "}}', 'fixed.login must be a text that is not empty'],
  ['{"version":1,"values":{"usage":{"":"RES"}}}', 'must be a text that is not empty'],
  ['{"version":1,"values":{"pce":{"a":"b"}}}', 'remove “pce” from values'],
])('%s is refused', (text, words) => {
  expect(() => openPreset(text)).toThrow(words);
});

test('the library takes the same preset, and says what is wrong with one', async () => {
  const { files } = await exportRows(EXTRACT, { preset: PRESET, channel: 'portal', encoding: 'utf-8' });
  expect(Buffer.from(files[0].bytes).toString().trim().split('\r\n')).toEqual(EXTRACT_RECORDS);
  expect(() => validateRows(EXTRACT, { preset: { version: 1, fixed: { pce: '1' } } })).toThrow('remove “pce”');
  expect(() => validateRows(EXTRACT, { fixed: { pce: '1' } })).toThrow('A PCE or an amount cannot be fixed');
});
