/**
 * What a mark holds: the row's attempts, then `!` and the row's contents if it was shown as held, `#` and a hash of the
 * detail that we wrote beside it, and the columns to colour.
 */
import { timeOfStamp } from '../../base/calendar';
import { fnv1a } from '../../base/hash';
import type { Answer } from '../../sheet/result-columns/answer-column';
import { markBody, markText } from '../../sheet/result-columns/state-columns';
import type { Attempt } from '../attempt';
import { readAttempt, writeAttempt } from '../attempt-text';
import { stageOfCall } from '../calls';
import type { Mark } from '../own-rows';
import { stageOfStatus } from '../stages';

export interface RowMark extends Mark {
  /** It tells our detail from one that a user has typed over. */
  readonly detail?: string;
}

/** Only its letters and digits count, which a save as CSV leaves alone. */
export function detailHash(detail: string): string {
  return (fnv1a(detail.replace(/[^\w ]/g, '').trim()) >>> 0).toString(36);
}

export function writeMark({ attempts, held, detail }: RowMark, blamedColumns: readonly number[]): string {
  const words = [
    ...attempts.map((attempt) => writeAttempt(attempt)),
    ...(held === undefined ? [] : [`!${held}`]),
    ...(detail === undefined ? [] : [`#${detail}`]),
    ...blamedColumns.map((column) => `[${column}]`),
  ];
  return words.length === 0 ? '' : markText(words.join(' '));
}

/** Undefined for anything but a whole mark of this version. */
export function readMark(text: string): RowMark | undefined {
  const words = markBody(text)?.split(' ');
  const after = (sign: string): string | undefined => words?.find((word) => word.startsWith(sign))?.slice(1);
  const attempts = words?.filter((word) => !/^[!#[]/.test(word)).map((word) => readAttempt(word));
  return attempts?.every((attempt) => attempt !== undefined)
    ? { attempts, held: after('!'), detail: after('#') }
    : undefined;
}

/** The attempt that an answer cell of version 1 speaks of. It gives OMEGA's number and reference in words only. */
export function attemptOfAnswer(answer: Answer, sent: Partial<Attempt> & Pick<Attempt, 'line'>): Attempt {
  const { kind, request: key, sent: stamp, summary, published } = answer;
  const time = sent.time ?? timeOfStamp(stamp);
  const attempt = {
    ...{ key, stamp, time, day: sent.day ?? stamp.slice(0, 8) },
    ...{ line: sent.line, print: sent.print, requested: sent.requested },
    number: /(?:request no\.|demande n°) ([\w-]+)/.exec(summary)?.[1],
    blames:
      answer.faults.length > 0 ? answer.faults.map(({ field, code, seen }) => ({ field, code, seen })) : undefined,
  };
  if (kind === 'refused') return { ...attempt, stage: 'refused' };
  if (kind === 'accepted') return { ...attempt, stage: 'accepted', reference: /\d{8}-\d+/.exec(summary)?.[0] };
  if (kind === 'chf') return { ...attempt, ...stageOfCall(answer.status), service: true, said: summary };
  const changedOn = published.slice(12, 20);
  const status = {
    code: answer.status,
    published: /^\d{12}/.exec(published)?.[0] ?? stamp.slice(0, 12),
    sequence: Number(published.slice(20)),
    changedOn: Number(changedOn) > 0 ? changedOn : undefined,
  };
  return { ...attempt, stage: stageOfStatus(status.code), status, said: summary };
}
