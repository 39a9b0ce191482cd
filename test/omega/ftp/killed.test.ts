/** `dmas send` in a process of its own, killed while the server keeps it waiting. */
import { readFileSync, writeFileSync } from 'node:fs';
import { killWhen } from '../../support/child';
import { cutOff, recordedStates, writeDeposit } from '../../support/deposits';
import { stallAfterFirstBytes, unanswered } from '../../support/ftp-faults';
import { testOnFtpSrv, useFtpServer } from '../../support/ftp-server';

const start = useFtpServer();

/** `trap(server, kill)` gives the handler of the command at which it dies. */
async function killedAt(command, upload, trap) {
  const server = await start();
  const [file, reExported] = [await writeDeposit(server, 1, [cutOff(1)]), await writeDeposit(server, 2, [cutOff(1)])];
  const env = { ...server.env, DMAS_FTP_UPLOAD: upload };
  await killWhen(['src/cli/main.ts', 'send', file.path], env, (kill) => server.on(command, trap(server, kill)));
  const send = async ({ path }) => (await server.dmas(['send', path])).code;
  const copies = () => server.deposited().map((name) => readFileSync(server.depot(name)));
  return { server, file, reExported, send, copies };
}

testOnFtpSrv('before the server has agreed, it holds nothing back, even if it left an empty file', async () => {
  const { server, file, send, copies } = await killedAt(/^STOR/, 'direct', (_server, kill) => kill);
  writeFileSync(server.depot(file.name), '');
  expect([await send(file), copies()]).toEqual([0, [file.bytes]]);
});

testOnFtpSrv('in mid-transfer, its outcome is unknown unless the part that came can be withdrawn', async () => {
  const { server, file, reExported, send, copies } = await killedAt(/^STOR/, 'direct', stallAfterFirstBytes);
  server.take(file.name);
  expect([await send(reExported), copies()]).toEqual([4, []]);

  const part = file.bytes.subarray(0, 100);
  writeFileSync(server.depot(file.name), part);
  server.on(/^DELE/, ({ connection }) => connection.reply(550));
  expect([await send(reExported), copies()]).toEqual([4, [part]]);
  const { code, stderr } = await server.dmas(['send', file.path]);
  expect([code, stderr, copies()]).toEqual([0, expect.stringContaining('never arrived'), [file.bytes]]);
});

testOnFtpSrv.each([
  ['under a temporary name', /^STOR/, stallAfterFirstBytes],
  ['before a rename is carried out', /^RNTO/, (_server, kill) => kill],
])('%s, it leaves no deposit, and the next run sends it once', async (_when, command, trap) => {
  const { server, file, send, copies } = await killedAt(command, 'rename', trap);
  expect(server.deposited()).toEqual([expect.stringMatching(/^upload-.*\.part$/)]);
  expect([await send(file), copies()]).toEqual([0, [file.bytes]]);
});

testOnFtpSrv('as the file arrives, it has already recorded it', async () => {
  const trap = (_server, kill) => (command) => unanswered(command).then(kill);
  const { server, file, reExported, send, copies } = await killedAt(/^RNTO/, 'rename', trap);
  expect(await recordedStates(server)).toEqual(['unknown']);
  expect([await send(reExported), await recordedStates(server), copies()]).toEqual([1, ['delivered'], [file.bytes]]);
});
