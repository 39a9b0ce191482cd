/** The records of SDEM files as a history keeps them: as they came, with no PCE in clear, and tied to no attempt. */
import * as z from 'zod/mini';
import { groupBy } from '../base/groups';
import { withoutUndefined } from '../base/without-undefined';
import type { TrackedRequest, Tracking } from '../replies/reply';
import type { Status } from './attempt';
import { byChange, statusSchema, type KeptStatus } from './claims';
import { POINT_LENGTH, pointKey } from './request-key';

const text = (length: number) => z.optional(z.string().check(z.maxLength(length)));

export const statusRecordSchema = z.object({
  /** From `pointKey`. */
  point: z.string().check(z.length(POINT_LENGTH)),
  /** OMEGA's number for the request. */
  number: z.string().check(z.maxLength(60)),
  status: statusSchema,
  /** What ties it to an attempt, as in `TrackedRequest`. */
  type: text(60),
  intervention: text(60),
  firstRequestedFor: text(8),
  file: text(250),
  reference: text(60),
  /** In place of those, for a status that was read on an attempt: its `attemptId`. */
  attempt: text(60),
});

export type StatusRecord = Readonly<z.output<typeof statusRecordSchema>>;

/** With the details of its status, which `keptRecord` takes off. */
export function recordOf(request: TrackedRequest, { published, sequence }: Tracking): StatusRecord {
  const { pce, type, number, status: code, reference, file, firstRequestedFor, ...details } = request;
  const status: Status = withoutUndefined({ code, published, sequence, ...details });
  const { intervention } = details;
  return withoutUndefined({
    point: pointKey(pce),
    number,
    status,
    type,
    intervention,
    firstRequestedFor,
    file,
    reference,
  });
}

/** Codes and dates. A comment, a meter and its reading are the customer's. */
export function keptStatus(status: KeptStatus): KeptStatus {
  const { code, published, sequence, changedOn, requestedFor, scheduledFor, doneOn, notDoneOn, reason } = status;
  return withoutUndefined({
    code,
    published,
    sequence,
    changedOn,
    requestedFor,
    scheduledFor,
    doneOn,
    notDoneOn,
    reason,
  });
}

export function keptRecord<One extends StatusRecord>(record: One): One {
  return { ...record, status: keptStatus(record.status) };
}

/** What a history is to keep of an SDEM file. */
export function recordsIn(tracking: Tracking): StatusRecord[] {
  return lastOfEachDay(tracking).map((request) => keptRecord(recordOf(request, tracking)));
}

/** A request whose status changed twice in a day comes twice, and only the order of the lines tells which is later. */
export function lastOfEachDay({ requests }: Tracking): TrackedRequest[] {
  const dayOf = (one: TrackedRequest): unknown => (one.number ? `${one.pce} ${one.number} ${one.changedOn}` : one);
  return [...new Map(requests.map((request) => [dayOf(request), request])).values()];
}

/**
 * The records that add to those known. Each day's file may repeat every request, so a repeat is kept only while its
 * publication could still order it against another change of the same day.
 */
export function newRecords<One extends StatusRecord>(records: readonly One[], known: readonly StatusRecord[]): One[] {
  const changeOf = ({ point, number, attempt, status }: StatusRecord): string =>
    JSON.stringify([point, number, attempt, keptStatus({ ...status, published: '', sequence: 0 })]);
  const copies = groupBy(known, changeOf);
  const isAfterItsDay = ({ published, changedOn }: KeptStatus): boolean =>
    changedOn !== undefined && published.slice(0, 8) > changedOn;
  return records.filter(
    (record) =>
      !copies
        .get(changeOf(record))
        ?.some(({ status }) => isAfterItsDay(status) || byChange(status, record.status) >= 0),
  );
}
