/** @jest-environment jsdom */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { version } from '../../package.json';
import { ROOT } from '../../scripts/build/targets';
import { manifestVersion } from '../../src/cli/commands/site/manifest';
import { ACTIONS } from '../../src/excel/host/ribbon';

const manifest = new DOMParser().parseFromString(readFileSync(join(ROOT, 'manifest.xml'), 'utf8'), 'text/xml');
const all = (name, within = manifest) => [...within.getElementsByTagNameNS('*', name)];
const resources = (section) => [...all(section)[0].children];
const texts = (element) => [element.getAttribute('DefaultValue'), ...overrides(element, 'Value')];
const overrides = (element, attribute) => all('Override', element).map((each) => each.getAttribute(attribute));

test('is a task pane for Excel that needs ExcelApi 1.9, at the package’s version', () => {
  expect(manifest.documentElement.getAttribute('xsi:type')).toBe('TaskPaneApp');
  expect(all('Set').map((set) => [set.getAttribute('Name'), set.getAttribute('MinVersion')])).toEqual([
    ['ExcelApi', '1.9'],
  ]);
  expect(all('Action').map((action) => action.getAttribute('xsi:type'))).toEqual([
    'ShowTaskpane',
    'ExecuteFunction',
    'ExecuteFunction',
  ]);
  expect(all('Version')[0].textContent).toBe(manifestVersion(version));
});

test('has one runtime for the pane, the buttons and the shortcuts, which name the actions that the code has', () => {
  const pages = ['Runtime', 'FunctionFile', 'SourceLocation'].map((name) => all(name).at(-1).getAttribute('resid'));
  expect([pages, all('Runtime')[0].getAttribute('lifetime'), all('TaskpaneId')]).toEqual([
    Array(3).fill('Pane.Url'),
    'long',
    [],
  ]);
  expect(all('FunctionName').map((name) => name.textContent)).toEqual([ACTIONS.validate, ACTIONS.export]);
  const file = join(ROOT, new URL(all('ExtendedOverrides')[0].getAttribute('Url')).pathname);
  const { actions, shortcuts } = JSON.parse(readFileSync(file, 'utf8'));
  // Send is on the ribbon of a gateway's manifest alone, and has no shortcut.
  expect([actions.map(({ id }) => id), shortcuts.map(({ action }) => action)]).toEqual(
    Array(2).fill(Object.values(ACTIONS).filter((action) => action !== ACTIONS.send)),
  );
});

// Microsoft's schema does not notice a resid that points nowhere.
test.each([
  ['Images', ['Image']],
  ['Urls', ['SourceLocation', 'LearnMoreUrl']],
  ['ShortStrings', ['Label', 'Title']],
  ['LongStrings', ['Description']],
])('the %s declared are exactly those used', (section, users) => {
  const used = users.flatMap((name) => all(name)).flatMap((element) => element.getAttribute('resid') ?? []);
  const declared = resources(section).map((resource) => resource.getAttribute('id'));
  expect(declared.sort()).toEqual([...new Set(used)].sort());
  expect(declared.filter((id) => id.length > 32)).toEqual([]);
});

test.each([
  ['ShortStrings', 'DisplayName', 125],
  ['LongStrings', 'Description', 250],
])('%s and %s fit in %i characters', (section, name, limit) => {
  expect([...resources(section), all(name)[0]].flatMap(texts).filter((text) => !text || text.length > limit)).toEqual(
    [],
  );
});

test('every text but the name DMAS, and the help, is given for each French locale', () => {
  const help = resources('Urls').filter((url) => url.getAttribute('id') === 'Help.Url');
  const headings = ['DisplayName', 'Description', 'SupportUrl'].map((name) => all(name)[0]);
  for (const element of [...headings, ...help, ...all('String')].filter((each) => texts(each)[0] !== 'DMAS')) {
    expect(overrides(element, 'Locale')).toEqual(['fr-FR', 'fr-BE', 'fr-CH', 'fr-CA', 'fr-LU']);
    expect(overrides(element, 'Value')).not.toContain(element.getAttribute('DefaultValue'));
  }
});

test('each icon is a PNG of the size that Office asks for there', () => {
  const byId = (id) => resources('Images').find((image) => image.getAttribute('id') === id);
  const ribbon = all('Icon').flatMap((icon) => [...icon.children]);
  expect(ribbon.map((image) => image.getAttribute('size'))).toEqual(Array(4).fill(['16', '32', '80']).flat());
  for (const [element, size] of [
    [all('IconUrl')[0], 32],
    [all('HighResolutionIconUrl')[0], 64],
    ...ribbon.map((image) => [byId(image.getAttribute('resid')), Number(image.getAttribute('size'))]),
  ]) {
    const png = readFileSync(join(ROOT, new URL(texts(element)[0]).pathname));
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(['PNG', size, size]);
  }
});
