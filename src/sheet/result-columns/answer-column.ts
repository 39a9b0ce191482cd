/**
 * Version 1 of the State columns, which is only read: a single column. A cell holds words for a person, then a tag for us:
 *
 *     Refused by OMEGA | PCE number: RG_FE_FOU_A2_028 {omega1 refused: Yk3v0QpX7aE---- 2027010410352525- 5:RG_FE_FOU_A2_028:x9Qa[5]}
 *
 * The tag is plain ASCII and the same in every language, so it outlives a change of language and a save as CSV.
 */

export const ANSWER_COLUMN_VERSION = 1;

/** Violet, so that it is not taken for one of our own errors or warnings. */
export const ANSWER_COLOURS = { fill: '#E4D5F7', font: '#4B1F8C' } as const;

/** A field, or a whole row, that OMEGA blamed. */
export interface Fault {
  /** The guide's field number; 0 for the row as a whole. */
  readonly field: number;
  readonly code: string;
  /** A fingerprint of the blamed value. Once the value no longer gives it, the fault has been dealt with. */
  readonly seen: string;
  /** The sheet's column to colour. Absent once the fault is dealt with, or if the sheet has no such column. */
  readonly column?: number;
}

export interface Answer {
  /** From a CRKO, a CROK, an SDEM file or the CHF web service. */
  readonly kind: 'refused' | 'accepted' | 'status' | 'chf';
  /** The SDEM status code, or the web service's outcome; otherwise empty. */
  readonly status: string;
  /** The key of the request that was answered. */
  readonly request: string;
  /** When that request left: `AAAAMMJJHHMMSScS`. */
  readonly sent: string;
  /** Digits that order the statuses of one request; otherwise empty. */
  readonly published: string;
  /** The answer in words, faults aside, in the language of whoever imported it. */
  readonly summary: string;
  readonly faults: readonly Fault[];
}

const TITLE = /^(?:Réponse OMEGA|OMEGA answer) \(v(\d+)\)$/;
const TAG = /\{omega(\d+) ([^{}]*)\}\s*$/;
const BODY = /^(\w+):(\S*) (\S+) (\d{16})-(\d*)((?: \S+)*)$/;
const FAULT = /^(\d{1,4}):([^:]*):([\w-]+)(?:\[(\d{1,5})\])?$/;
const PARTS = ' | ';
const KINDS: readonly Answer['kind'][] = ['refused', 'accepted', 'status', 'chf'];

/** The format version that a title of ours declares, in either language; undefined for any other text. */
export function answerTitleVersion(text: string): number | undefined {
  const version = TITLE.exec(text)?.[1];
  return version === undefined ? undefined : Number(version);
}

/** Whether a header cell is the answer column's title, of any version. */
export function isAnswerTitle(text: string): boolean {
  return answerTitleVersion(text) !== undefined;
}

/** Whether a cell is one of ours, of any version. */
export function isAnswerText(text: string): boolean {
  return text.includes('{omega') && TAG.test(text);
}

/** Undefined for anything but a whole answer of this version. Such a cell must be left as it is. */
export function readAnswer(text: string): Answer | undefined {
  const tag = TAG.exec(text);
  if (tag?.[1] !== String(ANSWER_COLUMN_VERSION)) return undefined;
  const [, name, status = '', request = '', sent = '', published = '', list = ''] = BODY.exec(tag[2] ?? '') ?? [];
  const kind = KINDS.find((known) => known === name);
  const faults = list.split(' ').slice(1).map(readFault);
  if (kind === undefined || !faults.every((fault) => fault !== undefined)) return undefined;
  const [summary = ''] = text.slice(0, tag.index).trim().split(PARTS);
  return { kind, status: unpack(status), request, sent, published, summary, faults };
}

/** The columns that an answer or a mark blames, as they were numbered when it was written. */
export function blamedColumns(text: string): number[] {
  return Array.from(text.matchAll(/\[(\d{1,5})\]/g), ([, column]) => Number(column));
}

/** A condition, in Excel's notation: the answer or the mark at `reference`, such as `$BT2`, blames this column. */
export function blameCondition(reference: string, column: number): string {
  return `ISNUMBER(FIND("[${column}]",${reference}))`;
}

/** The conditional format that earlier releases laid over whole rows. It is only recognised, to be replaced. */
export function legacyBlameFormula(reference: string): string {
  return `=ISNUMBER(FIND("["&COLUMN()&"]",${reference}))`;
}

function readFault(text: string): Fault | undefined {
  const [, field, code = '', seen = '', column] = FAULT.exec(text) ?? [];
  if (field === undefined) return undefined;
  return { field: Number(field), code: unpack(code), seen, ...(column !== undefined && { column: Number(column) }) };
}

function unpack(text: string): string {
  return text.replace(/%([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
