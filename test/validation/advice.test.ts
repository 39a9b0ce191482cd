import { statusLabel } from '../../src/replies/wording/describe-tracked';
import { fieldHelp } from '../../src/sheet/field-help';
import { explainCode } from '../../src/validation/guide/codes';
import { layoutOf } from '../../src/validation/guide/layouts';

// An MCUF has no field 28, so its mailing fields depend on nothing.
test.each([29, 30, 31, 32, 33, 34, 35, 36])('the help on mailing field %i sets an MCUF apart', (number) => {
  const help = (language) => fieldHelp(layoutOf('DMAS', 'MCUF'), number, language);
  expect(help('en')).toMatchObject({
    presence: 'optional',
    meaning: expect.stringMatching(/(Except|optional) in an MCUF/),
  });
  expect(help('fr').meaning).toMatch(/(Sauf|facultati(f|ve)) en MCUF/);
});

// A CRKO says that no request of the file was processed.
test('the advice for 072 says what to enter, and not that the request may exist', () => {
  for (const language of ['en', 'fr']) {
    const { meaning, nextStep } = explainCode('RG_FE_FOU_A2_072', language);
    expect(nextStep).toContain('12');
    expect(meaning + nextStep).not.toMatch(/created|créée/);
  }
});

test('status 022 keeps the cause that section 2.1.1 of the web-service guide gives it', () => {
  expect([statusLabel('022', 'fr'), statusLabel('022', 'en')]).toEqual([
    expect.stringContaining('PCE inconnu'),
    expect.stringContaining('unknown PCE'),
  ]);
});
