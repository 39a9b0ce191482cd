import { writeFileSync } from 'node:fs';
import { cutOff, publishAcceptance, writeDeposit } from '../support/deposits';
import { declaration, time } from './declare';
import { pceOf, useTeam } from './team';

const start = useTeam();

/** As a caller of release 0.2 does, with a state and its time in place of words. */
async function declare(user, file, changes = {}) {
  const body = await declaration(file, { words: undefined, state: 'exported', learnt: time, ...changes });
  return user('declare', { name: file.name, body });
}

test('a declared file counts for everyone, until its last word says that it never left', async () => {
  const { omega, sam, sacha, ada, settleDown } = await start({ quota: 10 });
  const [file, other] = [await writeDeposit(omega, 1, [cutOff(1)]), await writeDeposit(omega, 2, [cutOff(1)])];
  for (let turn = 0; turn < 2; turn++) {
    expect(await declare(sam, file)).toMatchObject({ status: 200, stage: 'exported', queued: false, by: 'Sam' });
  }
  await settleDown();
  expect(await sacha.attempts(pceOf(1))).toMatchObject([{ stage: 'exported', sender: 'Sam', time }]);
  expect(await sacha.send(other)).toMatchObject({ status: 409, message: expect.stringContaining('by Sam') });
  expect((await omega.dmas(['send', other.path])).code).toBe(1);
  expect([await ada('me'), await ada('openItems')]).toMatchObject([{ quotaLeft: 9 }, { deposits: [] }]);

  expect(await declare(sam, file, { state: 'neverSent', learnt: time + 1 })).toMatchObject({ stage: 'refused' });
  expect(await declare(sacha, file)).toMatchObject({ stage: 'refused', unconfirmed: true });
  expect(await sacha.send(other)).toMatchObject({ status: 202 });
  await settleDown();
  expect(omega.received.deposits).toEqual([other.name]);
});

test('a file for another day does not take today’s quota', async () => {
  const { omega, sam } = await start({ quota: 10 });
  await declare(sam, await writeDeposit(omega, 1, [cutOff(1)]), { day: '20990101' });
  expect([await sam('me'), await sam.attempts(pceOf(1))]).toMatchObject([{ quotaLeft: 10 }, [{ day: '20990101' }]]);
});

test('the declared file itself may still be sent, as one attempt, and no declaration then releases it', async () => {
  const { omega, sam, settleDown } = await start({ quota: 10, omega: { beforeReport: () => new Promise(() => {}) } });
  const [first, second] = [await writeDeposit(omega, 1, [cutOff(1)]), await writeDeposit(omega, 2, [cutOff(2)])];
  await declare(sam, first);
  expect(await sam.send(first)).toMatchObject({ status: 202 });
  await declare(sam, second);
  expect((await omega.dmas(['send', second.path])).code).toBe(0);
  await settleDown();
  expect(await declare(sam, first, { state: 'neverSent', learnt: Date.now() })).toMatchObject({ stage: 'sent' });
  expect(await sam.attempts(pceOf(1))).toMatchObject([{ stage: 'sent', stamp: '2026060410352525' }]);
  expect(await sam('me')).toMatchObject({ quotaLeft: 8 });
});

test('the report on a file that was deposited by hand is fetched, and OMEGA’s word stands', async () => {
  const { omega, sam, settleDown } = await start();
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  await declare(sam, file);
  const publish = (name, bytes) => writeFileSync(omega.path('omega/ftp/DMASSE/CR', name), bytes);
  await publishAcceptance({ publish }, file);
  await settleDown();
  const answer = await declare(sam, file, { state: 'neverSent', learnt: Date.now() + 1 });
  expect(answer).toMatchObject({ stage: 'accepted', unconfirmed: false, reply: { kind: 'CROK' } });
  expect(await sam.send(file)).toMatchObject({ status: 409 });
});
