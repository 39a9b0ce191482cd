import { readFileSync, statSync, truncateSync } from 'node:fs';
import { randomBytes } from 'node:crypto';
import { withSession } from '../../../src/omega/ftp/session';
import { readFtpSettings } from '../../../src/omega/ftp/settings';
import { uploadDeposit } from '../../../src/omega/ftp/upload';
import { cutAfterFirstBytes, hangUp } from '../../support/ftp-faults';
import { testOnFtpSrv, useFtpServer } from '../../support/ftp-server';

const NAME = 'DMAS_2026060410352525_XL_0001_GDFD_A009000000_FRN0000009.zip';
const BYTES = randomBytes(300_000);
const DRAFT = expect.stringMatching(/^upload-[0-9a-f]{16}\.part$/);
const CONFIRMED = { state: 'delivered', sizeConfirmed: true };

const start = useFtpServer();

async function upload(server, how = 'rename') {
  const settings = await readFtpSettings({ env: { ...server.env, DMAS_FTP_UPLOAD: how } });
  const seen = { recorded: false, fallbacks: [] };
  const arrival = await withSession(settings, (session) =>
    uploadDeposit(session, {
      name: NAME,
      bytes: BYTES,
      onTry: () => {},
      onCommit: () => {
        seen.recorded = !server.deposited().includes(NAME) || statSync(server.depot(NAME)).size === 0;
      },
      onFallback: (leftover) => seen.fallbacks.push(leftover),
    }),
  );
  return { arrival, ...seen, depot: server.deposited() };
}

const ended = (state) => expect.objectContaining({ state, reason: expect.any(String) });

test.each(['rename', 'direct'])('%s: the file arrives byte for byte', async (how) => {
  const server = await start();
  expect(await upload(server, how)).toEqual({ arrival: CONFIRMED, recorded: true, fallbacks: [], depot: [NAME] });
  expect(readFileSync(server.depot(NAME)).equals(BYTES)).toBe(true);
});

test.each([
  [['RNFR'], [undefined], [NAME]],
  [['RNTO'], [undefined], [NAME]],
  [['RNFR', 'DELE'], [DRAFT], [NAME, DRAFT]],
  [['SIZE'], [], [NAME]],
])('with no right to %j, the file still arrives once', async (denied, fallbacks, depot) => {
  expect(await upload(await start({ denied }))).toEqual({ arrival: CONFIRMED, recorded: true, fallbacks, depot });
});

test('a folder that shows nothing takes the file, size unconfirmed', async () => {
  expect(await upload(await start({ denied: ['SIZE', 'LIST'] }))).toEqual({
    arrival: { state: 'delivered', sizeConfirmed: false },
    recorded: true,
    fallbacks: [undefined],
    depot: [NAME],
  });
});

test('a refused upload is known not to have been sent', async () => {
  expect(await upload(await start({ denied: ['STOR'] }))).toMatchObject({ arrival: ended('not-sent'), depot: [] });
});

testOnFtpSrv('a file that OMEGA takes on arrival has been delivered, whatever became of its draft', async () => {
  const server = await start();
  server.always(/^SIZE/, ({ proceed }) => {
    server.deposited().forEach(server.take);
    return proceed();
  });
  expect(await upload(server)).toEqual({
    arrival: { state: 'delivered', sizeConfirmed: false },
    recorded: true,
    fallbacks: [undefined],
    depot: [],
  });
  expect(server.taken()).toEqual([NAME, DRAFT]);
});

testOnFtpSrv('450 is taken as a refusal, not as a lost server', async () => {
  const server = await start();
  server.always(/^SIZE/, ({ connection }) => connection.reply(450));
  expect(await upload(server)).toEqual({ arrival: CONFIRMED, recorded: true, fallbacks: [], depot: [NAME] });
});

describe('a connection cut in mid-transfer', () => {
  testOnFtpSrv.each([
    ['rename', [], 'not-sent', false, []],
    ['rename', ['DELE'], 'not-sent', false, [DRAFT]],
    ['direct', [], 'not-sent', true, []],
    ['direct', ['DELE'], 'unknown', true, [NAME]],
  ])('%s, with no right to %j: %s', async (how, denied, state, recorded, depot) => {
    const server = await start({ denied });
    server.on(/^STOR/, cutAfterFirstBytes(server));
    expect(await upload(server, how)).toEqual({ arrival: ended(state), recorded, fallbacks: [], depot });
  });

  testOnFtpSrv('is an unknown outcome if the file is no longer there to be measured', async () => {
    const server = await start();
    server.on(/^STOR/, cutAfterFirstBytes(server));
    server.on(/^SIZE/, ({ proceed }) => proceed(server.take(NAME)));
    expect((await upload(server, 'direct')).arrival).toEqual(ended('unknown'));
  });
});

testOnFtpSrv.each(['rename', 'direct'])('%s: a copy of the wrong size is withdrawn', async (how) => {
  const server = await start();
  server.on(/^SIZE/, ({ argument, proceed }) => proceed(truncateSync(server.depot(argument), 1_000)));
  expect(await upload(server, how)).toMatchObject({
    arrival: { state: 'not-sent', reason: 'SIZE 1000 ≠ 300000' },
    depot: [],
  });
});

describe('a rename that gets no plain answer', () => {
  testOnFtpSrv('is checked on a new connection', async () => {
    const server = await start();
    server.on(/^RNTO/, (command) => hangUp(command, command.proceed));
    expect(await upload(server)).toMatchObject({ arrival: CONFIRMED, depot: [NAME] });
  });

  testOnFtpSrv('is an unknown outcome if the file is gone by then', async () => {
    const server = await start();
    server.on(/^RNTO/, (command) => hangUp(command, () => command.proceed().then(() => server.take(NAME))));
    expect(await upload(server)).toMatchObject({ arrival: ended('unknown'), depot: [] });
  });

  testOnFtpSrv('was not carried out if the draft is still there to be removed', async () => {
    const server = await start();
    server.on(/^RNTO/, hangUp);
    expect(await upload(server)).toMatchObject({ arrival: ended('not-sent'), depot: [] });
  });
});

testOnFtpSrv('a 550 to the rename proves that it never happened, so the file goes directly, once', async () => {
  const server = await start();
  server.on(/^RNTO/, ({ connection }) => connection.reply(550, server.take(server.deposited()[0])));
  expect(await upload(server)).toEqual({ arrival: CONFIRMED, recorded: true, fallbacks: [undefined], depot: [NAME] });
  expect(server.taken()).toEqual([DRAFT]);
});
