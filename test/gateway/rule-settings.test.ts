import { writeDeposit } from '../support/deposits';
import { dmas } from '../support/cli';
import { headerRow, validRow } from '../support/requests';
import { useTeam } from './team';

const start = useTeam();
const T1_AT_5000 = validRow('CHF', { tariff: 'T1', car: '5000' });
const ABOVE_LIMIT = [{ code: 'RG_FE_FOU_A2_079', severity: 'error' }];

test('the gateway judges files and web-service rows by its own limit between T1 and T2', async () => {
  const { omega, sam } = await start({ rules: { t1Limit: 4000 } });
  const refusal = await sam.send(await writeDeposit(omega, 1, [T1_AT_5000]));
  expect(refusal).toMatchObject({ status: 422, findings: ABOVE_LIMIT });
  const sheet = { grid: { rows: [headerRow(), T1_AT_5000] }, options: { t1Limit: 6000 } };
  expect(await sam('validateChf', { body: sheet })).toMatchObject({ errors: 1, findings: ABOVE_LIMIT });
});

test('dmas send keeps back a file that is over the limit that it is given', async () => {
  const { omega } = await start({ later: true });
  const { path } = await writeDeposit(omega, 1, [T1_AT_5000]);
  expect(await dmas(['send', path, '--t1-limit', '4000'], { env: omega.env })).toMatchObject({ code: 1 });
  expect(omega.received.deposits).toEqual([]);
});
