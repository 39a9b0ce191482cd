import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A guide without its words: each heading, list item, table row and picture, in order. */
function outlineOf(language) {
  const guide = readFileSync(join(__dirname, `../../docs/user-guide.${language}.md`), 'utf8');
  return guide.match(/^(#+ |- |\d+\. |\|)|images\/[\w-]+/gm);
}

test('the two user guides have the same sections, steps, table rows and pictures', () => {
  expect(outlineOf('en')).toContain('images/follow-up');
  expect(outlineOf('fr')).toEqual(outlineOf('en'));
});
