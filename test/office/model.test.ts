/** @jest-environment ./test/support/pane-environment.js */
import { useOffice } from '../support/office-team';
import { Office } from './model';

jest.mock('../../src/base/job', () => jest.requireActual('../support/short-pauses'));

/** `DMAS_SEEDS=100-199` plays others. */
const [first, last = first] = (process.env.DMAS_SEEDS ?? '1-4').split('-').map(Number);
const SEEDS = Array.from({ length: last - first + 1 }, (_, index) => first + index);
const STEPS = 60;
const startOffice = useOffice();

describe.each([
  ['A', 'one growing sheet'],
  ['B', 'a fresh extract each morning'],
  ['C', 'several clerks and the portal'],
  ['D', 'a gateway'],
])('way %s, %s', (way) => {
  test.each(SEEDS)('OMEGA gets every request exactly once (seed %i)', async (seed) => {
    const office = new Office(way, seed, await startOffice({ later: way !== 'D' }));
    await office.play(STEPS).catch((error) => {
      throw new Error(`After:\n${office.log.join('\n')}`, { cause: error });
    });
  });
});
