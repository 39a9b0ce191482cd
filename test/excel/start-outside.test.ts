/** @jest-environment jsdom */
import { startExcel } from '../../src/excel/host/start';
import { currentTheme } from '../../src/excel/host/theme';
import { loadOfficeJs } from '../support/office';

test('knows a plain browser tab, and takes the system’s theme there', async () => {
  jest.spyOn(console, 'log').mockImplementation(() => {});
  window.matchMedia = (query) => ({ matches: query === '(prefers-color-scheme: dark)' });
  loadOfficeJs();
  expect([await startExcel(), currentTheme()]).toEqual([{ status: 'outsideExcel', language: 'en' }, 'dark']);
});
