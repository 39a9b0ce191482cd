import type { ChfResult } from '../../replies/chf-results';
import { F } from '../../validation/guide/fields';
import { valueOf, type Request } from '../../validation/request';
import { withRecord } from '../ledger/record';
import { bodyOf, type Body, type Step } from './body';
import { converse, notReached, recall, type Dialogue } from './dialogue';
import { chfError } from './errors';
import { isClosed } from './messages';
import { CHF_RECORD, heldBack } from './record';
import type { ChfSettings } from './settings';
import type { ChfReport } from './sheet/check-sheet';
import { openService } from './soap/service';

/** Each unknown outcome costs someone a look at the portal: a run does not go on making them. */
const MAX_UNKNOWN_IN_A_ROW = 3;

export interface RunOptions {
  /** Called once with none done, then after each row. Rows that the record holds back are not counted. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Stops the run once the rows under way have their answers. */
  readonly signal?: AbortSignal;
}

export interface ChfRun {
  /** One for each request of the report, in its order. */
  readonly results: readonly ChfResult[];
  /** What cut the run short, such as a full disk. The results are still true. */
  readonly failure?: Error;
}

/**
 * Checks each row with OMEGA and, if the goal is `create`, creates the admissible ones.
 * It rejects only while nothing has been sent.
 */
export async function runChf(
  goal: Step,
  report: ChfReport,
  settings: ChfSettings,
  { onProgress, signal }: RunOptions = {},
): Promise<ChfRun> {
  if (report.errors > 0) throw chfError('CHF_ROWS_FAULTY');
  const service = await openService(settings);

  return withRecord(CHF_RECORD, settings.recordDir, async (record) => {
    const held = heldBack(record.entries);
    const results = new Map<Request, ChfResult>();
    for (const request of report.requests) {
      const attempt = held.get(valueOf(request, F.pce));
      if (attempt) results.set(request, recall(attempt, request));
    }
    const due = report.requests.filter((request) => !results.has(request));
    for (const step of new Set<Step>(['check', goal])) service.verify(step, bodiesOf(step, due, settings));

    let failure: Error | undefined;
    let [done, unknownInARow, halted] = [0, 0, false];
    const fail = (error: unknown): false => {
      failure ??= error as Error;
      return false;
    };
    const dialogue: Dialogue = { service, settings, note: (entry) => record.append(entry).then(() => true, fail) };
    const queue = due.values();
    const work = async (): Promise<void> => {
      for (const request of queue) {
        if (halted || failure || signal?.aborted) return;
        const result = await converse(dialogue, goal, request).catch((error: unknown) => {
          fail(error);
          return heldBack(record.entries).get(valueOf(request, F.pce))?.result ?? notReached(goal, request);
        });
        results.set(request, result);
        unknownInARow = result.outcome === 'unknown' ? unknownInARow + 1 : 0;
        halted ||= result.outcome === 'notSent' || isClosed(result.messages) || unknownInARow >= MAX_UNKNOWN_IN_A_ROW;
        onProgress?.(++done, due.length);
      }
    };
    onProgress?.(0, due.length);
    await Promise.all(Array.from({ length: settings.concurrency }, () => work().catch(fail)));
    return {
      results: report.requests.map((request) => results.get(request) ?? notReached('check', request)),
      ...(failure && { failure }),
    };
  });
}

function* bodiesOf(step: Step, requests: readonly Request[], settings: ChfSettings): Iterable<Body> {
  for (const request of requests) yield bodyOf(step, request, settings);
}
