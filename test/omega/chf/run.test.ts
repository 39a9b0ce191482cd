import { copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runChf } from '../../../src/omega/chf/run';
import { listUnknown, release, settleAsCreated } from '../../../src/omega/chf/settle';
import { admissible, answer, refused, useChfServer } from '../../support/chf-server';
import { pce, reportOf } from './rows';

const { start, inFolder } = useChfServer();

const hangUp = (response) => (response.socket.destroy(), null);
const recordFile = () => inFolder('record', 'chf-record.jsonl');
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

test('a second run skips what was created or is unknown, and sends what was refused', async () => {
  const scripted = {
    [`create ${pce(2)}`]: () => answer('P', 'ListeDP', ['m'], { ReponseCreerDemandeObjet: { NumeroDemande: '2' } }),
    [`check ${pce(3)}`]: () => refused('Demande non recevable : E1'),
    [`create ${pce(4)}`]: hangUp,
    [`create ${pce(5)}`]: () => refused('Etat du CAD invalide'),
    [`check ${pce(6)}`]: hangUp,
  };
  const omega = await start({ reply: (call, response) => scripted[`${call.step} ${call.pce}`]?.(response) });
  const run = async (goal) => brief(await runChf(goal, reportOf(6), { ...omega.settings, retries: 2 }));
  expect(await run('create')).toEqual([
    'create created',
    'create toBook',
    'check refused',
    'create unknown',
    'create refused',
    'check unknown',
  ]);
  expect(omega.calls.splice(0)).toHaveLength(10);
  expect(await run('create')).toEqual([
    'create created earlier',
    'create toBook earlier',
    'check refused',
    'create unknown earlier',
    'create refused',
    'check unknown earlier',
  ]);
  await run('check');
  expect(omega.received()).toEqual([
    ...[`check ${pce(3)}`, `check ${pce(5)}`, `create ${pce(5)}`],
    ...[`check ${pce(3)}`, `check ${pce(5)}`],
  ]);
});

test('a created row that was edited since is not created again, and says so until it is released', async () => {
  const { settings, calls } = await start();
  const edited = reportOf(1, { requestedDate: '20270301' });
  await runChf('create', reportOf(1), settings);
  expect(brief(await runChf('create', edited, settings))).toEqual(['create created earlier changed']);
  expect(calls).toHaveLength(2);
  await expect(settleAsCreated(settings.recordDir, pce(1), '9')).rejects.toMatchObject({ code: 'CHF_ALREADY_CREATED' });
  await release(settings.recordDir, pce(1));
  expect(brief(await runChf('create', edited, settings))).toEqual(['create created']);
});

test('two runs at once create each row once', async () => {
  const omega = await start();
  const runs = await Promise.all([1, 2].map(() => runChf('create', reportOf(1), omega.settings)));
  expect(runs.flatMap(brief).sort()).toEqual(['create created', 'create created earlier']);
  expect(omega.calls).toHaveLength(2);
});

test('each call is in the record, as unknown, by the time it arrives', async () => {
  const seen = [];
  const { settings } = await start({
    reply: () => void seen.push(JSON.parse(readFileSync(recordFile(), 'utf8').trim().split('\n').at(-1)).result),
  });
  await runChf('create', reportOf(1), settings);
  expect(seen).toMatchObject([
    { pce: pce(1), step: 'check', outcome: 'unknown' },
    { pce: pce(1), step: 'create', outcome: 'unknown' },
  ]);
  expect(readFileSync(recordFile(), 'utf8')).not.toMatch(/Camille|0639980001|adv.demo/);
});

test('a record that can no longer be written stops the run, which still tells what it learnt', async () => {
  const omega = await start({
    reply: ({ step }) => {
      if (step === 'check') return;
      renameSync(recordFile(), inFolder('moved'));
      mkdirSync(recordFile());
    },
  });
  const run = await runChf('create', reportOf(2), omega.settings);
  expect([brief(run), run.failure.code]).toEqual([['create created', 'check notSent'], 'RECORD_UNUSABLE']);
  expect(omega.calls).toHaveLength(2);
});

test('no more calls are under way than the settings allow, and progress counts the rows', async () => {
  const waiting = [];
  let most = 0;
  const { settings } = await start({
    reply: () =>
      new Promise((resolve) => {
        most = Math.max(most, waiting.push(resolve));
        if (waiting.length === 3) setTimeout(() => waiting.splice(0).forEach((go) => go()), 50);
      }),
  });
  const progress = [];
  await runChf(
    'check',
    reportOf(6),
    { ...settings, concurrency: 3 },
    { onProgress: (...n) => progress.push(n.join('/')) },
  );
  expect([most, progress]).toEqual([3, ['0/6', '1/6', '2/6', '3/6', '4/6', '5/6', '6/6']]);
});

test.each([
  [
    'three unknown outcomes',
    (_call, response) => (response.writeHead(404).end(), null),
    Array(3).fill('check unknown'),
  ],
  ['a closed service', () => refused('Ce service est actuellement indisponible.'), ['check refused']],
])('the run stops after %s', async (_what, reply, first) => {
  const omega = await start({ reply });
  const run = await runChf('create', reportOf(first.length + 1), omega.settings);
  expect(brief(run)).toEqual([...first, 'check notSent']);
  expect(omega.calls).toHaveLength(first.length);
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

test('a record of version 1 opens', async () => {
  const omega = await start();
  mkdirSync(omega.settings.recordDir);
  copyFileSync(join(__dirname, '../../fixtures/formats/chf-record-v1.jsonl'), recordFile());
  expect((await listUnknown(omega.settings.recordDir)).map((result) => result.pce)).toEqual([pce(2)]);
  expect(brief(await runChf('create', reportOf(3), omega.settings))).toEqual([
    'create created earlier',
    'create unknown earlier',
    'create created',
  ]);
});

test.each([
  ['RECORD_NEWER', '{"record":"chf-record","version":2}\n'],
  ['RECORD_DAMAGED', '{"record":"chf-record","version":1}\n{"result":{}}\n'],
])('%s: nothing is sent, and the record is left alone', async (code, content) => {
  const { settings, calls } = await start();
  mkdirSync(settings.recordDir);
  writeFileSync(recordFile(), content);
  await expect(runChf('create', reportOf(1), settings)).rejects.toMatchObject({ code });
  expect([calls, readFileSync(recordFile(), 'utf8')]).toEqual([[], content]);
});
