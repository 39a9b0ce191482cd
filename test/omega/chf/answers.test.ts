import { bodyOf } from '../../../src/omega/chf/body';
import { openService } from '../../../src/omega/chf/soap/service';
import { admissible, answer, created, refused, useChfServer } from '../../support/chf-server';
import { request } from './rows';

const { start } = useChfServer();

/** Each case is `[what the server answers, the verdict]`. One server takes them all, in turn. */
async function expectVerdicts(step, cases) {
  const omega = await start({
    reply: (_call, response) => {
      const [given] = cases[omega.calls.length - 1];
      return typeof given === 'function' ? (given(response), null) : given;
    },
  });
  const service = await openService(omega.settings);
  const verdicts = [];
  while (verdicts.length < cases.length)
    verdicts.push(await service.call(step, bodyOf(step, request(), omega.settings)));
  expect(verdicts).toStrictEqual(cases.map(([, verdict]) => verdict));
  expect(omega.calls).toHaveLength(cases.length);
}

const said = (...texts) => texts.map((text) => ({ text }));
const made = (status, code, more) =>
  answer(status, code, ['m'], { ReponseCreerDemandeObjet: { NumeroDemande: '12', ...more } });
const unknown = (cause, detail, more = {}) => ({ outcome: 'unknown', cause, detail, messages: [], ...more });
const http =
  (status, body, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);
const envelope = (body) =>
  `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>${body}</e:Body></e:Envelope>`;
const reply = (content) =>
  envelope(`<ReponseWSCreerDemandeCHF xmlns="urn:example:chf">${content}</ReponseWSCreerDemandeCHF>`);

test('the answers to a check, section 3.2.2.1', () => {
  const fine = { outcome: 'admissible', messages: said('Demande recevable'), code: 'Message' };
  const both = { ...fine, allowedReadingTypes: ['3', '12'] };
  return expectVerdicts('check', [
    [admissible(), both],
    [admissible({ ListePrestationsAutorisees: ['1'] }), { ...fine, allowedReadingTypes: ['1'] }],
    [answer('P', 'Message', ['Demande recevable']), fine],
    [admissible({ DateDemandeeMHS: '2014-03-14' }), { ...both, forcedDate: '2014-03-14' }],
    [
      admissible({ DateProgrammeeMHS: '2014-03-12+01:00', IndexMHS: '0004521' }),
      { ...both, forcedDate: '2014-03-12', mhsIndex: '0004521' },
    ],
    [
      refused('Demande non recevable : E42'),
      { outcome: 'refused', code: 'DmdKo', messages: said('Demande non recevable : E42') },
    ],
    [
      answer('T', 'DmdOkDD', ['m']),
      unknown('unreadable', 'TypeRetourDialogue T', { code: 'DmdOkDD', messages: said('m') }),
    ],
  ]);
});

test('the answers to a creation, annex A', () => {
  const base = (outcome, code) => ({ outcome, code, number: '12', messages: said('m') });
  const slot = { Date: '2027-02-15', PlageHoraire: 'MAT', HeureMin: '08:00', HeureMax: '12:00' };
  const appointment = { date: '2027-02-15', slot: 'MAT', from: '08:00', to: '12:00' };
  const interrupted = 'Dialogue interrompu suite à un problème technique, vérifiez l’état de la demande E7';
  return expectVerdicts('create', [
    [
      made('T', 'DmdOkDP', { DateProgrammee: { ...slot, RetourSynchroIntervention: '1' } }),
      { ...base('created', 'DmdOkDP'), appointment: { ...appointment, synchronised: '1' } },
    ],
    [
      made('T', 'DmdOkDD', { DateDemandee: '2027-02-15' }),
      { ...base('created', 'DmdOkDD'), registeredDate: '2027-02-15' },
    ],
    [made('T', 'DmdOkDD', { DateDemandee: 'bientôt' }), base('created', 'DmdOkDD')],
    [made('P', 'Message'), base('toBook', 'Message')],
    [made('P', 'DatePlageH', { DateProgrammee: slot }), { ...base('toBook', 'DatePlageH'), appointment }],
    [
      made('P', 'ListeDP', {
        ListeDatePlage: [
          { Date: '2027-02-16', Plage: 'MAT' },
          { Date: '2027-02-17', Plage: 'APM' },
        ],
        RetourSynchroInterventions: [{ DatePlage: { Date: '2027-02-18', PlageHoraire: 'DMA' } }],
      }),
      {
        ...base('toBook', 'ListeDP'),
        offeredSlots: [
          { date: '2027-02-16', slot: 'MAT' },
          { date: '2027-02-17', slot: 'APM' },
        ],
        otherAppointments: [{ date: '2027-02-18', slot: 'DMA' }],
      },
    ],
    [
      refused('Donnée incorrecte : carPrévisionnelle / DEM_COH55', 'Donnée incorrecte : autre / DEM_COH9'),
      {
        outcome: 'refused',
        code: 'DmdKo',
        messages: [
          { text: 'Donnée incorrecte : carPrévisionnelle / DEM_COH55', field: 13 },
          { text: 'Donnée incorrecte : autre / DEM_COH9' },
        ],
      },
    ],
    [refused(interrupted), { outcome: 'unknown', cause: 'interrupted', code: 'DmdKo', messages: said(interrupted) }],
  ]);
});

test('an answer that contradicts the guide settles nothing', () => {
  const odd = (status, code, more = { number: '12' }) =>
    unknown('unreadable', `TypeRetourDialogue ${status}`, { code, messages: said('m'), ...more });
  return expectVerdicts('create', [
    [made('A', 'DmdOkDD'), odd('A', 'DmdOkDD')],
    [made('T', 'DmdKo'), odd('T', 'DmdKo')],
    [answer('P', 'Message', ['m']), odd('P', 'Message', {})],
    [made('X', 'DmdOkDD'), unknown('unreadable', 'HTTP 200')],
  ]);
});

test('a request number typed xs:long keeps its zeros and all its digits', () => {
  const verdict = (number) => ({ outcome: 'created', code: 'DmdOkDD', number, messages: said('Enregistrée.') });
  return expectVerdicts('create', [
    [created('00000004711'), verdict('00000004711')],
    [created('9007199254740993'), verdict('9007199254740993')],
  ]);
});

test('an answer is read in ISO-8859-1, with typed or nil elements, and inside a MIME part', () => {
  const xml = reply(
    '<TypeRetourDialogue xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="string">A</TypeRetourDialogue>' +
      '<Retour><CodeRetour>DmdKo</CodeRetour><MessageRetour>Abandonnée &lt;&amp;</MessageRetour></Retour>' +
      '<ReponseCreerDemandeObjet xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="true"/>',
  );
  const verdict = { outcome: 'refused', code: 'DmdKo', messages: said('Abandonnée <&') };
  return expectVerdicts('create', [
    [http(200, Buffer.from(xml, 'latin1')), verdict],
    [http(200, `--part\r\nContent-Type: text/xml\r\n\r\n${xml}\r\n--part--`), verdict],
  ]);
});

test('whatever else comes back is an unknown outcome, and the request is not posted again', () =>
  expectVerdicts('create', [
    [http(200, ''), unknown('unreadable', 'HTTP 200')],
    [http(200, envelope('')), unknown('unreadable', 'HTTP 200')],
    [http(200, envelope('<Autre/>')), unknown('unreadable', 'HTTP 200')],
    [http(200, reply('<TypeRetourDialogue>T</Retour>')), unknown('unreadable', 'HTTP 200')],
    [http(200, '<html><body>Maintenance</body></html>'), unknown('unreadable', 'HTTP 200')],
    [http(502, '<!DOCTYPE html><h1>Bad gateway<br></h1>'), unknown('unreadable', 'HTTP 502')],
    [http(307, '', { Location: '/chf' }), unknown('unreadable', 'HTTP 307')],
    [http(200, 'x'.repeat(2_000_000)), unknown('unreadable', 'HTTP 200, > 1 MiB')],
    [
      http(500, envelope('<e:Fault><faultcode>e:Server</faultcode><faultstring>Panne</faultstring></e:Fault>')),
      unknown('fault', 'HTTP 500', { messages: said('Panne') }),
    ],
    [(response) => response.socket.destroy(), unknown('cut', 'ECONNRESET')],
    [
      (response) => response.writeHead(200, { 'Content-Length': 500 }).write('<e:Env', () => response.socket.destroy()),
      unknown('cut', 'ECONNRESET'),
    ],
  ]));
