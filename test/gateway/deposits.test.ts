import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { POINTS } from '../../preview/omega/points';
import { cutOff, writeDeposit } from '../support/deposits';
import { validRow } from '../support/requests';
import { until } from './caller';
import { chfOrder, pceOf, useTeam } from './team';

const start = useTeam();
const outbox = ({ recordDir }) => readdirSync(join(recordDir, 'gateway/outbox'));

test('a deposit leaves and gets its report unasked, and the whole team then sees its statuses', async () => {
  const { omega, sam, vic, settleDown } = await start({ omega: { quota: 10 } });
  const file = await writeDeposit(omega, 1, [cutOff(1), cutOff(3)]);
  expect(await vic.deposit(file)).toMatchObject({ status: 404 });
  expect(await vic('me')).not.toHaveProperty('quotaLeft');
  expect(await sam.send(file)).toMatchObject({ status: 202, stage: 'exported', queued: true, by: 'Sam', requests: 2 });

  const accepted = await until(() => vic.deposit(file), 'reply');
  expect(accepted).toMatchObject({ stage: 'accepted', unconfirmed: false, reply: { kind: 'CROK', requests: 2 } });
  expect(await vic('me')).toMatchObject({ name: 'Vic', role: 'viewer', environment: 'Recette', quotaLeft: 8 });
  expect(await sam.send(file)).toMatchObject({ status: 200, stage: 'accepted' });

  await omega.publishNextDay();
  await settleDown();
  expect(await vic.attempts(pceOf(1), pceOf(2), pceOf(3))).toMatchObject([
    { stage: 'underWay', sender: 'Sam', stamp: '2026060410352525', line: 2, reference: accepted.reference },
    { stage: 'failed', status: { code: '006' }, line: 3 },
  ]);
  expect(omega.received.deposits).toEqual([file.name]);
  expect(outbox(omega)).toEqual([]);
});

test('a refusal brings its blames, and frees the requests for a corrected file', async () => {
  const { omega, sam, settleDown } = await start();
  const file = await writeDeposit(omega, 1, [cutOff(1), validRow('CHF', { pce: POINTS.notReadRemotely })]);
  await sam.send(file);
  await settleDown();
  const blame = { field: 8, code: 'RG_FE_FOU_A2_072' };
  expect(await sam.deposit(file)).toMatchObject({ stage: 'refused', reply: { errors: [{ line: 3, ...blame }] } });
  expect((await sam.attempts(pceOf(1), POINTS.notReadRemotely)).map(({ blames }) => blames)).toEqual([
    undefined,
    [blame],
  ]);
  expect(await sam.send(file)).toMatchObject({ status: 200, stage: 'refused' });
  expect(await sam.send(await writeDeposit(omega, 2, [cutOff(1)]))).toMatchObject({ status: 202 });
  await settleDown();
  expect(omega.created()).toEqual([`COUP ${pceOf(1)}`]);
});

test('of two users who race with one cut-off, one is told of the other; a call that races itself is harmless', async () => {
  const { omega, sam, sacha, settleDown } = await start();
  const points = [1, 2, 3, 4, 5];
  const race = async (point) => {
    const [one, other] = await Promise.all([0, 10].map((more) => writeDeposit(omega, point + more, [cutOff(point)])));
    const answers = await Promise.all([sam.send(one), sacha.send(other), sam.send(one), sacha.send(other)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 202, 409, 409]);
    const { by } = answers.find(({ status }) => status === 202);
    expect(answers.find(({ status }) => status === 409).message).toMatch(new RegExp(`on ../../20.., by ${by}\\.`));
  };
  await Promise.all(points.map(race));
  await settleDown();
  expect(omega.created().sort()).toEqual(points.map((point) => `COUP ${pceOf(point)}`));
});

test('the command line, the web service and the gateway go by one ledger, and only an admin forces', async () => {
  const { omega, sam, ada, settleDown } = await start();
  const [first, second, third] = await Promise.all([1, 2, 3].map((batch) => writeDeposit(omega, batch, [cutOff(1)])));
  expect((await omega.dmas(['send', first.path])).code).toBe(0);
  expect(await sam.send(first)).toMatchObject({ status: 200 });
  expect(await sam.send(second)).toMatchObject({ status: 409, code: 'SEND_TAKEN' });
  expect(await sam.send(second, '?force=true')).toMatchObject({ status: 403 });
  expect(await ada.send(second, '?force=true')).toMatchObject({ status: 202 });
  expect(await ada.send(second, '?force=true')).toMatchObject({ status: 200 });
  expect((await omega.dmas(['send', third.path])).code).toBe(1);

  await sam.chf(chfOrder('create', [pceOf(7)]));
  const change = await writeDeposit(omega, 4, [validRow('CHF', { pce: pceOf(7) })]);
  expect(await ada.send(change)).toMatchObject({ status: 409, message: expect.stringContaining('by Sam') });
  await settleDown();
  expect(omega.received.deposits).toEqual([first.name, second.name]);
  expect((await omega.dmas(['deposits', second.name])).stdout).toContain('forced by Ada');
});

test('a name is never used for other bytes, even by force', async () => {
  const { omega, sam, ada } = await start();
  await sam.send(await writeDeposit(omega, 1, [cutOff(1)]));
  const other = await writeDeposit(omega, 1, [cutOff(2)]);
  expect(await ada.send(other, '?force=true')).toMatchObject({ status: 409, code: 'SEND_NAME_TAKEN' });
  expect(await sam.attempts(pceOf(2))).toEqual([]);
});

test('each deposit is checked again, by the gateway’s own settings', async () => {
  const { omega, sam, settleDown } = await start({ quota: 2 });
  const wrong = await writeDeposit(omega, 1, [cutOff(1), cutOff(2, { pce: '1234' })]);
  const findingsOf = async (file) => (await sam.send(file)).findings.map(({ code }) => code.slice(-3));
  expect(await sam.send(wrong)).toMatchObject({ status: 422, findings: [{ row: 3, field: 5, severity: 'error' }] });
  expect(await findingsOf(wrong)).toEqual(['027']);
  expect(await findingsOf(await writeDeposit(omega, 2, [cutOff(1), cutOff(2), cutOff(3)]))).toEqual(['008']);
  const good = await writeDeposit(omega, 3, [cutOff(1)]);
  expect(await findingsOf({ ...good, name: `../${good.name}` })).toContain('001');
  expect(await findingsOf({ ...good, bytes: Buffer.from('text') })).toEqual(['004']);
  expect(await sam.send({ ...good, bytes: Buffer.alloc(0) })).toMatchObject({ status: 422, code: 'ROWS_UNREADABLE' });
  await settleDown();
  expect([omega.received.deposits, outbox(omega), await sam.attempts(pceOf(1))]).toEqual([[], [], []]);
  expect(await sam('me')).toMatchObject({ quotaLeft: 2 });
});

test('there is no yes, and no reservation, unless the file is on the disk', async () => {
  const { omega, sam } = await start();
  rmSync(join(omega.recordDir, 'gateway/outbox'), { recursive: true });
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  const answer = await sam.send(file);
  expect(answer).toMatchObject({ status: 503, code: 'GATEWAY_UNAVAILABLE' });
  expect(answer.text).not.toContain(omega.recordDir);
  expect([(await sam.deposit(file)).status, await sam.attempts(pceOf(1))]).toEqual([404, []]);
});
