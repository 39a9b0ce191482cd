import { fieldHelp } from '../../src/sheet/field-help';
import { TEMPLATE_KINDS, templateOf } from '../../src/sheet/template';
import { LANGUAGES } from '../../src/base/wording';
import { layoutOf } from '../../src/validation/guide/layouts';
import released from '../fixtures/formats/template-v1.json';
import { checkCells } from '../support/findings';
import { validRow } from '../support/requests';

const numbersWhere = (template, test) => template.columns.flatMap((column, index) => (test(column) ? [index + 1] : []));

function expectReadByTitle(kind, titles) {
  const row = validRow(kind === 'mixed' ? 'MES' : kind).slice(0, titles.length);
  // Reversed, so that position cannot be what matches the columns.
  const report = checkCells([[...titles].reverse(), row.reverse()]);
  expect(report.findings).toEqual([]);
  expect(report.reading.columns.map(({ field }) => field)).toEqual(titles.map((_, index) => titles.length - index));
}

describe.each(LANGUAGES)('in %s', (language) => {
  test.each(TEMPLATE_KINDS)('the %s template is read back by its titles', (kind) => {
    expectReadByTitle(
      kind,
      templateOf(kind, language).columns.map(({ title }) => title),
    );
  });
});

test.each(released)('a version 1 template for $kind in $language still opens', ({ kind, titles }) => {
  expectReadByTitle(kind, titles.split('\t'));
});

test('the cut-off template marks, hides and formats as section 2.3.5 says', () => {
  const template = templateOf('COUP', 'en');
  expect(template.columns).toHaveLength(64);
  expect(numbersWhere(template, ({ title }) => title.endsWith('*'))).toEqual([1, 2, 3, 4, 5, 15, 16]);
  expect(numbersWhere(template, ({ hidden }) => !hidden)).toEqual([
    1, 2, 3, 4, 5, 15, 16, 17, 40, 41, 42, 43, 45, 46, 47, 48, 49, 50,
  ]);
  expect(numbersWhere(template, ({ numberFormat }) => numberFormat !== '@')).toEqual([48, 49]);
  expect(template.columns.flatMap(({ values }) => (values ? [values] : []))).toEqual([
    ['COUP'],
    ['Z4', 'Z5'],
    ['O', 'N'],
  ]);
});

test('the mixed template gives fields 65 to 67 all their meanings, and no dropdown that would bar one', () => {
  const template = templateOf('mixed', 'en');
  expect(template.columns.slice(64, 67).map(({ title, values }) => [title, values])).toEqual([
    ['65. Customer index (MES, CHF) | User mobile (MCUF) | Period (PPH, RPH)', undefined],
    ['66. Customer index date (MES, CHF) | User landline (MCUF) | Express consent (TJDC)', undefined],
    ['67. Customer mobile (MES, CHF) | User e-mail (MCUF)', undefined],
  ]);
  expect(numbersWhere(template, ({ hidden }) => hidden)).toEqual([7, 25]);
});

test('a field’s help follows the row’s type', () => {
  const help = (type, field) => fieldHelp(layoutOf('DMAS', type), field, 'en');
  expect(help('PPH', 65)).toMatchObject({
    label: 'Period',
    presence: 'required',
    values: [{ value: '3' }, { value: '6' }, { value: '12', label: '12 months' }],
  });
  expect(help('MES', 65)).toMatchObject({
    label: 'Customer index',
    presence: 'conditional',
    form: 'Whole number, up to 7 digits',
  });
  expect(help('PPH', 21).form).toBe('Text, up to 25 characters');
  expect(help('COUP', 6).presence).toBe('unused');
  expect(help('RAD', 65)).toBeUndefined();
});
