import { cellHelp } from '../../src/sheet/cell-help';
import { reportOn, rowOn } from '../support/replies';
import { headerRow, validRow } from '../support/requests';

const MIXED = reportOn([[...headerRow(), 'Agency'], rowOn('MES', 1), rowOn('CHF', 2), rowOn('RAD', 3)]);
const helpAt = (content, row, column) => {
  const help = cellHelp(content, { row, column }, 'en');
  return help && [help.number, help.type, help.presence];
};

test.each([
  ['the tariff of a MES', 2, 12, [12, 'MES', 'required']],
  ['the tariff of a RAD', 4, 12, [12, 'RAD', 'unused']],
  ['the tariff of an empty row', 9, 12, [12, undefined, undefined]],
  ['the PCE of an empty row, which every type needs', 9, 5, [5, undefined, 'required']],
  ['field 65 of an empty row, whose meaning depends on the type', 9, 65, undefined],
  ['an ignored column', 2, 70, undefined],
])('%s', (_, row, column, expected) => {
  expect(helpAt(MIXED, row, column)).toEqual(expected);
});

test('an OPRE sheet has its own numbers, even on an empty row', () => {
  expect(cellHelp(reportOn([validRow('OPRE')]), { row: 9, column: 6 }, 'en')).toMatchObject({
    label: 'PCE number',
    type: 'OPRE',
    presence: 'required',
  });
});
