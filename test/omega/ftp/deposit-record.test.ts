import { appendFileSync, copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { cutOff, writeDeposit } from '../../support/deposits';
import { useFtpServer } from '../../support/ftp-server';

const FIXTURE = join(__dirname, '../../fixtures/formats/ftp-record-v1.jsonl');
const nameOf = (batch) => `DMAS_2026010510000000_XL_000${batch}_GDFD_A009000000_FRN0000009.zip`;

const start = useFtpServer();

/** The fixture has one cut-off a deposit, on points 1 to 5, all sent long ago. */
async function withFixture() {
  const server = await start();
  mkdirSync(server.path('records'));
  copyFileSync(FIXTURE, server.path('records', 'ftp-record.jsonl'));
  return server;
}

test('lists format 1, in Paris time and with no need of the password', async () => {
  const server = await withFixture();
  const line = (batch, state) => `${nameOf(batch)}  05/01/2026 at 10:0${batch}, requests: 1  ${state}\n`;
  expect(await server.dmas(['deposits'], { DMAS_FTP_PASSWORD: '' })).toEqual({
    code: 0,
    stdout:
      line(1, 'accepted 20260105-0042') +
      line(2, 'refused') +
      line(3, 'arrival unknown') +
      line(4, 'not sent (settled by hand)') +
      line(5, 'deposited, awaiting its report'),
    stderr: '',
  });
});

test.each([
  ['the very line of an accepted file', cutOff(1), 1],
  ['the very line of an unanswered file', cutOff(5), 1],
  ['a new cut-off of an accepted point', cutOff(1, { 15: 'Accueil' }), 0],
  ['a new cut-off of a point whose outcome is still unknown', cutOff(3, { 15: 'Accueil' }), 4],
  ['the very line of a refused file', cutOff(2), 0],
  ['the very line of a file that was not sent', cutOff(4), 0],
])('months later, sending %s exits with its code', async (_name, row, code) => {
  const server = await withFixture();
  expect((await server.dmas(['send', (await writeDeposit(server, 9, [row])).path])).code).toBe(code);
});

test('takes the user’s word on a deposit', async () => {
  const server = await withFixture();
  const { code, stdout } = await server.dmas(['deposits', nameOf(3).toLowerCase(), '--settle', 'accepted', '--json']);
  expect({ code, ...JSON.parse(stdout) }).toEqual({
    code: 0,
    deposits: [{ name: nameOf(3), sentAt: '2026-01-05T09:03:00.000Z', requests: 1, state: 'accepted', by: 'user' }],
  });
});

test.each([
  [[nameOf(1)], 'A report from OMEGA has already settled'],
  [[nameOf(9)], 'The record has no deposit named'],
  [[], 'Name the file to settle'],
])('does not settle %j', async (name, message) => {
  const result = await (await withFixture()).dmas(['deposits', ...name, '--settle', 'not-sent']);
  expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('a record that has lost the entry of a deposit is damaged', async () => {
  const server = await withFixture();
  const orphan = { event: 'settled', id: 6, at: '2026-01-05T10:00:00.000Z', state: 'delivered', by: 'server' };
  appendFileSync(server.path('records', 'ftp-record.jsonl'), `${JSON.stringify(orphan)}\n`);
  expect(await server.dmas(['deposits'])).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('is damaged at line 13'),
  });
});
