/** The ledger, as the pane asks about it. */
import { parisStamp } from '../base/calendar';
import { DmasError } from '../base/error';
import { groupBy } from '../base/groups';
import type { Language } from '../base/wording';
import { stemKey } from '../export/file-name';
import { attemptsAt, DEPOSIT_STAGES, progressOf, type Origin } from '../omega/ledger/attempts';
import { pointsOfRun, unknownCalls } from '../omega/ledger/calls';
import {
  awaitedDeposits,
  depositsNamed,
  depositsOfDay,
  differingCount,
  leadingDeposit,
  queuedDeposits,
  type RecordedDeposit,
} from '../omega/ledger/deposits';
import { mayGiveWord, wordsByDeposit, type SignedWord } from '../omega/ledger/words';
import type { WireAttempt } from '../protocol/attempts';
import type { DepositView } from '../protocol/deposits';
import type { WireProblem } from '../protocol/problem';
import { hasRole } from '../protocol/roles';
import type { AnswerOf, BodyOf } from '../protocol/routes';
import type { Attempt } from '../tracking/attempt';
import { blamesByLine } from '../tracking/history/files';
import { quotaLeftOn, type QuotaUse } from '../tracking/history/exports';
import { callError } from './errors';
import type { Services } from './services';
import { authorOf, type User } from './users';

/** Who a view is for. */
export interface Reader {
  readonly user: User;
  readonly language: Language;
}

export function toWireProblem({ code, wording, cause }: DmasError, language: Language): WireProblem {
  return { code, message: wording[language], wording, cause: cause instanceof DmasError ? cause.code : undefined };
}

export async function viewNamed(services: Services, name: string, reader: Reader): Promise<DepositView> {
  const deposit = leadingDeposit(depositsNamed(services.ledger, name));
  if (deposit === undefined) throw callError('DEPOSIT_UNKNOWN');
  return (await viewsOf(services, [deposit], reader))[0] as DepositView;
}

export async function openItems(services: Services, reader: Reader): Promise<AnswerOf<'openItems'>> {
  const { ledger, ftpWorker } = services;
  const doubtful = awaitedDeposits(ledger).filter(
    ({ state, overdue, busy }) => overdue || (state === 'unknown' && !busy),
  );
  const stuck = queuedDeposits(ledger).filter(
    (deposit) => deposit.state === 'reserved' && ftpWorker.problemOf(deposit),
  );
  return {
    deposits: await viewsOf(services, [...doubtful, ...stuck], reader),
    calls: unknownCalls(ledger).map(({ result: { pce, requestedDate, left, time }, sentBy = '' }) => {
      return { pce, requestedDate, by: sentBy, sentAt: left ?? time };
    }),
  };
}

/** The attempts on some points, with the views of their files and of the files asked about. */
export async function attemptsAndFiles(
  services: Services,
  { points, files = [] }: BodyOf<'attempts'>,
  reader: Reader,
): Promise<AnswerOf<'attempts'>> {
  const { ledger } = services;
  const { attempts, originOf } = attemptsAt(ledger, points);
  const named = groupBy(depositsNamed(ledger, files), ({ name }) => stemKey(name));
  const deposits = [
    ...attempts.flatMap((attempt) => originOf(attempt)?.deposit ?? []),
    ...[...named.values()].flatMap((some) => leadingDeposit(some) ?? []),
  ];
  const distinct = [...new Map(deposits.map((deposit) => [deposit.id, deposit])).values()].sort((a, b) => a.id - b.id);
  const views = await viewsOf(services, distinct, reader);
  const blames = new Map(
    views.map(({ reply }, at) => [distinct[at]?.id, reply?.kind === 'CRKO' ? blamesByLine(reply.errors) : undefined]),
  );
  return {
    attempts: attempts.map((attempt) => {
      const origin = originOf(attempt);
      const blamesOf = attempt.stage === 'refused' ? blames.get(origin?.deposit?.id) : undefined;
      return wireAttempt(blamesOf ? { ...attempt, blames: blamesOf(attempt.line) } : attempt, origin);
    }),
    files: views,
  };
}

/** The calls of a run that created a request, may have, or were refused. */
export function attemptsOfRun({ ledger }: Services, run: string): WireAttempt[] {
  const { attempts, originOf } = attemptsAt(ledger, pointsOfRun(ledger, run));
  return attempts.filter((one) => originOf(one)?.call?.run === run).map((one) => wireAttempt(one, originOf(one)));
}

/** Panes of release 0.2 demand the time of the last change. */
function wireAttempt(attempt: Attempt, origin: Origin | undefined): WireAttempt {
  const { deposit, call } = origin ?? {};
  const ofCall = call && Date.parse(call.released ?? call.result.time);
  return { ...attempt, learnt: deposit?.updatedAt ?? ofCall ?? attempt.time };
}

/** What the whole team's files leave of today's quota. */
export async function teamQuotaLeft({ ledger, inbox, quota = Infinity }: Services): Promise<number | undefined> {
  // Not `parisToday`, which tests pin: deposits are dated by the real clock.
  const today = depositsOfDay(ledger, parisStamp(new Date()).slice(0, 8));
  const uses: QuotaUse[] = [];
  for (const named of groupBy(today, ({ name }) => stemKey(name)).values()) {
    const deposit = leadingDeposit(named) as RecordedDeposit;
    const stage = DEPOSIT_STAGES[deposit.state];
    const [said] = await inbox.reportsOn([deposit]);
    uses.push({ stage, requests: deposit.requests, time: Date.parse(deposit.sentAt), quota: said?.quota });
  }
  const left = quotaLeftOn(uses, quota);
  return left === Infinity ? undefined : Math.max(0, left);
}

export async function viewsOf(
  services: Services,
  deposits: readonly RecordedDeposit[],
  reader: Reader,
): Promise<DepositView[]> {
  const words = wordsByDeposit(services.ledger, deposits);
  const replies = await services.inbox.reportsOn(deposits);
  return deposits.map((deposit, at) => viewOf(services, deposit, words.get(deposit.id) ?? [], replies[at], reader));
}

function viewOf(
  { ftpWorker }: Services,
  deposit: RecordedDeposit,
  words: readonly SignedWord[],
  reply: DepositView['reply'],
  { user, language }: Reader,
): DepositView {
  const { name, stamp, overdue, sentAt, requests, reference, word, settledBy, sentBy = '' } = deposit;
  const { stage, queued = false } = progressOf(deposit);
  const problem = queued ? ftpWorker.problemOf(deposit) : undefined;
  // Version 1 of the ledger kept no count.
  const counted = deposit.counted ?? (reply?.kind === 'CROK' ? reply.requests : undefined);
  const declared = deposit.declaredFor !== undefined;
  const unconfirmed = deposit.by !== 'report';
  return {
    name,
    stamp,
    stage,
    unconfirmed,
    queued,
    declared,
    overdue,
    by: sentBy,
    sentAt,
    learnt: deposit.updatedAt,
    requests,
    counted: differingCount({ counted, requests }),
    reference,
    word,
    settledBy: word === undefined ? undefined : (settledBy ?? sentBy),
    words: words.map(({ id }) => id),
    mayGiveWord: declared && unconfirmed && hasRole(user.role, 'sender') && mayGiveWord(words, deposit, authorOf(user)),
    problem: problem && toWireProblem(problem, language),
    reply,
  };
}
