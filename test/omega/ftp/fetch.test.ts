import { existsSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { withLedger } from '../../../src/omega/ledger/open';
import {
  cutOff,
  publishAcceptance,
  publishRefusal,
  publishTracking,
  recordedStates,
  REFERENCE,
  writeDeposit,
} from '../../support/deposits';
import { hangUp } from '../../support/ftp-faults';
import { testOnFtpSrv, useFtpServer } from '../../support/ftp-server';

const stemOf = (batch) => ({ stem: `DMAS_2026060410352525_XL_000${batch}_GDFD_A009000000_FRN0000009` });
const start = useFtpServer();

async function fetch(server, env = {}) {
  const { code, stdout } = await server.dmas(['fetch', '--json', '--out', server.path('in')], env);
  const { files, ...rest } = JSON.parse(stdout);
  return {
    code,
    said: files.map(({ reply, error }) => reply?.kind ?? error.code),
    saved: existsSync(server.path('in')) ? readdirSync(server.path('in')).sort() : [],
    ignored: rest.ignored,
    problems: rest.problems.map(({ code }) => code),
  };
}

const QUIET = { ignored: [], problems: [] };

test('downloads reports and SDEM files once, and leaves the server as it is', async () => {
  const server = await start();
  const published = [
    await publishRefusal(server, stemOf(1)),
    await publishAcceptance(server, stemOf(2)),
    await publishTracking(server),
  ];
  const saved = published.map(({ name }) => name);
  const env = { DMAS_FTP_SDEM_DIR: 'SDEM' };
  expect(await fetch(server, env)).toEqual({ code: 1, said: ['CRKO', 'CROK', 'SDEM'], saved, ...QUIET });
  expect(saved.map((name) => readFileSync(server.path('in', name)))).toEqual(published.map(({ bytes }) => bytes));
  expect(await fetch(server, env)).toEqual({ code: 0, said: [], saved, ...QUIET });
  expect(['DMASSE/CR', 'SDEM'].flatMap((folder) => readdirSync(server.path('server', folder)).sort())).toEqual(saved);
});

test('prints what each report says, settles the ledger, and names the deposits that still have none', async () => {
  const server = await start();
  const files = await Promise.all([1, 2, 3].map((batch) => writeDeposit(server, batch, [cutOff(batch)])));
  await server.dmas(['send', ...files.map(({ path }) => path)]);
  await publishAcceptance(server, files[0]);
  await publishRefusal(server, files[1]);
  const { stdout } = await server.dmas(['fetch', '--out', server.path('in')]);
  expect(stdout).toMatch(new RegExp(`CRKO_.*RG_FE_FOU_A2_028.*CROK_.*${REFERENCE}.*${files[2].name}.*awaiting`, 's'));
  expect(await recordedStates(server)).toEqual(['accepted', 'refused', 'delivered']);
});

test.each([(name) => `crok_${name}.ZIP`, (name) => `CROK_${name}.zip.zip`])(
  'a report settles its deposit whatever the case and extension of its name: %#',
  async (spell) => {
    const server = await start();
    const file = await writeDeposit(server, 1, [cutOff(1)]);
    await server.dmas(['send', file.path]);
    server.publish(spell(file.stem), `${REFERENCE};1;999\r\n`);
    expect((await fetch(server)).code).toBe(0);
    expect(await recordedStates(server)).toEqual(['accepted']);
  },
);

test('an unreadable report and an oversized one do not hide the others', async () => {
  const server = await start();
  server.publish('CRKO_a.zip', '<html>Maintenance</html>');
  server.publish('CRKO_b.zip', '');
  truncateSync(server.path('server/DMASSE/CR/CRKO_b.zip'), 100 * 1024 * 1024 + 1);
  const { name } = await publishAcceptance(server, stemOf(1));
  expect(await fetch(server)).toEqual({
    code: 2,
    said: ['REPLY_BAD_LINE', 'FTP_DOWNLOAD_TOO_LARGE', 'CROK'],
    saved: ['CRKO_a.zip', name],
    ...QUIET,
  });
});

test('a report that OMEGA is still writing does not take the final name', async () => {
  const server = await start();
  const { name, bytes } = await publishAcceptance(server, stemOf(1));
  server.publish(name, bytes.subarray(0, 90));
  const damaged = `${name}.damaged`;
  expect(await fetch(server)).toEqual({ code: 2, said: ['ARCHIVE_DAMAGED'], saved: [damaged], ...QUIET });
  expect(await fetch(server)).toEqual({ code: 0, said: [], saved: [damaged], ...QUIET });
  server.publish(name, bytes);
  expect(await fetch(server)).toEqual({ code: 0, said: ['CROK'], saved: [name, damaged], ...QUIET });
});

test('neither a missing SDEM folder nor a damaged ledger holds back the reports', async () => {
  const server = await start();
  const { name } = await publishAcceptance(server, stemOf(1));
  writeFileSync(server.path('ftp-record.jsonl'), 'damaged\n');
  expect(await fetch(server, { DMAS_FTP_SDEM_DIR: 'none', DMAS_RECORD_DIR: server.path() })).toEqual({
    code: 2,
    said: ['CROK'],
    saved: [name],
    ignored: [],
    problems: ['RECORD_DAMAGED', 'FTP_FOLDER'],
  });
});

testOnFtpSrv('a listing that was cut short is noticed, and awaited reports are asked for by name', async () => {
  const server = await start();
  const files = await Promise.all([1, 2].map((batch) => writeDeposit(server, batch, [cutOff(batch)])));
  await server.dmas(['send', ...files.map(({ path }) => path)]);
  const saved = [(await publishRefusal(server, files[0])).name, (await publishAcceptance(server, files[1])).name];
  server.always(/^LIST/, ({ connection, proceed }) => {
    const reply = connection.reply.bind(connection);
    connection.fs.list = () => [];
    connection.reply = (code, ...rest) =>
      code === 226 ? reply(226, 'Output truncated to 10000 matches') : reply(code, ...rest);
    return proceed();
  });
  const { code, stderr } = await server.dmas(['fetch', '--out', server.path('in')]);
  expect([code, readdirSync(server.path('in')).sort()]).toEqual([1, saved]);
  expect(stderr).toContain('listed only part of the folder DMASSE/CR');
  expect(await recordedStates(server)).toEqual(['refused', 'accepted']);
});

test('a report that is 24 hours late is an unknown outcome, until a status shows that OMEGA has the file', async () => {
  const server = await start();
  const file = await writeDeposit(server, 1, [cutOff(1)]);
  await server.dmas(['send', file.path]);
  const sentHoursAgo = (hours) =>
    withLedger(server.path('records'), (ledger) => {
      ledger.all('UPDATE deposits SET sentAt = ?', new Date(Date.now() - hours * 3_600_000).toISOString());
    });
  await sentHoursAgo(23);
  expect(await fetch(server)).toMatchObject({ code: 0, problems: [] });
  await sentHoursAgo(25);
  expect(await fetch(server)).toMatchObject({ code: 4, problems: ['FTP_REPORT_OVERDUE'] });
  const again = await server.dmas(['send', (await writeDeposit(server, 2, [cutOff(1)])).path]);
  expect([again.code, again.stderr, server.deposited()]).toEqual([
    1,
    expect.stringContaining('over 24 hours'),
    [file.name],
  ]);

  await publishTracking(server, { 11: 'COUP', 17: '050', 72: REFERENCE, 73: file.name });
  expect(await fetch(server, { DMAS_FTP_SDEM_DIR: 'SDEM' })).toMatchObject({ code: 0, said: ['SDEM'], problems: [] });
  expect(await recordedStates(server)).toEqual(['accepted']);
});

test('a failed login exits 3', async () => {
  const result = await fetch(await start(), { DMAS_FTP_PASSWORD: 'wr0ng-one' });
  expect(result).toEqual({ code: 3, said: [], saved: [], ignored: [], problems: ['FTP_LOGIN'] });
});

const sending = (makeStream) => (command) => {
  const { fs } = command.connection;
  fs.read = () => {
    delete fs.read;
    return makeStream(command);
  };
  return command.proceed();
};

function firstBytesThenCut(command) {
  return new Readable({
    read() {
      if (this.begun) return void hangUp(command);
      this.begun = true;
      this.push('PK');
    },
  });
}

testOnFtpSrv.each([
  ['is cut', sending(firstBytesThenCut), 3, 'FTP_CONNECTION'],
  ['ends early', sending(() => Readable.from([Buffer.from('PK')])), 2, 'FTP_DOWNLOAD_INCOMPLETE'],
  ['runs past its listed size', sending(() => Readable.from([Buffer.alloc(500_000)])), 2, 'FTP_DOWNLOAD_INCOMPLETE'],
  ['is refused', ({ connection }) => connection.reply(550), 2, 'FTP_DOWNLOAD_REFUSED'],
])('a download that %s leaves nothing, spares the next file and is tried again', async (_name, fault, code, said) => {
  const server = await start();
  const names = [(await publishAcceptance(server, stemOf(1))).name, (await publishAcceptance(server, stemOf(2))).name];
  server.on(/^RETR/, fault);
  expect(await fetch(server)).toEqual({ code, said: [said, 'CROK'], saved: [names[1]], ...QUIET });
  expect(await fetch(server)).toEqual({ code: 0, said: ['CROK'], saved: names, ...QUIET });
});

testOnFtpSrv('a name from the server is never used as a path', async () => {
  const server = await start();
  const names = [
    '../CROK_a.zip',
    'CROK_/../../b.zip',
    'CROK_\\..\\..\\c.zip',
    'CROK_d:e.zip',
    'CROK_\x1b[2J.zip',
    'notes.txt',
  ];
  server.on(/^LIST/, ({ connection, proceed }) => {
    connection.fs.list = () => names.map((name) => Object.assign(statSync(__filename), { name }));
    return proceed();
  });
  expect(await fetch(server)).toEqual({ code: 0, said: [], saved: [], ignored: names.sort(), problems: [] });
  expect(server.commands.filter((line) => line.startsWith('RETR'))).toEqual([]);
});
