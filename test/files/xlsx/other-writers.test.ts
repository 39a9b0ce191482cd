import { readSheets, readTable } from '../../../src/files/table';
import { fixture } from '../../support/workbook';

/** 4 June 2040, in each date system. */
const DAY = { 1900: 51_291, 1904: 49_829 };

function essai(system) {
  return {
    sheet: 'Essai',
    firstRow: 1,
    date1904: system === 1904,
    merges: [{ top: 1, left: 1, bottom: 1, right: 3 }],
    hiddenRows: [5],
    totalsRows: [],
    rows: [
      ['Demandes de juin'],
      [],
      ['Type', 'PCE', 'Date', 'Part', 'Code postal', 'Nom', 'Présent', 'Calcul'],
      [
        'MES',
        { value: 19990000000101, format: '0' },
        { value: DAY[system], format: expect.stringMatching(/^dd\\?\/mm\\?\/yyyy$/) },
        { value: 0.5, format: '0%' },
        { value: 1000, format: '00000' },
        'Zoé & Cœur <€> 😀',
        true,
        { error: '#N/A' },
      ],
      ['CHF', 'GI900001', '', 152.3, '', 'deux\nlignes', false, 3],
    ],
  };
}

test.each([
  ['libreoffice.xlsx', 1900],
  ['openpyxl.xlsx', 1900],
  ['openpyxl-iso-dates.xlsx', 1900],
  ['openpyxl-1904.xlsx', 1904],
  ['xlsxwriter.xlsx', 1900],
  ['xlsxwriter-inline.xlsx', 1900],
  ['exceljs.xlsx', 1900],
  ['sheetjs.xlsx', 1900],
])('reads %s', async (name, system) => {
  expect(await readTable(fixture(name), { sheet: 'Essai' })).toEqual(essai(system));
});

test('lists every sheet in the order of the tabs', async () => {
  const { sheet, ...grid } = essai(1900);
  expect(await readSheets(fixture('libreoffice.xlsx'))).toEqual([
    { name: 'Notes', grid: { ...grid, merges: [], hiddenRows: [], rows: [['Données fictives']] } },
    { name: sheet, grid },
  ]);
});

test('finds the totals row of a table away from A1', async () => {
  expect(await readTable(fixture('xlsxwriter-table.xlsx'))).toEqual({
    ...essai(1900),
    firstRow: 2,
    merges: [],
    hiddenRows: [],
    totalsRows: [4],
    rows: [
      ['', 'Type', 'CAR'],
      ['', 'MES', 15000],
      ['', 'Total', 15000],
    ],
  });
});

test.each([
  ['openpyxl-uncalculated.xlsx', 'Essai!H4'],
  ['xlsxwriter-uncalculated.xlsx', 'Essai!H5'],
])('refuses %s, whose formulas were never worked out', async (name, cell) => {
  await expect(readTable(fixture(name), { sheet: 'Essai' })).rejects.toMatchObject({
    code: 'WORKBOOK_NOT_CALCULATED',
    message: `The formula in cell ${cell} has no saved result. Open the workbook in Excel and save it again.`,
  });
});
