import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { manifestVersion, siteAddress } from '../../src/cli/commands/site/manifest';
import { dmas, useFolder } from '../support/cli';

const inFolder = useFolder();
let mockPackage;
jest.mock('../../src/cli/version', () => ({
  packageFolder: () => mockPackage.folder,
  packageVersion: () => mockPackage.version,
}));

const MANIFEST = readFileSync(join(__dirname, '../../manifest.xml'), 'utf8');

function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

function read(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(names.map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name), 'utf8')]));
}

/** Installs a version of the package whose built add-in is a page and one bundle. */
function install(version) {
  mockPackage = { folder: inFolder(version), version };
  write(mockPackage.folder, {
    'manifest.xml': MANIFEST,
    'dist/site/taskpane.html': `page ${version}`,
    [`dist/site/js/taskpane.${version}.js`]: `bundle ${version}`,
  });
}

const site = (url = 'https://example.org/tools/dmas') => dmas(['site', '--url', url, '--out', inFolder('out')]);

/** The written manifest, as Microsoft's tools read it. They load ES modules, which jest cannot. */
function manifest() {
  const script = `require('office-addin-manifest').OfficeAddinManifest.readManifestFile(process.argv[1])
    .then((manifest) => console.log(JSON.stringify(manifest)))`;
  return JSON.parse(execFileSync(process.execPath, ['-e', script, inFolder('out', 'manifest.xml')], { stdio: 'pipe' }));
}

beforeEach(() => install('0.4.2'));

test('writes the add-in and a manifest for its address', async () => {
  expect(await site()).toEqual({
    code: 0,
    stderr: '',
    stdout: [
      `Add-in 1.0.4.2 written to ${inFolder('out')}.`,
      '1. Publish that folder, then check that https://example.org/tools/dmas/taskpane.html opens.',
      `2. Upload ${inFolder('out', 'manifest.xml')} in the Microsoft 365 admin centre (Settings > Integrated apps).\n`,
    ].join('\n'),
  });
  expect(read(inFolder('out'))).toEqual({
    'js/taskpane.0.4.2.js': 'bundle 0.4.2',
    'taskpane.html': 'page 0.4.2',
    'manifest.xml': expect.not.stringContaining('localhost'),
  });
  expect(manifest()).toMatchObject({
    version: '1.0.4.2',
    iconUrl: 'https://example.org/tools/dmas/assets/icon-32.png',
    supportUrl: 'https://example.org/tools/dmas/help/en.html',
    defaultSettings: { sourceLocation: 'https://example.org/tools/dmas/taskpane.html' },
  });
});

test('an address stays an address in the XML', async () => {
  await site('https://example.org/R&D/$&/"<l\'été>');
  expect(manifest().defaultSettings.sourceLocation).toBe(
    "https://example.org/R&D/$&/%22%3Cl'%C3%A9t%C3%A9%3E/taskpane.html",
  );
});

test('an update replaces the page and the manifest, and keeps old bundles and other files', async () => {
  await site();
  write(inFolder('out'), { 'web.config': 'theirs' });
  install('0.5.0');
  expect((await site()).code).toBe(0);
  expect(read(inFolder('out'))).toEqual({
    'js/taskpane.0.4.2.js': 'bundle 0.4.2',
    'js/taskpane.0.5.0.js': 'bundle 0.5.0',
    'taskpane.html': 'page 0.5.0',
    'manifest.xml': expect.stringContaining('<Version>1.0.5.0</Version>'),
    'web.config': 'theirs',
  });
});

test.each([
  ['taskpane.html', 'their page'],
  ['manifest.xml', '<OfficeApp><Id>00000000-0000-0000-0000-000000000000</Id></OfficeApp>'],
])('leaves a folder alone when its %s is another add-in’s', async (name, content) => {
  write(inFolder('out'), { [name]: content });
  expect(await site()).toEqual({
    code: 2,
    stdout: '',
    stderr: `dmas: ${inFolder('out', name)} already exists, in a folder that does not have this add-in’s manifest.xml. Choose another folder. Nothing was written.\n`,
  });
  expect(read(inFolder('out'))).toEqual({ [name]: content });
});

test('says so when --out is a file', async () => {
  writeFileSync(inFolder('out'), 'theirs');
  expect(await site()).toMatchObject({ code: 2, stderr: expect.stringContaining('part of the path is not a folder') });
  expect(readFileSync(inFolder('out'), 'utf8')).toBe('theirs');
});

test('says how to build the add-in when it is missing', async () => {
  mockPackage.folder = inFolder('unbuilt');
  write(mockPackage.folder, { 'manifest.xml': MANIFEST });
  expect(await site()).toMatchObject({ code: 2, stderr: expect.stringContaining('Run "npm run build"') });
});

test.each([
  ['https://example.org', 'https://example.org/'],
  ['HTTPS://Example.org:8443/A/b//', 'https://example.org:8443/A/b/'],
  ['https://example.org/mes outils/[100%]', 'https://example.org/mes%20outils/%5B100%25%5D/'],
  ['https://example.org/mes%20outils/', 'https://example.org/mes%20outils/'],
])('takes the address %s', (text, address) => {
  expect(siteAddress(text)).toBe(address);
});

test.each([
  'http://example.org/dmas',
  'example.org/dmas',
  'https:///dmas',
  'https://exa mple.org',
  'https://user:secret@example.org',
  'https://example.org/dmas?v=2',
  'https://example.org/dmas#top',
  'https://example.org/dmas/taskpane.html',
  'https://localhost:3000',
  `https://example.org/${'a'.repeat(2000)}`,
])('refuses address %#', async (url) => {
  expect(await site(url)).toMatchObject({ code: 2, stderr: expect.stringContaining('will not do for --url') });
  expect(existsSync(inFolder('out'))).toBe(false);
});

test('the manifest’s version is one that Office takes', () => {
  expect(['0.1.0', '1.0.0', '2.10.3-beta.1+7'].map(manifestVersion)).toEqual(['1.0.1.0', '1.1.0.0', '1.2.10.3']);
});

describe('--preset', () => {
  const ship = (presets) => {
    write(inFolder('presets'), presets);
    const flags = Object.keys(presets).flatMap((name) => ['--preset', inFolder('presets', name)]);
    return dmas(['site', '--url', 'https://example.org/dmas', '--out', inFolder('out'), ...flags]);
  };

  test('puts each preset in the page, where its text stays text', async () => {
    const odd = { version: 1, name: '</script><!-- $& é', columns: { 'N° <PCE>': 'pce' } };
    expect((await ship({ 'a.json': JSON.stringify(odd), 'relevés.json': '\ufeff{"version":1}' })).code).toBe(0);
    const blocks = read(inFolder('out'))['taskpane.html'].matchAll(
      /<script type="application\/json"[^>]*>([^<]*)<\/script>/g,
    );
    expect([...blocks].map(([, json]) => JSON.parse(json))).toEqual([odd, { version: 1, name: 'relevés' }]);
  });

  test.each([
    [{ 'a.json': '{"version":1,"fixed":{"pce":"1"}}' }, /a\.json: This preset cannot be used/],
    [{ 'a.json': '{"version":1}', 'b.json': '{"version":1,"name":"a"}' }, /Two presets are named “a”/],
  ])('writes nothing for %j', async (presets, words) => {
    expect(await ship(presets)).toMatchObject({ code: 2, stderr: expect.stringMatching(words) });
    expect(existsSync(inFolder('out'))).toBe(false);
  });
});
