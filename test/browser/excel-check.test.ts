// What the pane says of the Excel and the workbook that it finds itself in.
import { createWorkbook } from '../../preview/host/workbook';
import { closeAll, NO_STORAGE, openPane } from '../support/browser';
import { openTab, openTool, press, saveZip, sees, setSettings, violations } from '../support/pane';
import { headerRow, validRow } from '../support/requests';

afterEach(closeAll);

const rows = [headerRow(), validRow('MES')];

test('Check this Excel says what fails and what that means, in a report with nothing of the workbook', async () => {
  const misreport = (member, value) => (member === 'Font.Strikethrough' ? value === true : value);
  const workbook = createWorkbook({ 'Clients Témoin': { rows } });
  const { page, host } = await openPane({ workbook, apiLevel: '1.14', conditions: { misreport } });
  await openTool(page, 'Check this Excel');
  await press(page, 'Run the check');
  await sees(page, '1 thing does not work as expected');
  await sees(page, 'A struck-through row may be exported');
  const report = await page.getByRole('textbox', { name: 'Check this Excel' }).inputValue();
  expect(report.match(/^fails: .*/gm)).toEqual(['fails: Struck-through text is found']);
  expect(['Témoin', ...rows[1].filter((text) => text.length > 5)].filter((text) => report.includes(text))).toEqual([]);
  expect([host.workbook.sheets.map(({ name }) => name), await violations(page)]).toEqual([['Clients Témoin'], []]);
});

test('in a CSV on a computer that keeps nothing either, the pane asks for .xlsx and promises nothing', async () => {
  const workbook = { ...createWorkbook({ Requests: { rows } }), name: 'extrait.csv' };
  const { page } = await openPane({ workbook, initScript: NO_STORAGE });
  await setSettings(page, { 'Daily quota': '100' });
  await sees(page, 'Save it as .xlsx');
  expect(await page.getByText('Save the workbook').count()).toBe(0);
  await openTab(page, /^Findings/);
  await press(page, 'Export for FTP');
  await sees(page, 'Save it as .xlsx');
  expect((await saveZip(page)).records).toHaveLength(1);
  expect(await page.getByText('Save the workbook').count()).toBe(0);
});
