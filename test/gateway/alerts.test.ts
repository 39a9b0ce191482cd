import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { makeCertificates } from '../../preview/omega/certificates';
import { POINTS } from '../../preview/omega/points';
import { cutOff, publishRefusal, publishTracking, serverOf, writeDeposit } from '../support/deposits';
import { loseLastReply } from '../support/ftp-faults';
import { gate } from './caller';
import { declare } from './declare';
import { MAIL_PASSWORD, useListeners, WEBHOOK_TOKEN } from './listeners';
import { chfOrder, pceOf, useTeam } from './team';

const LINK = 'https://dmas.example.org/';
const never = () => new Promise(() => {});

const { webhook, mailbox } = useListeners();
const startTeam = useTeam();

// Only the date is made up, and it stands still. The tests begin on a Thursday, at 11:00 in Paris.
// prettier-ignore
const doNotFake = [
  'hrtime', 'nextTick', 'performance', 'queueMicrotask', 'setImmediate', 'clearImmediate', 'setInterval',
  'clearInterval', 'setTimeout', 'clearTimeout',
];
beforeEach(() => jest.useFakeTimers({ doNotFake, now: new Date('2026-06-04T11:00+02:00') }));
afterEach(() => jest.useRealTimers());

/** The test's own time-out ends it, and it then keeps no process alive. */
async function until(passes) {
  while (!passes()) await sleep(5, undefined, { ref: false });
}

async function start(alerts, { omega, ...options } = {}) {
  const sections = { alerts: { language: 'en', ...alerts } };
  const team = await startTeam({ url: LINK, omega: { ...omega, sections }, ...options });
  const file = join(team.omega.recordDir, 'gateway/alerts.json');
  const record = () => JSON.parse(readFileSync(file, 'utf8'));
  const logged = (name) => team.log.map((line) => JSON.parse(line)).filter(({ event }) => event === name);
  /** Has the gateway look at everything, and waits until it has nothing left to send. */
  const allSent = async () => {
    await team.catchUp();
    await until(() => record().waiting.length === 0);
  };
  return {
    ...team,
    ...{ file, record, logged, allSent },
    restart: () => team.stop().then(() => team.start()),
    /** Goes to 08:00 on that day of June or July, and waits for its digest if there is one. */
    async morning(day) {
      jest.setSystemTime(new Date(`2026-${day}T08:00+02:00`));
      await team.catchUp();
      await until(() => record().digestDay === `2026${day.replace('-', '')}` && record().waiting.length === 0);
    },
    async send(batch, ...points) {
      const deposit = await writeDeposit(
        team.omega,
        batch,
        points.map((point) => cutOff(point)),
      );
      expect(await team.sam.send(deposit)).toMatchObject({ status: 202 });
      return deposit;
    },
  };
}

/** The stand-in takes files and answers none, so that the test can. */
const SILENT = { omega: { beforeReport: never } };

async function refuse(team, batch, ...points) {
  const file = await team.send(batch, ...points);
  await team.catchUp();
  await publishRefusal(serverOf(team.omega), file);
  await team.catchUp();
  return file;
}

describe('at once', () => {
  test('a refused file is told by webhook and by mail, once, also across a restart', async () => {
    const [hook, box] = [await webhook(), await mailbox()];
    const team = await start({ webhook: hook.url, ...box.settings, mailProtocol: 'plain' }, SILENT);
    const file = await refuse(team, 1, 1, 2);
    await team.allSent();
    await team.restart();
    await team.allSent();

    const subject = 'DMAS (Recette): OMEGA refused a file';
    const text = `${subject}\n\nNone of the 2 requests in ${file.name} was processed. Correct the rows at fault, then send them all again.\n\n${LINK}`;
    expect(hook.posts).toEqual([{ event: 'refused', text }]);
    expect(box.mails).toMatchObject([{ from: 'dmas@example.org', to: 'lead@example.org', subject, text }]);
  });

  test('a file and a call that were cut off are told, but not while they are under way', async () => {
    const hook = await webhook();
    const [reached, answered] = [gate(), gate()];
    const beforeAnswer = async ({ step }, hangUp) => {
      if (step !== 'create') return;
      reached.open();
      await answered.opened;
      hangUp();
    };
    const team = await start({ webhook: hook.url }, { omega: { beforeReport: never, beforeAnswer } });
    const run = team.sam.chf(chfOrder('create', [pceOf(2)]));
    await reached.opened;
    await team.allSent();
    expect(hook.posts).toEqual([]);
    answered.open();
    await run;
    // The gateway's own timer finds it.
    await until(() => hook.posts.length > 0);

    const file = await writeDeposit(team.omega, 1, [cutOff(1)]);
    team.omega.on(
      /^STOR/,
      loseLastReply(() => rmSync(team.omega.path('omega/ftp/DMASSE/DEPOT', file.name))),
    );
    await team.sam.send(file);
    await team.allSent();
    await team.morning('06-05');
    expect(hook.posts).toEqual([
      { event: 'unknown', text: expect.stringContaining('1 change of supplier sent through the web service') },
      { event: 'unknown', text: expect.stringContaining(`${file.name} was cut off, and OMEGA may have it`) },
      { event: 'digest', text: expect.stringContaining(`- Outcome unknown: 2\n  ${file.name}\n\n`) },
    ]);
    expect(JSON.stringify(hook.posts)).not.toMatch(/1999000|Sam/);
  });

  test('an outage is told once however long it lasts, and again if it comes back', async () => {
    const hook = await webhook();
    const team = await start({ webhook: hook.url });
    await team.catchUp();
    let code = 421;
    team.omega.always(/^PASS/, ({ connection, proceed }) => (code ? connection.reply(code, 'No') : proceed()));
    await team.send(1, 1);
    await team.allSent();
    await team.restart();
    await team.allSent();
    for (code of [530, 0, 421]) await team.allSent();
    expect(hook.posts).toEqual([
      { event: 'unreachable', text: expect.stringMatching(/does not answer.*Files waiting to leave: 1\./) },
      { event: 'password', text: expect.stringContaining('OMEGA turns down the password') },
      { event: 'unreachable', text: expect.stringContaining('Files waiting to leave: 0.') },
    ]);
  });

  test('no SDEM for two working days is told once: a weekend and 14 July do not count', async () => {
    const hook = await webhook();
    jest.setSystemTime(new Date('2026-07-09T11:00+02:00'));
    const team = await start({ webhook: hook.url });
    // Published on Friday 10 July.
    await publishTracking(serverOf(team.omega));
    await team.catchUp();
    await team.morning('07-15');
    expect(hook.posts).toEqual([]);
    await team.morning('07-16');
    await team.morning('07-17');
    expect(hook.posts).toEqual([{ event: 'noSdem', text: expect.stringContaining('has come since 10/07/2026') }]);

    // One that was published while the gateway was stopped is fetched before any blame.
    await team.stop();
    jest.setSystemTime(new Date('2026-07-26T11:00+02:00'));
    await publishTracking(serverOf(team.omega), {}, 2);
    await team.start();
    await team.morning('07-28');
    expect(hook.events()).toEqual(['noSdem']);
    rmSync(team.omega.path('omega/ftp/SDEM'), { recursive: true });
    await team.morning('07-30');
    expect(hook.posts[1]).toEqual({ event: 'noSdem', text: expect.stringContaining('since 27/07/2026') });
  });
});

describe('the digest', () => {
  test('counts what needs a person, once each morning, until it is asked again', async () => {
    const hook = await webhook();
    let isAnswering = true;
    const beforeReport = () => isAnswering || never();
    const team = await start({ webhook: hook.url }, { omega: { beforeReport } });
    const digests = () => hook.posts.filter(({ event }) => event === 'digest').map(({ text }) => text);
    // By its last digit, the stand-in cancels point 3 and wants an appointment for point 6.
    const mixed = await team.send(1, 1, 3, 6);
    await team.sam.chf(chfOrder('create', [POINTS.shutOff]));
    await team.settleDown();
    await team.omega.publishNextDay();
    isAnswering = false;
    const refused = await refuse(team, 2, 11, 12);
    const late = await team.send(3, 21);
    const exported = await writeDeposit(team.omega, 4, [cutOff(31)]);
    await declare(team.sam, exported, { day: '20260604', time: Date.now() });
    await team.catchUp();
    const queued = await writeDeposit(team.omega, 5, [cutOff(41)]);
    writeFileSync(team.omega.path('omega/ftp/DMASSE/DEPOT', queued.name), queued.bytes);
    await team.sam.send(queued);

    jest.setSystemTime(new Date('2026-06-06T07:59+02:00'));
    await team.allSent();
    expect(digests()).toEqual([]);
    await team.morning('06-06');
    await team.restart();
    await team.allSent();
    expect(digests()).toEqual([
      `DMAS (Recette): Some requests need a person

Number of requests, on 06/06/2026:
- Refused: 2
  ${refused.name}
- Failed: 1
  ${mixed.name}
- Needs action: 2
  ${mixed.name}
- Waiting to leave: 1
  ${queued.name}
- With no report: 2
  ${exported.name}
  ${late.name}

${LINK}`,
    ]);

    await team.send(6, 11);
    await team.catchUp();
    await team.morning('06-07');
    expect(digests()[1]).toContain('- Refused: 1\n');
  });

  test('has what was refused before alerts were switched on, in French unless told otherwise', async () => {
    const box = await mailbox();
    const team = await startTeam(SILENT);
    const points = Array.from({ length: 300 }, (_, point) => cutOff(point));
    const file = await writeDeposit(team.omega, 1, points);
    await team.sam.send(file);
    await team.catchUp();
    await publishRefusal(serverOf(team.omega), file);
    await team.catchUp();
    await team.stop();

    jest.setSystemTime(Date.now() + 60_000);
    const variables = {
      DMAS_ALERTS_MAIL_HOST: '127.0.0.1',
      DMAS_ALERTS_MAIL_PORT: String(box.settings.mailPort),
      DMAS_ALERTS_MAIL_PROTOCOL: 'plain',
      DMAS_ALERTS_MAIL_FROM: 'dmas@example.org',
      DMAS_ALERTS_MAIL_TO: 'lead@example.org',
    };
    await team.start({ config: { env: { ...team.omega.env, ...variables } } });
    await until(() => box.mails.length > 0);
    const link = `${team.origin()}/`;
    await team.stop();
    expect(box.mails).toMatchObject([
      {
        subject: 'DMAS (Recette)\u00a0: Des demandes attendent quelqu’un',
        text: expect.stringContaining(`- Refusées\u00a0: 300\n  ${file.name}\n\n${link}`),
      },
    ]);
  });
});

describe('sending', () => {
  const FIXTURE = join(__dirname, '../fixtures/formats/gateway-alerts-v1.json');

  /** A gateway that is yet to start, whose record is the fixture: one message waits, which lead@ alone has had. */
  async function withFixture(alerts, options) {
    const team = await start(alerts, { ...options, later: true });
    mkdirSync(join(team.file, '..'), { recursive: true });
    copyFileSync(FIXTURE, team.file);
    return team;
  }

  test('a recipient that fails is tried again, also after a restart, and the others get no second copy', async () => {
    const [hook, box] = [await webhook({ answer: () => 307 }), await mailbox()];
    box.full.add('desk@example.org');
    const mailTo = 'lead@example.org, desk@example.org';
    const team = await start({ webhook: hook.url, ...box.settings, mailTo, mailProtocol: 'plain' }, SILENT);
    await refuse(team, 1, 1);
    await until(() => team.logged('alert-failed').length === 2 && box.mails.length === 1);
    await team.catchUp();
    expect(hook.tries).toHaveLength(1);
    hook.answer = () => 200;
    jest.setSystemTime(Date.now() + 1_000);
    await team.catchUp();
    await until(() => hook.posts.length > 0);
    await team.stop();
    box.full.clear();
    await team.start();
    await team.allSent();

    expect(hook.events()).toEqual(['refused']);
    expect(hook.tries).toEqual([hook.tries[0], hook.tries[0]]);
    expect(box.mails.map(({ to }) => to)).toEqual(['lead@example.org', 'desk@example.org']);
    expect(
      team
        .logged('alert-failed')
        .map(({ to, reason }) => `${to}: ${reason}`)
        .sort(),
    ).toEqual(['mail 2: EENVELOPE, SMTP 452', 'webhook: HTTP 307']);
    expect(team.log.join() + readFileSync(team.file, 'utf8')).not.toContain(WEBHOOK_TOKEN);
  });

  test('a webhook that does not answer delays no deposit, and a stop waits to record its answer', async () => {
    const answered = gate();
    const hook = await webhook({ answer: () => answered.opened });
    const team = await withFixture({ webhook: hook.url, timeoutSeconds: 120 });
    await team.start();
    await until(() => hook.tries.length === 1);
    const file = await team.send(2, 2);
    await team.settleDown();
    expect(await team.sam.deposit(file)).toMatchObject({ stage: 'accepted' });
    const stopped = team.stop();
    answered.open(200);
    await stopped;
    expect([hook.tries.length, team.record().waiting]).toEqual([1, []]);
  });

  test('a message that is always turned down blocks no other, and is given up after a week', async () => {
    const hook = await webhook({ answer: ({ text }) => (text.includes('XL_0001') ? 400 : 200) });
    const team = await withFixture({ webhook: hook.url }, SILENT);
    await team.start();
    await until(() => team.logged('alert-failed').length > 0);
    const file = await refuse(team, 2, 2);
    jest.setSystemTime(Date.now() + 1_000);
    await team.catchUp();
    await until(() => team.logged('alert-failed').length === 2);
    expect(hook.posts).toEqual([{ event: 'refused', text: expect.stringContaining(file.name) }]);
    await team.morning('06-12');
    expect(team.logged('alert-dropped')).toMatchObject([{ alert: 'refused', to: 'webhook' }]);
  });

  test('format 1 opens whole, and a damaged or newer record is refused and left as it is', async () => {
    const [hook, box] = [await webhook(), await mailbox()];
    const team = await withFixture({ webhook: hook.url, ...box.settings, mailProtocol: 'plain' }, SILENT);
    const stored = team.record();
    for (const [content, code] of [
      ['{"version":1,"told":', 'GATEWAY_ALERTS_DAMAGED'],
      ['{"version":2}', 'GATEWAY_ALERTS_NEWER'],
    ]) {
      writeFileSync(team.file, content);
      await expect(team.start()).rejects.toMatchObject({ code });
      expect(readFileSync(team.file, 'utf8')).toBe(content);
    }
    copyFileSync(FIXTURE, team.file);
    await team.start();
    await refuse(team, 1, 1);
    await team.allSent();
    expect([hook.posts, box.mails]).toEqual([[{ event: 'refused', text: stored.waiting[0].text }], []]);
    expect(team.record()).toEqual({ ...stored, waiting: [] });
  });

  test('nothing goes in the clear or to a server that is not trusted, and no secret is logged', async () => {
    const { ca, server: tls } = await makeCertificates();
    const hook = await webhook({ tls });
    const [upgrading, secure, plain] = [await mailbox({ tls }), await mailbox({ tls, secure: true }), await mailbox()];
    const login = { mailTo: ['desk@example.org'], mailUser: 'dmas' };
    const team = await withFixture({ webhook: hook.url, ...upgrading.settings, ...login });
    writeFileSync(team.omega.path('ca.pem'), ca);
    const trusted = { DMAS_ALERTS_CA_FILE: team.omega.path('ca.pem') };
    const portOf = ({ settings }) => ({ DMAS_ALERTS_MAIL_PORT: String(settings.mailPort) });
    /** What became of the webhook's copy and of the mail. */
    const outcomesWith = async (variables) => {
      copyFileSync(FIXTURE, team.file);
      const from = team.log.length;
      const env = { ...team.omega.env, DMAS_ALERTS_MAIL_PASSWORD: MAIL_PASSWORD, ...variables };
      await team.start({ config: { env } });
      await team.stop();
      const lines = team.log.slice(from).map((line) => JSON.parse(line));
      return ['webhook', 'mail 1']
        .map((label) => lines.find(({ to }) => to === label))
        .map((one) => one.reason ?? one.event);
    };

    expect(await outcomesWith({})).toEqual(['UNABLE_TO_VERIFY_LEAF_SIGNATURE', expect.stringContaining('certificate')]);
    expect(await outcomesWith({ ...trusted, ...portOf(plain) })).toEqual([
      'alert-sent',
      expect.stringContaining('ETLS'),
    ]);
    expect([upgrading.logins, plain.logins, plain.mails]).toEqual([[], [], []]);
    const mistyped = { ...trusted, DMAS_ALERTS_MAIL_PASSWORD: `${MAIL_PASSWORD}!` };
    expect(await outcomesWith(mistyped)).toEqual(['alert-sent', 'EAUTH, SMTP 535']);
    await outcomesWith(trusted);
    await outcomesWith({ ...trusted, ...portOf(secure), DMAS_ALERTS_MAIL_PROTOCOL: 'tls' });
    for (const { mails } of [upgrading, secure]) expect(mails).toMatchObject([{ secure: true, user: 'dmas' }]);
    expect(team.log.join()).not.toMatch(new RegExp(`${MAIL_PASSWORD}|${WEBHOOK_TOKEN}`));
  });

  test('a webhook that stays silent is given up on until the next try', async () => {
    const hook = await webhook({ answer: never });
    const team = await withFixture({ webhook: hook.url, timeoutSeconds: 1 });
    await team.start();
    await team.stop();
    expect(team.logged('alert-failed')).toMatchObject([{ to: 'webhook', reason: 'ETIMEDOUT' }]);
    expect(team.record().waiting).toHaveLength(1);
  });
});
