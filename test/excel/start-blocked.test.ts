/** @jest-environment jsdom */
import { installBridge } from '../../preview/host/bridge';
import { Host } from '../../preview/host/host';
import { createWorkbook } from '../../preview/host/workbook';
import { startExcel } from '../../src/excel/host/start';
import { currentTheme } from '../../src/excel/host/theme';
import { loadOfficeJs } from '../support/office';

test('says that office.js did not load, in the browser’s language, whichever of its files is blocked', async () => {
  jest.spyOn(navigator, 'language', 'get').mockReturnValue('fr-CA');
  expect([await startExcel(), currentTheme()]).toEqual([{ status: 'notLoaded', language: 'fr' }, 'light']);

  const host = new Host(createWorkbook());
  installBridge(window, host.profile, host);
  loadOfficeJs({ blockFurtherFiles: true });
  expect(await startExcel(20)).toEqual({ status: 'notLoaded', language: 'fr' });
});
