/** The ledger, as the pane asks about it. */
import { parisStamp } from '../base/calendar';
import type { DmasError } from '../base/error';
import { groupBy } from '../base/groups';
import type { Language } from '../base/wording';
import { stemKey } from '../export/file-name';
import { attemptsAt, DEPOSIT_STAGES } from '../omega/ledger/attempts';
import { unknownCalls } from '../omega/ledger/calls';
import {
  awaitedDeposits,
  depositsNamed,
  depositsOfDay,
  failedOnTheWay,
  queuedDeposits,
  type RecordedDeposit,
} from '../omega/ledger/deposits';
import type { DepositView } from '../protocol/deposits';
import type { WireProblem } from '../protocol/problem';
import type { AnswerOf } from '../protocol/routes';
import type { Attempt } from '../tracking/attempt';
import { blamesByLine } from '../tracking/import/reports';
import { quotaLeftOn, type QuotaUse } from '../tracking/journal/entries';
import { callError } from './errors';
import type { Services } from './services';

export function onWire({ code, wording }: DmasError, language: Language): WireProblem {
  return { code, message: wording[language], wording };
}

export async function viewNamed(services: Services, name: string, language: Language): Promise<DepositView> {
  const deposit = thatMatters(depositsNamed(services.ledger, name));
  if (deposit === undefined) throw callError('DEPOSIT_UNKNOWN');
  return { ...viewOf(services, deposit, language), reply: await services.inbox.reportOn(deposit) };
}

export function openItems(services: Services, language: Language): AnswerOf<'openItems'> {
  const { ledger, courier } = services;
  const doubtful = awaitedDeposits(ledger).filter(
    ({ state, overdue, busy }) => overdue || (state === 'unknown' && !busy),
  );
  const stuck = queuedDeposits(ledger).filter((deposit) => deposit.state === 'reserved' && courier.problemOf(deposit));
  return {
    deposits: [...doubtful, ...stuck].map((deposit) => viewOf(services, deposit, language)),
    calls: unknownCalls(ledger).map(({ result: { pce, requestedDate, left, time }, sentBy = '' }) => {
      return { pce, requestedDate, by: sentBy, sentAt: left ?? time };
    }),
  };
}

/**
 * The attempts on these points, with what a CRKO blamed. A pane keeps for good what it is shown, so it is not shown
 * what may leave no trace: a call under way, or a file that `dmas send` is at work on.
 */
export async function attemptsForPane({ ledger, inbox }: Services, points: readonly string[]): Promise<Attempt[]> {
  const { attempts, originOf } = attemptsAt(ledger, points);
  const shown: Attempt[] = [];
  for (const [deposit, ofDeposit] of groupBy(attempts, (attempt) => originOf(attempt)?.deposit)) {
    if (deposit?.busy && !deposit.queued) continue;
    const refusal = deposit?.state === 'refused' ? await inbox.reportOn(deposit) : undefined;
    const blamesOf = refusal && blamesByLine(refusal);
    for (const attempt of ofDeposit) {
      if (originOf(attempt)?.call?.busy) continue;
      if (attempt.stage === 'unknown' && deposit?.busy) shown.push({ ...attempt, stage: 'exported' });
      else shown.push(blamesOf ? { ...attempt, blames: blamesOf(attempt.line) } : attempt);
    }
  }
  return shown;
}

/** By the rule of a workbook's journal, with the whole team's files. */
export async function teamQuotaLeft({ ledger, inbox, quota = Infinity }: Services): Promise<number | undefined> {
  // By the clock that dates the deposits: tests pin `parisToday`.
  const today = depositsOfDay(ledger, parisStamp(new Date()).slice(0, 8));
  const uses: QuotaUse[] = [];
  for (const named of groupBy(today, ({ name }) => stemKey(name)).values()) {
    const deposit = thatMatters(named) as RecordedDeposit;
    const stage = DEPOSIT_STAGES[deposit.state];
    const state = stage === 'accepted' || stage === 'refused' ? stage : 'exported';
    const said = await inbox.reportOn(deposit);
    uses.push({ state, requests: deposit.requests, time: Date.parse(deposit.sentAt), quota: said?.quota });
  }
  const left = quotaLeftOn(uses, quota);
  return left === Infinity ? undefined : Math.max(0, left);
}

/** Of the deposits under one name, the last that did not fail on the way. */
function thatMatters(deposits: readonly RecordedDeposit[]): RecordedDeposit | undefined {
  return deposits.filter((deposit) => !failedOnTheWay(deposit)).at(-1) ?? deposits.at(-1);
}

function viewOf({ courier }: Services, deposit: RecordedDeposit, language: Language): DepositView {
  const { name, overdue, sentAt, learnt, requests, reference, sentBy = '' } = deposit;
  // While its bytes are going, the ledger says `unknown` in case we die. That is no news for a clerk.
  const state = deposit.state === 'unknown' && deposit.busy ? 'reserved' : deposit.state;
  const queued = state === 'reserved' && deposit.queued === true;
  const problem = queued ? courier.problemOf(deposit) : undefined;
  return {
    ...{ name, stage: DEPOSIT_STAGES[state], unconfirmed: deposit.by !== 'report', queued, overdue, by: sentBy },
    ...{ stamp: deposit.stamp, declared: deposit.declaredFor !== undefined, mayGiveWord: Boolean(deposit.declaredFor) },
    ...{ sentAt, learnt, requests, reference, problem: problem && onWire(problem, language) },
  };
}
