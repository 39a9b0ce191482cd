/** An SDEM file: section 4 of its guide. It echoes free text with no quoting, so one odd line must not spoil the rest. */
import * as z from 'zod/mini';
import { isDate } from '../base/calendar';
import { mostFrequent } from '../base/most-frequent';
import { eachInSteps, phase, type Steps } from '../base/steps';
import { withoutUndefined } from '../base/without-undefined';
import { replyError } from './errors';
import { count, eachRecord, fieldReader, recordParser, type Line } from './records';
import { REFERENCE, type TrackedRequest, type Tracking, type UnreadableLine } from './reply';

const HEADER_FIELDS = 11;
const FIELDS = 83;
const STATUS_FIELD = 17;
/** The request's comment, the customer's name and the comment on the reason. */
const FREE_TEXTS = [12, 38, 75];

const text = (length: number): z.ZodMiniString<string> => z.string().check(z.maxLength(length));
const orAbsent = (schema: z.ZodMiniString<string>, read = (value: string): string => value) =>
  z.pipe(
    schema,
    z.transform((value) => read(value) || undefined),
  );
/** A spreadsheet drops the zeros that start a code. */
const withZeros = (value: string): string => (/^\d+$/.test(value) ? value.padStart(3, '0') : value);
const NO_DATE = /^0*$/;
const date = orAbsent(z.string().check(z.refine((value) => NO_DATE.test(value) || isDate(value))), (value) =>
  value.replace(NO_DATE, ''),
);

const header = recordParser('SDEM', {
  flux: [1, z.literal('SDEM')],
  sequence: [3, count],
  published: [6, z.string().check(z.regex(/^\d{12}$/))],
});

const body = fieldReader({
  number: [8, text(60)],
  type: [11, text(60)],
  status: [STATUS_FIELD, z.pipe(z.string().check(z.regex(/^\w{1,7}$/)), z.transform(withZeros))],
  changedOn: [18, date],
  firstRequestedFor: [19, date],
  requestedFor: [20, date],
  scheduledFor: [22, date],
  slot: [23, orAbsent(text(60))],
  reason: [25, orAbsent(text(60), withZeros)],
  pce: [26, z.string().check(z.regex(/^[\w-]{0,30}$/))],
  tariff: [28, orAbsent(text(60))],
  car: [31, orAbsent(text(60))],
  index: [67, orAbsent(text(60))],
  doneOn: [68, date],
  meter: [69, orAbsent(text(60))],
  intervention: [70, orAbsent(text(60))],
  notDoneOn: [71, date],
  reference: [72, orAbsent(text(60))],
  file: [73, orAbsent(text(250))],
  comment: [75, orAbsent(text(1000))],
});

const footer = recordParser('SDEM', { announced: [2, count] });

export function* readTracking(text: string): Steps<Tracking> {
  const all: Line[] = [];
  yield* phase(
    eachRecord(text, (line) => all.push(line), { keepEmpty: true }),
    0,
    0.4,
  );
  const filled = all.filter(({ fields }) => fields.some(Boolean));
  const [first, second] = filled;
  const last = filled.at(-1);
  if (!first || last?.fields[3] !== 'EOF' || last === first) throw replyError('REPLY_CUT_OFF', { kind: 'SDEM' });
  const { published, sequence } = header(first);
  const top = second && second !== last && isCadLine(second, filled[2]) ? second : first;
  const inBody = ({ number }: Line): boolean => number > top.number && number < last.number;

  const widths = widthsOf(first, filled.filter(inBody));
  const records = rejoin(all.filter(inBody), widths[0]);
  const { announced } = footer(last);
  const counts = [records.length, filled.filter(inBody).length];
  if (!counts.some((found) => announced === found || announced === found + (top === first ? 2 : 3))) {
    throw replyError('REPLY_WRONG_COUNT', { kind: 'SDEM', announced, found: records.length });
  }

  const requests: TrackedRequest[] = [];
  const unreadable: UnreadableLine[] = [];
  const readAll = eachInSteps(records, (record) => {
    const read = widths.includes(record.fields.length) ? parse(record) : repair(record, widths[0]);
    if ('status' in read) requests.push(read);
    else unreadable.push(read);
  });
  yield* phase(readAll, 0.4, 1);
  return { kind: 'SDEM', published, sequence, requests, unreadable };
}

/** Whether this is the second header line, which gives the CAD, and not a request or a piece of one. */
function isCadLine({ fields }: Line, next: Line | undefined): boolean {
  const isStart = fields.length > 1 && fields.length + (next?.fields.length ?? 0) - 1 === FIELDS;
  return !isStart && fields.slice(STATUS_FIELD - 1).every((field) => field === '');
}

/** The numbers of fields that a whole record may have, the likeliest first: a later format may add some at the end. */
function widthsOf(head: Line, lines: readonly Line[]): [number, ...number[]] {
  const widths = lines.map(({ fields }) => fields.length);
  const usual = Number(mostFrequent(widths, String));
  const sharing = widths.filter((width) => width === usual).length;
  const likeHeader = FIELDS + Math.max(0, head.fields.length - HEADER_FIELDS);
  return usual === likeHeader || (usual > FIELDS && sharing > 2 && sharing === widths.length)
    ? [usual, FIELDS]
    : [FIELDS, likeHeader];
}

/** Puts together the pieces of a record in which a text holds line breaks. */
function rejoin(lines: readonly Line[], width: number): Line[] {
  const records: Line[] = [];
  for (const line of lines) {
    const start = records.at(-1);
    if (start && start.fields.length < width && line.fields.length < width) {
      const [rest = '', ...others] = line.fields;
      const broken = `${start.fields.at(-1) ?? ''} ${rest}`.trim();
      records[records.length - 1] = { ...start, fields: [...start.fields.slice(0, -1), broken, ...others] };
    } else if (line.fields.some(Boolean)) records.push(line);
  }
  return records;
}

function parse(line: Line): TrackedRequest | UnreadableLine {
  const read = body(line);
  return typeof read === 'number' ? { line: line.number, field: read } : withoutUndefined(read);
}

/** Reads a line with extra semicolons: tries each free-text field as holding them, and needs a single valid reading. */
function repair({ number, fields }: Line, width: number): TrackedRequest | UnreadableLine {
  const extra = fields.length - width;
  const readings = (extra > 0 ? FREE_TEXTS : []).flatMap((field) => {
    const whole = fields.slice(field - 1, field + extra).join('; ');
    const read = parse({ number, fields: [...fields.slice(0, field - 1), whole, ...fields.slice(field + extra)] });
    return 'status' in read && isInPlace(read) ? [read] : [];
  });
  const [only] = readings;
  return only && new Set(readings.map((read) => JSON.stringify(read))).size === 1 ? only : { line: number };
}

function isInPlace({ status, pce, intervention = '', reference, file }: TrackedRequest): boolean {
  const isSource = (reference === undefined || REFERENCE.test(reference)) && !REFERENCE.test(file ?? '');
  return /^\d{3}$/.test(status) && pce !== '' && /^\d{0,3}$/.test(intervention) && isSource;
}
