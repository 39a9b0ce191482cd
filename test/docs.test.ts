import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { files } from '../package.json';
import { deadLinks, linksOf, pagesOf } from '../scripts/manual';
import { GENERATED_PAGES } from '../scripts/reference/pages';

const ROOT = join(__dirname, '..');
const PAGES = pagesOf(ROOT);
const targetsOf = (page) => linksOf(ROOT, page).map(({ file }) => file);

test.each(Object.entries(GENERATED_PAGES))('%s is up to date (if not, run `npm run docs`)', (file, content) => {
  expect(readFileSync(join(ROOT, file), 'utf8')).toBe(content());
});

test('every link leads to a file, and to a heading that it has', () => {
  expect(PAGES.flatMap((page) => deadLinks(ROOT, page))).toEqual([]);
});

test('every link stays within the package', () => {
  const shipped = ['README.md', 'LICENSE', ...files];
  const isShipped = (file) => shipped.some((one) => file === one || file.startsWith(`${one}/`));
  expect([...PAGES, ...PAGES.flatMap(targetsOf)].filter((file) => !isShipped(file))).toEqual([]);
});

test('the README or a quick start lists every page', () => {
  const listed = ['README.md', 'docs/en/quick-start.md', 'docs/fr/demarrage.md'].flatMap(targetsOf);
  expect(PAGES.filter((page) => !listed.includes(page))).toEqual(['README.md']);
});
