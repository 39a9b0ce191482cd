export interface CodeInfo {
  /** What the code judges: a deposit file as a whole, a record, or the sheet that the records come from. */
  readonly scope: 'file' | 'record' | 'sheet';
  /** `omega`: it needs OMEGA's own data, or another code covers it here; it only ever comes back in a report. */
  readonly checkedBy: 'us' | 'omega';
  /** The rule's number in section 3 of the guide. */
  readonly rule?: string;
  /** Whether a user may treat it as a warning. Never so where the file would be malformed, or a value guessed. */
  readonly lowerable: boolean;
}

const file = (rule: string): CodeInfo => ({ scope: 'file', checkedBy: 'us', rule, lowerable: false });
const record = (rule?: string): CodeInfo => ({ scope: 'record', checkedBy: 'us', rule, lowerable: true });
const locked = (rule?: string): CodeInfo => ({ ...record(rule), lowerable: false });
const omegaOnly = (info: CodeInfo): CodeInfo => ({ ...info, checkedBy: 'omega', lowerable: false });
const WARNING = locked();
const SHEET: CodeInfo = { scope: 'sheet', checkedBy: 'us', lowerable: false };

/** Every code of the guide, then our own `CTRL_` codes. */
export const CODES = {
  RG_FE_FOU_A2_001: file('1'),
  RG_FE_FOU_A2_002: omegaOnly(file('2')),
  RG_FE_FOU_A2_004: file('3'),
  RG_FE_FOU_A2_005: file('4'),
  RG_FE_FOU_A2_007: omegaOnly(file('5')),
  RG_FE_FOU_A2_008: file('6'),
  RG_FE_FOU_A2_009: file('7'),
  RG_FE_FOU_A2_010: file('8'),
  RG_FE_FOU_A2_011: file('9'),
  RG_FE_FOU_A2_012: file('11'),
  RG_FE_FOU_A2_013: file('10'),
  RG_FE_FOU_A2_014: file('13'),
  RG_FE_FOU_A2_015: file('12'),
  RG_FE_FOU_A2_016: file('14'),
  RG_FE_FOU_A2_017: omegaOnly(file('15')),
  RG_FE_FOU_A2_018: file('16'),
  RG_FE_FOU_A2_023: locked('27'),
  RG_FE_FOU_A2_024: locked('26'),
  RG_FE_FOU_A2_025: locked('23'),
  RG_FE_FOU_A2_026: record('28'),
  RG_FE_FOU_A2_027: record('29'),
  RG_FE_FOU_A2_028: record('30'),
  RG_FE_FOU_A2_029: record('24'),
  RG_FE_FOU_A2_030: record('20'),
  RG_FE_FOU_A2_031: record('21'),
  RG_FE_FOU_A2_032: record('31'),
  RG_FE_FOU_A2_033: record('32'),
  RG_FE_FOU_A2_034: record('33'),
  RG_FE_FOU_A2_035: record('34'),
  RG_FE_FOU_A2_036: record('35'),
  RG_FE_FOU_A2_037: record('36'),
  RG_FE_FOU_A2_038: record('37'),
  RG_FE_FOU_A2_039: record('38'),
  RG_FE_FOU_A2_040: record('22'),
  RG_FE_FOU_A2_041: record('39'),
  RG_FE_FOU_A2_042: record('25'),
  RG_FE_FOU_A2_043: record('40'),
  RG_FE_FOU_A2_044: record('41'),
  RG_FE_FOU_A2_045: record('42'),
  RG_FE_FOU_A2_047: record('44'),
  RG_FE_FOU_A2_048: record('45'),
  RG_FE_FOU_A2_049: record('46'),
  RG_FE_FOU_A2_050: record('43'),
  RG_FE_FOU_A2_051: record('47'),
  RG_FE_FOU_A2_053: record('48'),
  RG_FE_FOU_A2_054: record('49'),
  RG_FE_FOU_A2_055: record('50'),
  RG_FE_FOU_A2_056: record('51'),
  RG_FE_FOU_A2_057: record('52'),
  RG_FE_FOU_A2_058: record('53'),
  RG_FE_FOU_A2_059: record('54'),
  RG_FE_FOU_A2_060: record('55'),
  RG_FE_FOU_A2_061: record('56'),
  RG_FE_FOU_A2_063: record('57'),
  RG_FE_FOU_A2_065: record('59'),
  RG_FE_FOU_A2_066: record('59'),
  RG_FE_FOU_A2_069: record('60'),
  RG_FE_FOU_A2_070: record('61'),
  RG_FE_FOU_A2_072: omegaOnly(record('62')),
  RG_FE_FOU_A2_073: record('63'),
  RG_FE_FOU_A2_074: omegaOnly(record('64')),
  RG_FE_FOU_A2_075: { ...WARNING, rule: '65-67' },
  RG_FE_FOU_A2_076: omegaOnly(record('69')),
  RG_FE_FOU_A2_077: record('70'),
  RG_FE_FOU_A2_078: record('71'),
  RG_FE_FOU_A2_079: record('72'),
  RG_FE_FOU_A2_082: record(),
  FE_DMASS_PROFIL: record('58'),
  MFP_TYPE_E: locked('17'),
  MFP_CLT_LONGUEUR_E: record('18'),
  MFP_CLT_ABSENT_E: record('19'),
  MFP_CLT_ENU_E: record(),
  MFP_CLT_DATE_8: record(),
  MFP_CLT_NUMBER_N_E: record(),
  MFP_CLT_DATE_12: omegaOnly(record()),
  MFP_CLT_NUMBER_S_E: omegaOnly(record()),
  E_IDPDL: omegaOnly(record()),
  E_PCE_IDPDL: omegaOnly(record()),

  CTRL_SEPARATOR: locked(),
  CTRL_CHARACTER: locked(),
  CTRL_FIELD_COUNT: locked(),
  CTRL_MUST_BE_EMPTY: record(),
  CTRL_SUPPLIER: record(),
  CTRL_OPRE_DATE: record('43'),
  CTRL_WRONG_COLUMN: record(),
  CTRL_WEB_SERVICE: locked(),
  CTRL_INTERNAL: locked(),
  CTRL_UNUSED_FIELD: WARNING,
  CTRL_DUPLICATE: WARNING,
  CTRL_ALREADY_EXPORTED: WARNING,
  CTRL_PAST_DATE: WARNING,
  CTRL_TRUNCATED: WARNING,
  CTRL_CJA_DATE: WARNING,
  CTRL_SIRET: WARNING,
  CTRL_EMAIL: WARNING,
  CTRL_PHONE: WARNING,
  CTRL_POSTAL_CODE: WARNING,
  CTRL_MINIMUM_PAYMENT: WARNING,
  CTRL_OPRE_FREQUENCY: WARNING,
  CTRL_GARBLED_TEXT: WARNING,
  CTRL_CELL_ERROR: SHEET,
  CTRL_MERGED_CELL: SHEET,
  CTRL_COLUMN_TWICE: SHEET,
  CTRL_LEADING_ZERO: SHEET,
  CTRL_DATE_AS_TEXT: SHEET,
} satisfies Record<string, CodeInfo>;

export type Code = keyof typeof CODES;

export function isCode(text: string): text is Code {
  return Object.hasOwn(CODES, text);
}

export const LOWERABLE_CODES = (Object.keys(CODES) as Code[]).filter((code) => CODES[code].lowerable);
