import { readFileSync } from 'node:fs';
import { outcomeOfRun, runChf } from '../../../src/omega/chf/run';
import { settleCalls } from '../../../src/omega/chf/settle';
import { callsOn, unknownCalls } from '../../../src/omega/ledger/calls';
import { erasePoint } from '../../../src/omega/ledger/forget';
import { withLedger } from '../../../src/omega/ledger/open';
import { admissible, answer, refused, useChfServer } from '../../support/chf-server';
import { pce, reportOf } from './rows';

const { start, inFolder } = useChfServer();

const hangUp = (response) => (response.socket.destroy(), null);
const onLedger = (work) => withLedger(inFolder('record'), work);
const user = 'camille';
const brief = ({ results }) =>
  results.map(({ step, outcome, earlier, changed }) =>
    [step, outcome, earlier && 'earlier', changed && 'changed'].filter(Boolean).join(' '),
  );

test('check only checks', async () => {
  const omega = await start();
  expect(brief(await runChf('check', reportOf(2), omega.settings))).toEqual(['check admissible', 'check admissible']);
  expect(omega.received()).toEqual([`check ${pce(1)}`, `check ${pce(2)}`]);
});

test('create checks first, and keeps what the check said', async () => {
  const site = { ListePrestationsAutorisees: ['12'], DateProgrammeeMHS: '2027-02-01', IndexMHS: '4521' };
  const checked = { ...admissible(site), Retour: { CodeRetour: 'Message', MessageRetour: ['Recevable', 'DEM_COH1'] } };
  const omega = await start({ reply: ({ step }) => (step === 'check' ? checked : undefined) });
  expect(await runChf('create', reportOf(1), omega.settings)).toEqual({
    results: [
      {
        pce: pce(1),
        requestedDate: '2027-02-15',
        time: expect.stringMatching(/^\d{4}-.*Z$/),
        left: expect.stringMatching(/^\d{4}-.*Z$/),
        print: expect.stringMatching(/^[\w-]{6}$/),
        step: 'create',
        outcome: 'created',
        number: '0000001',
        code: 'DmdOkDD',
        messages: [{ text: 'DEM_COH1' }, { text: 'Enregistrée.' }],
        forcedDate: '2027-02-01',
        mhsIndex: '4521',
        allowedReadingTypes: ['12'],
        disallowedReadingType: '3',
      },
    ],
  });
});

test('a second run skips what was created, refused or is unknown, and sends what had only a failed check', async () => {
  const scripted = {
    [`create ${pce(2)}`]: () => answer('P', 'ListeDP', ['m'], { ReponseCreerDemandeObjet: { NumeroDemande: '2' } }),
    [`check ${pce(3)}`]: () => refused('Demande non recevable : E1'),
    [`create ${pce(4)}`]: hangUp,
    [`create ${pce(5)}`]: () => refused('Etat du CAD invalide'),
    [`check ${pce(6)}`]: hangUp,
  };
  const omega = await start({ reply: (call, response) => scripted[`${call.step} ${call.pce}`]?.(response) });
  const settings = { ...omega.settings, retries: 2 };
  const run = async (goal, recheck = false) => brief(await runChf(goal, reportOf(6), settings, { user, recheck }));
  expect(await run('create')).toEqual([
    'create created',
    'create toBook',
    'check refused',
    'create unknown',
    'create refused',
    'check notSent',
  ]);
  expect(omega.calls.splice(0)).toHaveLength(10);
  expect(await run('create')).toEqual([
    'create created earlier',
    'create toBook earlier',
    'check refused earlier',
    'create unknown earlier',
    'create refused earlier',
    'check notSent',
  ]);
  expect(omega.received()).toEqual([`check ${pce(6)}`]);
  omega.calls.length = 0;
  await run('check', true);
  expect(omega.received()).toEqual([3, 5, 6].map((n) => `check ${pce(n)}`));
});

test('a refused row goes again once it has changed', async () => {
  const omega = await start({ reply: () => (omega.calls.length === 1 ? refused('Demande non recevable') : undefined) });
  await runChf('create', reportOf(1), omega.settings);
  expect(brief(await runChf('create', reportOf(1, { postalCode: '75011' }), omega.settings))).toEqual([
    'create created',
  ]);
  expect(omega.calls).toHaveLength(3);
});

test('a check that meets HTTP 503 holds nothing back, and its row goes by itself next time', async () => {
  const omega = await start({
    reply: (_call, response) => (omega.calls.length === 1 ? (response.writeHead(503).end(), null) : undefined),
  });
  const first = await runChf('create', reportOf(1), omega.settings);
  expect([first.results, outcomeOfRun(first)]).toMatchObject([[{ outcome: 'notSent', detail: 'HTTP 503' }], 'notSent']);
  expect(await onLedger(unknownCalls)).toEqual([]);
  expect(brief(await runChf('create', reportOf(1), omega.settings))).toEqual(['create created']);
  expect(omega.received()).toEqual(['check', 'check', 'create'].map((step) => `${step} ${pce(1)}`));
});

test('a created row that was edited since is not created again, and says so until it is released', async () => {
  const { settings, calls } = await start();
  const edited = reportOf(1, { requestedDate: '20270301' });
  await runChf('create', reportOf(1), settings);
  expect(brief(await runChf('create', edited, settings))).toEqual(['create created earlier changed']);
  expect(calls).toHaveLength(2);
  const settle = (created) => onLedger((ledger) => settleCalls(ledger, [{ pce: pce(1), created }], 'dominique'));
  await expect(settle('9')).rejects.toMatchObject({ code: 'CHF_ALREADY_CREATED' });
  await settle(undefined);
  expect(await onLedger((ledger) => callsOn(ledger, pce(1)))).toMatchObject([{ settledBy: 'dominique' }]);
  expect(brief(await runChf('create', edited, settings))).toEqual(['create created']);
});

test('two runs at once create each row once', async () => {
  const omega = await start();
  await Promise.all([1, 2].map(() => runChf('create', reportOf(3), omega.settings)));
  expect(omega.received().sort()).toEqual(
    ['check', 'create'].flatMap((step) => [1, 2, 3].map((n) => `${step} ${pce(n)}`)),
  );
});

test('a creation is in the ledger by the time it arrives, which stays open to others meanwhile', async () => {
  const seen = [];
  const look = (ledger) => {
    seen.push(...callsOn(ledger, pce(1)), ...unknownCalls(ledger));
    expect(() => settleCalls(ledger, [{ pce: pce(1) }], user)).toThrow('Another run is waiting');
  };
  const { settings } = await start({ reply: ({ step }) => (step === 'create' ? onLedger(look) : undefined) });
  await runChf('create', reportOf(1), settings, { user });
  expect(seen).toMatchObject([{ sentBy: user, busy: true, result: { step: 'create', outcome: 'unknown' } }]);
  await onLedger((ledger) => erasePoint(ledger, pce(1)));
  expect(readFileSync(inFolder('record', 'ledger.sqlite'), 'utf8')).not.toMatch(/Camille|0639980001|adv.demo/);
});

test('a row that another run took over during a long check is not created twice', async () => {
  const takeOver = async () => {
    await onLedger((ledger) => ledger.all(`UPDATE calls SET runner = '1 0 elsewhere'`));
    await runChf('create', reportOf(1), omega.settings);
  };
  const omega = await start({ reply: () => (omega.calls.length === 1 ? takeOver() : undefined) });
  expect(brief(await runChf('create', reportOf(1), omega.settings))).toEqual(['create created earlier']);
  expect(omega.received()).toEqual(['check', 'check', 'create'].map((step) => `${step} ${pce(1)}`));
});

test('a ledger that can no longer be written stops the run, which still tells what it learnt', async () => {
  const omega = await start();
  const full = `CREATE TRIGGER full BEFORE UPDATE ON calls WHEN new.outcome = 'created' BEGIN SELECT RAISE(FAIL, 'full'); END`;
  await onLedger((ledger) => ledger.all(full));
  const run = await runChf('create', reportOf(2), omega.settings);
  expect([brief(run), run.failure.code]).toEqual([['create created', 'check notSent'], 'RECORD_UNUSABLE']);
  expect(omega.calls).toHaveLength(2);
});

test('no more calls are under way than the settings allow, and progress counts the rows', async () => {
  const waiting = [];
  const begun = [];
  const answerAll = (ledger) => {
    begun.push(ledger.all('SELECT 1 FROM calls').length);
    waiting.splice(0).forEach((go) => go());
  };
  const { settings } = await start({
    reply: () => new Promise((resolve) => waiting.push(resolve) === 3 && onLedger(answerAll)),
  });
  const progress = [];
  await runChf(
    'check',
    reportOf(6),
    { ...settings, concurrency: 3 },
    { onProgress: (...n) => progress.push(n.join('/')) },
  );
  expect([begun, progress]).toEqual([
    [3, 6],
    ['0/6', '1/6', '2/6', '3/6', '4/6', '5/6', '6/6'],
  ]);
});

test.each([
  [
    'three calls with no answer',
    (_call, response) => (response.writeHead(404).end(), null),
    Array(3).fill('check notSent'),
    'notSent',
  ],
  ['a closed service', () => refused('Ce service est actuellement indisponible.'), ['check refused'], 'notSent'],
  ['“Habilitation incorrecte”', () => refused('Habilitation incorrecte'), ['check refused'], 'unusable'],
])('the run stops after %s, which is held against no row', async (_what, reply, first, outcome) => {
  let mended = false;
  const omega = await start({ reply: (...call) => (mended ? undefined : reply(...call)) });
  const run = await runChf('create', reportOf(first.length + 1), omega.settings);
  expect([brief(run), outcomeOfRun(run)]).toEqual([[...first, 'check notSent'], outcome]);
  expect(omega.calls).toHaveLength(first.length);
  mended = true;
  expect(brief(await runChf('create', reportOf(1), omega.settings))).toEqual(['create created']);
});

test('a run that is told to stop finishes the row under way', async () => {
  const stop = new AbortController();
  const { settings } = await start({ reply: () => stop.abort() });
  const run = await runChf('create', reportOf(2), settings, { signal: stop.signal });
  expect(brief(run)).toEqual(['create created', 'check notSent']);
});

test('rows with errors are never sent', async () => {
  const { settings, calls } = await start();
  await expect(runChf('create', { ...reportOf(1), errors: 1 }, settings)).rejects.toThrow('Nothing was sent');
  expect(calls).toEqual([]);
});
