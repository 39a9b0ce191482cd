import { execFileSync } from 'node:child_process';
import { F } from '../../src/validation/guide/fields';
import { valueOf } from '../../src/validation/request';
import { describeFinding } from '../../src/validation/describe';
import { brief, checkCells } from '../support/findings';
import { headerRow, validRow } from '../support/requests';
import { VALUE_CASES } from './value-cases';

describe.each(VALUE_CASES)('%s, %s', (...[kind, name, changes, cases, options]) => {
  test.each(cases.map(([cell, written, finding]) => [cell, written, finding]))('%j is %j', (cell, written, finding) => {
    const rows = [headerRow(), validRow(kind, { ...changes, [name]: cell })];
    const { requests, findings, errors } = checkCells(rows, {}, options);
    const field = requests[0].layout.slotById[F[name].id].number;
    expect(findings.map(brief)).toEqual(finding ? [`${field} ${finding}`] : []);
    expect(errors > 0 ? null : valueOf(requests[0], F[name])).toBe(written);
    for (const found of findings) expect(describeFinding({ ...found, value: '' }, 'fr')).not.toMatch(/\{\w+\}/);
  });
});

test.each([
  ['utf-8', 'l’œuf à 5 €'],
  ['iso-8859-1', "l'oeuf à 5 EUR"],
  ['ascii', "l'oeuf a 5 EUR"],
])('in %s, text is written %j', (encoding, written) => {
  const { requests, findings } = checkCells([validRow('RAD', { comment: 'l’œuf à 5 €' })], {}, { encoding });
  expect([valueOf(requests[0], F.comment), findings]).toEqual([written, []]);
});

describe('a column that holds a date which can only be month first', () => {
  const dates = ['06/04/2027', '06/15/2027', '06/06/2027', '25/06/2027', '2027-06-04'];
  const rows = dates.map((requestedDate, index) => validRow('RAD', { requestedDate, pce: `1999000000010${index}` }));

  test('refuses its ambiguous dates, and offers no fix that would hide the doubt', () => {
    const { findings } = checkCells(rows);
    expect(findings.map((finding) => `${finding.row}: ${brief(finding)}`)).toEqual([
      '1: 6 MFP_CLT_DATE_8 ambiguousDate',
      '2: 6 MFP_CLT_DATE_8 monthFirst',
    ]);
    expect(describeFinding(findings[0], 'en')).toMatch(/“06\/04\/2027” is ambiguous.*“06\/15\/2027”/);
  });

  test('is refused even when the code is lowered', () => {
    expect(checkCells(rows, {}, { lowered: ['MFP_CLT_DATE_8'] }).errors).toBe(2);
  });

  test('leaves the other columns alone', () => {
    const row = validRow('MES', { requestedDate: '04/06/2027', customerIndex: '1', customerIndexDate: '05/20/2027' });
    expect(checkCells([row]).findings.map(brief)).toEqual(['66 MFP_CLT_DATE_8 monthFirst -> 20/05/2027']);
  });
});

test('a 1904 workbook counts its days from 1904', () => {
  const row = validRow('RAD', { requestedDate: { value: 46542 - 1462, format: 'm/d/yyyy' } });
  expect(valueOf(checkCells([row], { date1904: true }).requests[0], F.requestedDate)).toBe('20270604');
});

// A process cannot change its own time zone under jest.
test.each([
  ['Pacific/Kiritimati', -840],
  ['Pacific/Pago_Pago', 660],
])('dates are the same in %s', (TZ, offset) => {
  const script = `
    const { readCell } = require('./src/sheet/values/read-cell');
    const { F } = require('./src/validation/guide/fields');
    const { parisStamp } = require('./src/base/calendar');
    const context = { date1904: false, encoding: 'utf-8', dateOrder: () => ({}) };
    const cells = [{ value: 46542, format: 'd/m/y' }, { value: 46542.99, format: 'd/m/y' }, '04/06/2027', '2027-06-04', '2027-06-04T00:30:00+02:00'];
    const dates = cells.map((cell) => readCell(cell, F.requestedDate, context));
    console.log(JSON.stringify([new Date().getTimezoneOffset(), ...dates, parisStamp(new Date('2027-06-03T22:00:00Z')).slice(0, 8)]));`;
  const output = execFileSync(process.execPath, ['-r', '@swc-node/register', '-e', script], {
    env: { ...process.env, TZ },
  });
  expect(JSON.parse(output.toString())).toEqual([offset, ...Array(6).fill('20270604')]);
});
