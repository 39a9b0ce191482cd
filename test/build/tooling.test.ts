import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { OfficeAddinUsageData } from 'office-addin-usage-data';
import lock from '../../package-lock.json';
import { fingerprint } from '../../scripts/build/fingerprint';
import { helpPage } from '../../scripts/webpack/help-pages';
import { useFolder } from '../support/cli';

const inFolder = useFolder();

test('a build’s fingerprint follows its inputs, and nothing else', () => {
  const after = (change) => {
    change();
    return fingerprint(inFolder(), ['src', 'absent']);
  };
  mkdirSync(inFolder('src', 'deep'), { recursive: true });
  const prints = [
    after(() => writeFileSync(inFolder('src', 'deep', 'a.ts'), '1')),
    after(() => writeFileSync(inFolder('src', 'deep', 'a.ts'), '2')),
    after(() => renameSync(inFolder('src', 'deep', 'a.ts'), inFolder('src', 'deep', 'b.ts'))),
    after(() => writeFileSync(inFolder('absent'), '')),
  ];
  expect(new Set(prints).size).toBe(4);
  expect(after(() => writeFileSync(inFolder('unrelated'), '1'))).toBe(prints[3]);
});

test('a help page links to where the pages and pictures are published', () => {
  const markdown = '# Guide\n\n## Lire l’état\n\n[ici](#lire-létat) [en](../en/quick-start.md#top) [a](suivre.md)';
  const page = helpPage(`${markdown} ![b](../images/b.png) [c](https://example.org/c.md)`, 'fr/demarrage.md');
  expect(page).toMatch(/<html lang="fr">.*<title>Guide<\/title>.*<h2 id="lire-létat">Lire l’état<\/h2>/s);
  expect(page.match(/(?<=(href|src)=")[^"]+/g)).toEqual([
    '../assets/icon-32.png',
    '#lire-l%C3%A9tat',
    'en.html#top',
    'fr/suivre.html',
    'images/b.png',
    'https://example.org/c.md',
  ]);
});

test('Microsoft’s add-in tools share one usage reporter, which cannot be switched on', () => {
  expect(Object.keys(lock.packages).filter((name) => /(usage-data|applicationinsights)$/.test(name))).toEqual([
    'node_modules/office-addin-usage-data',
  ]);
  const reporter = new OfficeAddinUsageData({ projectName: 'test', usageDataLevel: 'on', raisePrompt: false });
  expect(reporter.isUsageDataOn()).toBe(false);
});

test('the lock file names no download address', () => {
  expect(Object.values(lock.packages).flatMap((entry) => entry.resolved ?? [])).toEqual([]);
});
