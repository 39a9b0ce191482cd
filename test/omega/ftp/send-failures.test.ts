import { mkdirSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { withLedger } from '../../../src/omega/ledger/open';
import {
  cutOff,
  publishAcceptance,
  publishFileRefusal,
  publishRefusal,
  recordedStates,
  writeDeposit,
} from '../../support/deposits';
import { cutAfterFirstBytes, cutAfterGoAhead, hangUp, loseLastReply, replaceLastReply } from '../../support/ftp-faults';
import { testOnFtpSrv, useFtpServer } from '../../support/ftp-server';

const RENAME = { DMAS_FTP_UPLOAD: 'rename' };

const start = useFtpServer();

async function prepare(options = {}) {
  const server = await start(options);
  const file = await writeDeposit(server, 1, [cutOff(1)]);
  const reExported = await writeDeposit(server, 2, [cutOff(1)]);
  const send = async ({ path }, env = {}) => (await server.dmas(['send', path], env)).code;
  const fetch = () => server.dmas(['fetch', '--out', server.path('in')]);
  return { server, file, reExported, send, fetch };
}

test('a wrong password exits 3 without showing it, and bars nothing', async () => {
  const { server, file, send } = await prepare();
  const { code, stdout, stderr } = await server.dmas(['send', file.path], { DMAS_FTP_PASSWORD: 'wr0ng-one' });
  expect({ code, stdout }).toEqual({ code: 3, stdout: `${file.name}  not sent\n` });
  expect(stderr).toMatch(/^dmas: 127\.0\.0\.1:\d+ refuses the login \(530 .*ftp\.password\.\n$/);
  expect(stderr).not.toContain('wr0ng');
  expect(await send(file)).toBe(0);
});

test('nothing is sent without a sound ledger', async () => {
  const { server, file, send } = await prepare();
  mkdirSync(server.path('records'));
  writeFileSync(server.path('records', 'ledger.sqlite'), 'damaged\n'.repeat(100));
  expect({ code: await send(file), depot: server.deposited() }).toEqual({ code: 2, depot: [] });
});

test('a refused upload gives the server’s own answer, and is not one to try again', async () => {
  const { server, file } = await prepare({ refusesZips: true });
  const { code, stderr } = await server.dmas(['send', file.path]);
  expect({ code, depot: server.deposited() }).toEqual({ code: 2, depot: [] });
  expect(stderr).toMatch(/The server refuses .* \(550 .*(Forbidden filename|Permission denied)/);
  expect(await recordedStates(server)).toEqual(['not-sent']);
});

testOnFtpSrv.each(['rename', 'direct'])('%s: a cut in mid-transfer exits 3, and the next try arrives', async (how) => {
  const { server, file, send } = await prepare();
  server.on(/^STOR/, cutAfterFirstBytes(server));
  expect(await send(file, { DMAS_FTP_UPLOAD: how })).toBe(3);
  expect(server.deposited()).toEqual([]);
  expect(await send(file, { DMAS_FTP_UPLOAD: how })).toBe(0);
  expect(readFileSync(server.depot(file.name))).toEqual(file.bytes);
});

testOnFtpSrv.each([
  [452, 'is no deposit', [3, 0], 1],
  [552, 'is no deposit', [2, 0], 1],
  [426, 'may be one', [4, 4], 0],
])('a file that is answered %d and then is not there %s', async (reply, _meaning, codes, copies) => {
  const { server, file, send } = await prepare();
  server.on(
    /^STOR/,
    replaceLastReply(reply, () => rmSync(server.depot(file.name))),
  );
  expect([[await send(file), await send(file)], server.deposited().length]).toEqual([codes, copies]);
});

test('the empty file of a failed try gives way, even where nothing is overwritten', async () => {
  const { server, file, send } = await prepare();
  await send(file);
  truncateSync(server.depot(file.name));
  await server.dmas(['deposits', file.name, '--settle', 'not-sent']);
  server.on?.(/^STOR/, ({ connection, proceed }) =>
    server.deposited().length > 0 ? connection.reply(550) : proceed(),
  );
  expect([await send(file), readFileSync(server.depot(file.name))]).toEqual([0, file.bytes]);
});

describe('an empty file left under the real name', () => {
  /** The server is gone as the upload is agreed, before any byte has left. */
  async function afterBrokenTry() {
    const prepared = await prepare();
    const { server, file, send } = prepared;
    server.on(/^STOR/, cutAfterGoAhead(server));
    expect([await send(file), server.taken()]).toEqual([3, [file.name]]);
    return prepared;
  }

  testOnFtpSrv.each(['before', 'after'])('whose CRKO comes %s the whole copy does not release it', async (when) => {
    const { server, file, reExported, send, fetch } = await afterBrokenTry();
    if (when === 'before') await publishFileRefusal(server, file);
    expect(await send(file)).toBe(0);
    await publishFileRefusal(server, file);
    expect(await fetch()).toMatchObject({ code: 0, stderr: expect.stringContaining('what a broken upload left') });
    expect([await send(reExported), server.deposited()]).toEqual([1, [file.name]]);
    await publishAcceptance(server, file);
    await fetch();
    expect(await recordedStates(server)).toEqual(['not-sent', 'accepted']);
  });

  testOnFtpSrv.each([
    ['its records', publishRefusal],
    ['the quota', (server, file) => publishFileRefusal(server, file, 'RG_FE_FOU_A2_008')],
  ])('does not hide a refusal of the whole copy for %s', async (_name, publish) => {
    const { server, file, reExported, send, fetch } = await afterBrokenTry();
    const saved = () => readdirSync(server.path('in')).sort();
    const { name } = await publishFileRefusal(server, file);
    await send(file);
    server.take(file.name);
    await fetch();
    expect([await fetch(), saved()]).toMatchObject([{ code: 0, stderr: '' }, [`${name}.stray`]]);
    await publish(server, file);
    expect([(await fetch()).code, saved()]).toEqual([1, [name, `${name}.stray`]]);
    expect([await send(reExported), server.deposited()]).toEqual([0, [reExported.name]]);
  });
});

testOnFtpSrv('a failure after the first of several files never claims that nothing was sent', async () => {
  const { server, file, send } = await prepare();
  const files = [file, await writeDeposit(server, 3, [cutOff(3)]), await writeDeposit(server, 4, [cutOff(4)])];
  server.on(/^STOR/, ({ proceed }) => proceed(server.on(/^STOR/, cutAfterFirstBytes(server))));
  const { code, stdout } = await server.dmas(['send', '--json', ...files.map(({ path }) => path)]);
  expect(code).toBe(4);
  expect(JSON.parse(stdout).files.map(({ state }) => state)).toEqual(['delivered', 'not-sent', 'not-sent']);
  expect(server.deposited()).toEqual([file.name]);
  expect([await send(files[1]), await send(files[2]), server.deposited().length]).toEqual([0, 0, 3]);
});

testOnFtpSrv('nor does a ledger that fails once the file has gone', async () => {
  const { server, file, reExported, send } = await prepare();
  const change = (sql) => withLedger(server.path('records'), (ledger) => ledger.all(sql));
  await change(
    `CREATE TRIGGER full BEFORE UPDATE ON deposits WHEN new.state = 'delivered' BEGIN SELECT RAISE(FAIL, 'full'); END`,
  );
  expect(await send(file)).toBe(4);
  await change('DROP TRIGGER full');
  expect([await send(reExported), server.deposited()]).toEqual([1, [file.name]]);
});

testOnFtpSrv('a report that cannot be downloaded does not stop other files from going', async () => {
  const { server, file, send } = await prepare();
  await send(file);
  await publishRefusal(server, file);
  server.always(/^RETR/, ({ connection }) => connection.reply(451));
  expect(await send(await writeDeposit(server, 3, [cutOff(3)]))).toBe(0);
  expect(await recordedStates(server)).toEqual(['delivered', 'delivered']);
});

describe('while an upload waits for the server', () => {
  async function during(work) {
    const prepared = await prepare();
    let seen;
    prepared.server.on(/^STOR/, async ({ proceed }) => proceed((seen = await work(prepared))));
    return { ...prepared, code: await prepared.send(prepared.file), seen };
  }

  testOnFtpSrv('the ledger can be listed, other requests go, and its own do not', async () => {
    const { server, code, seen } = await during(async ({ server, reExported, send }) => [
      await recordedStates(server),
      await send(await writeDeposit(server, 3, [cutOff(3)])),
      await send(reExported),
    ]);
    expect([code, seen, server.deposited().length]).toEqual([0, [['reserved'], 0, 1], 2]);
  });

  testOnFtpSrv('a run whose reservation has lapsed and been taken over sends no byte', async () => {
    const { server, reExported, code, seen } = await during(async ({ server, reExported, send }) => {
      await withLedger(server.path('records'), (ledger) => ledger.all(`UPDATE deposits SET runner = '1 0 elsewhere'`));
      return send(reExported);
    });
    expect([code, seen, server.deposited()]).toEqual([3, 0, [reExported.name]]);
  });
});

describe('an unknown outcome', () => {
  async function unknownOutcome() {
    const prepared = await prepare();
    const { server, file, reExported, send } = prepared;
    server.on(
      /^STOR/,
      loseLastReply(() => server.take(file.name)),
    );
    const { code, stdout, stderr } = await server.dmas(['send', file.path]);
    expect({ code, stdout }).toEqual({ code: 4, stdout: `${file.name}  arrival unknown\n` });
    expect(stderr).toContain(`Whether ${file.name} arrived is unknown`);
    expect({ code: await send(reExported), depot: server.deposited() }).toEqual({ code: 4, depot: [] });
    return prepared;
  }

  testOnFtpSrv.each([
    ['a CROK', publishAcceptance, 1, ['accepted']],
    ['a CRKO', publishRefusal, 0, ['refused', 'delivered']],
    ['the CRKO of a broken file, if it went once', publishFileRefusal, 0, ['refused', 'delivered']],
  ])('is said, bars its requests, and is settled by %s', async (_name, publish, code, states) => {
    const { server, file, reExported, send } = await unknownOutcome();
    await publish(server, file);
    expect({ code: await send(reExported), states: await recordedStates(server) }).toEqual({ code, states });
  });

  testOnFtpSrv('can be settled by hand', async () => {
    const { server, file, send } = await unknownOutcome();
    expect((await server.dmas(['deposits', file.path, '--settle', 'not-sent'])).code).toBe(0);
    expect([await send(file), server.deposited()]).toEqual([0, [file.name]]);
  });
});

describe('the CRKO of a temporary name', () => {
  const refuseDraft = (server, draft) => publishFileRefusal(server, { stem: draft }, 'RG_FE_FOU_A2_001');

  testOnFtpSrv('proves that a rename with no answer never happened, and says nothing of the next try', async () => {
    const { server, file, reExported, send, fetch } = await prepare();
    server.on(/^RNTO/, (command) => hangUp(command, () => server.take(server.deposited()[0])));
    expect(await send(file, RENAME)).toBe(4);
    await refuseDraft(server, server.taken()[0]);
    expect(await fetch()).toMatchObject({ code: 1, stderr: expect.stringContaining('never arrived') });

    server.on(/^RNTO/, (command) => hangUp(command, () => command.proceed().then(() => server.take(file.name))));
    expect(await send(file, RENAME)).toBe(4);
    expect([await send(reExported), server.deposited()]).toEqual([4, []]);
    expect(await recordedStates(server)).toEqual(['not-sent', 'unknown']);
  });

  testOnFtpSrv('is not the refusal of a file that then went directly', async () => {
    const { server, file, reExported, send, fetch } = await prepare();
    server.on(/^RNTO/, ({ connection }) => connection.reply(550, server.take(server.deposited()[0])));
    server.on(
      /^STOR DMAS/,
      loseLastReply(() => server.take(file.name)),
    );
    expect(await send(file, RENAME)).toBe(4);
    await refuseDraft(
      server,
      server.taken().find((name) => name.endsWith('.part')),
    );
    expect([(await fetch()).code, await send(reExported), server.deposited()]).toEqual([0, 4, []]);
  });
});
