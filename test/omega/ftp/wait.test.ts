import { capture, dmas } from '../../support/cli';
import {
  cutOff,
  publishAcceptance,
  publishRefusal,
  recordedStates,
  REFERENCE,
  writeDeposit,
} from '../../support/deposits';
import { hangUp, loseLastReply } from '../../support/ftp-faults';
import { testOnFtpSrv, useFtpServer } from '../../support/ftp-server';

const start = useFtpServer();

/** Hands over the first look for a report. */
function onFirstLook(server, handler) {
  server.on(/^STOR/, ({ proceed }) =>
    proceed(server.on(/^PASS/, ({ proceed }) => proceed(server.on(/^LIST/, handler)))),
  );
}

test('--wait exits 0 on a CROK, and shows it', async () => {
  const server = await start();
  const file = await writeDeposit(server, 1, [cutOff(1)]);
  const stderr = capture();
  const write = stderr.write.bind(stderr);
  stderr.write = (text, done) => {
    if (String(text).startsWith('Waiting')) void publishAcceptance(server, file);
    return write(text, done);
  };
  const { code, stdout } = await dmas(['send', '--wait', file.path], { env: server.env, stderr });
  expect({ code, states: await recordedStates(server) }).toEqual({ code: 0, states: ['accepted'] });
  expect(stdout).toContain(REFERENCE);
});

testOnFtpSrv('--wait outlasts a dropped connection, and exits 1 on a CRKO', async () => {
  const server = await start();
  const file = await writeDeposit(server, 1, [cutOff(1)]);
  onFirstLook(server, (command) => hangUp(command, () => publishRefusal(server, file)));
  const { code, stdout } = await server.dmas(['send', '--wait', '--json', file.path]);
  expect({ code, states: await recordedStates(server) }).toEqual({ code: 1, states: ['refused'] });
  expect(JSON.parse(stdout).files).toMatchObject([
    { state: 'refused', reply: { kind: 'CRKO', errors: [{ line: 2, field: 5, code: 'RG_FE_FOU_A2_028' }] } },
  ]);
});

testOnFtpSrv('--wait settles an unknown outcome', async () => {
  const server = await start();
  const file = await writeDeposit(server, 1, [cutOff(1)]);
  const arriveUnseen = async () => {
    server.take(file.name);
    await publishAcceptance(server, file);
  };
  server.on(/^STOR/, loseLastReply(arriveUnseen));
  const { code } = await server.dmas(['send', '--wait', file.path]);
  expect({ code, states: await recordedStates(server) }).toEqual({ code: 0, states: ['accepted'] });
});

test('--wait exits 4 when no report comes in time', async () => {
  const server = await start();
  const file = await writeDeposit(server, 1, [cutOff(1)]);
  const { code, stderr } = await server.dmas(['send', '--wait-seconds', '1', file.path]);
  expect({ code, states: await recordedStates(server) }).toEqual({ code: 4, states: ['delivered'] });
  expect(stderr).toContain(`No readable report for ${file.name}`);
});

testOnFtpSrv('--wait does not try a refused password again, nor say that nothing was sent', async () => {
  const server = await start();
  const file = await writeDeposit(server, 1, [cutOff(1)]);
  server.on(/^STOR/, ({ proceed }) => proceed(server.always(/^PASS/, ({ connection }) => connection.reply(530))));
  expect((await server.dmas(['send', '--wait', file.path])).code).toBe(4);
  expect(server.commands.filter((line) => line.startsWith('PASS'))).toHaveLength(2);
});
