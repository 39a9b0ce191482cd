import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GENERATED_PAGES } from '../scripts/reference/pages';

const ROOT = join(__dirname, '..');
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const PAGES = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

test.each(Object.entries(GENERATED_PAGES))('%s is up to date (if not, run `npm run docs`)', (file, content) => {
  expect(read(file)).toBe(content());
});

test.each(['README.md', ...PAGES])('every link of %s leads to a file', (file) => {
  const links = [...read(file).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(links.filter((target) => !existsSync(join(ROOT, dirname(file), target)))).toEqual([]);
});

test('the README lists every page of the manual', () => {
  expect(PAGES.filter((file) => !read('README.md').includes(`(${file})`))).toEqual([]);
});
