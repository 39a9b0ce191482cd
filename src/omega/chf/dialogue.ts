/** The calls for one row (section 2.1 of the web-service guide), each entered in the ledger before it leaves. */
import { setTimeout as sleep } from 'node:timers/promises';
import { toIsoDay } from '../../base/calendar';
import type { ChfResult } from '../../replies/chf-results';
import { F } from '../../validation/guide/fields';
import { valueOf, type Request } from '../../validation/request';
import { checkAgainstLedger, digestOf, recordIdentity, type SendDecision } from '../ledger/attempts';
import { callsOn, insertCall, isRunClosed, updateCall } from '../ledger/calls';
import type { Ledger } from '../ledger/database';
import { keepDetails } from '../ledger/details';
import { thisRunner } from '../ledger/runner';
import { bodyOf, type CallStep } from './body';
import type { CallResult } from './call-result';
import { isClosed, isUnauthorised } from './messages';
import type { ChfSettings } from './settings';
import type { Service } from './soap/service';

const FIRST_RETRY_MS = 500;

/** Who sends, and which of the ledger's holds they override. */
export interface Sender {
  /** The name that the ledger notes. */
  readonly user: string;
  /** Checks again the rows that OMEGA refused and that have not changed. */
  readonly recheck?: boolean | undefined;
  /** The numbers of the rows that go whatever the ledger says. */
  readonly resend?: readonly number[] | undefined;
  /** The numbers of the rows that go if their earlier attempts are all closed or expired. */
  readonly again?: readonly number[] | undefined;
  /** The rows whose warning on the reading type has been seen. If given, no other row is created over that warning. */
  readonly warned?: readonly number[] | undefined;
  /** The id of a gateway's run. No call starts once the ledger has it as closed. */
  readonly run?: string | undefined;
}

/** What a run says of a row. */
export interface RowResult extends ChfResult {
  /** Why it was not sent: its request is in the file that `detail` names; its sheet says so; another run is sending it. */
  readonly held?: 'file' | 'sheet' | 'busy';
  /** With `held: 'file'`: that file is only exported or queued. */
  readonly waiting?: boolean;
  /** With `held: 'file'`: only an SDEM file tells of the request, and `detail` is OMEGA's number for it. */
  readonly elsewhere?: boolean;
}

export interface Dialogue {
  readonly service: Service;
  readonly settings: ChfSettings;
  readonly ledger: Ledger;
  readonly sender: Sender;
  /** Told of what must stop the run, such as a ledger that cannot be written. */
  readonly fail: (error: unknown) => void;
}

/** The result of a row that the ledger holds back or already answers. Undefined if OMEGA is to be called. */
export function resultWithoutCall(
  ledger: Ledger,
  request: Request,
  sendDecision: SendDecision,
  sender: Sender,
): RowResult | undefined {
  const isHeld = holds(sendDecision, request, sender);
  const { call, deposit, digest } = (isHeld ? sendDecision.origin : undefined) ?? {};
  const cause = isHeld ? sendDecision.cause : undefined;
  if (call?.busy) return heldBy('busy', request);
  if (sender.resend?.includes(request.row)) return undefined;
  if (cause?.elsewhere) return { ...heldBy('file', request), detail: cause.number, elsewhere: true };
  if (deposit) {
    return { ...heldBy('file', request), detail: deposit.name, ...(cause?.stage === 'exported' && { waiting: true }) };
  }
  // An earlier result may have had its PCE erased.
  const pce = valueOf(request, F.pce);
  if (call) {
    const changed = call.result.outcome !== 'unknown' && digest !== digestOf(request);
    return { ...call.result, pce, earlier: true, ...(changed && { changed }) };
  }
  const refusal = sender.recheck ? undefined : unchangedRefusal(ledger, request);
  return refusal && { ...refusal, pce, earlier: true };
}

function holds({ decision, live }: SendDecision, { row }: Request, { again }: Sender): boolean {
  return decision !== 'goes' && (live.length > 0 || !again?.includes(row));
}

/** OMEGA's last refusal of this very row. It is not checked again, as each refusal leaves a request (section 2.1.1). */
function unchangedRefusal(ledger: Ledger, request: Request): ChfResult | undefined {
  const isVerdict = ({ outcome, step, messages }: ChfResult): boolean =>
    outcome !== 'notSent' &&
    (outcome !== 'unknown' || step === 'create') &&
    !isClosed(messages) &&
    !isUnauthorised(messages);
  const results = callsOn(ledger, valueOf(request, F.pce), digestOf(request)).map(({ result }) => result);
  const last = results.filter(isVerdict).at(-1);
  return last?.outcome === 'refused' ? last : undefined;
}

export function heldBy(held: RowResult['held'], request: Request): RowResult {
  return { ...resultOf('check', request, { outcome: 'notSent', messages: [] }), held };
}

/** The result of a row that the run did not get to. */
export function notReached(step: CallStep, request: Request): ChfResult {
  return resultOf(step, request, { outcome: 'notSent', cause: 'stopped', messages: [] });
}

/** Checks a row and, if that is the goal, creates it. It never rejects: what it gives is true whatever went wrong. */
export async function checkThenCreate(dialogue: Dialogue, goal: CallStep, request: Request): Promise<RowResult> {
  const { service, settings, ledger, sender } = dialogue;
  let id: number | undefined;
  /** What would be true of this dialogue if it ended now. */
  let latest = notReached('check', request);

  /** Takes the row in the ledger for one call, unless another has taken it meanwhile. */
  const reserve = (pending: ChfResult): ChfResult | undefined =>
    ledger.transaction(() => {
      if (sender.run !== undefined && isRunClosed(ledger, sender.run)) return notReached(pending.step, request);
      const [sendDecision] = checkAgainstLedger(ledger, [request], { call: id }) as [SendDecision];
      const withoutCall = resultWithoutCall(
        ledger,
        request,
        sendDecision,
        id === undefined ? sender : { ...sender, recheck: true },
      );
      if (withoutCall) return withoutCall;
      const call = {
        result: pending,
        runner: thisRunner(),
        sentBy: sender.user,
        forced: holds(sendDecision, request, sender),
        run: sender.run,
      };
      if (id !== undefined) updateCall(ledger, id, call);
      else {
        const attempt = { ...recordIdentity(request), digest: digestOf(request) };
        const entered = insertCall(ledger, { ...call, attempt });
        keepDetails(ledger, { call: entered }, [request]);
        id = entered;
      }
      return undefined;
    });

  const call = async (step: CallStep, known: Partial<CallResult>): Promise<ChfResult> => {
    for (let retry = 0; ; retry++) {
      const left = new Date().toISOString();
      const complete = (verdict: CallResult): ChfResult => {
        const messages = [...(known.messages ?? []), ...verdict.messages];
        // A check that came to nothing has created nothing (section 2.1).
        const outcome = step === 'check' && verdict.outcome === 'unknown' ? 'notSent' : verdict.outcome;
        return { ...resultOf(step, request, { ...known, ...verdict, outcome, messages }), left };
      };
      const pending = complete({ outcome: 'unknown', cause: 'unfinished', messages: [] });
      const withoutCall = reserve(pending);
      if (withoutCall) return withoutCall;
      latest = pending;
      latest = complete(await service.call(step, bodyOf(step, request, settings)));
      // A certificate or a proxy's password that was turned down would be turned down again.
      if (latest.cause !== 'connection' || latest.detail?.endsWith('HTTP 407') || retry >= settings.retries)
        return latest;
      updateCall(ledger, id as number, { result: latest, runner: thisRunner() });
      await sleep(FIRST_RETRY_MS * 2 ** retry);
    }
  };

  let result: ChfResult;
  try {
    result = await call('check', {});
    const isWarningUnseen =
      result.disallowedReadingType !== undefined && sender.warned?.includes(request.row) === false;
    if (goal === 'create' && result.outcome === 'admissible' && !isWarningUnseen) {
      // What the check said of the site still holds. So does a remark with a code, which is a non-blocking DEM_COH.
      const { allowedReadingTypes, forcedDate, mhsIndex } = result;
      const messages = result.messages.filter(({ text }) => text.includes('DEM_'));
      result = await call('create', { allowedReadingTypes, forcedDate, mhsIndex, messages });
    }
  } catch (error) {
    dialogue.fail(error);
    result = latest.outcome === 'admissible' ? notReached('create', request) : latest;
  }
  try {
    if (id !== undefined) updateCall(ledger, id, { result: latest });
  } catch (error) {
    dialogue.fail(error);
  }
  return result;
}

function resultOf(step: CallStep, request: Request, verdict: CallResult): ChfResult {
  const readingType = valueOf(request, F.readingType);
  return {
    pce: valueOf(request, F.pce),
    requestedDate: toIsoDay(valueOf(request, F.requestedDate)),
    time: new Date().toISOString(),
    print: recordIdentity(request).print,
    step,
    ...verdict,
    ...(verdict.allowedReadingTypes?.includes(readingType) === false && { disallowedReadingType: readingType }),
  };
}
