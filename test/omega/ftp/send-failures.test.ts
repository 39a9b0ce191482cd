import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { killWhen } from '../../support/child';
import { cutOff, publishAcceptance, publishRefusal, recordedStates, writeDeposit } from '../../support/deposits';
import { cutAfterFirstBytes, hangUp, stallAfterFirstBytes, unanswered } from '../../support/ftp-faults';
import { testOnFtpSrv, useFtpServer } from '../../support/ftp-server';

const start = useFtpServer();

async function prepare(options = {}) {
  const server = await start(options);
  const file = await writeDeposit(server, 1, [cutOff(1)]);
  const reExported = await writeDeposit(server, 2, [cutOff(1)]);
  const send = async ({ path }, env = {}) => (await server.dmas(['send', path], env)).code;
  return { server, file, reExported, send };
}

test('a wrong password exits 3 without showing it, and bars nothing', async () => {
  const { server, file, send } = await prepare();
  const { code, stdout, stderr } = await server.dmas(['send', file.path], { DMAS_FTP_PASSWORD: 'wr0ng-one' });
  expect({ code, stdout }).toEqual({ code: 3, stdout: `${file.name}  not sent\n` });
  expect(stderr).toMatch(/^dmas: 127\.0\.0\.1:\d+ refuses the user name or the password \(code 530\)\. [^\n]*\n$/);
  expect(stderr).not.toContain('wr0ng');
  expect(await send(file)).toBe(0);
});

test('nothing is sent without a sound record', async () => {
  const { server, file, send } = await prepare();
  mkdirSync(server.path('records'));
  writeFileSync(server.path('records', 'ftp-record.jsonl'), 'damaged\n');
  expect({ code: await send(file), depot: server.deposited() }).toEqual({ code: 2, depot: [] });
});

testOnFtpSrv.each(['rename', 'direct'])('%s: a cut in mid-transfer exits 3, and the next try arrives', async (how) => {
  const { server, file, send } = await prepare();
  server.on(/^STOR/, cutAfterFirstBytes(server));
  expect(await send(file, { DMAS_FTP_UPLOAD: how })).toBe(3);
  expect(server.deposited()).toEqual([]);
  expect(await send(file, { DMAS_FTP_UPLOAD: how })).toBe(0);
  expect(readFileSync(server.depot(file.name))).toEqual(file.bytes);
});

testOnFtpSrv('a failure after the first of several files never claims that nothing was sent', async () => {
  const { server, file } = await prepare();
  const files = [file, await writeDeposit(server, 3, [cutOff(3)]), await writeDeposit(server, 4, [cutOff(4)])];
  server.on(/^RNTO/, ({ proceed }) => proceed(server.on(/^STOR/, cutAfterFirstBytes(server))));
  const { code, stdout } = await server.dmas(['send', '--json', ...files.map(({ path }) => path)]);
  expect(code).toBe(4);
  expect(JSON.parse(stdout).files.map(({ state }) => state)).toEqual(['delivered', 'not-sent', 'not-sent']);
  expect(server.deposited()).toEqual([file.name]);
});

testOnFtpSrv('nor does a record that fails once the file has gone', async () => {
  const { server, file, reExported, send } = await prepare();
  server.on(/^RNTO/, ({ proceed }) =>
    proceed(rmSync(server.path('records/ftp-record.jsonl.lock'), { recursive: true })),
  );
  expect(await send(file)).toBe(4);
  expect(await send(reExported)).toBe(1);
});

testOnFtpSrv('a report that cannot be downloaded does not stop other files from going', async () => {
  const { server, file, send } = await prepare();
  await send(file);
  await publishRefusal(server, file);
  server.always(/^RETR/, ({ connection }) => connection.reply(451));
  expect(await send(await writeDeposit(server, 3, [cutOff(3)]))).toBe(0);
  expect(await recordedStates(server)).toEqual(['delivered', 'delivered']);
});

describe('an unknown outcome', () => {
  async function unknownOutcome() {
    const prepared = await prepare();
    const { server, file, reExported, send } = prepared;
    server.on(/^RNTO/, (command) => hangUp(command, () => command.proceed().then(() => server.take(file.name))));
    const { code, stdout, stderr } = await server.dmas(['send', file.path]);
    expect({ code, stdout }).toEqual({ code: 4, stdout: `${file.name}  arrival unknown\n` });
    expect(stderr).toContain(`Whether ${file.name} arrived is unknown`);
    expect({ code: await send(reExported), depot: server.deposited() }).toEqual({ code: 4, depot: [] });
    return prepared;
  }

  testOnFtpSrv.each([
    ['a CROK', publishAcceptance, 1, ['accepted']],
    ['a CRKO', publishRefusal, 0, ['refused', 'delivered']],
  ])('is said, bars its requests, and is settled by %s', async (_name, publish, code, states) => {
    const { server, file, reExported, send } = await unknownOutcome();
    await publish(server, file);
    expect({ code: await send(reExported), states: await recordedStates(server) }).toEqual({ code, states });
  });

  testOnFtpSrv('can be settled by hand', async () => {
    const { server, file, send } = await unknownOutcome();
    expect((await server.dmas(['deposits', file.path, '--settle', 'not-sent'])).code).toBe(0);
    expect(await send(file)).toBe(0);
  });
});

describe('a process that is killed', () => {
  const sendAndDie = (server, file, arm, env = {}) =>
    killWhen(['src/cli/main.ts', 'send', file.path], { ...server.env, ...env }, arm);

  testOnFtpSrv('in mid-transfer leaves no deposit, and the next run sends it once', async () => {
    const { server, file, send } = await prepare();
    const arm = (kill) => server.on(/^STOR/, stallAfterFirstBytes(server, kill));
    await sendAndDie(server, file, arm);
    expect(server.deposited()).toEqual([expect.stringMatching(/^upload-.*\.part$/)]);
    expect(await send(file)).toBe(0);
    expect(server.deposited()).toEqual([file.name]);
  });

  testOnFtpSrv('as the file arrives has already recorded it', async () => {
    const { server, file, reExported, send } = await prepare();
    await sendAndDie(server, file, (kill) => server.on(/^RNTO/, (command) => unanswered(command).then(kill)));
    expect(await recordedStates(server)).toEqual(['unknown']);
    expect(await send(reExported)).toBe(1);
    expect(await recordedStates(server)).toEqual(['delivered']);
    expect(server.deposited()).toEqual([file.name]);
  });

  testOnFtpSrv('in a direct upload leaves an unknown outcome, not a second copy', async () => {
    const { server, file, reExported, send } = await prepare();
    const arm = (kill) => server.on(/^STOR/, stallAfterFirstBytes(server, kill));
    await sendAndDie(server, file, arm, { DMAS_FTP_UPLOAD: 'direct' });
    server.take(file.name);
    expect({ code: await send(reExported), depot: server.deposited() }).toEqual({ code: 4, depot: [] });
  });
});
