/** Which attempt each SDEM record is about. It is worked out at each reading, so a record joins an attempt learnt later. */
import { asUtc } from '../base/calendar';
import { groupBy } from '../base/groups';
import { withoutUndefined } from '../base/without-undefined';
import { isSameFile, stampInName } from '../export/file-name';
import { REQUEST_TYPES } from '../validation/guide/fields';
import { attemptId, mergeAttempts, type Attempt } from './attempt';
import { contentOf } from './own-rows';
import { detailKey, keyOnPoint, pointOfKey, typeOfKey } from './request-key';
import { stageOfStatus, STAGES } from './stages';
import type { StatusRecord } from './status-records';

/** From the SDEM guide's table of intervention codes. Its DIT codes, 40 to 49, say too little. */
const INTERVENTIONS: readonly (readonly [type: string, first: number, last: number])[] = [
  ['MES', 10, 25],
  ['MHS', 30, 30],
  ['CHF', 35, 36],
  ['CHT', 60, 61],
  ['CHFR', 65, 66],
  ['MCUF', 70, 70],
  ['MCJA', 75, 75],
  ['COUP', 80, 83],
  ['RETB', 90, 91],
];
const TELLING_TYPES: readonly string[] = [...INTERVENTIONS.map(([type]) => type), ...REQUEST_TYPES];
/** The types that the guide lists for field 11. It has no name for our others, which may come under any. */
const LISTED_TYPES: readonly string[] = ['MES', 'CHF', 'CHT'];

/** The records of one request of OMEGA's, and what they are about. */
export interface Pairing<One extends StatusRecord = StatusRecord> {
  readonly records: readonly One[];
  /** One of those given, or else a request made elsewhere. Absent if its type is none of ours, or if `ambiguous`. */
  readonly attempt?: Attempt;
  /** It is about one of several attempts that cannot be told apart. */
  readonly ambiguous?: boolean;
}

/**
 * The attempts with their statuses, and the requests made elsewhere.
 * @param attempts Merged; at least every one on the records' points.
 */
export function withStatuses(attempts: readonly Attempt[], records: readonly StatusRecord[]): Attempt[] {
  if (records.length === 0) return [...attempts];
  const versions = pairRecords(attempts, records).flatMap(({ attempt, records: some }) =>
    attempt ? some.map((record) => withStatus(attempt, record)) : [],
  );
  return mergeAttempts([...attempts, ...versions]);
}

/** Pairs by OMEGA's number or else by file, PCE, type and first date. The order of the records does not count. */
export function pairRecords<One extends StatusRecord>(
  attempts: readonly Attempt[],
  records: readonly One[],
): Pairing<One>[] {
  const byPoint = groupBy(attempts, ({ key }) => pointOfKey(key));
  return [...groupBy(records, ({ point }) => point)].flatMap(([point, onPoint]) =>
    pairOnPoint(byPoint.get(point) ?? [], onPoint),
  );
}

export function withStatus(
  attempt: Attempt,
  { status, number, reference, pce }: StatusRecord & { pce?: string },
): Attempt {
  return {
    ...attempt,
    pce: attempt.pce ?? pce,
    stage: stageOfStatus(status.code),
    status,
    number: number || attempt.number,
    reference: attempt.reference ?? reference,
    unconfirmed: undefined,
    word: undefined,
    queued: undefined,
    blames: undefined,
    said: undefined,
  };
}

function pairOnPoint<One extends StatusRecord>(attempts: readonly Attempt[], records: readonly One[]): Pairing<One>[] {
  const byRequest = groupBy(
    records,
    (one) => one.number || (one.attempt ?? `${one.file} ${one.type} ${one.firstRequestedFor}`),
  );
  const requests = [...byRequest.keys()].sort().map((name) => {
    const some = byRequest.get(name) ?? [];
    const known = knownFor(some, attempts);
    const fitting = known ? [known] : attempts.filter((attempt) => some.some((record) => fits(record, attempt)));
    return { records: some, known, candidates: narrowByDate(fitting, some) };
  });
  const numbered = new Set(
    [...attempts.filter(({ number }) => number), ...requests.flatMap(({ known }) => known ?? [])].map(attemptId),
  );
  return requests.map((request): Pairing<One> => {
    const { records: some, known, candidates } = request;
    if (known) return { records: some, attempt: known };
    if (candidates.length === 0) return { records: some, attempt: madeElsewhere(some, attempts) };
    const attempt = theOne(candidates, numbered);
    // A record that does not name its type is no surer of a line than a rival that does, or than another like it.
    const isVague = some.every((record) => typeOf(record) === undefined);
    const hasRival = requests.some((other) => other !== request && attempt && other.candidates.includes(attempt));
    if (!attempt || (isVague && hasRival)) return { records: some, ambiguous: true };
    numbered.add(attemptId(attempt));
    return { records: some, attempt };
  });
}

function knownFor(records: readonly StatusRecord[], attempts: readonly Attempt[]): Attempt | undefined {
  return (
    attempts.find(({ number }) => number !== undefined && number === records[0]?.number) ??
    attempts.find((attempt) => records.some((record) => record.attempt === attemptId(attempt)))
  );
}

function fits(record: StatusRecord, attempt: Attempt): boolean {
  const { file, reference } = record;
  if (attempt.elsewhere || record.attempt !== undefined) return false;
  if (file === undefined && reference === undefined) return settles(record, attempt);
  const isNamed =
    file !== undefined && (attempt.file ? isSameFile(attempt.file, file) : stampInName(file) === attempt.stamp);
  const type = typeOfKey(attempt.key) ?? '';
  const claimed = typeOf(record);
  const isInFile = isNamed || (reference !== undefined && reference === attempt.reference);
  return isInFile && (claimed === undefined ? !LISTED_TYPES.includes(type) : claimed === type);
}

function narrowByDate(attempts: Attempt[], records: readonly StatusRecord[]): Attempt[] {
  if (attempts.length < 2) return attempts;
  const date = firstDateIn(records);
  const dated = attempts.filter(({ key, requested }) => date && (requested === date || key.endsWith(detailKey(date))));
  return dated.length > 0 ? dated : attempts;
}

/** A creation whose number never came back. A refused check leaves a failed request too, which proves nothing. */
function settles(record: StatusRecord, call: Attempt): boolean {
  const isOpen = call.number === undefined && STAGES[call.stage] === 'withOmega';
  return isOpen && isAboutCall(record, call) && stageOfStatus(record.status.code) !== 'failed';
}

function isAboutCall(record: StatusRecord, { service, requested, day }: Attempt): boolean {
  const { firstRequestedFor, status } = record;
  return (
    service === true && typeOf(record) === 'CHF' && firstRequestedFor === requested && (status.changedOn ?? '') >= day
  );
}

/** The type of request that a record says it is, by its intervention or by its name. */
function typeOf({ type = '', intervention }: StatusRecord): string | undefined {
  const code = Number(intervention);
  const implied = INTERVENTIONS.find(([, first, last]) => code >= first && code <= last)?.[0];
  const isOurs = (REQUEST_TYPES as readonly string[]).includes(implied ?? type);
  return isOurs && TELLING_TYPES.includes(type) ? type : (implied ?? TELLING_TYPES.find((known) => known === type));
}

/** Identical lines take OMEGA's numbers in turn. A new number for a line that has one means a second deposit. */
function theOne(candidates: readonly Attempt[], numbered: ReadonlySet<string>): Attempt | undefined {
  if (new Set(candidates.map(contentOf)).size !== 1) return undefined;
  return candidates.find((attempt) => !numbered.has(attemptId(attempt))) ?? candidates[0];
}

/** Dated by its first change that we have heard of. The failed request that a refused call leaves behind is none. */
function madeElsewhere(records: readonly StatusRecord[], attempts: readonly Attempt[]): Attempt | undefined {
  const type = REQUEST_TYPES.find((one) => records.some((record) => typeOf(record) === one));
  const isTrace = (record: StatusRecord): boolean =>
    stageOfStatus(record.status.code) === 'failed' &&
    attempts.some((call) => call.stage === 'refused' && !call.unconfirmed && isAboutCall(record, call));
  if (type === undefined || records.every(isTrace)) return undefined;
  const day = least(records.map(({ status }) => status.changedOn ?? status.published.slice(0, 8))) ?? '';
  const requested = firstDateIn(records);
  const time = asUtc(day).getTime();
  return withoutUndefined<Attempt>({
    key: keyOnPoint(records[0]?.point ?? '', type, requested),
    requested,
    stamp: day.padEnd(16, '0'),
    line: 0,
    time,
    day,
    stage: 'exported',
    elsewhere: true,
  });
}

function firstDateIn(records: readonly StatusRecord[]): string | undefined {
  return least(records.map(({ firstRequestedFor }) => firstRequestedFor));
}

function least(texts: readonly (string | undefined)[]): string | undefined {
  return texts.filter((text) => text !== undefined).sort()[0];
}
