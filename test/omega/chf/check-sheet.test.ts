import { finish } from '../../../src/base/steps';
import { bodyOf } from '../../../src/omega/chf/body';
import { checkChfSheet } from '../../../src/omega/chf/sheet/check-sheet';
import { cellAddress } from '../../../src/sheet/address';
import { describeFinding } from '../../../src/validation/describe';
import { headerRow, validRow } from '../../support/requests';
import { cells, FULL, pce } from './rows';

const V9 = { serviceVersion: 'V9' };
const DAILY = {
  ...FULL,
  siret: '99900000000011',
  readingType: '1',
  readingIndex: '',
  readingDate: '',
  customerIndex: '',
  customerIndexDate: '',
};

function check(rows, { titles = [], caller = V9, grid = {}, ...options } = {}) {
  const sheet = { rows: [[...headerRow(), ...titles], ...rows], ...grid };
  return finish(checkChfSheet(sheet, caller, { today: '20270104', ...options }));
}

/** The findings in short, once the counts and the wording have been checked against them. */
function found({ findings, errors, warnings }) {
  const count = (wanted) => findings.filter(({ severity }) => severity === wanted).length;
  expect([errors, warnings]).toEqual([count('error'), count('warning')]);
  for (const finding of findings) {
    expect(describeFinding(finding, 'fr') + describeFinding(finding, 'en')).not.toMatch(/\{\w+\}/);
  }
  return findings.map((finding) =>
    [cellAddress(finding), finding.severity, finding.code, finding.message.id].join(' '),
  );
}

const demandOf = (report, index = 0) => bodyOf('create', report.requests[index], V9).Demande;
const userOf = (report, index = 0) => demandOf(report, index).DonneesTypeDemande.Contrat.UtilisateurFinal;

test.each([
  ['a plain row', {}],
  ['every field that goes with a daily point', DAILY],
  ['a semicolon, and characters beyond ISO-8859-1', { comment: 'Łódź; 5 € — œuf' }],
  ['the last day of the year for a daily capacity', { ...DAILY, cjaDay1: '20280214' }],
  ['a long access code that the address repeats', { accessCode: '12345B', contactAddress: 'code 12345B' }],
])('%s passes', (_what, changes) => {
  expect(found(check([cells(changes)]))).toEqual([]);
});

test.each([
  [{ tariff: 'T2' }, 'M2 warning RG_FE_FOU_A2_053 carKept'],
  [{ car: '15000' }, 'L2 error RG_FE_FOU_A2_054 carWithoutTariff'],
  [{ contactPhone: '+3212345678' }, 'P2 error CTRL_WEB_SERVICE phoneDigitsOnly'],
  [{ comment: 'a\uffff' }, 'AQ2 error CTRL_WEB_SERVICE notXml'],
  [{ comment: 'a\u0001' }, 'AQ2 error CTRL_CHARACTER character'],
  [{ accessCode: '12345B' }, 'Q2 warning CTRL_WEB_SERVICE accessCodeCut'],
  [{ ...DAILY, cjaDay1: '20270214' }, 'BC2 error CTRL_WEB_SERVICE cjaDayOutside'],
  [{ ...DAILY, cjaDay2: '20270401' }, 'BE2 error CTRL_WEB_SERVICE cjaDayTwice'],
  [{ ...DAILY, cjaDay1: '20280215' }, 'BC2 error CTRL_WEB_SERVICE cjaDayOutside'],
  [{ ...DAILY, cjaMonth: '202701' }, 'BA2 error CTRL_WEB_SERVICE cjaMonthOutside'],
  [{ timeSlot: 'MIDI' }, expect.stringMatching(/^G2 error MFP_CLT_ENU_E/)],
  [{ userName: 'x'.repeat(41) }, 'U2 error MFP_CLT_LONGUEUR_E tooLong'],
  [{ userName: { error: '#N/A' } }, 'U2 error CTRL_CELL_ERROR cellError'],
  [{ siret: '12345678901234' }, 'X2 warning CTRL_SIRET badSiret'],
  [{ usage: 'RES' }, 'S2 warning CTRL_UNUSED_FIELD unusedField'],
])('case %# gives its one finding', (changes, finding) => {
  expect(found(check([cells(changes)]))).toEqual([finding]);
});

test('a semicolon hides no other fault, and is sent and quoted as it was typed', () => {
  const reference = `;${'x'.repeat(20)}`;
  expect(check([cells({ reference })]).findings).toMatchObject([{ code: 'MFP_CLT_LONGUEUR_E', value: reference }]);
  expect(demandOf(check([cells({ comment: 'a; b’' })])).Commentaire).toBe('a; b’');
});

test('before V8, a phone number may hold more than digits', () => {
  expect(found(check([cells({ contactPhone: '+3212345678' })], { caller: { serviceVersion: 'V7' } }))).toEqual([]);
});

test('a special reading that the user lets through needs a time slot', () => {
  const rows = [cells({ readingType: '1' }), cells({ pce: pce(2), readingType: '1', timeSlot: 'MAT' })];
  expect(found(check(rows, { lowered: ['RG_FE_FOU_A2_056'] }))).toEqual([
    'G2 warning CTRL_WEB_SERVICE slotNeeded',
    'H2 warning RG_FE_FOU_A2_056 discoReading',
    'H3 warning RG_FE_FOU_A2_056 discoReading',
  ]);
});

test('the same PCE twice is an error, however it is typed', () => {
  const rows = [cells(), cells({ pce: '1999 0000 0000 01', requestedDate: '20270301' })];
  expect(found(check(rows))).toEqual(['E3 error CTRL_WEB_SERVICE pceTwice']);
});

test('rows of other types are skipped, with their errors and their CAD', () => {
  const report = check([validRow('MES', { pce: 'x' }), validRow('COUP'), cells()]);
  expect([found(report), report.skipped, report.requests.map(({ row }) => row)]).toEqual([[], 2, [4]]);
});

test('a row of unknown type is an error, not a skipped row', () => {
  const report = check([cells(), cells({ type: 'CFH', pce: pce(2) })]);
  expect([found(report), report.skipped]).toEqual([[expect.stringMatching(/^A3 error RG_FE_FOU_A2_023/)], 0]);
});

test('two columns for one field are still refused', () => {
  expect(found(check([[...cells(), pce(2)]], { titles: ['N° PCE'] }))).toEqual([
    ' error CTRL_COLUMN_TWICE columnTwice',
  ]);
});

describe('extra columns', () => {
  const user = ['Civilité', 'Nom', 'Prenom', 'RaisonSociale', 'CodeSIRET', 'CodeNAF'];
  const titles = ['PremierRdvDemande.Plage', ...user.map((name) => `UtilisateurFinal.${name}`)];

  test('are read by their kind, and no longer listed as ignored', () => {
    const extras = ['apm', 'Madame', ' Modèle ', 'Zoé', 'Exemple', '999 000 000 00011', '1071C'];
    const report = check([[...cells(), ...extras]], { titles });
    expect(found(report)).toEqual([]);
    expect(report.reading.columns.filter(({ use }) => use !== 'field')).toEqual([]);
    expect(demandOf(report).PremierRdvDemande).toEqual({ Date: '2027-02-15', Plage: 'APM' });
    expect(userOf(report)).toEqual({
      Civilité: 'Mme',
      Nom: 'Modèle',
      Prenom: 'Zoé',
      RaisonSociale: 'Exemple',
      CodeSIRET: '99900000000011',
      CodeNAF: '1071C',
    });
  });

  test('carry their own findings, and must agree with the usual column', () => {
    const rows = [
      [...cells(), 'MIDI'],
      [...cells({ pce: pce(2), timeSlot: 'MAT' }), 'APM'],
      [...cells({ pce: pce(3), timeSlot: 'MAT' }), 'mat'],
    ];
    const report = check(rows, { titles });
    expect(found(report)).toEqual([
      expect.stringMatching(/^BR2 error MFP_CLT_ENU_E/),
      'BR3 error CTRL_WEB_SERVICE twoValues',
    ]);
    expect([report.columnOf(2, 7), report.columnOf(4, 7), report.columnOf(4, 13)]).toEqual([70, 7, 13]);
  });

  test('are read through a merge, wherever the sheet starts', () => {
    const grid = { firstRow: 3, firstColumn: 2, merges: [{ top: 4, bottom: 5, left: 71, right: 71 }] };
    const rows = [[...cells(), 'Exemple'], cells({ pce: pce(2) })];
    const report = check(rows, { titles: ['utilisateurfinal.raison sociale'], grid });
    expect([userOf(report, 0), userOf(report, 1)]).toEqual([
      { RaisonSociale: 'Exemple' },
      { RaisonSociale: 'Exemple' },
    ]);
  });

  test('are not guessed from a bare name, nor taken for another field or against the user’s mapping', () => {
    const report = check([[...cells(), 'MAT', 'N', 'Modèle']], {
      titles: ['Plage', 'ContactCourrier.EgalAdressePCE', 'UtilisateurFinal.Nom'],
      mapping: { 'UtilisateurFinal.Nom': 'ignore' },
    });
    expect(report.reading.columns.filter(({ use }) => use === 'ignored').map(({ column }) => column)).toEqual([
      70, 71, 72,
    ]);
    expect(demandOf(report)).toEqual(demandOf(check([cells()])));
  });
});

test('the extra fields take a preset’s words and fixed values', () => {
  const keep = (_, index) => index !== 6;
  const rows = [headerRow(), cells({ userCivility: 'Dame', userName: 'Modèle' })].map((row) => row.filter(keep));
  const preset = { version: 1, fixed: { timeSlot: 'matin' }, values: { userCivility: { Dame: '1' } } };
  const report = finish(checkChfSheet({ rows }, V9, { preset }));
  expect([found(report), report.reading.fixed]).toEqual([[], [{ name: 'timeSlot', field: 7, value: 'MAT' }]]);
  expect([demandOf(report).PremierRdvDemande.Plage, userOf(report).Civilité]).toEqual(['MAT', 'Mme']);
});

test('a struck-through row is an error, since a call cannot be taken back', () => {
  const report = check([cells()], { grid: { struck: [{ row: 2, column: 5 }] } });
  expect(found(report)).toEqual(['E2 error CTRL_STRUCK_ROW struckRow']);
});
