/** The record tables of section 2.3 of the guide. A field that a table here does not name is `###` there. */
import type { Code } from './codes';
import type { FieldName } from './fields';
import { defineLayout, type Flux, type Layout, type RequestType, type Use, type Uses } from './layout';

// prettier-ignore
const TARIFF_TO_TRACER: readonly FieldName[] = [
  /* 12 */ 'tariff', 'car', 'frequency', 'contactName', 'contactPhone', 'accessCode', 'contactAddress', 'usage',
  /* 20 */ 'userCivility', 'userName', 'userFirstName', 'companyName', 'siret', 'naf', 'customerCivility', 'customerName',
  /* 28 */ 'mailDiffers', 'mailName', 'mailComplement', 'mailStreetNumber', 'mailStreet', 'mailTown', 'mailPostalCode',
  /* 35 */ 'mailCountry', 'mailEmail', 'ticgn', 'ticgnShare', 'publicInterest',
  /* 40 */ 'reference', 'supplierPhone', 'group', 'comment', 'historicOffer', 'tracer',
];

// prettier-ignore
export const CJA_FIELDS: readonly FieldName[] = [
  /* 52 */ 'cja', 'cjaMonth', 'cjaMonthValue', 'cjaDay1', 'cjaValue1', 'cjaDay2', 'cjaValue2',
  /* 59 */ 'cjaDay3', 'cjaValue3', 'cjaDay4', 'cjaValue4', 'cjaDay5', 'cjaValue5',
];

/** Fields 1 to 64, which every DMAS record has. */
// prettier-ignore
const DMAS_FIELDS: readonly FieldName[] = [
  /*  1 */ 'type', 'login', 'supplier', 'cad', 'pce', 'requestedDate', 'timeSlot',
  /*  8 */ 'readingType', 'readingIndex', 'readingDate', 'contractSigned',
  /* 12 */ ...TARIFF_TO_TRACER,
  /* 46 */ 'cutOffCode', 'express', 'amountDue', 'minimumPayment', 'postalCode', 'profile',
  /* 52 */ ...CJA_FIELDS,
];

// prettier-ignore
const OPRE_FIELDS: readonly FieldName[] = [
  /* 1 */ 'type', 'preheating', 'login', 'supplier', 'cad', 'pce', 'requestedDate', 'timeSlot',
  /* 9 */ ...TARIFF_TO_TRACER,
];

const required = (code: Code, values?: readonly string[]): Use => ({
  presence: 'required',
  code,
  ...(values && { values }),
});
const all = (presence: 'optional' | 'conditional', names: readonly FieldName[]): Uses =>
  Object.fromEntries(names.map((name) => [name, presence]));

const IDENTITY: Uses = {
  type: required('RG_FE_FOU_A2_023'),
  login: 'required',
  supplier: 'required',
  cad: 'required',
  pce: required('RG_FE_FOU_A2_027'),
};
const CONTACT: Uses = { contactName: 'required', contactPhone: 'required', accessCode: 'optional' };
const NOTES = all('optional', ['reference', 'supplierPhone', 'group', 'comment']);
const SITE_POSTAL_CODE: Use = { presence: 'conditional', code: 'MFP_CLT_NUMBER_N_E' };

export const MAILING_FIELDS: readonly FieldName[] = [
  'mailName',
  'mailComplement',
  'mailStreetNumber',
  'mailStreet',
  'mailTown',
  'mailPostalCode',
  'mailCountry',
  'mailEmail',
];

/** The types that set a tariff, a frequency and a reading. */
export const CONTRACT_TYPES: readonly RequestType[] = ['MES', 'CHF', 'CHT'];

/** What they have in common. */
const CONTRACT: Uses = {
  ...IDENTITY,
  requestedDate: 'required',
  readingIndex: 'conditional',
  readingDate: 'conditional',
  tariff: required('RG_FE_FOU_A2_038'),
  car: 'required',
  frequency: required('RG_FE_FOU_A2_037'),
  ...CONTACT,
  contactAddress: 'optional',
  ...NOTES,
  historicOffer: required('RG_FE_FOU_A2_032'),
  tracer: 'optional',
  postalCode: SITE_POSTAL_CODE,
  profile: { presence: 'conditional', listedByRule: true },
  ...all('conditional', CJA_FIELDS),
};

/** Who moves in, in MES and OPRE. */
const OCCUPANT: Uses = {
  usage: required('RG_FE_FOU_A2_030'),
  ...all('conditional', [
    'userCivility',
    'userName',
    'userFirstName',
    'companyName',
    'customerCivility',
    'customerName',
  ]),
  siret: 'optional',
  mailDiffers: required('RG_FE_FOU_A2_031'),
  ...all('conditional', MAILING_FIELDS),
  ticgn: required('RG_FE_FOU_A2_040'),
  ticgnShare: 'conditional',
  publicInterest: 'required',
};

/** Fields 65 to 69 of MES and CHF. */
const CUSTOMER_TAIL: Uses = {
  customerIndex: 'conditional',
  customerIndexDate: 'conditional',
  customerMobile: 'optional',
  customerLandline: 'optional',
  customerEmail: 'optional',
};
const WITH_CUSTOMER_TAIL = [...DMAS_FIELDS, ...(Object.keys(CUSTOMER_TAIL) as FieldName[])];

/** What PPH, RPH and TJDC have in common. */
const DATA_SERVICE: Uses = { ...IDENTITY, requestedDate: 'required', comment: 'optional', postalCode: 'optional' };

function hourlySteps(type: RequestType): Layout {
  return defineLayout('DMAS', type, [...DMAS_FIELDS, 'period'], {
    ...DATA_SERVICE,
    tariff: required('RG_FE_FOU_A2_038'),
    userName: { presence: 'required', length: 25 },
    period: required('RG_FE_FOU_A2_082'),
  });
}

export const DMAS_LAYOUTS: Readonly<Record<RequestType, Layout>> = {
  // 2.3.1
  MES: defineLayout('DMAS', 'MES', WITH_CUSTOMER_TAIL, {
    ...CONTRACT,
    readingType: required('RG_FE_FOU_A2_034', ['1', '2', '4', '9', '12']),
    contractSigned: required('RG_FE_FOU_A2_026'),
    ...OCCUPANT,
    ...CUSTOMER_TAIL,
  }),
  // 2.3.2
  CHF: defineLayout('DMAS', 'CHF', WITH_CUSTOMER_TAIL, {
    ...CONTRACT,
    readingType: required('RG_FE_FOU_A2_035', ['1', '3', '12']),
    contractSigned: required('RG_FE_FOU_A2_026'),
    tariff: { presence: 'conditional', code: 'RG_FE_FOU_A2_038' },
    car: 'conditional',
    mailDiffers: 'required',
    ...all('conditional', MAILING_FIELDS),
    historicOffer: required('RG_FE_FOU_A2_032', ['N']),
    profile: { presence: 'optional', listedByRule: true },
    ...CUSTOMER_TAIL,
  }),
  // 2.3.3
  CHT: defineLayout('DMAS', 'CHT', DMAS_FIELDS, {
    ...CONTRACT,
    readingType: required('RG_FE_FOU_A2_036', ['1', '2', '3', '12']),
  }),
  // 2.3.4
  MCUF: defineLayout('DMAS', 'MCUF', [...DMAS_FIELDS, 'userMobile', 'userLandline', 'userEmail'], {
    ...IDENTITY,
    requestedDate: 'required',
    ...all('optional', ['userCivility', 'userName', 'userFirstName', 'companyName', 'siret', ...MAILING_FIELDS]),
    publicInterest: 'optional',
    ...NOTES,
    tracer: 'optional',
    postalCode: SITE_POSTAL_CODE,
    ...all('optional', ['userMobile', 'userLandline', 'userEmail']),
  }),
  // 2.3.5
  COUP: defineLayout('DMAS', 'COUP', DMAS_FIELDS, {
    ...IDENTITY,
    ...CONTACT,
    ...NOTES,
    tracer: 'optional',
    cutOffCode: { presence: 'conditional', listedByRule: true },
    express: 'optional',
    amountDue: 'conditional',
    minimumPayment: 'conditional',
    postalCode: SITE_POSTAL_CODE,
  }),
  // 2.3.7
  RAD: defineLayout('DMAS', 'RAD', DMAS_FIELDS, { ...IDENTITY, requestedDate: 'required', ...NOTES }),
  // 2.3.8
  DPM: defineLayout(
    'DMAS',
    'DPM',
    DMAS_FIELDS.map((name) => (name === 'requestedDate' ? 'publicationDay' : name)),
    { ...IDENTITY, publicationDay: 'required', ...NOTES },
  ),
  // 2.3.9
  PPH: hourlySteps('PPH'),
  RPH: hourlySteps('RPH'),
  // 2.3.10
  TJDC: defineLayout('DMAS', 'TJDC', [...DMAS_FIELDS, 'period', 'consent'], {
    ...DATA_SERVICE,
    tariff: { presence: 'optional', code: 'RG_FE_FOU_A2_038' },
    userName: 'required',
    consent: 'required',
  }),
};

// 2.3.6
const OPRE_LAYOUT = defineLayout('OPRE', 'MES', OPRE_FIELDS, {
  ...IDENTITY,
  type: required('RG_FE_FOU_A2_024', ['MES']),
  preheating: required('RG_FE_FOU_A2_025'),
  pce: required('RG_FE_FOU_A2_029'),
  requestedDate: 'required',
  timeSlot: 'optional',
  tariff: { presence: 'required', values: ['T1', 'T2', 'T3', 'T4'] },
  car: required('RG_FE_FOU_A2_042'),
  frequency: { presence: 'required', values: ['6M', 'JJ', 'JM', 'MM'] },
  ...CONTACT,
  contactAddress: 'optional',
  ...OCCUPANT,
  userCivility: 'optional',
  ...NOTES,
  historicOffer: 'required',
  tracer: 'optional',
});

/** Without a type, only the first five fields have a sure meaning; they are checked where they are filled. */
const UNKNOWN_LAYOUT = defineLayout('DMAS', undefined, WITH_CUSTOMER_TAIL, {
  ...all('optional', ['login', 'supplier', 'cad']),
  type: required('RG_FE_FOU_A2_023'),
  pce: { presence: 'optional', code: 'RG_FE_FOU_A2_027' },
});

const BY_TYPE: ReadonlyMap<string, Layout> = new Map(Object.entries(DMAS_LAYOUTS));

/** The layout of a record whose first field is `type`, spelt as in the file. */
export function layoutOf(flux: Flux, type: string): Layout {
  return flux === 'OPRE' ? OPRE_LAYOUT : (BY_TYPE.get(type) ?? UNKNOWN_LAYOUT);
}

export function layoutsOf(flux: Flux): readonly Layout[] {
  return flux === 'OPRE' ? [OPRE_LAYOUT] : Object.values(DMAS_LAYOUTS);
}

const widthOf = (flux: Flux): number => Math.max(...layoutsOf(flux).map(({ size }) => size));

/** The number of fields in the longest record of each flux. */
export const FLUX_WIDTH: Readonly<Record<Flux, number>> = { DMAS: widthOf('DMAS'), OPRE: widthOf('OPRE') };

/** The guide's number for a field. It is the same in every type of a flux that has the field. */
export function fieldNumber(flux: Flux, name: FieldName): number | undefined {
  const numbers = layoutsOf(flux).map((layout) => layout.names.indexOf(name) + 1);
  return numbers.find((number) => number > 0);
}
