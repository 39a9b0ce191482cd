import { ANSWER_COLOURS } from '../../src/sheet/result-columns/answer-column';
import { MARK_COLOURS } from '../../src/excel/result-columns/looks';
import { button, openTab, openTool, pick, press, saveZip, sees } from '../support/pane';
import { headerRow, validRow } from '../support/requests';
import { gridReady, openTryIt } from '../support/try-it';
import { contextMenu, goTo, paintedCells, selectedCell, typeIn } from '../support/univer';
import { closeAll, download } from '../support/visit';
import { rowsXml, workbookOf } from '../support/workbook';

jest.setTimeout(180_000);
afterEach(closeAll);

const [RED, YELLOW, VIOLET] = [MARK_COLOURS.error.fill, MARK_COLOURS.warning.fill, ANSWER_COLOURS.fill];
const fields = (records, ...numbers) => records.map((line) => numbers.map((n) => line.split(';')[n - 1]).join(';'));

/** What the add-in reads in a range of the active sheet. */
function valuesIn(pane, ...indexes) {
  const script = `Excel.run(async (context) => {
    const range = context.workbook.worksheets.getActiveWorksheet().getRangeByIndexes(${indexes}).load('values');
    await context.sync();
    return JSON.stringify(range.values);
  })`;
  return pane.locator('body').evaluate(script).then(JSON.parse);
}

async function importAnswer({ page, pane }, kind) {
  const answer = await download(button(page, kind));
  await page.getByText('That file is made up').waitFor();
  await openTab(pane, 'Answers');
  await pick(pane, answer);
}

function openFile(page, name, content) {
  return page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) });
}

test('the sample is corrected in the grid, exported, and answered', async () => {
  const visit = await openTryIt();
  const { page, pane } = visit;
  await sees(page, 'A stand-in, not Excel');
  await press(pane, 'Validate');
  await sees(pane, '4 errors, 1 warning');
  expect(await paintedCells(page, RED)).toEqual(['D4', 'B5', 'F7', 'G9']);
  expect(await paintedCells(page, YELLOW)).toEqual(['C8']);
  await pane.getByText('B5 · PCE number').click();
  await page.waitForFunction(() => document.querySelector('[data-u-comp=defined-name] input').value === 'B5');

  await typeIn(page, 'D4', 'T2');
  await typeIn(page, 'B5', '19990000000224');
  await typeIn(page, 'F7', '0639980226');
  await typeIn(page, 'G9', 'Sonner');
  await typeIn(page, 'C8', '01/02/2027');
  await sees(pane, /^No errors$/);
  await press(pane, 'Export for FTP');
  const { records } = await saveZip(pane);
  expect(fields(records, 1, 5, 12, 16, 43)).toEqual([
    'MES;19990000000221;T2;0639980221;',
    'CHF;19990000000222;;0639980222;',
    'MES;19990000000223;T2;0639980223;',
    'CHF;19990000000224;;0639980224;',
    'CHT;19990000000225;T2;0639980225;',
    'MES;19990000000226;T2;0639980226;',
    'RAD;19990000000227;;;',
    'CHF;19990000000228;;0639980228;Sonner',
    'COUP;19990000000229;;0639980229;',
    'MES;19990000000230;T1;0639980230;',
    'MCUF;19990000000231;;;',
    'CHF;19990000000232;;0639980232;',
  ]);
  expect(fields(records, 6)[6]).toBe('20270201');
  expect(await paintedCells(page, RED)).toEqual([]);

  // The refusal blames the reading type of the first two requests, which this sort and insert take to rows 14 and 13.
  await goTo(page, 'B2');
  await button(page, 'Sort Z–A').click();
  await contextMenu(page, { x: 20, y: 80 }, 'rows above');
  await importAnswer(visit, 'Refusal');
  expect(await paintedCells(page, VIOLET)).toEqual(['E13', 'E14']);

  await typeIn(page, 'E13', '3');
  await typeIn(page, 'E14', '4');
  await press(pane, 'Export for FTP');
  expect(fields((await saveZip(pane)).records, 5, 8).slice(-2)).toEqual(['19990000000222;3', '19990000000221;4']);
  await importAnswer(visit, 'Acceptance');
  await importAnswer(visit, 'Statuses');

  await page.getByLabel('Language').selectOption('fr');
  await gridReady(page);
  await openTab(pane, 'Exports');
  await sees(pane, /^Accepté/);
  const rows = await valuesIn(pane, 1, 0, 3, 30);
  expect(rows.map((cells) => [cells[1], /A\d{10}/.exec(cells.slice(23).join())?.[0]])).toEqual([
    ['19990000000232', 'A0000000001'],
    ['', undefined],
    ['19990000000231', 'A0000000002'],
  ]);
  expect([visit.errors, visit.blocked]).toEqual([[], []]);
});

test('one’s own files open, and a template can be filled in', async () => {
  const { page, pane, errors } = await openTryIt();
  await openFile(page, 'empty.csv', '');
  await page.getByRole('status').getByText('empty').and(page.locator('.failure')).waitFor();

  await openFile(
    page,
    'mine.csv',
    [headerRow(), validRow('RAD', { pce: '1999' })].map((row) => row.join(';')).join('\n'),
  );
  await page.getByText('a copy of the values in mine.csv').waitFor();
  await gridReady(page);
  await press(pane, 'Validate');
  expect(await paintedCells(page, RED)).toEqual(['E2']);
  await contextMenu(page, { x: 80, y: 10 }, 'cols left');
  await press(pane, 'Validate');
  expect(await paintedCells(page, RED)).toEqual(['F2']);

  await openFile(
    page,
    'mine.xlsx',
    await workbookOf({ First: rowsXml([['Title'], ['0123', 'é'], ['0045'], ['gone']]), Second: rowsXml([['other']]) }),
  );
  await page.getByText('a copy of the values in mine.xlsx').waitFor();
  await gridReady(page);
  await button(pane, 'Validate').waitFor();
  // Text stays text through a deleted row, an abandoned edit and a sort.
  await contextMenu(page, { x: 20, y: 104 }, 'Delete Selected Row');
  await goTo(page, 'A2');
  await page.keyboard.type('9');
  await page.keyboard.press('Escape');
  await button(page, 'Sort A–Z').click();
  expect((await valuesIn(pane, 1, 0, 3, 2)).flat()).toEqual(['0045', '', '0123', 'é', '', '']);
  await page.getByText('Second').click();
  expect(await valuesIn(pane, 0, 0, 1, 1)).toEqual([['other']]);

  await openTool(pane, 'New sheet');
  await press(pane, 'Create the sheet');
  await typeIn(page, 'E2', '01999000000001');
  expect(await selectedCell(page)).toBe('E3');
  expect(await valuesIn(pane, 1, 4, 1, 1)).toEqual([['01999000000001']]);
  expect(errors).toEqual([]);
});
