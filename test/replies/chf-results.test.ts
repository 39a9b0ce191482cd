import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isChfResults, readChfResults, writeChfResults } from '../../src/replies/chf-results';
import { describeChfResult } from '../../src/replies/wording/describe-chf-result';

const V1 = readFileSync(join(__dirname, '../fixtures/formats/chf-results-v1.json'), 'utf8');
const results = readChfResults(V1);

test('a file of version 1 opens whole, and is written back the same', () => {
  expect(results).toEqual(JSON.parse(V1).results);
  expect(JSON.parse(writeChfResults(results))).toEqual(JSON.parse(V1));
});

test('a byte-order mark and Windows line ends change nothing', () => {
  const resaved = `\ufeff${V1.replaceAll('\n', '\r\n')}`;
  expect([isChfResults(resaved), readChfResults(resaved)]).toEqual([true, results]);
});

test('nothing but the format’s own keys is written', () => {
  expect(writeChfResults([{ ...results[0], contactName: 'Camille' }])).not.toContain('Camille');
});

test.each([
  ['cut off', V1.slice(0, 300), 'CHF_RESULTS_DAMAGED'],
  ['edited', V1.replace('"toBook"', '"done"'), 'CHF_RESULTS_DAMAGED'],
  ['newer', V1.replace('"version": 1', '"version": 2'), 'CHF_RESULTS_NEWER'],
])('a file that is %s is recognised, and refused', (_what, text, code) => {
  expect(isChfResults(text)).toBe(true);
  expect(() => readChfResults(text)).toThrow(expect.objectContaining({ code }));
});

test.each(['', '{"version":1,"results":[]}', 'CHF;"dmas-chf-results"'])('%j is not a result file', (text) => {
  expect(isChfResults(text)).toBe(false);
  expect(() => readChfResults(text)).toThrow('CHF result file');
});

test('each result says what happened and what to do', () => {
  const words = results.map((result) => describeChfResult(result, 'en'));
  expect(words.map(({ status, details }) => [status, ...details])).toEqual([
    [
      'Created',
      'A disconnection (MHS) is pending: OMEGA forces the date to 01/02/2027 (requested: 15/02/2027).',
      'Meter reading of the disconnection: 4521.',
      'Registered for 01/02/2027.',
    ],
    [
      'Created, still to be booked',
      expect.stringMatching(/^Offered slots: 16\/02\/2027 MAT \(morning\), 17\/02\/2027 APM \(afternoon\)\.$/i),
      'Finish booking the appointment on the OMEGA portal.',
    ],
    [
      'Refused',
      'OMEGA: “Donnée incorrecte : carPrévisionnelle / DEM_COH55” With the same tariff, the CAR must stay as it is: empty the tariff and the CAR to keep them.',
    ],
    [
      'Outcome unknown',
      'OMEGA did not answer in time (300 s).',
      'The request may exist. Look this PCE up on the OMEGA portal, then enter what you find with “dmas chf settle”.',
    ],
    ['Not sent', 'The run stopped before this row.', 'It is safe to run the command again.'],
    ['Admissible', expect.stringMatching(/^Allowed reading types: 12 \(/), 'The row’s own, 3, is not one of them.'],
  ]);
});

test('a slot that is only available is offered, not booked', () => {
  const appointment = { date: '2027-02-15', from: '08:00', to: '12:00' };
  const line = (outcome) => describeChfResult({ ...results[2], messages: [], outcome, appointment }, 'fr').details[0];
  expect([line('toBook'), line('created')]).toEqual([
    'Créneaux proposés\u00a0: 15/02/2027 08:00-12:00.',
    'Rendez-vous\u00a0: 15/02/2027 08:00-12:00.',
  ]);
});
