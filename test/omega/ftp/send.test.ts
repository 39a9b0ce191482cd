import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { cutOff, publishAcceptance, publishRefusal, recordedStates, writeDeposit } from '../../support/deposits';
import { useFtpServer } from '../../support/ftp-server';
import { headerRow, validRow } from '../../support/requests';

const start = useFtpServer();

async function send(server, files, ...options) {
  const { code, stdout } = await server.dmas(['send', '--json', ...options, ...files.map(({ path }) => path)]);
  const result = JSON.parse(stdout);
  return { code, states: result.files.map(({ state }) => state), problems: result.problems.map(({ code }) => code) };
}

const SENT = { code: 0, states: ['delivered'], problems: [] };
const refused = (problem, files = 1) => ({ code: 1, states: Array(files).fill('not-sent'), problems: [problem] });

/** A server that has received, and taken, a deposit on points 1 and 2. */
async function afterOneDeposit() {
  const server = await start();
  const first = await writeDeposit(server, 1, [cutOff(1), cutOff(2)]);
  expect(await send(server, [first])).toEqual(SENT);
  server.take(first.name);
  return { server, first };
}

test('deposits the very bytes of each file, and keeps no customer data once it is erased', async () => {
  const server = await start();
  const files = [
    await writeDeposit(server, 1, [validRow('MES', { 21: 'Léa <&> Zoé' })]),
    await writeDeposit(server, 2, [cutOff(2), cutOff(3)]),
  ];
  const { code, stdout } = await server.dmas(['send', ...files.map(({ path }) => path)]);
  expect({ code, stdout }).toEqual({
    code: 0,
    stdout: files.map(({ name }) => `${name}  deposited, awaiting its report (size confirmed)\n`).join(''),
  });
  expect(server.deposited().map((name) => readFileSync(server.depot(name)))).toEqual(files.map(({ bytes }) => bytes));
  for (const pce of ['19990000000101', '19990000000102', '19990000000103']) await server.dmas(['erase', pce]);
  expect(readFileSync(server.path('records', 'ledger.sqlite'), 'utf8')).not.toMatch(/1999000|Zoé|Gardiennage/);
});

test('prints the result as JSON', async () => {
  const server = await start();
  const { name, path } = await writeDeposit(server, 1, [cutOff(1)]);
  const checked = { flux: 'DMAS', requests: 1, errors: 0, warnings: 0, omitted: 0, lowered: [], findings: [] };
  expect(JSON.parse((await server.dmas(['send', '--json', path])).stdout)).toEqual({
    files: [{ name, state: 'delivered', sizeConfirmed: true, ...checked }],
    problems: [],
  });
});

test('two exports of one sheet, even in two encodings, are the same requests', async () => {
  const server = await start();
  writeFileSync(server.path('sheet.csv'), [headerRow(), validRow('MES')].map((row) => row.join(';')).join('\n'));
  const exportIn = async (encoding) => {
    await server.dmas(['export', server.path('sheet.csv'), '--out', server.path(encoding), '--encoding', encoding]);
    return readdirSync(server.path(encoding))
      .filter((name) => name.endsWith('.zip'))
      .map((name) => ({ path: server.path(encoding, name) }));
  };
  expect(await send(server, await exportIn('iso-8859-1'))).toEqual(SENT);
  expect(await send(server, await exportIn('ascii'))).toEqual(refused('SEND_REPEAT'));
});

test('an error that the export lowered must be lowered again', async () => {
  const server = await start();
  const file = await writeDeposit(server, 1, [validRow('MES', { 12: 'T9' })]);
  expect(await send(server, [file])).toEqual({ code: 1, states: ['not-sent'], problems: [] });
  expect(await send(server, [file], '--lower', 'RG_FE_FOU_A2_038')).toEqual(SENT);
});

describe('several files are all checked before any is sent', () => {
  test('for errors, which --force does not excuse', async () => {
    const server = await start();
    const good = await writeDeposit(server, 1, [cutOff(1)]);
    const bad = await writeDeposit(server, 2, [cutOff(2, { pce: '1999' })]);
    const { code, stdout } = await server.dmas(['send', '--force', good.path, bad.path]);
    expect({ code, depot: server.deposited() }).toEqual({ code: 1, depot: [] });
    expect(stdout).toContain('RG_FE_FOU_A2_027');
  });

  test('for being there', async () => {
    const server = await start();
    const good = await writeDeposit(server, 1, [cutOff(1)]);
    const { code } = await server.dmas(['send', good.path, server.path('none.zip')]);
    expect({ code, depot: server.deposited() }).toEqual({ code: 2, depot: [] });
  });

  test('against each other', async () => {
    const server = await start();
    const files = [await writeDeposit(server, 1, [cutOff(1)]), await writeDeposit(server, 2, [cutOff(2), cutOff(1)])];
    expect(await send(server, files)).toEqual(refused('SEND_OVERLAP', 2));
    expect(await send(server, [files[0], files[0]], '--force')).toEqual(refused('SEND_NAME_TWICE', 2));
    expect(server.deposited()).toEqual([]);
  });
});

describe('requests that have gone, even once OMEGA has taken the file', () => {
  test('are refused under a new name, in another order and among others', async () => {
    const { server, first } = await afterOneDeposit();
    const again = await writeDeposit(server, 2, [cutOff(2), cutOff(3), cutOff(1, { 15: 'Accueil' })]);
    const { code, stderr } = await server.dmas(['send', again.path]);
    expect({ code, depot: server.deposited() }).toEqual({ code: 1, depot: [] });
    expect(stderr).toContain(`in ${first.name} (count: 2; lines: 2, 4)`);
  });

  test('go again when forced, and bar no others', async () => {
    const { server, first } = await afterOneDeposit();
    expect(await send(server, [first])).toEqual(refused('SEND_REPEAT'));
    expect(await send(server, [first], '--force')).toEqual(SENT);
    expect(await send(server, [await writeDeposit(server, 2, [cutOff(3)])], '--force')).toEqual(SENT);
    const { deposits } = JSON.parse((await server.dmas(['deposits', '--json'])).stdout);
    const user = userInfo().username;
    expect(deposits.map(({ sentBy, forced }) => [sentBy, forced])).toEqual([
      [user, undefined],
      [user, true],
      [user, undefined],
    ]);
  });

  test('stay barred after a CROK', async () => {
    const { server, first } = await afterOneDeposit();
    await publishAcceptance(server, first);
    expect(await send(server, [await writeDeposit(server, 2, [cutOff(1)])])).toEqual(refused('SEND_REPEAT'));
    expect(await recordedStates(server)).toEqual(['accepted']);
  });

  test('are released by a CRKO with no fetch in between, which the next send tells of, once', async () => {
    const { server, first } = await afterOneDeposit();
    await publishRefusal(server, first);
    const other = await writeDeposit(server, 3, [cutOff(3)]);
    const { code, stdout, stderr } = await server.dmas(['send', '--json', other.path]);
    expect({ code, ...JSON.parse(stdout) }).toMatchObject({ code: 0, notices: [{ code: 'DEPOSIT_REFUSED' }] });
    expect(stderr).toMatch(new RegExp(`OMEGA refused ${first.name}, sent on .* \\(RG_FE_FOU_A2_028\\)`));
    const again = await writeDeposit(server, 2, [cutOff(1), cutOff(2)]);
    expect(await server.dmas(['send', again.path])).toMatchObject({ code: 0, stderr: `Sending ${again.name}…\n` });
    expect(await recordedStates(server)).toEqual(['refused', 'delivered', 'delivered']);
  });

  test.each([
    ['that is cut short', (server, first, { name, bytes }) => server.publish(name, bytes.subarray(0, 90))],
    ['beside a CROK, even an unreadable one', (server, first) => server.publish(`CROK_${first.name}`, 'x')],
    ['that names another file', (server, first, { name }) => server.publish(name, 'DMAS_other;RG_FE_FOU_A2_001;Nom')],
    ['on one of two forced copies', null],
  ])('are not released by a CRKO %s', async (_name, spoil) => {
    const { server, first } = await afterOneDeposit();
    if (spoil === null) await send(server, [first], '--force');
    const report = await publishRefusal(server, first);
    spoil?.(server, first, report);
    const { code, states } = await send(server, [await writeDeposit(server, 2, [cutOff(1)])]);
    expect({ code, states }).toEqual({ code: 1, states: ['not-sent'] });
  });

  test('are not sent by two runs that start together', async () => {
    const server = await start();
    const files = [await writeDeposit(server, 1, [cutOff(1)]), await writeDeposit(server, 2, [cutOff(1)])];
    const runs = await Promise.all(files.map((file) => send(server, [file])));
    expect(runs.sort((a, b) => a.code - b.code)).toEqual([SENT, refused('SEND_REPEAT')]);
    expect(server.deposited()).toHaveLength(1);
  });
});

describe('a name is not used twice', () => {
  test('if the ledger has it', async () => {
    const { server } = await afterOneDeposit();
    expect(await send(server, [await writeDeposit(server, 1, [cutOff(3)])])).toEqual(refused('SEND_NAME_USED'));
  });

  test.each(['zip', 'ZIP'])('if the deposit folder has it as .%s, even when forced', async (extension) => {
    const server = await start();
    const file = await writeDeposit(server, 1, [cutOff(1)]);
    writeFileSync(server.depot(`${file.stem}.${extension}`), 'another');
    expect(await send(server, [file], '--force')).toEqual(refused('SEND_NAME_ON_SERVER'));
    expect(server.deposited().map((name) => readFileSync(server.depot(name), 'utf8'))).toEqual(['another']);
  });

  test('if it has a report, as when another machine sent it', async () => {
    const server = await start();
    const file = await writeDeposit(server, 1, [cutOff(1)]);
    await publishAcceptance(server, file);
    expect(await send(server, [file], '--force')).toEqual(refused('SEND_NAME_ON_SERVER'));
  });
});

test('an account that cannot list folders can still send, and gets its reports by name', async () => {
  const server = await start({ denied: ['LIST'] });
  const file = await writeDeposit(server, 1, [cutOff(1)]);
  expect(await send(server, [file])).toEqual(SENT);
  await publishRefusal(server, file);
  expect(await send(server, [await writeDeposit(server, 2, [cutOff(1)])])).toEqual(SENT);
  expect(server.deposited()).toHaveLength(2);
});
