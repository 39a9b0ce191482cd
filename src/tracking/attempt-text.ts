/**
 * An attempt as one word of plain ASCII, as a row's mark stores it: its key and print, its stamp and its line,
 * then what else is known, each value after its own letter. Numbers are in base 36.
 *
 *     Vd5_soKaw9C----DVLO6F,jyil2k7x6l,2,gaccepted,tmyh1q2xu,f20270104-0042
 */
import type { Attempt, Blame, Status } from './attempt';
import { KEY_LENGTH } from './request-key';
import { stageOfStatus, STAGES, type Stage } from './stages';

interface Spelling<Value> {
  readonly write: (value: Value) => string;
  readonly read: (text: string) => Value;
}

const TEXT: Spelling<string> = {
  write: (text) =>
    text.replace(/[^\w.-]/g, (unit) => (unit === ' ' ? '+' : `%${unit.charCodeAt(0).toString(36).padStart(4, '0')}`)),
  read: (text) =>
    text.replace(/\+|%(\w{4})/g, (_, unit?: string) => (unit ? String.fromCharCode(parseInt(unit, 36)) : ' ')),
};
const NUMBER: Spelling<number> = { write: (value) => value.toString(36), read: (text) => parseInt(text, 36) };
const DIGITS: Spelling<string> = {
  write: (text) => NUMBER.write(Number(text)),
  read: (text) => String(NUMBER.read(text)),
};
const FLAG: Spelling<boolean> = { write: () => '', read: () => true };
const STAGE: Spelling<Stage> = { write: (stage) => stage, read: (text) => text as Stage };
const BLAMES: Spelling<readonly Blame[]> = {
  write: (blames) => blames.map(({ field, code, seen = '' }) => `${field}:${TEXT.write(code)}:${seen}`).join('/'),
  read: (text) =>
    text.split('/').map((blame) => {
      const [field, code = '', seen] = blame.split(':');
      return { field: Number(field), code: TEXT.read(code), seen: seen || undefined };
    }),
};

type Letters<Values> = { readonly [Name in keyof Values]-?: readonly [string, Spelling<NonNullable<Values[Name]>>] };

type Unmarked = 'file' | 'queued' | 'provisional' | 'elsewhere' | 'pce' | 'cells';

// prettier-ignore
const OF_ATTEMPT: Letters<Omit<Attempt, 'key' | 'print' | 'stamp' | 'line' | 'status' | Unmarked>> = {
  requested: ['r', DIGITS], stage: ['g', STAGE], time: ['t', NUMBER], day: ['d', DIGITS], word: ['k', NUMBER],
  unconfirmed: ['u', FLAG], service: ['w', FLAG], reference: ['f', TEXT], number: ['n', TEXT], blames: ['b', BLAMES],
  said: ['y', TEXT], sender: ['e', TEXT],
};
// prettier-ignore
const OF_STATUS: Letters<Status> = {
  code: ['S', TEXT], published: ['P', DIGITS], sequence: ['Q', NUMBER], changedOn: ['C', DIGITS],
  requestedFor: ['R', DIGITS], scheduledFor: ['A', DIGITS], doneOn: ['D', DIGITS], notDoneOn: ['N', DIGITS],
  reason: ['W', TEXT], comment: ['Y', TEXT], intervention: ['V', TEXT], slot: ['H', TEXT], index: ['I', TEXT],
  meter: ['M', TEXT], tariff: ['T', TEXT], car: ['K', TEXT],
};

const listOf = (letters: object, inStatus: boolean) =>
  Object.entries(letters as Record<string, readonly [string, Spelling<unknown>]>).map(([name, [letter, spelling]]) => {
    return { name, letter, spelling, inStatus };
  });
const FIELDS = [...listOf(OF_ATTEMPT, false), ...listOf(OF_STATUS, true)];
const BY_LETTER = new Map(FIELDS.map((field) => [field.letter, field]));
const SHAPE = /^[\w-]{15}(?:[\w-]{6})?,[a-z\d]{1,11},[a-z\d]{1,5}(?:,[A-Za-z][\w.+%:/-]*)*$/;

/** In a released journal, an attempt leaves out what it has in common with its file. */
export type Shared = Partial<Pick<Attempt, 'time' | 'day' | 'stage' | 'word' | 'unconfirmed' | 'reference'>>;

/** The format wants a number after `k`. Where no person's word gives the stage, that is the attempt's time. */
export function writeAttempt(attempt: Attempt): string {
  const { key, print = '', stamp, line, status, word, time } = attempt;
  const own: Record<string, unknown> = { ...attempt, word: word ?? time };
  if (status) own.stage = own.word = own.unconfirmed = undefined;

  let text = `${key}${print},${DIGITS.write(stamp)},${NUMBER.write(line)}`;
  for (const { name, letter, spelling, inStatus } of FIELDS) {
    const value = inStatus ? status?.[name as keyof Status] : own[name];
    if (value !== undefined && value !== false) text += `,${letter}${spelling.write(value)}`;
  }
  return text;
}

/** Undefined for a text that is not an attempt, or that leans on a file that `sharedBy` does not know. */
export function readAttempt(
  text: string,
  sharedBy: (stamp: string) => Shared | undefined = () => ({}),
): Attempt | undefined {
  if (!SHAPE.test(text)) return undefined;
  const [content = '', stampText = '', lineText = '', ...rest] = text.split(',');
  const own: Record<string, unknown> = {};
  const status: Record<string, unknown> = {};
  for (const part of rest) {
    const field = BY_LETTER.get(part.charAt(0));
    if (field === undefined) return undefined;
    (field.inStatus ? status : own)[field.name] = field.spelling.read(part.slice(1));
  }
  const stamp = DIGITS.read(stampText);
  const shared = sharedBy(stamp);
  const named = { key: content.slice(0, KEY_LENGTH), print: content.slice(KEY_LENGTH) || undefined, stamp };
  const hasOwnStage = own.stage !== undefined || status.code !== undefined;
  const attempt = {
    ...shared,
    ...(hasOwnStage && { unconfirmed: undefined }),
    ...own,
    ...named,
    line: NUMBER.read(lineText),
  } as Attempt;
  const { stage, unconfirmed, word, time, service } = attempt;
  const isWord =
    !service && word !== time && (unconfirmed ? stage !== 'sent' && stage !== 'unknown' : stage === 'exported');
  const whole: Attempt =
    typeof status.code === 'string'
      ? { ...attempt, word: undefined, stage: stageOfStatus(status.code), status: status as unknown as Status }
      : { ...attempt, word: isWord ? word : undefined };
  return isWhole(whole) ? whole : undefined;
}

function isWhole({ stage, time, day, stamp, status }: Attempt): boolean {
  const isDated = Number.isFinite(time) && /^\d{24}$/.test(day + stamp);
  return Object.hasOwn(STAGES, stage) && isDated && (!status || /^\d{12}$/.test(status.published));
}
