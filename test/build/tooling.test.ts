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

test('a help page keeps the links that work once published, and the words of the others', () => {
  const markdown =
    '# Guide\n\n## Lire l’état\n\n[ici](#lire-létat), [English](user-guide.en.md#top), [codes](codes.md)';
  const page = helpPage(markdown, 'fr');
  expect(page).toMatch(/<html lang="fr">.*<title>Guide<\/title>/s);
  expect(/<main>(.*)<\/main>/s.exec(page)[1].trim().split('\n')).toEqual([
    '<h1 id="guide">Guide</h1>',
    '<h2 id="lire-létat">Lire l’état</h2>',
    '<p><a href="#lire-l%C3%A9tat">ici</a>, <a href="en.html#top">English</a>, codes</p>',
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
