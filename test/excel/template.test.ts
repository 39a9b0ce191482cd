/** @jest-environment jsdom */
import { readWorksheet } from '../../src/excel/read/read-worksheet';
import { createTemplateSheet } from '../../src/excel/write/template';
import { checkSheet } from '../../src/sheet/check-sheet';
import { TEMPLATE_KINDS, templateOf } from '../../src/sheet/template';
import { finish } from '../../src/base/steps';
import { openExcel } from '../support/office';
import { validRow } from '../support/requests';
import { cellIn, failCall, table, valuesOf } from './sheets';

test.each(TEMPLATE_KINDS)('lays out and shows the %s template', async (kind) => {
  const host = await openExcel(table());
  const template = templateOf(kind, 'fr');
  expect(await createTemplateSheet(template)).toEqual({ id: host.sheet().id, name: template.name });
  const sheet = host.sheet();
  const columns = sheet.columns.map(({ format, hidden = false }, index) => ({
    title: cellIn(host, 1, index + 1).value,
    required: cellIn(host, 1, index + 1).look.bold,
    hidden,
    values: sheet.lists.find(({ area }) => area.left === index + 1 && area.top === 2)?.values,
    numberFormat: format,
  }));
  expect([columns, sheet.frozenRows, sheet.selection.top]).toEqual([template.columns, 1, 2]);
  expect(valuesOf(host, 'Requests')).toEqual(table().rows);
});

test('keeps a typed leading zero, and what is typed in it validates', async () => {
  const host = await openExcel();
  await createTemplateSheet(templateOf('MES', 'en'));
  const row = validRow('MES', { 5: '01999000000001' });
  row.forEach((text, index) => host.user.type({ top: 2, bottom: 2, left: index + 1, right: index + 1 }, text));
  const report = finish(checkSheet((await readWorksheet()).grid, { today: '20270104' }));
  expect([report.findings, report.requests[0].values[4]]).toEqual([[], '01999000000001']);
});

test('takes a name that is free, whatever the case', async () => {
  const host = await openExcel();
  host.user.addSheet('requests (2)');
  expect((await createTemplateSheet(templateOf('mixed', 'en'))).name).toBe('Requests (3)');
});

test.each([
  ['EXCEL_READ_ONLY', (host) => (host.workbook.readOnly = true)],
  ['EXCEL_DENIED', (host) => failCall(host, 'Worksheets.Add', 'AccessDenied')],
  ['EXCEL_FAILED', (host) => failCall(host, 'FreezePanes.FreezeRows', 'InvalidOperation')],
])('leaves no half-made sheet after %s', async (code, hinder) => {
  const host = await openExcel();
  hinder(host);
  await expect(createTemplateSheet(templateOf('CHF', 'en'))).rejects.toMatchObject({ code });
  expect(host.workbook.sheets.map(({ name }) => name)).toEqual(['Requests']);
});
