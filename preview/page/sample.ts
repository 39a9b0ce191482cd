/** Fictional workbooks. The sample's first sheet has four errors and a warning, all in its first columns. */
import type { Cell } from '../../src/sheet/grid';
import { parisToday } from '../../src/base/calendar';
import type { FieldName } from '../../src/validation/guide/fields';
import type { Language } from '../../src/base/wording';
import { FIELD_WORDING } from '../../src/validation/guide/field-wording';
import { serialOf } from '../host/dates';
import { createWorkbook, type Workbook } from '../host/workbook';
import { POINTS } from '../omega/points';
import { fitColumns } from './fit-columns';

/** The date is a number of days from today, so that the sample never ages. */
type Request = Partial<Record<FieldName, string | number>>;

const OPENED_ON = parisToday();

// prettier-ignore
export const COLUMNS: readonly FieldName[] = [
  'type', 'pce', 'requestedDate', 'tariff', 'readingType', 'contactPhone', 'comment', 'contactName', 'car', 'frequency',
  'contractSigned', 'usage', 'userCivility', 'userName', 'userFirstName', 'mailDiffers', 'ticgn',
  'publicInterest', 'historicOffer', 'cutOffCode', 'login', 'supplier', 'cad',
];

export const ACCOUNT = { login: 'adv.essai', supplier: 'FRN0000007', cad: 'A007000000' };
const CONTRACT = { requestedDate: 30, frequency: '1M', readingType: 12, historicOffer: 'N' };
const SWITCH = { ...CONTRACT, type: 'CHF', contractSigned: 'O', mailDiffers: 'N' };
const MOVE_IN = { ...SWITCH, type: 'MES', tariff: 'T2', usage: 'RES', ticgn: 'N', publicInterest: 'N' };
const TARIFF_CHANGE = { ...CONTRACT, type: 'CHT', frequency: '6M', readingType: 3 };
const CUT_OFF = {
  type: 'COUP',
  pce: '19990000000229',
  contactName: 'Accueil',
  contactPhone: '0639980229',
  cutOffCode: 'Z5',
};

function person(userCivility: number, userFirstName: string, userName: string): Request {
  return { userCivility, userFirstName, userName, contactName: `${userFirstName} ${userName}` };
}

const REQUESTS: readonly Request[] = [
  { ...MOVE_IN, ...person(1, 'Léa', 'Exemple'), car: 14_200 },
  { ...SWITCH, contactName: 'Hugo Modèle', pce: POINTS.notReadRemotely, frequency: '6M' },
  { ...MOVE_IN, ...person(2, 'Noé', 'Témoin'), car: 9_800, tariff: 'T5' },
  { ...SWITCH, contactName: 'Inès Maquette', pce: '1999000000024' },
  { ...TARIFF_CHANGE, contactName: 'Syndic Fictif', tariff: 'T2', car: 21_000 },
  { ...MOVE_IN, ...person(1, 'Maëlle', 'Spécimen'), car: 17_500, contactPhone: '' },
  { type: 'RAD', requestedDate: -3 },
  { ...SWITCH, contactName: 'Jules Brouillon', comment: 'Portail vert; sonner' },
  CUT_OFF,
  { ...MOVE_IN, ...person(2, 'Émile', 'Croquis'), tariff: 'T1', car: 2_600, requestedDate: 37 },
  { type: 'MCUF', requestedDate: 14, userCivility: 1, userName: 'Esquisse', userFirstName: 'Anaïs' },
  { ...CUT_OFF, contactName: 'Chloé Ébauche', pce: '19990000000232', contactPhone: '0639980232' },
].map(withPoint);

/** Those of the sample that are still in the first morning's extract. They need no correction. */
const STILL_OPEN = ['221', '225', '229', '230', '232'];

const SWITCHES: readonly Request[] = [
  { ...SWITCH, contactName: 'Lou Gabarit', contactPhone: '0639980301', pce: '19990000000301' },
  { ...SWITCH, contactName: 'Sacha Canevas', contactPhone: '0639980302', pce: POINTS.shutOff },
  { ...SWITCH, contactName: 'Alix Épreuve', contactPhone: '0639980303', pce: POINTS.unknown },
];

/** The first is also in the other workbook, with another contact. */
const CUT_OFFS: readonly Request[] = [
  { ...CUT_OFF, contactName: 'Gardien' },
  { ...CUT_OFF, pce: '19990000000241', contactPhone: '0639980241' },
];

/** The five requests that a morning's extract is the first to hold. Morning 0 is the day of the sample. */
function newOn(morning: number): readonly Request[] {
  if (morning === 0) return REQUESTS.filter(({ pce }) => STILL_OPEN.includes(String(pce).slice(-3)));
  const requestedDate = 30 + morning;
  const requests: Request[] = [
    { ...CUT_OFF, contactName: 'Loge' },
    { ...MOVE_IN, ...person(1, 'Zoé', 'Prototype'), car: 11_300, requestedDate },
    { ...SWITCH, contactName: 'Malo Patron', requestedDate },
    { ...CUT_OFF, contactName: 'Régie Fictive' },
    { ...MOVE_IN, ...person(2, 'Élie', 'Schéma'), car: 8_400, requestedDate },
  ];
  return requests.map((request, index) => {
    const end = String(1001 + 10 * morning + index);
    return { ...request, pce: `1999${end.padStart(10, '0')}`, contactPhone: `063998${end.slice(-4)}` };
  });
}

export function sampleWorkbook(language: Language): Workbook {
  return workbookOf(language, { [language === 'fr' ? 'Demandes' : 'Requests']: REQUESTS, CHF: SWITCHES });
}

/** A fresh extract, from morning 1 on: five rows of the day before, two cut-offs among them, then five new ones. */
export function morningWorkbook(language: Language, morning: number): Workbook {
  const name = `${language === 'fr' ? 'Jour' : 'Day'} ${morning + 1}`;
  return workbookOf(language, { [name]: [...newOn(morning - 1), ...newOn(morning)] });
}

export function colleagueWorkbook(language: Language): Workbook {
  return workbookOf(language, { [language === 'fr' ? 'Coupures' : 'Cut-offs']: CUT_OFFS });
}

function workbookOf(language: Language, sheets: Record<string, readonly Request[]>): Workbook {
  const header = COLUMNS.map((name) => FIELD_WORDING[name].short[language]);
  const workbook = createWorkbook(
    Object.fromEntries(Object.entries(sheets).map(([name, requests]) => [name, { rows: [[], ...requests.map(row)] }])),
  );
  workbook.name = `${Object.keys(sheets)[0]}.xlsx`;
  for (const sheet of workbook.sheets) {
    sheet.rows[0] = header.map((value) => ({ value, look: { bold: true, fill: '#EBF3FC' } }));
    sheet.frozenRows = 1;
    sheet.columns = COLUMNS.map((name) => (name === 'pce' || name === 'contactPhone' ? { format: '@' } : {}));
    fitColumns(sheet);
  }
  return workbook;
}

/** Gives a request the PCE and the phone of its place in the sample, unless it has its own. */
function withPoint(request: Request, index: number): Request {
  const phone = request.contactName === undefined ? '' : `06399802${21 + index}`;
  return { pce: `199900000002${21 + index}`, contactPhone: phone, ...request };
}

function row(request: Request): Cell[] {
  const fields: Request = { ...ACCOUNT, ...request };
  return COLUMNS.map((name) => {
    const value = fields[name] ?? '';
    return name === 'requestedDate' && typeof value === 'number' ? dateIn(value) : value;
  });
}

/** Counts from the day on which the page opened, so that a row keeps its date in an extract opened after midnight. */
export function dateIn(days: number): Cell {
  const day = OPENED_ON;
  const serial = serialOf(Number(day.slice(0, 4)), Number(day.slice(4, 6)), Number(day.slice(6)), false);
  return { value: serial + days, format: 'dd/mm/yyyy' };
}
