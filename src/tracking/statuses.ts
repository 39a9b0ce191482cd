/** Which attempt each record of an SDEM file is about. */
import { groupBy } from '../base/groups';
import { withoutUndefined } from '../base/without-undefined';
import type { TrackedRequest, Tracking } from '../replies/reply';
import { REQUEST_TYPES } from '../validation/guide/fields';
import { attemptId, type Attempt, type Status } from './attempt';
import { contentOf } from './own-rows';
import { detailKey, pointKey, pointOfKey, typeOfKey } from './request-key';
import { stageOfStatus, STAGES } from './stages';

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

export interface Pairing {
  readonly record: TrackedRequest;
  /** The attempt with this status, which an earlier import may outrank: merge it with what is known. */
  readonly attempt?: Attempt;
  /** With no attempt: it is about none of ours, or about one of several that cannot be told apart. */
  readonly unpaired?: 'foreign' | 'alike';
}

/**
 * Pairs each record with an attempt: by OMEGA's number or, the first time, by its file, PCE, type and first date.
 * @param attempts Merged; at least every one on the records' points.
 * @param stampOf The stamp of our file with that name, if there is one.
 */
export function pairStatuses(
  { requests, published, sequence }: Tracking,
  attempts: readonly Attempt[],
  stampOf: (fileName: string) => string | undefined,
): Pairing[] {
  const byPoint = groupBy(attempts, ({ key }) => pointOfKey(key));
  return [...groupBy(latestOfEach(requests), ({ pce }) => pointKey(pce))].flatMap(([point, records]) => {
    const onPoint = byPoint.get(point) ?? [];
    const numbered = new Set(onPoint.filter(({ number }) => number !== undefined).map(attemptId));
    const fits = records.map((record) => candidatesFor(record, onPoint, stampOf));
    return records.map((record, index): Pairing => {
      const candidates = fits[index] ?? [];
      const known = candidates.find(({ number }) => number === record.number);
      const attempt = known ?? theOne(candidates, numbered);
      // A record that does not name its type is no surer of a line than a rival that does, or than another like it.
      const rivals = fits.filter((others, at) => at !== index && attempt && others.includes(attempt));
      if (!attempt || (!known && claimOf(record) === undefined && rivals.length > 0)) {
        return { record, unpaired: candidates.length === 0 ? 'foreign' : 'alike' };
      }
      numbered.add(attemptId(attempt));
      return { record, attempt: withStatus(attempt, record, { published, sequence }) };
    });
  });
}

/** A file may give one request twice, if its status changed twice. */
function latestOfEach(records: readonly TrackedRequest[]): TrackedRequest[] {
  const latest = new Map<string | TrackedRequest, TrackedRequest>();
  for (const record of records) {
    const key = record.number ? `${record.pce} ${record.number}` : record;
    if ((record.changedOn ?? '') >= (latest.get(key)?.changedOn ?? '')) latest.set(key, record);
  }
  return [...latest.values()];
}

function candidatesFor(
  record: TrackedRequest,
  onPoint: readonly Attempt[],
  stampOf: (fileName: string) => string | undefined,
): Attempt[] {
  const known = onPoint.filter(({ number }) => number === record.number);
  if (known.length > 0) return known;
  if (record.file === undefined && record.reference === undefined)
    return onPoint.filter((call) => settles(record, call));
  const stamp = record.file === undefined ? undefined : stampOf(record.file);
  const claim = claimOf(record);
  const fitting = onPoint.filter(({ key, reference, stamp: own }) => {
    const type = typeOfKey(key) ?? '';
    const isInFile = own === stamp || (reference !== undefined && reference === record.reference);
    return isInFile && (claim === undefined ? !LISTED_TYPES.includes(type) : claim === type);
  });
  const date = record.firstRequestedFor;
  const dated = fitting.filter(({ key, requested }) => date && (requested === date || key.endsWith(detailKey(date))));
  return dated.length > 0 ? dated : fitting;
}

/** A creation whose number never came back. A refused check leaves a failed request too, which proves nothing. */
function settles(record: TrackedRequest, { service, stage, number, requested, day }: Attempt): boolean {
  const isOpen = service === true && number === undefined && STAGES[stage] === 'withOmega';
  const isThatOne =
    claimOf(record) === 'CHF' && record.firstRequestedFor === requested && (record.changedOn ?? '') >= day;
  return isOpen && isThatOne && stageOfStatus(record.status) !== 'failed';
}

/** The type of request that a record says it is, by its intervention or by its name. */
function claimOf({ type, intervention }: TrackedRequest): string | undefined {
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

function withStatus(attempt: Attempt, record: TrackedRequest, file: Pick<Status, 'published' | 'sequence'>): Attempt {
  const { changedOn, requestedFor, scheduledFor, doneOn, notDoneOn, reason, comment } = record;
  const { status: code, intervention, slot, index, meter, tariff, car } = record;
  const dates = { changedOn, requestedFor, scheduledFor, doneOn, notDoneOn };
  const status = withoutUndefined({
    code,
    ...file,
    ...dates,
    reason,
    comment,
    intervention,
    slot,
    index,
    meter,
    tariff,
    car,
  });
  const { key, print, requested, stamp, line, time, day, learnt, service } = attempt;
  const omegas = { reference: attempt.reference ?? record.reference, number: record.number || undefined };
  return {
    key,
    print,
    requested,
    stamp,
    line,
    time,
    day,
    learnt,
    service,
    ...omegas,
    stage: stageOfStatus(code),
    status,
  };
}
