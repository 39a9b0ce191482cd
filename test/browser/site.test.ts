import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { OFFICE_JS_CDN } from '../../preview/office-js';
import { serve } from '../../preview/serve';
import { ROOT } from '../../scripts/build/targets';
import { writeSite } from '../../src/cli/commands/site/folder';
import { manifestFor } from '../../src/cli/commands/site/manifest';
import { closeAll, openPane, SITE } from '../support/browser';
import { useFolder } from '../support/cli';
import { button, press, saveZip } from '../support/pane';
import { headerRow, validRow } from '../support/requests';
import { closeLater } from '../support/visit';

afterEach(closeAll);
const inFolder = useFolder();

const ADDRESS = 'https://example.org/tools/dmas/';
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((name) => statSync(join(folder, name)).isFile());
const read = (...names) => readFileSync(join(...names), 'utf8');

async function publish() {
  await writeSite(SITE, manifestFor(read(ROOT, 'manifest.xml'), ADDRESS, '0.1.0'), inFolder(), (page) => page);
  return inFolder();
}

test('under a sub-path, Validate and Export ask for nothing but static files and office.js', async () => {
  const site = await publish();
  const rows = [headerRow(), validRow('MES')];
  const { page, address, requests, blocked, errors } = await openPane({ rows, site, path: '/tools/dmas/' });
  const methods = new Set();
  page.on('request', (request) => methods.add(request.method()));
  await press(page, 'Validate');
  await press(page, 'Export for FTP');
  expect((await saveZip(page)).records).toEqual([validRow('MES').join(';')]);

  // Whole addresses are compared, so none carries a query.
  const ours = filesIn(site).map((name) => address + name.replaceAll('\\', '/'));
  expect(requests.filter((url) => !ours.includes(url)).sort()).toEqual(
    ['en-us/office_strings.js', 'excel-win32-16.01.js', 'office.js'].map((name) => OFFICE_JS_CDN + name),
  );
  expect([[...methods], blocked, errors]).toEqual([['GET'], [], []]);
});

test('the policy keeps the pane from reaching another origin', async () => {
  const received = [];
  const other = closeLater(
    await serve((request, response) => {
      received.push(request.url);
      response.end();
    }),
  );
  const { page, context } = await openPane();
  const refused = await page.evaluate((url) => {
    const add = (tag, properties) => document.body.appendChild(Object.assign(document.createElement(tag), properties));
    const attempts = [
      () => fetch(url, { mode: 'no-cors' }).catch(() => {}),
      () => navigator.sendBeacon(`${url}/beacon`),
      () => add('script', { src: url }),
      () => add('img', { src: url }),
      () => add('link', { rel: 'stylesheet', href: url }),
      () => add('iframe', { src: url }),
      () => add('form', { action: url }).submit(),
    ];
    return new Promise((resolve) => {
      const directives = [];
      document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
        if (directives.push(effectiveDirective) === attempts.length) resolve(directives.sort());
      });
      for (const attempt of attempts) attempt();
    });
  }, other.origin);
  // prettier-ignore
  expect(refused).toEqual([
    'connect-src', 'connect-src', 'form-action', 'frame-src', 'img-src', 'script-src-elem', 'style-src-elem',
  ]);
  expect(received).toEqual([]);

  // A page without the policy does reach it.
  await (await context.newPage()).goto(`${other.origin}/control`);
  expect(received).toContain('/control');
});

test('the first screen is at most 250 KB gzipped, office.js aside', async () => {
  const { page, address, requests } = await openPane({ rows: [headerRow(), validRow('MES')] });
  await button(page, 'Validate').waitFor();
  await page.waitForLoadState('networkidle');
  const loaded = [...new Set(requests)].flatMap((url) => (url.startsWith(address) ? url.slice(address.length) : []));
  expect(loaded).toContainEqual(expect.stringMatching(/^js\/taskpane\./));
  const bytes = loaded.reduce((sum, name) => sum + gzipSync(readFileSync(join(SITE, name))).length, 0);
  expect(bytes).toBeLessThanOrEqual(250_000);
});

test('the site has hashed bundles and its licences, and neither localhost nor preview code', async () => {
  const site = await publish();
  const files = filesIn(site);
  expect(files).not.toContain('requests.html');
  expect(files.filter((name) => name.endsWith('.js') && !/\.[\da-f]{20}\.js$/.test(name))).toEqual([]);
  expect(
    files.filter((name) => /localhost|127\.0\.0\.1|GetHostInfo|univerjs|Refus fictif/.test(read(site, name))),
  ).toEqual([]);
  const licensed = read(site, 'licences.txt').match(/^\S+(?= \d\S* \(.*\)$)/gm);
  expect(licensed).toEqual(
    expect.arrayContaining(['dmas-excel', 'react-dom', '@fluentui/react-button', 'jszip', 'pako', 'zod']),
  );
});

test('every file that the manifest or the user guide names is in the site', async () => {
  const site = await publish();
  const named = (file, base, link) =>
    [...read(site, file).matchAll(link)].map(([, url]) => new URL(url, base + file).href);
  const pages = filesIn(site)
    .map((name) => name.replaceAll('\\', '/'))
    .filter((name) => /^help\/.*\.html$/.test(name));
  expect(read(site, 'help/en.html')).toContain('<title>Quick start</title>');
  expect(read(site, 'help/fr.html')).toContain('<title>Démarrage rapide</title>');
  const links = [
    ...named('manifest.xml', ADDRESS, /DefaultValue="(https:[^"]+)"/g),
    ...pages.flatMap((page) => named(page, ADDRESS, /(?:src|href)="([^":#]+)[#"]/g)),
  ];
  expect(links).toContainEqual(expect.stringContaining('help/images/'));
  expect(links).toContain(`${ADDRESS}help/fr/exporter.html`);
  expect(links.filter((url) => !url.startsWith(ADDRESS) || !existsSync(join(site, url.slice(ADDRESS.length))))).toEqual(
    [],
  );
});
