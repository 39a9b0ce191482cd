import { join } from 'node:path';
import ts from 'typescript';
import { defineErrors } from '../../src/base/error';
import { fill, phrase } from '../../src/base/wording';

const REQUESTS = phrase({ fr: ['{count} demande', '{count} demandes'], en: ['{count} request', '{count} requests'] });

test.each([
  ['en', ['0 requests', '1 request', '2 requests', '1,000,000 requests']],
  ['fr', ['0 demande', '1 demande', '2 demandes', '1\u202f000\u202f000 demandes']],
])('counts agree in %s', (language, texts) => {
  expect([0, 1, 2, 1_000_000].map((count) => fill(REQUESTS, language, { count }))).toEqual(texts);
});

test('French punctuation stays with its word, and a parameter stays as it was given', () => {
  const text = phrase({ fr: 'Lu : « {name} » ?', en: 'Read: “{name}”?' });
  expect(fill(text, 'fr', { name: 'a : {b}' })).toBe('Lu\u00a0: «\u00a0a : {b}\u00a0»\u00a0?');
});

test('an error has plurals and French spaces too', () => {
  const error = defineErrors({
    LEFT: { fr: ['Reste : {count} ligne', 'Reste : {count} lignes'], en: ['{count} row left', '{count} rows left'] },
  });
  expect(error('LEFT', { count: 1 }).wording).toEqual({ fr: 'Reste\u00a0: 1 ligne', en: '1 row left' });
});

test('the compiler refuses a parameter that is misspelt, missing or in one language only', () => {
  const right = [
    "import { defineErrors } from './error';",
    "import { fill, phrase, type Localised } from './wording';",
    "import { messages, saying } from '../validation/finding';",
    "const row = phrase({ fr: 'Ligne {row}', en: 'Row {row}' });",
    "const rows = phrase({ fr: ['une', 'des'], en: ['one', 'some'] });",
    "const error = defineErrors({ GONE: { fr: '{name}', en: '{name}' } });",
    "const { long } = messages({ long: { fr: '{value} {max}', en: '{value} {max}' } });",
    "fill(row, 'en', { row: 1 }); fill(rows, 'en', { count: 1 }); error('GONE', { name: '' }); saying(long, { max: 1 });",
  ];
  const wrong = [
    "fill(row, 'en', { rwo: 1 });",
    "fill(row, 'en');",
    "fill(rows, 'en', { count: '1' });",
    "phrase({ fr: 'Ligne {line}', en: 'Row {row}' });",
    'export const unfilled: Localised = row;',
    "error('GONE', { nmae: '' });",
    'saying(long, { min: 1 });',
  ];
  const file = join(__dirname, '../../src/base/sample.ts').replaceAll('\\', '/');
  const options = { strict: true, lib: ['lib.es2022.d.ts'], types: [], skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? [...right, ...wrong].join('\n') : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const lines = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => source.getLineAndCharacterOfPosition(start).line);
  expect(lines.map((line) => wrong[line - right.length])).toEqual(wrong);
});
