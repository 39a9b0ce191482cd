import { setTimeout as sleep } from 'node:timers/promises';
import { parisToday } from '../../base/calendar';
import { finish } from '../../base/steps';
import type { ChfResult } from '../../replies/chf-results';
import { trackSheet, type SheetScan } from '../../tracking/rows/track-sheet';
import type { Request } from '../../validation/request';
import type { RunOutcome } from '../failure';
import { attemptsOn, checkAgainstLedger, type SendDecision } from '../ledger/attempts';
import type { Ledger } from '../ledger/database';
import { withKeptDetails } from '../ledger/open';
import { accountName } from '../ledger/runner';
import { bodyOf, type Body, type CallStep } from './body';
import {
  checkThenCreate,
  heldBy,
  notReached,
  resultWithoutCall,
  type Dialogue,
  type RowResult,
  type Sender,
} from './dialogue';
import { chfError } from './errors';
import { isClosed, isUnauthorised } from './messages';
import type { ChfSettings } from './settings';
import type { ChfReport } from './sheet/check-sheet';
import { openService } from './soap/service';

/** The run stops after so many calls with no answer, since each unknown outcome must be looked up on the portal. */
const MAX_UNANSWERED_IN_A_ROW = 3;
const UNREACHABLE: readonly ChfResult['cause'][] = ['connection', 'serverCertificate', 'clientCertificate'];
/** How long a run waits, in all, for the answers to rows that another run is sending. */
const BUSY_TIMEOUT_MS = 5_000;
const PAUSE_MS = 100;

export interface RunOptions extends Sender {
  /** What the sheet's own State columns say: they know of files that left without the ledger. */
  readonly scan?: SheetScan | undefined;
  /** Called once with none done, then after each row. Rows that the ledger holds back are not counted. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Stops the run once the rows under way have their answers. */
  readonly signal?: AbortSignal;
}

export interface ChfRun {
  /** One for each request of the report, in its order. */
  readonly results: readonly RowResult[];
  /** What cut the run short, such as a full disk. The results are still true. */
  readonly failure?: Error;
}

/**
 * Checks each row with OMEGA and, if the goal is `create`, creates the admissible ones.
 * It rejects only while nothing has been sent.
 */
export async function runChf(
  goal: CallStep,
  report: ChfReport,
  settings: ChfSettings,
  { onProgress, signal, scan, ...sender }: RunOptions = { user: accountName() },
): Promise<ChfRun> {
  if (report.errors > 0) throw chfError('CHF_ROWS_FAULTY');
  const { requests } = report;
  const rows = new Set(requests.map(({ row }) => row));
  const stray = sender.resend?.find((row) => !rows.has(row));
  if (stray !== undefined) throw chfError('CHF_RESEND_NO_REQUEST', { row: String(stray) });
  const service = await openService(settings);

  return withKeptDetails(settings, async (ledger) => {
    const results = new Map<Request, RowResult>();
    const decisions = ledger.transaction(() => checkAgainstLedger(ledger, requests));
    const held = scan && heldBySheet(ledger, scan, sender);
    for (const [index, request] of requests.entries()) {
      const bySheet = held?.has(request.row) ? heldBy('sheet', request) : undefined;
      const withoutCall = resultWithoutCall(ledger, request, decisions[index] as SendDecision, sender) ?? bySheet;
      if (withoutCall && withoutCall.held !== 'busy') results.set(request, withoutCall);
    }
    const due = requests.filter((request) => !results.has(request));
    for (const step of new Set<CallStep>(['check', goal])) service.verify(step, bodiesOf(step, due, settings));

    let failure: Error | undefined;
    let done = 0;
    let unanswered = 0;
    let waited = 0;
    let halted = false;
    const fail = (error: unknown): void => void (failure ??= error as Error);
    const dialogue: Dialogue = { service, settings, ledger, sender, fail };
    const queue = due.values();
    const work = async (): Promise<void> => {
      for (const request of queue) {
        if (halted || failure || signal?.aborted) return;
        let result = await checkThenCreate(dialogue, goal, request);
        while (result.held === 'busy' && (waited += PAUSE_MS) <= BUSY_TIMEOUT_MS) {
          await sleep(PAUSE_MS);
          result = await checkThenCreate(dialogue, goal, request);
        }
        results.set(request, result);
        if (!result.earlier && !result.held) {
          unanswered = result.cause === undefined ? 0 : unanswered + 1;
          halted ||= UNREACHABLE.includes(result.cause) || isClosed(result.messages);
          halted ||= unanswered >= MAX_UNANSWERED_IN_A_ROW;
          if (isUnauthorised(result.messages)) fail(chfError('CHF_UNAUTHORISED'));
        }
        onProgress?.(++done, due.length);
      }
    };
    onProgress?.(0, due.length);
    await Promise.all(Array.from({ length: settings.concurrency }, () => work().catch(fail)));
    return {
      results: requests.map((request) => results.get(request) ?? notReached('check', request)),
      ...(failure && { failure }),
    };
  });
}

/** The rows that the sheet shows as in a file, or as held. For earlier calls, only the ledger is asked. */
function heldBySheet(ledger: Ledger, scan: SheetScan, { resend }: Sender): Set<number> {
  const { attempts } = attemptsOn(ledger, scan.content.requests);
  const { rows } = finish(trackSheet(scan, attempts, parisToday(), new Set(resend)));
  const held = rows.filter(({ decision, earlier, shown }) => decision !== 'goes' && !(earlier ?? shown)?.service);
  return new Set(held.map(({ request }) => request.row));
}

/** Whether running the same command again may send this row. */
export function isToRetry({ outcome, held }: RowResult): boolean {
  return outcome === 'notSent' && (held === undefined || held === 'busy');
}

export function outcomeOfRun({ results, failure }: ChfRun): RunOutcome {
  const isIncomplete = results.some(isToRetry);
  // `unusable` and `notSent` let a script conclude that OMEGA has nothing, which is false of a run that has created.
  const created = results.some(({ outcome, earlier }) => !earlier && (outcome === 'created' || outcome === 'toBook'));
  if (results.some(({ outcome }) => outcome === 'unknown') || (created && (failure || isIncomplete)))
    return 'outcomeUnknown';
  if (failure) return 'unusable';
  if (isIncomplete) return 'notSent';
  return results.some(({ outcome, changed, held }) => outcome === 'refused' || changed || held) ? 'dataErrors' : 'done';
}

function* bodiesOf(step: CallStep, requests: readonly Request[], settings: ChfSettings): Iterable<Body> {
  for (const request of requests) yield bodyOf(step, request, settings);
}
