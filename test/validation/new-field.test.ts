import { exportRows, validateRows } from '../../src/index';
import { headerRow, validRow } from '../support/requests';

// As if the guide gave MES a field 70, and only its table were changed.
jest.mock('../../src/validation/guide/layout', () => {
  const actual = jest.requireActual('../../src/validation/guide/layout');
  const defineLayout = (flux, type, names, uses) =>
    flux === 'DMAS' && type === 'MES'
      ? actual.defineLayout(flux, type, [...names, 'preheating'], {
          ...uses,
          preheating: { presence: 'optional', values: ['NEW'] },
        })
      : actual.defineLayout(flux, type, names, uses);
  return { ...actual, defineLayout };
});

test.each([
  ['by position', []],
  ['under its number', [headerRow().with(69, '70')]],
])('a field added to a type is read %s, checked and exported', async (_, header) => {
  const { files } = await exportRows([...header, validRow('MES', { 70: 'new' }), validRow('CHF')], {
    channel: 'portal',
  });
  const [mes, chf] = Buffer.from(files[0].bytes).toString('latin1').split('\r\n');
  expect([mes.split(';').slice(68), chf.split(';').length]).toEqual([['', 'NEW'], 69]);
  expect(validateRows([...header, validRow('MES', { 70: 'X' })]).findings).toMatchObject([
    { field: 70, severity: 'error' },
  ]);
});
