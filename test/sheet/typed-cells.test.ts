import { finish } from '../../src/base/steps';
import { findingsReport } from '../../src/export/findings-report';
import { describeFinding } from '../../src/validation/describe';
import { checkCells } from '../support/findings';
import { headerRow, validRow } from '../support/requests';

function reportOn(kind, changes, options = {}) {
  const report = checkCells([headerRow(), validRow(kind, changes)], {}, options);
  expect(report.findings).toHaveLength(1);
  return report;
}

const messageOn = (kind, changes, options = {}, language = 'en') =>
  describeFinding(reportOn(kind, changes, options).findings[0], language);

test.each([
  ['a word for a code', 'MES', { contractSigned: 'non' }, '“non”'],
  ['a boolean', 'MES', { contractSigned: false }, '“FALSE”'],
  ['a code in lower case', 'CHT', { tariff: 'tf' }, '“tf”'],
  ['an unknown code', 'CHT', { tariff: 't9' }, '“t9”'],
  ['a code with its label', 'CHT', { readingType: 12, tariff: 'Tarif T3', car: 400_000 }, '“Tarif T3”'],
  ['a civility in an unused field', 'RAD', { 20: 'Madame' }, '“Madame”'],
  ['a PCE with spaces', 'RAD', { pce: '1999 0000 0001' }, '“1999 0000 0001”'],
  ['a PCE in a number cell', 'RAD', { pce: { value: 199900000001, format: '0.00E+00' } }, '“199900000001”'],
  ['a quantity with its unit', 'CHT', { tariff: 'T1', car: '15 000 kWh' }, '“15 000 kWh”'],
  ['a quantity that its format rounds', 'CHT', { car: { value: 15000.5, format: '0' } }, '“15000,5”'],
  ['an amount', 'COUP', { 48: '152.3 €' }, '“152.3 €”'],
  ['a percentage', 'MES', { 38: '50 %' }, '“50 %”'],
  ['a percentage cell', 'MES', { 38: { value: 0.5, format: '0%' } }, '“50%”'],
  ['a phone number', 'COUP', { contactPhone: '06.39.98' }, '“06.39.98”'],
  ['a date in words', 'RAD', { requestedDate: '15 février 2020' }, ', 15 février 2020,'],
  ['a date cell', 'RAD', { requestedDate: { value: 43876, format: 'm/d/yyyy' } }, ', 15/02/2020,'],
  ['a text that the file respells', 'MES', { 21: 'L’œuf;dur' }, '“L’œuf;dur”'],
])('a finding quotes %s as the cell has it', (_, kind, changes, quote) => {
  expect(messageOn(kind, changes)).toContain(quote);
});

test('a boolean is quoted in the reader’s language', () => {
  expect(messageOn('MES', { contractSigned: false }, {}, 'fr')).toContain('FAUX');
});

test('a preset’s own word is quoted, not its meaning', () => {
  const preset = { version: 1, values: { contractSigned: { 'En attente': 'N' } } };
  expect(messageOn('MES', { contractSigned: 'En attente' }, { preset })).toContain('“En attente”');
});

test('the saved report has the cell too, and programs still get the code', () => {
  const report = reportOn('MES', { contractSigned: 'non' });
  expect(finish(findingsReport(report, 'en')).join('')).toMatch(/RG_FE_FOU_A2_026;[^;]*non[^;]*;/);
  expect(report.findings[0].value).toBe('N');
});
