import { POINTS } from '../../preview/omega/points';
import { headerRow, validRow } from '../support/requests';
import { gate, until } from './caller';
import { statusRecord } from './declare';
import { chfOrder, pceOf, useTeam } from './team';

const start = useTeam();
const name = 'a-run-of-sixteen';

test('rows are checked, then created once, with each answer on its row', async () => {
  const { omega, sam, sacha, vic } = await start();
  const points = [pceOf(1), POINTS.shutOff, POINTS.unknown];
  const outcomes = ({ results }) => results.map(({ row, outcome, earlier }) => [row, outcome, earlier]);
  const order = chfOrder('create', points);
  order.grid.rows.splice(2, 0, []);
  expect(await vic('validateChf', { body: order })).toMatchObject({ rows: [2, 4, 5], errors: 0 });
  expect(await sam.chf({ ...order, goal: 'check' })).toMatchObject({ done: 3, total: 3 });
  const run = await sam.chf(order, name);
  expect(outcomes(run)).toEqual([
    [2, 'created', undefined],
    [4, 'toBook', undefined],
    [5, 'refused', true],
  ]);
  expect(run.results[1].offeredSlots).not.toHaveLength(0);
  const calls = omega.received.calls.length;

  expect(await sam('startChf', { name, body: order })).toEqual(run);
  expect(await sam('startChf', { name, body: chfOrder('create', [pceOf(2)]) })).toMatchObject({ status: 409 });
  expect(await sacha('chfRun', { name })).toMatchObject({ status: 404 });
  expect((await sacha.chf(order)).results.map(({ earlier }) => earlier)).toEqual([true, true, true]);
  expect(omega.received.calls).toHaveLength(calls);
  expect(await vic.attempts(pceOf(1))).toMatchObject([{ stage: 'accepted', service: true, sender: 'Sam' }]);
});

test('two users who race create each request once', async () => {
  const { omega, sam, sacha } = await start();
  const points = [1, 2, 4, 5].map(pceOf);
  await Promise.all([sam, sacha].map((user) => user.chf(chfOrder('create', points))));
  expect(omega.created().sort()).toEqual(points.map((pce) => `CHF ${pce}`));
});

test('faulty rows are worded in full by the validation, and none is sent', async () => {
  const { omega, sam } = await start();
  const body = { ...chfOrder('create', []), grid: { rows: [headerRow(), validRow('CHF', { pce: '1234' })] } };
  expect(await sam('validateChf', { body })).toMatchObject({
    errors: 1,
    findings: [{ row: 2, column: 5, message: expect.stringContaining('1234') }],
  });
  expect(await sam.chf(body)).toMatchObject({ status: 422, findings: [{ row: 2, column: 5 }] });
  expect(omega.received.calls).toEqual([]);
});

test('a run shows its progress and can be stopped; a call under way is a provisional attempt, and cannot be settled', async () => {
  let release, calling;
  const [released, reached] = [new Promise((go) => (release = go)), new Promise((go) => (calling = go))];
  const beforeAnswer = ({ pce }) => pce === pceOf(2) && (calling(), released);
  const { omega, sam, ada, start: restart } = await start({ later: true, omega: { beforeAnswer } });
  await restart({ config: { env: { ...omega.env, DMAS_CHF_CONCURRENCY: '1' } } });
  await sam('startChf', { name, body: chfOrder('create', [1, 2, 4].map(pceOf)) });
  await reached;
  expect(await sam('stopChf', { name })).toMatchObject({ done: 1, total: 3, finished: false });
  expect(await sam.attempts(pceOf(2))).toMatchObject([{ stage: 'unknown', provisional: true }]);
  expect(await ada('settleCall', { body: { pce: pceOf(2) } })).toMatchObject({ status: 409, code: 'CALL_UNDER_WAY' });
  release();
  const { results } = await until(() => sam('chfRun', { name }), 'finished');
  expect(results.map(({ outcome }) => outcome)).toEqual(['created', 'created', 'notSent']);
  expect(await ada('settleCall', { body: { pce: pceOf(2) } })).toMatchObject({ status: 409, code: 'CALL_SETTLED' });
  expect(await sam.attempts(pceOf(2))).toMatchObject([{ stage: 'accepted' }]);
});

test('only an admin sends a row again, and a call that is repeated after a restart does not force it twice', async () => {
  const { omega, sam, ada, stop, start: restart } = await start();
  const order = chfOrder('create', [pceOf(1)], { resend: [2] });
  await sam.chf({ ...order, resend: [] });
  expect(await sam.chf(order)).toMatchObject({ status: 403 });
  const before = omega.received.calls.length;
  await ada.chf(order, name);
  const after = omega.received.calls.length;
  await stop();
  await restart();
  expect(await ada.chf(order, name)).toMatchObject({ results: [{ earlier: true }] });
  expect([after > before, omega.received.calls.length]).toEqual([true, after]);
});

test('a sender repeats a failed request by ticking its row, but not a live one, and not twice under one id', async () => {
  const { omega, sam, stop, start: restart } = await start();
  const order = chfOrder('create', [pceOf(1), pceOf(2)]);
  const { results } = await sam.chf(order);
  await sam('addStatuses', { body: { records: [statusRecord(pceOf(1), results[0].number, '006')] } });
  const earlier = async (...given) => (await sam.chf(...given)).results.map((result) => result.earlier);
  expect(await earlier(order)).toEqual([true, true]);
  expect(await earlier({ ...order, again: [2, 3] }, name)).toEqual([undefined, true]);
  const calls = omega.received.calls.length;
  await stop();
  await restart();
  await sam.chf({ ...order, again: [2, 3] }, name);
  expect(omega.received.calls).toHaveLength(calls);
});

describe('the closure of a run', () => {
  const stamp = '2027010410352525';

  test('keeps it from starting, for anybody and after a restart', async () => {
    const { omega, sam, sacha, stop, start: restart } = await start();
    expect(await sacha('closeChf', { name: stamp })).toEqual({ status: 200, ended: true, attempts: [] });
    await stop();
    await restart();
    expect(await sam.chf(chfOrder('create', [pceOf(1)]), stamp)).toMatchObject({ status: 409, code: 'RUN_CLOSED' });
    expect(omega.received.calls).toEqual([]);
  });

  test.each([
    ['check', [1], ['accepted']],
    ['create', [1, 2], ['accepted', 'accepted']],
  ])('during a %s lets that call end, starts no other, and tells what came of each', async (during, made, stages) => {
    const [released, reached] = [gate(), gate()];
    const beforeAnswer = ({ pce, step }) => pce === pceOf(2) && step === during && (reached.open(), released.opened);
    const { omega, sam, sacha, stop, start: restart } = await start({ later: true, omega: { beforeAnswer } });
    await restart({ config: { env: { ...omega.env, DMAS_CHF_CONCURRENCY: '1' } } });
    await sam('startChf', { name: stamp, body: chfOrder('create', [1, 2, 4].map(pceOf)) });
    await reached.opened;
    const early = await sacha('closeChf', { name: stamp });
    released.open();
    expect(early).toMatchObject({
      ended: false,
      attempts: [{ stage: 'accepted' }, { stage: 'unknown', provisional: true }],
    });
    await until(() => sacha('closeChf', { name: stamp }), 'ended');
    await stop();
    await restart();
    const { attempts } = await sam('closeChf', { name: stamp });
    expect(attempts.map(({ stage }) => stage)).toEqual(stages);
    expect(attempts).toEqual(await sam.attempts(...[1, 2, 4].map(pceOf)));
    expect(omega.created()).toEqual(made.map((point) => `CHF ${pceOf(point)}`));
  });
});

test('a channel that is not configured is said so', async () => {
  const { sam } = await start({ omega: { sections: { chf: { companyDn: 'CN=Test supplier' } } } });
  expect(await sam('me')).toMatchObject({ ftp: true, chf: false });
  expect(await sam.chf(chfOrder('check', [pceOf(1)]))).toMatchObject({ status: 501, code: 'CHANNEL_MISSING' });
});
