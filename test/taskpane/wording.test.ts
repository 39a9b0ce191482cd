import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FINDINGS } from '../../src/taskpane/wording/findings';
import { translator } from '../../src/taskpane/wording/translate';

const FOLDER = join(__dirname, '../../src/taskpane/wording');

test.each([
  ['en', ['0 requests', '1 request', '2 requests', '1,000,000 requests']],
  ['fr', ['0 demande', '1 demande', '2 demandes', '1\u202f000\u202f000 demandes']],
])('counts agree in %s', (language, texts) => {
  const t = translator(language);
  expect([0, 1, 2, 1_000_000].map((count) => t(FINDINGS.requests, { count }))).toEqual(texts);
});

test('French punctuation stays with its word, and a parameter stays as it was given', () => {
  const t = translator('fr');
  expect(t({ fr: 'Lu : « {name} » ?', en: '' }, { name: 'a : {b}' })).toBe('Lu\u00a0: «\u00a0a : {b}\u00a0»\u00a0?');
});

test('every text has both languages, with the same placeholders', async () => {
  const modules = await Promise.all(readdirSync(FOLDER).map((file) => import(join(FOLDER, file))));
  const texts = modules
    .flatMap(Object.values)
    .filter((table) => typeof table === 'object')
    .flatMap(Object.entries);
  const shapeOf = (forms) => [forms].flat().map((form) => form && (form.match(/\{\w+\}/g) ?? []).sort().join() + '.');
  expect(texts.length).toBeGreaterThan(200);
  expect(texts.map(([id, { fr }]) => [id, shapeOf(fr)])).toEqual(texts.map(([id, { en }]) => [id, shapeOf(en)]));
});
