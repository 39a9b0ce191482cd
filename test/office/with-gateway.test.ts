/** @jest-environment ./test/support/pane-environment.js */
// The pane's real flows before a real gateway and the stand-in OMEGA.
import { POINTS } from '../../preview/omega/points';
import { recheck } from '../../src/taskpane/workbook/recheck';
import { noteEdit } from '../../src/taskpane/workbook/check';
import { takesWords } from '../../src/tracking/history/files';
import { gate, until } from '../gateway/caller';
import { setClock, today } from '../support/desk';
import { lookForNews, lostAnswer, onCard, useOffice } from '../support/office-team';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';
import { addDays } from '../../src/base/calendar';

jest.mock('../../src/base/job', () => jest.requireActual('../support/short-pauses'));

const startOffice = useOffice();
/** The stand-in carries out a request whose PCE ends in 0 or 1, and cancels one that ends in 3. */
const cutOffs = (...points) => points.map((point) => rowOn('COUP', point));
const offline = (desk) => (desk.computer.network = lostAnswer);
const online = (desk) => (desk.computer.network = (_address, _options, pass) => pass());

async function nextDay(office) {
  await office.settleDown();
  setClock(addDays(today(), 1));
  await office.omega.publishNextDay();
  await office.settleDown();
}

describe('a word on a file that leaves by hand', () => {
  test('frees its rows, also after a correction and an edit, and holds them again once taken back', async () => {
    const desk = await (await startOffice()).deskOf('sam', cutOffs(10, 11));
    const [first] = await desk.click();
    await desk.mark(first, 'neverSent');
    desk.user.paste('AQ2', [['corrigée']]);
    await desk.within(
      () => (noteEdit(desk.pane, desk.checked.sheet.id, [{ top: 2, bottom: 2 }]), recheck(desk.pane, {})),
    );
    expect(desk.decisions).toEqual(['goes', 'goes']);
    const [second] = await desk.click();
    expect(second.requests).toBe(2);

    await desk.mark(second, 'neverSent');
    await desk.mark(first, 'exported');
    desk.user.paste('A4', cutOffs(20));
    expect([(await desk.click())[0].requests, desk.decisions]).toEqual([1, ['withOmega', 'stays', 'stays']]);
  });

  test('keeps a portal file accepted, and lets a status that came before its reference find it', async () => {
    const office = await startOffice();
    const desk = await office.deskOf('sam', cutOffs(10));
    const [file] = await desk.click('portal');
    const reference = await office.omega.uploadToPortal(file.name, file.bytes);
    await desk.mark(file, 'accepted');
    await desk.reopen();
    await desk.validate();
    expect(desk.states).toEqual(['Accepted']);
    await nextDay(office);
    await desk.mark(file, 'exported');
    await desk.mark(file, 'accepted', reference);
    expect([desk.states, desk.column('number')]).toEqual([['Under way'], ['70000001']]);
  });

  test('counts while the gateway is down, and reaches colleagues afterwards', async () => {
    const office = await startOffice();
    const [desk, colleague] = [await office.deskOf('sam', cutOffs(10)), await office.deskOf('sacha', cutOffs(10))];
    const [file] = await desk.click();
    offline(desk);
    expect(await desk.mark(file, 'neverSent')).toContainEqual(
      expect.stringMatching(/^The team’s ledger does not know this yet/),
    );
    await desk.reopen();
    await desk.validate();
    expect(desk.decisions).toEqual(['goes']);
    online(desk);
    await desk.validate();
    await colleague.validate();
    expect(colleague.decisions).toEqual(['goes']);
  });

  test('does not overrule an administrator, even if it was given while the gateway was down', async () => {
    const office = await startOffice();
    const desk = await office.deskOf('sam', cutOffs(10));
    const [file] = await desk.click();
    offline(desk);
    await desk.mark(file, 'neverSent');
    await office.ada.settle(file, 'accepted');
    online(desk);
    expect([await desk.export('send'), desk.states]).toEqual([[], ['Accepted']]);
    expect(takesWords((await desk.card(file)).file)).toBe(false);
  });
});

test('OMEGA’s report overrules a settlement on the card and on the rows', async () => {
  const report = gate();
  const office = await startOffice({ omega: { beforeReport: () => report.opened } });
  const desk = await office.deskOf('sam', cutOffs(10));
  const [file] = await desk.export('send');
  await office.settleDown();
  setClock(addDays(today(), 2));
  await office.ada.settle(file, 'not-sent');
  await lookForNews(desk);
  expect((await desk.card(file)).title).toBe('Never sent (marked by hand)');
  report.open();
  await until(async () => (await office.settleDown(), office.sam.deposit(file)), 'reference');
  await lookForNews(desk);
  expect((await desk.card(file)).title).toMatch(/^Accepted, reference [\d-]+$/);
  expect([await desk.export('send'), desk.states]).toEqual([[], ['Accepted']]);
});

describe('the web service', () => {
  const switches = [10, 11, 20, 21, 30, 31].map((point) => rowOn('CHF', point));

  test.each([
    ['the gateway stops answering', false],
    ['the pane is opened again', true],
  ])(
    'when %s during a run, its rows are unknown and stay; the ledger then says which were created',
    async (_, reopens) => {
      const slow = gate();
      const beforeAnswer = ({ step }) => step === 'create' && office.omega.created().length >= 4 && slow.opened;
      const office = await startOffice({ omega: { beforeAnswer } });
      const desk = await office.deskOf('sam', switches);
      // The pane that starts the run hears nothing of it, and in the end loses the gateway.
      const lost = gate();
      desk.computer.network = (address, { method }, pass) =>
        address.includes('/chf/runs/') && method === 'GET' ? lost.opened.then(lostAnswer) : pass();
      const running = desk.export('chfCreate');
      await until(office.omega.created, ({ length }) => length >= 4);
      if (!reopens) {
        offline(desk);
        lost.open();
        await running;
      }
      const other = reopens ? await desk.computer.open(desk.workbook) : desk;
      expect(other.states).toEqual(Array(6).fill('Outcome unknown'));
      expect(await other.export('ftp')).toEqual([]);

      slow.open();
      lost.open();
      await running;
      online(desk);
      await until(
        async () => (await other.validate(), other.states),
        (states) => !states.includes('Outcome unknown'),
      );
      expect(other.states.filter((state) => state === 'Accepted')).toHaveLength(office.omega.created().length);
      await other.export('chfCreate');
      expect(office.omega.created().sort()).toEqual(switches.map((row) => `CHF ${row[4]}`));
    },
  );

  test('does not create a row before its user has seen OMEGA’s warning on its reading type', async () => {
    const office = await startOffice();
    const desk = await office.deskOf('sam', [rowOn('CHF', 10, { pce: POINTS.notReadRemotely, readingType: '12' })]);
    await desk.export('chfCreate');
    expect([office.omega.created(), desk.imported[0].outcome.troubles.length, desk.states]).toEqual([
      [],
      1,
      ['To send'],
    ]);
    await desk.export('chfCreate');
    expect(desk.confirmed.notes).toContainEqual({
      intent: 'warning',
      text: expect.stringMatching(/^Row 2: OMEGA did not list its reading type/),
    });
    expect([office.omega.created().length, desk.states]).toEqual([1, ['Accepted']]);
  });
});

describe('asking again', () => {
  test('for a cancelled cut-off takes only the sender’s tick', async () => {
    const office = await startOffice();
    const desk = await office.deskOf('sam', cutOffs(13));
    await desk.export('send');
    await nextDay(office);
    await desk.validate();
    expect(desk.states).toEqual(['Failed']);
    expect(await desk.export('send', { picked: [2] })).toHaveLength(1);
    await office.settleDown();
    expect(office.omega.created()).toEqual(Array(2).fill(`COUP ${pce(13)}`));
  });

  test('for a live one takes an administrator, and the review says so first', async () => {
    const office = await startOffice();
    const [desk, admin] = [await office.deskOf('sam', cutOffs(10)), await office.deskOf('ada', cutOffs(10))];
    await desk.export('send');
    await office.settleDown();
    expect(await desk.export('send', { picked: [2] })).toEqual([]);
    expect(desk.confirmed.notes[0].text).toMatch(/^Row 2 repeats a request .* Only an administrator/);
    expect(await admin.export('send', { picked: [2] })).toHaveLength(1);
  });

  test('that the gateway declines names the row, and leaves it its number and its place in Follow-up', async () => {
    const office = await startOffice();
    const [desk, colleague] = [await office.deskOf('sam', cutOffs(13)), await office.deskOf('sacha', cutOffs(13))];
    await desk.export('send');
    await nextDay(office);
    // The colleague is quicker, by the time that it takes to put the file.
    desk.computer.network = async (address, { method }, pass) => {
      if (method === 'PUT' && address.includes('/deposits/'))
        await colleague.export('portal', { picked: [2] }).then(() => desk.within(() => {}));
      return pass();
    };
    await desk.export('send', { picked: [2] });
    expect(desk.notices).toEqual([expect.stringContaining('Row 2 of the sheet.')]);
    await colleague.mark((await colleague.files())[0], 'neverSent');
    const { failed } = await desk.followUp();
    expect([desk.states, desk.column('number'), failed.length]).toEqual([['Failed'], ['70000001'], 1]);
  });
});

test.each(['fetched by the gateway', 'dropped on a colleague’s pane'])(
  'a portal request in an SDEM file %s holds its repeat',
  async (how) => {
    const office = await startOffice();
    office.omega.createOnPortal({ type: 'COUP', pce: pce(10) });
    await office.omega.publishNextDay();
    if (how.startsWith('dropped')) {
      const colleague = await office.deskOf('sacha', cutOffs(99));
      await colleague.drop(office.omega.lastStatuses());
      await lookForNews(colleague);
    } else await office.settleDown();
    const desk = await office.deskOf('sam', cutOffs(10));
    expect([await desk.export('send'), desk.decisions]).toEqual([[], ['withOmega']]);
    // The copy of the ledger's answer holds it in a fresh workbook, with the gateway down.
    const fresh = await desk.computer.open([headerRow(), ...cutOffs(10, 11)]);
    offline(fresh);
    expect([await fresh.click(), fresh.decisions]).toEqual([[], ['withOmega', 'goes']]);
    expect(fresh.plan.notes[0].text).toBe('Colleagues’ requests could not be checked.');
  },
);

test('a file exported by hand is not called sent, and Send this file sends those very bytes once', async () => {
  const office = await startOffice();
  const [desk, colleague] = [await office.deskOf('sam', cutOffs(10)), await office.deskOf('sacha', cutOffs(10))];
  const [file] = await desk.click();
  await colleague.validate();
  expect(colleague.column('detail')).toEqual(['Exported on 04/01/2027, with no answer from OMEGA. Prepared by Sam.']);
  expect(await onCard(desk, file, 'sendFile')).toEqual([]);
  await office.settleDown();
  await desk.validate();
  expect([office.omega.received.deposits, desk.states]).toEqual([[file.name], ['Accepted']]);
});

describe('a send whose answer is lost', () => {
  const isUpload = (address, { method }) => method === 'PUT' && address.includes('/deposits/');

  test('holds its rows, and is followed once the gateway answers', async () => {
    const office = await startOffice();
    const desk = await office.deskOf('sam', cutOffs(10));
    desk.computer.network = (address, options, pass) =>
      isUpload(address, options) ? (offline(desk), pass().then(lostAnswer)) : pass();
    const [file] = await desk.export('send');
    expect([(await desk.card(file)).title, desk.states, await desk.export()]).toEqual([
      'Not confirmed',
      ['Outcome unknown'],
      [],
    ]);
    online(desk);
    await office.settleDown();
    await desk.validate();
    expect([desk.states, office.omega.created().length]).toEqual([['Accepted'], 1]);
  });

  test.each([
    ['sendFile', 1, 'Accepted'],
    ['giveUp', 0, 'To send'],
  ])('and which never arrived offers %s', async (action, created, state) => {
    const office = await startOffice();
    const desk = await office.deskOf('sam', cutOffs(10));
    desk.computer.network = (address, options, pass) => (isUpload(address, options) ? lostAnswer() : pass());
    const [file] = await desk.export('send');
    online(desk);
    await desk.reopen();
    expect((await desk.card(file)).title).toBe('Not received by the gateway');
    await onCard(desk, file, action);
    await office.settleDown();
    await desk.validate();
    expect([office.omega.created().length, desk.states]).toEqual([created, [state]]);
  });
});
