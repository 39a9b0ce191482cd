import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readChfResults } from '../../src/replies/chf-results';
import { cells, pce } from '../omega/chf/rows';
import { admissible, answer, refused, useChfServer } from '../support/chf-server';
import { killWhen } from '../support/child';
import { dmas } from '../support/cli';
import { headerRow, validRow } from '../support/requests';

const { start, inFolder } = useChfServer();

const rowsFor = (...numbers) => numbers.map((n) => cells({ pce: pce(n) }));
const hangUp = (response) => (response.socket.destroy(), null);
const resultFiles = () => readdirSync(inFolder()).filter((name) => name.includes('-chf-'));

function argv(goal, rows, config, ...more) {
  writeFileSync(inFolder('sheet.csv'), [headerRow(), ...rows].map((row) => row.join(';')).join('\n'));
  return ['chf', goal, inFolder('sheet.csv'), '--today', '2027-01-04', '--config', config, ...more];
}

function noSettings() {
  writeFileSync(inFolder('empty.json'), '{"version":1}');
  return inFolder('empty.json');
}

async function json(args) {
  const { code, stdout, stderr } = await dmas([...args, '--json']);
  return { code, stderr, ...JSON.parse(stdout) };
}

describe('a dry run', () => {
  test('needs no settings, and shows each CHF row under the guide’s names', async () => {
    const run = await json(argv('create', [validRow('MES'), ...rowsFor(1)], noSettings(), '--dry-run'));
    expect(run).toMatchObject({ code: 0, skipped: 1, errors: 0, findings: [] });
    expect(run.requests).toEqual([
      {
        NumeroCAD: 'CAD0001',
        Utilisateur: { Login: 'adv.demo' },
        NumeroVersion: 'V9',
        Demande: {
          TypeDemande: 'CHF',
          NumeroPCE: pce(1),
          PremierRdvDemande: { Date: '2027-02-15' },
          ContactIntervention: { Nom: 'Camille Exemple', Telephone: '0639980001' },
          DonneesTypeDemande: {
            OffreHistorique: 'N',
            FrequenceReleve: '6M',
            OptionPrestation: '3',
            Contrat: { ContactCourrier: { EgalAdressePCE: 'O' } },
          },
        },
      },
    ]);
  });

  test('takes options over settings, and neither calls nor writes', async () => {
    const omega = await start();
    const { code, stdout } = await dmas(
      argv('check', rowsFor(1), omega.config(), '--dry-run', '--service-version', 'v8'),
    );
    expect([code, omega.calls, resultFiles()]).toEqual([0, [], []]);
    expect(stdout).toContain(
      ['Row 2', 'DNEntreprise: CN=Test supplier', 'NumeroVersion: V8', 'NumeroCAD: CAD0001', 'Utilisateur'].join(
        '\n  ',
      ),
    );
    const named = await json(argv('check', rowsFor(1), omega.config(), '--dry-run', '--company-dn', 'CN=Autre'));
    expect(named.requests).toMatchObject([{ DNEntreprise: 'CN=Autre' }]);
  });
});

test('one faulty CHF row stops them all', async () => {
  const omega = await start();
  const args = argv('create', [...rowsFor(1), cells({ pce: '123' })], omega.config());
  const findings = [{ cell: 'E3', code: 'RG_FE_FOU_A2_027' }];
  expect(await json(args)).toMatchObject({ code: 1, errors: 1, findings, results: [] });
  expect(await json([...args, '--dry-run'])).toMatchObject({ code: 1, findings, requests: [] });
  expect([omega.calls, resultFiles()]).toEqual([[], []]);
});

test('a sheet without CHF rows sends nothing, and says so', async () => {
  const { code, stdout } = await dmas(argv('create', [validRow('MES')], noSettings()));
  expect([code, stdout]).toEqual([0, expect.stringContaining('skipped: 1.\nNo CHF row: nothing to send.')]);
});

test('missing settings, or an output folder that cannot be made, stop the run before any call', async () => {
  const omega = await start();
  expect(await dmas(argv('check', rowsFor(1), noSettings()))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('chf.endpoint (DMAS_CHF_ENDPOINT) is missing'),
  });
  expect((await dmas(argv('check', rowsFor(1), omega.config(), '--out', inFolder('ca.pem', 'x')))).code).toBe(2);
  expect(omega.calls).toEqual([]);
});

test('results come as a table, as a file and as JSON', async () => {
  const slots = { NumeroDemande: '0042', ListeDatePlage: [{ Date: '2027-02-16', Plage: 'MAT' }] };
  const scripted = {
    [`check ${pce(1)}`]: admissible({ DateDemandeeMHS: '2027-01-08' }),
    [`create ${pce(2)}`]: answer('P', 'ListeDP', ['Choisissez.'], { ReponseCreerDemandeObjet: slots }),
    [`create ${pce(3)}`]: refused('Donnée incorrecte : carPrévisionnelle / DEM_COH54', 'Demande abandonnée'),
  };
  const omega = await start({ reply: (call) => scripted[`${call.step} ${call.pce}`] });
  const args = argv('create', rowsFor(1, 2, 3), omega.config());

  const { code, stdout, stderr } = await dmas(args);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^Rows to send to OMEGA: 3\. A refused check creates a request there too[^]*\n3 of 3\n$/);
  expect(stdout.split('\n').slice(3, -2)).toEqual([
    'Row     PCE             Request no.    Outcome',
    '2       19990000000001  0000001        Created',
    '           OMEGA: “Enregistrée.”',
    '           A disconnection (MHS) is pending: OMEGA forces the date to 08/01/2027 (requested: 15/02/2027).',
    '3       19990000000002  0042           Created, still to be booked',
    '           OMEGA: “Choisissez.”',
    expect.stringContaining('Offered slots: 16/02/2027 MAT'),
    '           Finish booking the appointment on the OMEGA portal.',
    '4       19990000000003                 Refused',
    '  M4       OMEGA: “Donnée incorrecte : carPrévisionnelle / DEM_COH54” The tariff changes: give a CAR.',
    '           OMEGA: “Demande abandonnée”',
    '',
    'Created: 1. Created, still to be booked: 1. Refused: 1.',
  ]);
  const [file] = resultFiles();
  expect(file).toMatch(/^sheet-chf-create-\d{16}\.json$/);
  const saved = readChfResults(readFileSync(inFolder(file), 'utf8'));
  expect(saved.map(({ outcome }) => outcome)).toEqual(['created', 'toBook', 'refused']);

  expect(await json([...args, '--out', inFolder('out')])).toMatchObject({
    code: 1,
    file: expect.stringContaining(inFolder('out')),
    results: [
      { row: 2, outcome: 'created', number: '0000001', forcedDate: '2027-01-08', earlier: true },
      { row: 3, outcome: 'toBook', offeredSlots: [{ date: '2027-02-16', slot: 'MAT' }], earlier: true },
      { row: 4, outcome: 'refused', status: 'Refused', messages: [{ field: 13, cell: 'M4' }, {}] },
    ],
  });
});

test('a created row is done with, until it is edited', async () => {
  const omega = await start();
  const exitOf = async (rows) => (await dmas(argv('create', rows, omega.config()))).code;
  expect([await exitOf(rowsFor(1)), await exitOf(rowsFor(1)), await exitOf([cells({ comment: 'x' })])]).toEqual([
    0, 0, 1,
  ]);
  expect(omega.calls).toHaveLength(2);
});

test('a server that is down gives exit code 3', async () => {
  const omega = await start();
  const args = argv('create', rowsFor(1), omega.config());
  await omega.stop();
  expect(await json(args)).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('dmas: Rows not sent: 1.'),
    results: [{ outcome: 'notSent', cause: 'connection', detail: 'ECONNREFUSED' }],
  });
});

test('Ctrl+C lets the row under way finish', async () => {
  const omega = await start({ reply: ({ step }) => void (step === 'check' && process.emit('SIGINT')) });
  expect(await json(argv('create', rowsFor(1, 2), omega.config()))).toMatchObject({
    code: 4,
    results: [{ outcome: 'created' }, { outcome: 'notSent', cause: 'stopped' }],
  });
});

test('unknown outcomes give exit code 4 until they are settled', async () => {
  let broken = true;
  const omega = await start({
    reply: ({ step }, response) => (broken && step === 'create' ? hangUp(response) : undefined),
  });
  const create = () => json(argv('create', rowsFor(1, 2, 3), omega.config()));
  const settle = (...more) => ['chf', 'settle', '--config', omega.config(), ...more];

  expect((await create()).code).toBe(4);
  broken = false;
  omega.calls.length = 0;
  expect((await create()).code).toBe(4);
  expect(await json(settle())).toMatchObject({ code: 4, results: [1, 2, 3].map((n) => ({ pce: pce(n) })) });
  for (const wrong of [
    [pce(1)],
    ['--release'],
    [pce(1), '--release', '--created', '1'],
    [pce(1), pce(9), '--release'],
    [pce(1), pce(2), '--created', '1'],
    [`${pce(1)}=`],
    [`${pce(1)}=1`, pce(1), '--release'],
  ]) {
    expect((await dmas(settle(...wrong))).code).toBe(2);
  }
  expect(await json(settle(pce(1), '--created', '00777'))).toMatchObject({ code: 0, pce: pce(1), created: '00777' });
  expect(await json(settle(pce(2), `${pce(3)}=00888`, '--release'))).toMatchObject({
    code: 0,
    settled: [
      { pce: pce(2), released: true },
      { pce: pce(3), created: '00888' },
    ],
  });
  expect(await dmas(settle())).toEqual({ code: 0, stdout: 'No unknown outcome.\n', stderr: '' });
  expect(await create()).toMatchObject({
    code: 0,
    results: [
      { outcome: 'created', number: '00777', settled: true, earlier: true },
      { outcome: 'created', number: '0000002' },
      { outcome: 'created', number: '00888', settled: true, earlier: true },
    ],
  });
  expect(omega.received()).toEqual([`check ${pce(2)}`, `create ${pce(2)}`]);
});

test('a process killed in mid-call neither loses nor doubles a request', async () => {
  let kill;
  const omega = await start({
    reply: (call) => (call.step === 'create' && call.pce === pce(2) ? (kill(), null) : undefined),
  });
  const args = argv('create', rowsFor(1, 2, 3), omega.config());
  await killWhen(['src/cli/main.ts', ...args], {}, (reached) => (kill = reached));
  expect(omega.received().at(-1)).toBe(`create ${pce(2)}`);

  expect(await json(args)).toMatchObject({
    code: 4,
    results: [
      { outcome: 'created', number: '0000001', earlier: true },
      { outcome: 'unknown', step: 'create', cause: 'unfinished', earlier: true },
      { outcome: 'created', number: '0000003' },
    ],
  });
  expect(omega.received()).toEqual([1, 2, 3].flatMap((n) => [`check ${pce(n)}`, `create ${pce(n)}`]));
});
