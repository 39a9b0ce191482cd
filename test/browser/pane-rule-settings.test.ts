import { exportRows } from '../../src';
import { closeAll, openPane } from '../support/browser';
import { openTool, pick, press, sees, setSettings } from '../support/pane';
import { headerRow, validRow } from '../support/requests';

afterEach(closeAll);

test('the limit between T1 and T2 reaches the check of the sheet, and that of a ZIP', async () => {
  const rows = [headerRow(), validRow('CHT', { tariff: 'T1', car: '5000' })];
  const { page } = await openPane({ rows });
  await setSettings(page, { 'Limit between T1 and T2': '4' });
  await sees(page, 'Enter a whole number from 1,000 to 300,000');
  await setSettings(page, { 'Limit between T1 and T2': '4 000' });
  await openTool(page, 'Check a ZIP');
  await pick(page, ...(await exportRows(rows)).files);
  await sees(page, 'is above 4,000 kWh');
  await press(page, 'Validate');
  await sees(page, 'is above 4,000 kWh');
});
