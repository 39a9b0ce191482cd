/** @jest-environment jsdom */
import { startExcel } from '../../src/excel/host/start';
import { openExcel } from '../support/office';

test('turns down an Excel below ExcelApi 1.9, in its language', async () => {
  await openExcel(undefined, { locale: 'fr-BE', apiLevel: '1.8' });
  expect(await startExcel()).toEqual({ status: 'tooOld', language: 'fr' });
});
