/** What is shown of a request of the listing. Call these within `withListing`. */
import { toIsoDay } from '../../base/calendar';
import { withoutUndefined } from '../../base/without-undefined';
import type { DealtWith, FoundRequest, Story } from '../../protocol/requests';
import type { AttentionReason } from '../../tracking/attention';
import { byChange } from '../../tracking/claims';
import { pointKey, pointOfKey, typeOfKey } from '../../tracking/request-key';
import { attemptsAt } from './attempts';
import { NO_PCE } from './calls';
import type { Ledger } from './database';
import type { RecordedDeposit } from './deposits';
import { detailsOf } from './details';
import { requestId } from './listing';
import { recordsOn } from './status-records';

interface ListedRow {
  readonly id: string;
  readonly attempt?: number;
  readonly attention?: AttentionReason;
  readonly dealtBy?: string;
  readonly dealtAt?: string;
  readonly dealtFor?: AttentionReason;
  /** From the details of any request on its point. */
  readonly pce?: string;
}

/** @param typedPce It names the requests on its point that have no details. */
export function describeListed(ledger: Ledger, ids: readonly string[], typedPce?: string): FoundRequest[] {
  const rows = ledger.all<ListedRow>(
    `SELECT l.id, l.attempt, l.attention, dealt.who AS dealtBy, dealt.at AS dealtAt, dealt.attention AS dealtFor,
       (SELECT pce FROM attempts JOIN details USING (id) WHERE point = substr(l.id, 1, 10) LIMIT 1) AS pce
     FROM json_each(?) AS asked CROSS JOIN listing l ON l.id = asked.value
     LEFT JOIN dealt ON dealt.request = l.id AND dealt.occasion = l.occasion ORDER BY asked.key`,
    JSON.stringify(ids),
  );
  const { attempts, originOf } = attemptsAt(ledger, [...new Set(ids.map(pointOfKey))]);
  const byId = new Map(attempts.map((attempt) => [requestId(attempt), attempt]));
  const details = detailsOf(
    ledger,
    rows.flatMap(({ attempt }) => attempt ?? []),
  );
  const typedPoint = typedPce && pointKey(typedPce);
  return rows.flatMap((row) => {
    const attempt = byId.get(row.id);
    if (attempt === undefined) return [];
    const { key, stage, number, sender, file, line, time, requested, status } = attempt;
    const { unconfirmed, queued, provisional, service, elsewhere } = attempt;
    const { name, supplierReference, tracer } = details.get(row.attempt ?? 0) ?? {};
    const called = originOf(attempt)?.call?.result.pce;
    const known = row.pce ?? (called === NO_PCE ? undefined : called);
    return withoutUndefined<FoundRequest>({
      id: row.id,
      pce: known ?? (pointOfKey(key) === typedPoint ? typedPce : undefined),
      type: typeOfKey(key),
      ...{ stage, number, by: sender, file, line: line || undefined, name, supplierReference, tracer },
      sentAt: new Date(time).toISOString(),
      requestedDate: requested && toIsoDay(requested),
      ...{ status, unconfirmed: unconfirmed || undefined, queued, provisional, service, elsewhere },
      attention: row.attention,
      dealtWith: row.dealtFor && { attention: row.dealtFor, by: row.dealtBy ?? '', at: row.dealtAt ?? '' },
    });
  });
}

/** Undefined if no request has that id. */
export function storyOf(ledger: Ledger, id: string): (Omit<Story, 'file'> & { deposit?: RecordedDeposit }) | undefined {
  const [request] = describeListed(ledger, [id]);
  const point = pointOfKey(id);
  const { attempts, originOf } = attemptsAt(ledger, [point]);
  const attempt = attempts.find((one) => requestId(one) === id);
  if (request === undefined || attempt === undefined) return undefined;
  const { id: row = 0, deposit, call } = originOf(attempt) ?? {};
  const records = recordsOn(ledger, [point]).filter(({ number }) => number === attempt.number);
  const statuses = [...records.map(({ status }) => status), ...(attempt.status ? [attempt.status] : [])].sort(byChange);
  // Each day's file may repeat a change.
  const changes = new Map(statuses.map((status) => [`${status.code} ${status.changedOn}`, status]));
  return {
    request,
    deposit,
    call: call && { ...call.result, pce: request.pce },
    statuses: [...changes.values()],
    dealtWith: ledger.all<DealtWith>('SELECT attention, who AS "by", at FROM dealt WHERE request = ? ORDER BY at', id),
    record: detailsOf(ledger, [row]).get(row)?.record,
  };
}
