import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { linksOf, pagesOf } from '../../scripts/manual';

const ROOT = join(__dirname, '../..');
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const pagesIn = (language) => pagesOf(ROOT).filter((page) => page.startsWith(`docs/${language}/`));
const targetsOf = (page) => linksOf(ROOT, page).map(({ file }) => file);
/** A page ends with the link to its translation. */
const translationOf = (page) => targetsOf(page).at(-1);
/** A page without its words: each heading, list item, table row and picture, in order. */
const outlineOf = (page) => read(page).match(/^(#+ |- |\d+\. |\|)|images\/[\w-]+/gm);

test('each English page has its French one', () => {
  expect(pagesIn('fr').map(translationOf).sort()).toEqual(pagesIn('en').sort());
  expect(pagesIn('en').map(translationOf).map(translationOf)).toEqual(pagesIn('en'));
});

test.each(pagesIn('fr'))('%s has the outline of the English page, and leads to French alone', (page) => {
  expect(outlineOf(page)).toEqual(outlineOf(translationOf(page)));
  expect(targetsOf(page).filter((file) => !/^docs\/fr\/|\.fr\.png$/.test(file))).toEqual([translationOf(page)]);
});

test.each(pagesIn('en'))('%s leads only to pages that are published with the add-in', (page) => {
  expect(targetsOf(page).filter((file) => !/^docs\/en\/|\.en\.png$/.test(file))).toEqual([translationOf(page)]);
});

test.each(['docs/en/quick-start.md', 'docs/fr/demarrage.md'])('%s is short, and has two pictures', (page) => {
  expect(read(page).match(/\S*\p{L}\S*/gu).length).toBeLessThan(330);
  expect(targetsOf(page).filter((file) => file.endsWith('.png'))).toHaveLength(2);
});

/** Bold that is not a whole text of ours: Excel's tab, a title that is put together, a sign, emphasis. */
const NOT_LABELS = {
  en: ['Home', 'Mark', '+', 'only once', 'PCEs in clear and the workbook’s name'],
  fr: ['Accueil', 'Repère', '+', 'une seule fois', 'les PCE en clair et le nom du classeur'],
};

test.each(['en', 'fr'])('every label that the %s pages put in bold is one of the product’s', (language) => {
  const sources = readdirSync(join(ROOT, 'src'), { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  const texts = [
    ...sources.flatMap((name) => read(`src/${name}`).match(new RegExp(`(?<=\\b${language}: ')[^']+`, 'g')) ?? []),
    ...read('manifest.xml').match(/(?<=Value=")[^"]+/g),
  ];
  const labels = texts.map((text) => text.replace(/ \((\{count\}|DMAS.*)\)$/, '').replace('{count}', '…'));
  const named = pagesIn(language)
    .flatMap((page) => [...read(page).matchAll(/\*\*(.+?)\*\*/gs)])
    .flatMap(([, bold]) => bold.replace(/\s+/g, ' ').split(' > '));
  expect(named).toContain(language === 'en' ? 'Validate' : 'Valider');
  expect(named.filter((name) => !labels.includes(name) && !NOT_LABELS[language].includes(name))).toEqual([]);
});
