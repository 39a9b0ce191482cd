import { fieldHelp } from '../../src/sheet/field-help';
import { TEMPLATE_KINDS, templateOf } from '../../src/sheet/template';
import { LANGUAGES } from '../../src/base/wording';
import { layoutOf } from '../../src/validation/guide/layouts';
import { recordOf } from '../../src/validation/request';
import { fitsTitles } from '../../src/sheet/preset/survey';
import { readCode } from '../../src/sheet/values/code';
import { F } from '../../src/validation/guide/fields';
import { labelledField } from '../../src/sheet/columns/titles';
import first from '../fixtures/formats/template-v1.json';
import second from '../fixtures/formats/template-v2.json';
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

  test.each(TEMPLATE_KINDS)(
    'each choice of the %s template is read as its code, and each list fits in Excel',
    (kind) => {
      for (const { title, values = [] } of templateOf(kind, language).columns) {
        expect(values.join().length).toBeLessThanOrEqual(255);
        expect(
          values
            .join()
            .split(',')
            .filter(Boolean)
            .map((choice) => readCode(choice, F[labelledField(title)])),
        ).toEqual(values.map((choice) => choice.split(' ')[0]));
      }
    },
  );
});

test.each(TEMPLATE_KINDS.slice(1))('the starred columns of the %s template are enough for a usual request', (kind) => {
  const { columns } = templateOf(kind, 'fr');
  const usual = validRow(kind, kind === 'COUP' ? { cutOffCode: 'Z5' } : {});
  const row = columns.map(({ title }, index) => (title.endsWith('*') ? usual[index] : ''));
  expect(checkCells([columns.map(({ title }) => title), row]).findings).toEqual([]);
});

test('fixed values take their columns away, and come back through the template’s preset', () => {
  const account = { login: 'adv.demo', supplier: 'FRN0000009', cad: 'A009000000' };
  const { columns, preset } = templateOf('RAD', 'en', account);
  const titles = columns.map(({ title }) => title);
  expect(columns.filter(({ hidden }) => !hidden).map(({ title }) => title)).toEqual([
    '5. PCE number *',
    '6. Requested date *',
    '40. Supplier reference',
  ]);
  const report = checkCells([titles, validRow('RAD').slice(4, 6)], {}, { preset });
  expect(report.requests.map(recordOf)).toEqual([validRow('RAD').slice(0, 64).join(';')]);
  const whole = templateOf('RAD', 'en').columns.map(({ title }) => title);
  expect([titles, whole].map((row) => fitsTitles(preset, { rows: [row] }))).toEqual([true, false]);
});

test.each([...first, ...second])('a stored template for $kind in $language still opens', ({ kind, titles }) => {
  expectReadByTitle(kind, titles.split('\t'));
});

test('the cut-off template marks, hides and formats as section 2.3.5 says', () => {
  const template = templateOf('COUP', 'en');
  expect(template.columns).toHaveLength(64);
  expect(numbersWhere(template, ({ title }) => title.endsWith('*'))).toEqual([1, 2, 3, 4, 5, 15, 16, 46]);
  expect(numbersWhere(template, ({ hidden }) => !hidden)).toEqual([1, 2, 3, 4, 5, 15, 16, 40, 46, 48, 49]);
  expect(numbersWhere(template, ({ numberFormat }) => numberFormat !== '@')).toEqual([48, 49]);
  expect(template.columns.flatMap(({ values }) => (values ? [values] : []))).toEqual([
    ['COUP - Cut-off'],
    ['Z4 - Cut-off with payment collection', 'Z5 - Firm cut-off'],
    ['O - Yes', 'N - No'],
  ]);
});

test('the mixed template gives fields 65 to 67 all their meanings, and no dropdown that would bar one', () => {
  const template = templateOf('mixed', 'en');
  expect(template.columns.slice(64, 67).map(({ title, values }) => [title, values])).toEqual([
    ['65. Customer index (MES, CHF) | User mobile (MCUF) | Period (PPH, RPH)', undefined],
    ['66. Customer index date (MES, CHF) | User landline (MCUF) | Express consent (TJDC)', undefined],
    ['67. Customer mobile (MES, CHF) | User e-mail (MCUF)', undefined],
  ]);
  expect(numbersWhere(template, ({ title }) => title.endsWith('(not used)'))).toEqual([7, 25]);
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
