/** An SDEM file: section 4 of its guide. Fields past the last one of a line are ignored. */
import * as z from 'zod/mini';
import { isDate } from '../base/calendar';
import type { Steps } from '../base/steps';
import { replyError } from './errors';
import { count, eachRecord, recordParser, type Line } from './records';
import type { TrackedRequest, Tracking } from './reply';

const STATUS_FIELD = 17;

const text = (length: number): z.ZodMiniString<string> => z.string().check(z.maxLength(length));
const orAbsent = (schema: z.ZodMiniString<string>): z.ZodMiniType<string | undefined> =>
  z.pipe(
    schema,
    z.transform((value) => value || undefined),
  );
/** A spreadsheet drops the zeros that start a code. */
const withZeros = (value: string): string => (/^\d+$/.test(value) ? value.padStart(3, '0') : value);
const date = orAbsent(z.string().check(z.refine((value) => value === '' || isDate(value))));

const header = recordParser('SDEM', {
  flux: [1, z.literal('SDEM')],
  sequence: [3, count],
  published: [6, z.string().check(z.regex(/^\d{12}$/))],
});
const body = recordParser('SDEM', {
  number: [8, text(60)],
  type: [11, text(60)],
  status: [STATUS_FIELD, z.pipe(z.string().check(z.regex(/^\w{1,7}$/)), z.transform(withZeros))],
  changedOn: [18, date],
  requestedFor: [20, date],
  scheduledFor: [22, date],
  reason: [
    25,
    z.pipe(
      text(60),
      z.transform((value) => withZeros(value) || undefined),
    ),
  ],
  pce: [26, z.string().check(z.regex(/^[\w-]{0,30}$/))],
  doneOn: [68, date],
  intervention: [70, orAbsent(text(60))],
  notDoneOn: [71, date],
  reference: [72, orAbsent(text(60))],
  file: [73, orAbsent(text(250))],
  comment: [75, orAbsent(text(1000))],
  // Never read, but a line that lacks it has lost a field.
  last: [
    83,
    z.pipe(
      z.string(),
      z.transform(() => undefined),
    ),
  ],
});
const footer = recordParser('SDEM', { announced: [2, count] });

export function* readTracking(text: string): Steps<Tracking> {
  const requests: TrackedRequest[] = [];
  let head: ReturnType<typeof header> | undefined;
  let lines = 0;
  // Each line waits for the next, so that a file cut in mid-line is called cut off.
  let last: Line | undefined;
  yield* eachRecord(text, (line) => {
    if (last && lines === 1) head = header(last);
    else if (last && !(lines === 2 && isCadLine(last))) requests.push(withoutAbsent(body(last)));
    last = line;
    lines++;
  });
  if (!head || last?.fields[3] !== 'EOF') throw replyError('REPLY_CUT_OFF', { kind: 'SDEM' });
  const { announced } = footer(last);
  if (announced !== requests.length && announced !== lines) {
    throw replyError('REPLY_WRONG_COUNT', { kind: 'SDEM', announced, found: requests.length });
  }
  return { kind: 'SDEM', published: head.published, sequence: head.sequence, requests };
}

/** The second header gives the CAD. Were it left out, a request would stand there, and must not be skipped. */
function isCadLine({ fields }: Line): boolean {
  return fields.slice(STATUS_FIELD - 1).every((field) => field === '');
}

function withoutAbsent<Value extends object>(record: Value): Value {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as Value;
}
