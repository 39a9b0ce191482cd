import { DISCO_PROFILES, SAM_PROFILES } from './annex';

export const REQUEST_TYPES = ['MES', 'CHF', 'CHT', 'MCUF', 'COUP', 'RAD', 'DPM', 'PPH', 'RPH', 'TJDC'] as const;

/** A supplier code or a CAD that is fit for the guide's name and for any file system. */
export const IDENTIFIER = /^[A-Za-z\d-]{1,10}$/;

/** What a field holds, which decides how it is read from a cell and which form it must have in the file. */
export type Kind =
  | 'text'
  | 'code'
  | 'pce'
  | 'siret'
  | 'phone'
  | 'email'
  | 'postalCode'
  | 'date'
  | 'month'
  | 'day'
  | 'integer'
  | 'amount'
  | 'percent';

/**
 * What a text is for, which decides what is odd in it. A `key` identifies something, a `place` is named in words,
 * a `line` is any other part of an address, and a `remark` may say anything.
 */
type Role = 'person' | 'company' | 'place' | 'line' | 'key' | 'remark';

interface Declaration {
  readonly kind: Kind;
  readonly role: Role | undefined;
  /** The most characters that the guide allows. */
  readonly length: number;
  /** The allowed values of a `code`. */
  readonly values: readonly string[] | undefined;
}

export interface Field extends Declaration {
  /** A small integer of ours, for fast look-up. It is not the guide's number, which depends on the layout. */
  readonly id: number;
  readonly name: FieldName;
}

const of = (kind: Kind, length: number): Declaration => ({ kind, role: undefined, length, values: undefined });
const text = (role: Role, length: number): Declaration => ({ ...of('text', length), role });
const code = (...values: string[]): Declaration => ({
  kind: 'code',
  role: undefined,
  length: Math.max(...values.map((value) => value.length)),
  values,
});

const DATE = of('date', 8);
const PHONE = of('phone', 14);
const EMAIL = of('email', 80);
const INDEX = of('integer', 7);
const CJA = of('integer', 10);
const AMOUNT = of('amount', 11);
const YES_NO = code('O', 'N');
const CIVILITY = code('1', '2', '3');

/** Every field of section 2.3 of the guide, once. Stored column mappings hold these names: never rename one. */
const DECLARATIONS = {
  type: code(...REQUEST_TYPES),
  preheating: code('OPC'),
  login: text('key', 50),
  supplier: text('key', 10),
  cad: text('key', 10),
  pce: of('pce', 14),
  requestedDate: DATE,
  publicationDay: of('day', 2),
  timeSlot: code('JOU', 'DMA', 'FMA', 'MAT', 'DAP', 'FAP', 'APM', 'FJO', 'DSO', 'MJO', 'SOI', 'FSO'),
  readingType: code('1', '2', '3', '4', '9', '12'),
  readingIndex: INDEX,
  readingDate: DATE,
  contractSigned: code('O'),
  tariff: code('T1', 'T2', 'T3', 'T4', 'TP'),
  car: of('integer', 9),
  frequency: code('JJ', 'JM', 'MM', '6M', '1M'),
  contactName: text('person', 40),
  contactPhone: PHONE,
  accessCode: text('key', 10),
  contactAddress: text('line', 40),
  usage: code('RES', 'NRES'),
  userCivility: CIVILITY,
  userName: text('person', 40),
  userFirstName: text('person', 40),
  companyName: text('company', 40),
  siret: of('siret', 14),
  naf: text('key', 5),
  customerCivility: CIVILITY,
  customerName: text('person', 40),
  mailDiffers: YES_NO,
  mailName: text('person', 40),
  mailComplement: text('line', 38),
  mailStreetNumber: text('key', 5),
  mailStreet: text('place', 32),
  mailTown: text('place', 32),
  mailPostalCode: of('postalCode', 5),
  mailCountry: text('line', 40),
  mailEmail: EMAIL,
  ticgn: YES_NO,
  ticgnShare: of('percent', 6),
  publicInterest: YES_NO,
  reference: text('key', 20),
  supplierPhone: PHONE,
  group: text('remark', 30),
  comment: text('remark', 250),
  historicOffer: code('A', 'N'),
  tracer: text('remark', 25),
  cutOffCode: code('Z4', 'Z5'),
  express: YES_NO,
  amountDue: AMOUNT,
  minimumPayment: AMOUNT,
  postalCode: of('postalCode', 5),
  profile: code(...DISCO_PROFILES, ...SAM_PROFILES),
  cja: CJA,
  cjaMonth: of('month', 6),
  cjaMonthValue: CJA,
  cjaDay1: DATE,
  cjaValue1: CJA,
  cjaDay2: DATE,
  cjaValue2: CJA,
  cjaDay3: DATE,
  cjaValue3: CJA,
  cjaDay4: DATE,
  cjaValue4: CJA,
  cjaDay5: DATE,
  cjaValue5: CJA,
  customerIndex: INDEX,
  customerIndexDate: DATE,
  customerMobile: PHONE,
  customerLandline: PHONE,
  customerEmail: EMAIL,
  userMobile: PHONE,
  userLandline: PHONE,
  userEmail: EMAIL,
  period: code('3', '6', '12'),
  consent: code('OUI', 'NON'),
} satisfies Record<string, Declaration>;

export type FieldName = keyof typeof DECLARATIONS;

export const FIELD_NAMES = Object.keys(DECLARATIONS) as readonly FieldName[];
export const FIELD_COUNT = FIELD_NAMES.length;

const FIELDS = FIELD_NAMES.map((name, id): Field => ({ id, name, ...DECLARATIONS[name] }));

/** The fields by name, as rules refer to them: `F.pce`. Copying the object turns it from a hash table into a struct. */
export const F = { ...Object.fromEntries(FIELDS.map((field) => [field.name, field])) } as Readonly<
  Record<FieldName, Field>
>;
