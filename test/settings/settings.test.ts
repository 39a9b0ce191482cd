import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nextBatch, previewName } from '../../src/export/file-name';
import {
  DEFAULT_SETTINGS,
  openSettings,
  parseSettings,
  serialiseSettings,
  settingProblems,
} from '../../src/settings/settings';

const fixture = (name) => readFileSync(join(__dirname, '../fixtures/formats', name), 'utf8');

test('a workbook with no settings gets the defaults', () => {
  expect(openSettings(undefined)).toEqual({
    source: 'XL',
    batch: '0001',
    encoding: 'iso-8859-1',
    lineEnd: 'crlf',
    headerVersion: '01-2',
    lowered: [],
    mapping: {},
  });
});

test.each(['settings-v1.json', 'settings-v2.json'])('%s is opened whole, and stored as version 2', (name) => {
  const text = fixture(name);
  expect(openSettings(text)).toEqual(JSON.parse(text).settings);
  expect(JSON.parse(serialiseSettings(openSettings(text), text))).toEqual({ ...JSON.parse(text), version: 2 });
});

test('what a later release has stored has no effect, and outlives a change', () => {
  const later = { quota: 5, theme: { dark: true }, lowered: ['CTRL_LATER', 'RG_FE_FOU_A2_079'] };
  const text = JSON.stringify({ version: 2, settings: later });
  expect(openSettings(text)).toEqual({ ...DEFAULT_SETTINGS, quota: 5, lowered: ['RG_FE_FOU_A2_079'] });
  const saved = serialiseSettings({ ...openSettings(text), quota: undefined, lowered: [] }, text);
  expect(JSON.parse(saved).settings).toEqual({ ...DEFAULT_SETTINGS, theme: { dark: true }, lowered: ['CTRL_LATER'] });
});

test.each([
  ['{"version":3,"settings":"anything"}', 'SETTINGS_NEWER'],
  ['{"version":0,"settings":{}}', 'SETTINGS_DAMAGED'],
  ['{"version":1,"settings":{"batch":1}}', 'SETTINGS_DAMAGED'],
  ['{"version":1,"sett', 'SETTINGS_DAMAGED'],
  ['null', 'SETTINGS_DAMAGED'],
  ['', 'SETTINGS_DAMAGED'],
])('stored %j is refused', (text, code) => {
  expect(() => openSettings(text)).toThrow(expect.objectContaining({ code }));
});

test.each([
  ['supplier', '../x'],
  ['supplier', 'FRN00000091'],
  ['cad', 'A_09000000'],
  ['cad', ''],
  ['source', 'X'],
  ['source', 'É1'],
  ['batch', '00001'],
  ['encoding', 'utf-16'],
  ['lineEnd', 'cr'],
  ['headerVersion', '1;2'],
  ['quota', 0],
  ['portalLimit', 1.5],
  ['lowered', ['CTRL_SEPARATOR']],
  ['mapping', { Compteur: 'meter' }],
  ['quotas', 5],
])('%s cannot be %j', (key, value) => {
  expect(Object.keys(settingProblems({ [key]: value }))).toEqual([key]);
  expect(() => parseSettings({ [key]: value })).toThrow(`The “${key}” setting is wrong. `);
});

test('the preview takes the settings first, then the rows, and shows what is not known yet', () => {
  const found = { flux: 'OPRE', cad: 'A009000000', supplier: 'FRN0000009' };
  expect([
    previewName(DEFAULT_SETTINGS),
    previewName({ ...DEFAULT_SETTINGS, cad: 'A001111111' }, found, 'portal'),
  ]).toEqual([
    'DMAS_AAAAMMJJHHMMSScS_XL_0001_GDFD_??????????_??????????.zip',
    'OPRE_AAAAMMJJHHMMSScS_XL_0001_GDFD_A001111111_FRN0000009.csv',
  ]);
});

test('a batch counts up and keeps its four characters', () => {
  const batches = ['0001', '0099', '9999', 'M123', 'M999', 'LOTS'];
  expect(batches.map(nextBatch)).toEqual(['0002', '0100', '0001', 'M124', 'M001', 'LOTS']);
});
