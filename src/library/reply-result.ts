import { toIsoDay } from '../base/calendar';
import { withoutUndefined } from '../base/without-undefined';
import type { Language } from '../base/wording';
import type { ChfResult } from '../replies/chf-results';
import type { RefusalError, Reply, TrackedRequest } from '../replies/reply';
import { describeChfResult } from '../replies/wording/describe-chf-result';
import { describeError } from '../replies/wording/describe-reply';
import { reasonLabel, statusLabel, visitLabel } from '../replies/wording/describe-tracked';
import type { RefusedReply, ReplyResult, TrackingReply, WebServiceReply } from './reply-types';

export function replyResult(reply: Reply, language: Language): ReplyResult {
  switch (reply.kind) {
    case 'CROK':
      return { kind: 'CROK', reference: reply.reference, requests: reply.requests, quota: reply.quota };
    case 'CRKO':
      return { kind: 'CRKO', errors: reply.errors.map((error) => plainError(error, language)) };
    case 'SDEM':
      return withoutUndefined({
        kind: 'SDEM',
        requests: reply.requests.map((request) => plainTracked(request, language)),
        unreadable: reply.unreadable.length > 0 ? reply.unreadable : undefined,
      });
    case 'CHF':
      return { kind: 'CHF', requests: reply.results.map((result) => plainChfResult(result, language)) };
  }
}

function plainError(error: RefusalError, language: Language): RefusedReply['errors'][number] {
  const { line, field, code, type, pce } = error;
  return withoutUndefined({ line, field, code, message: describeError(error, language), type, pce });
}

function plainTracked(request: TrackedRequest, language: Language): TrackingReply['requests'][number] {
  const { pce, type, number, status, reason, comment, reference, file } = request;
  const { slot, intervention, index, meter, tariff, car } = request;
  const day = (date: string | undefined): string | undefined => date && toIsoDay(date);
  return withoutUndefined({
    pce,
    type,
    number,
    status,
    label: statusLabel(status, language),
    changedOn: day(request.changedOn),
    requestedFor: day(request.requestedFor),
    scheduledFor: day(request.scheduledFor),
    doneOn: day(request.doneOn),
    notDoneOn: day(request.notDoneOn),
    reason,
    reasonLabel: reason && reasonLabel(reason, language),
    comment,
    reference,
    file,
    slot,
    intervention,
    visit: intervention && visitLabel(intervention, language),
    index,
    meter,
    tariff,
    car,
  });
}

function plainChfResult(result: ChfResult, language: Language): WebServiceReply['requests'][number] {
  const { status, details } = describeChfResult(result, language);
  return withoutUndefined({ pce: result.pce, outcome: result.outcome, number: result.number, label: status, details });
}
