/** What holds a request back, and what a sender is told of it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readReplyFile } from '../../src/replies/read-reply';
import { recordsIn } from '../../src/tracking/status-records';
import { cutOff, writeDeposit } from '../support/deposits';
import { gate } from './caller';
import { declare, statusRecord, word } from './declare';
import { pceOf, useTeam } from './team';

const start = useTeam();
const REFERENCE = '20270104-0007';

test('a sender asks again for a cancelled cut-off; a live one takes an administrator; a refusal names its lines', async () => {
  const { omega, sam, settleDown } = await start();
  await sam.send(await writeDeposit(omega, 1, [cutOff(1), cutOff(3)]));
  await settleDown();
  await omega.publishNextDay();
  await settleDown();
  const both = await writeDeposit(omega, 2, [cutOff(2), cutOff(3), cutOff(1)]);
  expect(await sam.send(both)).toMatchObject({
    status: 409,
    message: expect.stringContaining('lines 3, 4'),
    findings: [{ row: 3 }, { row: 4, message: expect.stringMatching(/was sent on .*, by Sam/) }],
  });
  expect(await sam.send(both, '?again=true')).toMatchObject({ status: 409, findings: [{ row: 4 }] });

  const twice = await writeDeposit(omega, 5, [cutOff(3), cutOff(3)]);
  expect(await sam.send(twice, '?again=true')).toMatchObject({ findings: [{ row: 3, code: 'CTRL_DUPLICATE' }] });

  const cancelled = await writeDeposit(omega, 3, [cutOff(3)]);
  expect(await sam.send(cancelled, '?again=true')).toMatchObject({ status: 202 });
  expect(await sam.send(await writeDeposit(omega, 4, [cutOff(3)]), '?again=true')).toMatchObject({ status: 409 });
  await settleDown();
  expect(await sam.attempts(pceOf(3))).toMatchObject([
    { stage: 'failed', number: expect.any(String) },
    { stage: 'accepted' },
  ]);
  expect((await omega.dmas(['deposits', cancelled.name])).stdout).toContain('sent by Sam');
});

test('an attempt with no news for a month is repeated with no administrator', async () => {
  const { omega, sam } = await start();
  await declare(sam, await writeDeposit(omega, 1, [cutOff(1)]), { day: '20200106', time: Date.UTC(2020, 0, 6) });
  const file = await writeDeposit(omega, 2, [cutOff(1)]);
  expect([(await sam.send(file)).status, (await sam.send(file, '?again=true')).status]).toEqual([409, 202]);
});

test('a file that holds a request twice is taken only from an administrator who asks', async () => {
  const { omega, sam, ada } = await start();
  const file = await writeDeposit(omega, 1, [cutOff(1), cutOff(2), cutOff(1)]);
  const twin = { code: 'CTRL_DUPLICATE', row: 4, message: 'The same request is already on line 2.' };
  expect(await sam.send(file)).toMatchObject({ status: 409, findings: [twin] });
  expect(await sam.send(file, '?again=true')).toMatchObject({ status: 409, findings: [twin] });
  expect(await ada.send(file, '?force=true')).toMatchObject({ status: 202 });
});

test('an exported or queued file is never said to have been sent', async () => {
  const { omega, sam, sacha } = await start();
  omega.always(/^STOR/, ({ connection }) => connection.reply(550, 'No'));
  const [exported, queued] = [await writeDeposit(omega, 1, [cutOff(1)]), await writeDeposit(omega, 2, [cutOff(2)])];
  await declare(sam, exported);
  await sam.send(queued);
  expect(await sacha.attempts(pceOf(2))).toMatchObject([{ stage: 'exported', queued: true }]);
  const repeat = await writeDeposit(omega, 3, [cutOff(1), cutOff(2)]);
  expect((await sacha.send(repeat)).findings.map(({ message }) => message.replace(/ on .*/, ''))).toEqual([
    'The same request was exported',
    'The same request was queued',
  ]);
  expect((await omega.dmas(['send', repeat.path])).stderr.match(/which was exported or queued/g)).toHaveLength(2);
  expect((await omega.dmas(['deposits'])).stdout).toMatch(/exported by Sam.*\n.*queued by Sam/);
});

test('a queued file stays behind once it is said to have been deposited by hand', async () => {
  const { omega, sam, settleDown } = await start();
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  const [declared, reached] = [gate(), gate()];
  await settleDown();
  omega.on(/^USER/, ({ proceed }) => (reached.open(), declared.opened.then(proceed)));
  await declare(sam, file);
  await sam.send(file);
  await reached.opened;
  await declare(sam, file, { words: [word(1, 'accepted')] });
  declared.open();
  await settleDown();
  expect(await sam.deposit(file)).toMatchObject({ queued: true, problem: { code: 'QUEUE_NAME_ON_SERVER' } });
  expect(omega.received.deposits).toEqual([]);
});

test('a file that the command line is uploading is a provisional attempt', async () => {
  const { omega, vic } = await start();
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  let seen;
  omega.on(/^STOR/, async ({ proceed }) => ((seen = await vic.attempts(pceOf(1))), proceed()));
  await omega.dmas(['send', file.path]);
  expect(seen).toMatchObject([{ stage: 'unknown', provisional: true, file: file.name }]);
  expect((await vic.attempts(pceOf(1))).map(({ provisional }) => provisional)).toEqual([undefined]);
});

test.each(['fetched', 'dropped on a pane'])('a portal request holds its repeats once its status is %s', async (how) => {
  const { omega, sam, ada, settleDown, start: restart } = await start({ later: true });
  await restart(how === 'fetched' ? {} : { config: { env: { ...omega.env, DMAS_FTP_SDEM_DIR: 'DMASSE/DEPOT' } } });
  const number = omega.createOnPortal({ type: 'COUP', pce: pceOf(1) });
  await omega.publishNextDay();
  await settleDown();
  if (how !== 'fetched') {
    expect(await sam.attempts(pceOf(1))).toEqual([]);
    const { name, bytes } = omega.lastStatuses();
    const body = { records: recordsIn(await readReplyFile(name, bytes)) };
    for (const user of [sam, ada]) expect(await user('addStatuses', { body })).toEqual({ status: 200 });
  }
  expect(await sam.attempts(pceOf(1))).toMatchObject([{ elsewhere: true, stage: 'underWay', number }]);
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  expect(await sam.send(file, '?again=true')).toMatchObject({
    status: 409,
    message: expect.stringContaining('portal'),
  });
  expect(readFileSync(join(omega.recordDir, 'ledger.sqlite'), 'latin1')).not.toContain(pceOf(1));
  expect(await ada.send(file, '?force=true')).toMatchObject({ status: 202 });
});

test('a status that came before a portal file’s reference joins its line, and the file stays accepted', async () => {
  const { omega, sam } = await start();
  const zip = await writeDeposit(omega, 1, [cutOff(1), cutOff(2)]);
  const file = { ...zip, name: `${zip.stem}.csv` };
  const portal = (...words) => declare(sam, file, { channel: 'portal', words });
  await portal();
  const records = [statusRecord(pceOf(1), 'A1', '050', { type: 'COUP', reference: REFERENCE })];
  await sam('addStatuses', { body: { records } });
  expect(await sam.attempts(pceOf(1))).toHaveLength(2);

  expect(await portal(word(1, 'accepted'))).toMatchObject({ stage: 'accepted', unconfirmed: true });
  expect(await portal()).toMatchObject({ stage: 'accepted', unconfirmed: true });
  const proven = { stage: 'accepted', unconfirmed: false, reference: REFERENCE };
  expect(await portal({ ...word(2, 'accepted', 1), reference: REFERENCE })).toMatchObject(proven);
  expect(await portal(word(3, 'neverSent', 1, 2))).toMatchObject(proven);
  expect(await sam.attempts(pceOf(1), pceOf(2))).toMatchObject([
    { stage: 'underWay', number: 'A1', line: 2 },
    { stage: 'accepted', line: 3 },
  ]);
});

test('a record whose dates are not dates is refused, with all that came with it', async () => {
  const { sam } = await start();
  const record = statusRecord(pceOf(1), 'A1', '050', { type: 'COUP' });
  const records = [record, { ...record, status: { ...record.status, changedOn: 'demain' } }];
  expect(await sam('addStatuses', { body: { records } })).toMatchObject({ status: 400 });
  expect(await sam.attempts(pceOf(1))).toEqual([]);
});
