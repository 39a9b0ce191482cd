/**
 * The column in which OMEGA's answers stay with their row. A cell holds words for a person, then a tag for us:
 *
 *     Refused by OMEGA | PCE: RG_FE_FOU_A2_028 {omega1 refused: Yk3v0QpX7aE---- 2027010410352525- 5:RG_FE_FOU_A2_028:x9Qa[5]}
 *
 * The tag is plain ASCII and the same in every language, so it outlives a change of language and a save as CSV.
 */
import * as z from 'zod/mini';
import type { Localised } from '../validation/language';
import { columnLetters } from './address';

const VERSION = 1;

export const ANSWER_TITLE: Localised = { fr: 'Réponse OMEGA', en: 'OMEGA answer' };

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

const TAG = /\{omega(\d+) ([^{}]*)\}\s*$/;
const BODY = /^(\w+):(\S*) (\S+) (\d{16})-(\d*)((?: \S+)*)$/;
const FAULT = /^(\d{1,4}):([^:]*):([\w-]+)(?:\[(\d{1,5})\])?$/;
const PARTS = ' | ';
const kindSchema = z.enum(['refused', 'accepted', 'status', 'chf']);

export function isAnswerTitle(text: string): boolean {
  return /^\s*(r(e|é|e\u0301)ponse\s+omega|omega\s+answer)\s*$/i.test(text);
}

/** Whether a cell is one of ours, of any version. */
export function isAnswerText(text: string): boolean {
  return text.includes('{omega') && TAG.test(text);
}

/** `faultWords` follow the summary, one for each fault. */
export function writeAnswer(answer: Answer, faultWords: readonly string[]): string {
  const faults = answer.faults.map(
    ({ field, code, seen, column }) => ` ${field}:${pack(code)}:${seen}${column === undefined ? '' : `[${column}]`}`,
  );
  const words = [answer.summary, ...faultWords].map(plain).join(PARTS);
  const { kind, status, request, sent, published } = answer;
  return `${words} {omega${VERSION} ${kind}:${pack(status)} ${request} ${sent}-${published}${faults.join('')}}`;
}

/** Undefined for anything but a whole answer of this version. Such a cell must be left as it is. */
export function readAnswer(text: string): Answer | undefined {
  const tag = TAG.exec(text);
  if (tag?.[1] !== String(VERSION)) return undefined;
  const [, name, status = '', request = '', sent = '', published = '', list = ''] = BODY.exec(tag[2] ?? '') ?? [];
  const kind = kindSchema.safeParse(name);
  const faults = list.split(' ').slice(1).map(readFault);
  if (!kind.success || !faults.every((fault) => fault !== undefined)) return undefined;
  const [summary = ''] = text.slice(0, tag.index).trim().split(PARTS);
  return { kind: kind.data, status: unpack(status), request, sent, published, summary, faults };
}

/** The conditional format that colours the blamed cells, for a range whose first row is `firstRow`. */
export function answerFormula(answerColumn: number, firstRow: number): string {
  const cell = `$${columnLetters(answerColumn)}${firstRow}`;
  return `=ISNUMBER(FIND("["&COLUMN()&"]",${cell},FIND("{omega",${cell})))`;
}

/** Whether a conditional format is ours, wherever Excel has since moved its references. */
export function isAnswerFormula(formula: string): boolean {
  return formula.includes('"{omega"');
}

function readFault(text: string): Fault | undefined {
  const [, field, code = '', seen = '', column] = FAULT.exec(text) ?? [];
  if (field === undefined) return undefined;
  return { field: Number(field), code: unpack(code), seen, ...(column !== undefined && { column: Number(column) }) };
}

/** Words that came from a file can pass neither for a tag nor for a second part. */
function plain(words: string): string {
  return words
    .replace(/[\p{Cc}|]+/gu, ' ')
    .replaceAll('{', '(')
    .replaceAll('}', ')');
}

function pack(text: string): string {
  return text.replace(/\W/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function unpack(text: string): string {
  return text.replace(/%([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}
