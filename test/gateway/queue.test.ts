import { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withLedger } from '../../src/omega/ledger/open';
import { cutOff, publishFileRefusal, publishRefusal, writeDeposit } from '../support/deposits';
import { resetThenRefuse } from '../support/ftp-faults';
import { until } from './caller';
import { pceOf, useTeam } from './team';

const start = useTeam();
const filesIn = ({ recordDir }, part) =>
  readdirSync(join(recordDir, 'gateway', part)).map((name) => join(recordDir, 'gateway', part, name));

/** Has the server turn every login down with that code, until the function that it gives is called. */
function closeServer(omega, code = 421) {
  let isClosed = true;
  omega.always(/^PASS/, ({ connection, proceed }) => (isClosed ? connection.reply(code, 'No') : proceed()));
  return () => (isClosed = false);
}

test('while OMEGA is down the queue holds its requests, says why, and goes on by itself', async () => {
  const { omega, sam, sacha, ada } = await start();
  const reopen = closeServer(omega);
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  await sam.send(file);
  expect(await until(() => sam.deposit(file), 'problem')).toMatchObject({ problem: { code: 'QUEUE_WAITING' } });
  expect(await sacha.send(await writeDeposit(omega, 2, [cutOff(1)]))).toMatchObject({ status: 409 });
  expect(await ada('openItems')).toMatchObject({ deposits: [{ name: file.name, queued: true }] });
  reopen();
  await until(
    () => sam.deposit(file),
    ({ stage }) => stage !== 'exported',
  );
  expect(await sam.deposit(file)).not.toHaveProperty('problem');
});

test('a refused password is not tried again for each file; the queue outlives a restart, less what was withdrawn', async () => {
  const { omega, sam, ada, stop, start: restart, settleDown } = await start();
  await settleDown();
  const reopen = closeServer(omega, 530);
  const logins = () => omega.commands.filter((line) => line.startsWith('PASS')).length;
  const before = logins();
  const files = await Promise.all([1, 2, 3].map((point) => writeDeposit(omega, point, [cutOff(point)])));
  for (const file of files) await sam.send(file).then(() => until(() => sam.deposit(file), 'problem'));
  expect(await ada.settle(files[1], 'not-sent')).toMatchObject({ stage: 'refused', unconfirmed: true, queued: false });
  await stop();
  expect(logins() - before).toBe(1);

  reopen();
  await restart();
  expect(await sam.send(files[1])).toMatchObject({ status: 200, stage: 'refused' });
  await settleDown();
  expect(omega.received.deposits).toEqual([files[0].name, files[2].name]);
  expect(await ada.settle(files[0], 'not-sent')).toMatchObject({ status: 409, code: 'DEPOSIT_ANSWERED' });
  expect(filesIn(omega, 'outbox')).toEqual([]);
});

test('a file that cannot leave keeps its requests, and does not hold back the others', async () => {
  const { omega, sam, ada, settleDown } = await start();
  const reopen = closeServer(omega);
  const [lost, refused, byHand, good] = await Promise.all([1, 2, 3, 4].map((n) => writeDeposit(omega, n, [cutOff(n)])));
  await sam.send(lost);
  writeFileSync(filesIn(omega, 'outbox')[0], good.bytes);
  for (const file of [refused, byHand, good]) await sam.send(file);
  omega.always(new RegExp(`^STOR ${refused.stem}`), resetThenRefuse);
  writeFileSync(omega.path('omega/ftp/DMASSE/DEPOT', byHand.name), byHand.bytes);
  reopen();
  await settleDown();
  expect(omega.received.deposits).toEqual([good.name]);
  expect((await ada('openItems')).deposits.map(({ problem }) => problem.code)).toEqual([
    'QUEUE_FILE_LOST',
    'QUEUE_WAITING',
    'QUEUE_NAME_ON_SERVER',
  ]);
  expect(await sam.attempts(pceOf(3))).toMatchObject([{ stage: 'exported' }]);

  expect(await sam.send(lost)).toMatchObject({ status: 200 });
  await settleDown();
  expect(omega.received.deposits).toEqual([good.name, lost.name]);
});

test('uploads that keep failing do not keep the statuses away', async () => {
  const { omega, sam, settleDown } = await start();
  await sam.send(await writeDeposit(omega, 1, [cutOff(1)]));
  await settleDown();
  omega.always(/^STOR/, ({ connection }) => connection.reply(452, 'No room'));
  await sam.send(await writeDeposit(omega, 2, [cutOff(2)]));
  await omega.publishNextDay();
  await settleDown();
  expect(await sam.attempts(pceOf(1), pceOf(2))).toMatchObject([{ stage: 'underWay' }, { stage: 'exported' }]);
  expect((await sam('me')).problem).toMatchObject({
    cause: 'FTP_UPLOAD_FAILED',
    message: expect.stringContaining('was cut off'),
  });
});

test('the refusal of a broken upload gives way to the report on the whole file', async () => {
  const { omega, sam, settleDown } = await start({ omega: { beforeReport: () => new Promise(() => {}) } });
  const server = { publish: (name, bytes) => writeFileSync(omega.path('omega/ftp/DMASSE/CR', name), bytes) };
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  omega.on(/^STOR/, ({ connection }) => connection.reply(452, 'No room'));
  await sam.send(file);
  await settleDown();
  await publishFileRefusal(server, file);
  await settleDown();
  expect(await sam.deposit(file)).toMatchObject({ stage: 'sent' });
  await publishRefusal(server, file);
  await settleDown();
  expect(await sam.deposit(file)).toMatchObject({ stage: 'refused', reply: { errors: [{ line: 2, field: 5 }] } });
});

test('an account that may deposit but not read the reports still sends at once', async () => {
  const { omega, sam, settleDown } = await start();
  omega.always(/^CWD DMASSE\/CR/, ({ connection }) => connection.reply(550, 'No'));
  await settleDown();
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  expect(await sam.send(file)).toMatchObject({ status: 202 });
  await until(
    () => sam.deposit(file),
    ({ stage }) => stage === 'sent',
  );
  expect((await sam('me')).problem).toMatchObject({
    cause: 'FTP_FOLDER',
    message: expect.stringContaining('its folders'),
  });
});

test('a deposit with no report after 24 hours is an admin’s to settle', async () => {
  const { omega, sam, ada, settleDown } = await start({ omega: { beforeReport: () => new Promise(() => {}) } });
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  await sam.send(file);
  await settleDown();
  expect(await ada('openItems')).toMatchObject({ deposits: [] });
  expect(await ada.settle(file, 'not-sent')).toMatchObject({ status: 409, code: 'DEPOSIT_AWAITED' });
  const yesterday = new Date(Date.now() - 25 * 3_600_000).toISOString();
  await withLedger(omega.recordDir, (ledger) => ledger.all('UPDATE deposits SET sentAt = ?', yesterday));
  await settleDown();
  expect(await ada('openItems')).toMatchObject({ deposits: [{ name: file.name, stage: 'sent', overdue: true }] });
  expect(await ada('me')).not.toHaveProperty('problem');
  expect(await ada.settle(file, 'accepted')).toMatchObject({ stage: 'accepted', unconfirmed: true, overdue: false });
  expect((await omega.dmas(['deposits'])).stdout).toContain('settled by hand by Ada');
});

test('OMEGA’s files are kept for their time and are not fetched again; what they said stays', async () => {
  const { omega, sam, settleDown } = await start({ keepDays: 30 });
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  await sam.send(file);
  await settleDown();
  await omega.publishNextDay();
  await settleDown();
  const [report, statuses] = filesIn(omega, 'inbox').sort();
  const age = (path, days) => utimesSync(path, new Date(), new Date(Date.now() - days * 86_400_000));
  age(report, 31);
  age(statuses, 29);
  await settleDown();
  expect(filesIn(omega, 'inbox')).toEqual([statuses]);
  expect(await sam.deposit(file)).toMatchObject({ stage: 'accepted', reference: expect.any(String) });

  age(statuses, 31);
  rmSync(omega.path('omega/ftp/DMASSE/CR'), { recursive: true });
  await settleDown();
  expect([filesIn(omega, 'inbox'), await sam.attempts(pceOf(1))]).toMatchObject([[], [{ stage: 'underWay' }]]);
});
