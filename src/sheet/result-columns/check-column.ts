import type { Finding, Severity } from '../../validation/finding';
import type { Language, Localised } from '../../base/wording';
import { columnLetters, columnNumber } from '../address';

/**
 * The check column, which Validate writes to the right of the data. A cell lists its row's findings:
 * `✖ E: RG_FE_FOU_A2_027 | ⚠ AB: CTRL_EMAIL | ✖ field 12: MFP_CLT_ABSENT_E`.
 * The title carries the version. A later version must change the cells too, so that this one takes them for a user's.
 */
export const CHECK_COLUMN_VERSION = 1;

export const CHECK_TITLE: Localised = {
  fr: `Contrôle DMAS : ✖ erreur, ⚠ avertissement (v${CHECK_COLUMN_VERSION})`,
  en: `DMAS check: ✖ error, ⚠ warning (v${CHECK_COLUMN_VERSION})`,
};

const SIGNS: Readonly<Record<Severity, string>> = { error: '✖', warning: '⚠' };
const FIELD: Localised = { fr: 'champ', en: 'field' };
const SEPARATOR = ' | ';

const TITLE = /^(?:Contrôle DMAS|DMAS check)\b.*\(v(\d+)\)$/;
const ENTRY = /^[✖⚠] (?:(?:[A-Z]{1,3}|(?:champ|field) \d+): )?[A-Z][A-Z0-9]*(?:_[A-Z0-9]+)+$/;
/** A save as CSV in Windows' own encoding turns both signs into `?`, which is too common to tell ours by alone. */
const ENTRY_WITHOUT_SIGN = /^\? (?:(?:[A-Z]{1,3}|(?:champ|field) \d+): )?(?:CTRL|RG|MFP|FE|E)(?:_[A-Z0-9]+)+$/;

/** The format version that a title of ours declares, in either language; undefined for any other text. */
export function checkTitleVersion(text: string): number | undefined {
  const version = TITLE.exec(text)?.[1];
  return version === undefined ? undefined : Number(version);
}

/** Whether a header cell is the check column's title, of any version. */
export function isCheckTitle(text: string): boolean {
  return checkTitleVersion(text) !== undefined;
}

/** Whether a cell is wholly ours. One to which a user has added a note is theirs. */
export function isCheckText(text: string): boolean {
  const entry =
    text[0] === '?' ? ENTRY_WITHOUT_SIGN : text[0] === SIGNS.error || text[0] === SIGNS.warning ? ENTRY : undefined;
  return entry !== undefined && text.split(SEPARATOR).every((part) => entry.test(part));
}

type Mark = Pick<Finding, 'code' | 'severity' | 'column' | 'field'>;

/** The cell for one row's findings. A field that has no column in the sheet goes by its number. */
export function checkText(findings: readonly Mark[], language: Language): string {
  const entries = findings.map(({ code, severity, column, field }) => {
    if (column !== undefined) return `${SIGNS[severity]} ${columnLetters(column)}: ${code}`;
    if (field !== undefined) return `${SIGNS[severity]} ${FIELD[language]} ${field}: ${code}`;
    return `${SIGNS[severity]} ${code}`;
  });
  return [...new Set(entries)].join(SEPARATOR);
}

/** The columns that a check cell names, as they were numbered when it was written. */
export function checkedColumns(text: string): number[] {
  return Array.from(text.matchAll(/[✖⚠] ([A-Z]{1,3}):/g), ([, letters = '']) => columnNumber(letters));
}

/** A condition, in Excel's notation: the check cell at `reference`, such as `$BS2`, names this column at this level. */
export function checkCondition(severity: Severity, reference: string, column: number): string {
  return `ISNUMBER(FIND("${SIGNS[severity]} ${columnLetters(column)}:",${reference}))`;
}

/** The conditional format that earlier releases laid over whole rows. It is only recognised, to be replaced. */
export function legacyCheckFormula(severity: Severity, reference: string): string {
  return `=ISNUMBER(FIND("${SIGNS[severity]} "&SUBSTITUTE(ADDRESS(1,COLUMN(),4),"1","")&":",${reference}))`;
}
