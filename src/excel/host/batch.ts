import { jobError, nextTask, throwIfCancelled, type Job } from '../../base/job';
import { excelError } from './errors';
import { fromHost } from './host-error';
import { supports } from './start';

const TIMEOUT_MS = 60_000;

/** Queues calls on the context, and returns the function that reads their results once they have been sent. */
export type Queue<Result> = (context: Excel.RequestContext) => () => Result;

/**
 * One round trip to Excel, with a time-out. Keep no Office.js object after it, and a host error comes out as a
 * `DmasError`.
 */
export function batch<Result>(job: Job, queue: Queue<Result>): Promise<Result> {
  return withTimeout(job, () => roundTrip(queue));
}

interface PendingRead {
  /** Queues the calls, and returns the function that hands their result to whoever waits for it. */
  readonly queue: Queue<void>;
  readonly reject: (error: unknown) => void;
}

const pendingReads: PendingRead[] = [];

/**
 * A batch that only reads. Those that are asked for at the same moment, as under one `Promise.all`, travel in one round
 * trip. If that fails, each is sent again alone, so that an error reaches only its own caller.
 */
export function sharedBatch<Result>(job: Job, queue: Queue<Result>): Promise<Result> {
  const join = (resolve: (result: Result) => void, reject: PendingRead['reject']): void => {
    const own: Queue<void> = (context) => {
      const read = queue(context);
      return () => void new Promise<Result>((done) => done(read())).then(resolve, reject);
    };
    if (pendingReads.push({ queue: own, reject }) === 1)
      void nextTask().then(() => sendTogether(pendingReads.splice(0)));
  };
  return withTimeout(job, () => new Promise(join));
}

function sendTogether(all: readonly PendingRead[]): void {
  roundTrip((context) => {
    const reads = all.map(({ queue }) => queue(context));
    return () => reads.forEach((read) => read());
  }).catch((error: unknown) => all.forEach((one) => (all.length === 1 ? one.reject(error) : sendTogether([one]))));
}

/** The context of the `asOneUndo` under way, and whether Excel has accepted a batch in it yet. */
let undoGroup: { readonly context: Excel.RequestContext; accepted: boolean } | undefined;

async function roundTrip<Result>(queue: Queue<Result>): Promise<Result> {
  const group = undoGroup;
  const run = async (context: Excel.RequestContext): Promise<Result> => {
    const read = queue(context);
    await context.sync();
    if (context === group?.context) group.accepted = true;
    return read();
  };
  if (group === undefined) return Excel.run(run);
  return run(group.context).catch((error: unknown) => {
    if (group.accepted) throw error;
    // Some hosts claim undo groups and then refuse them. Do the work without the group: Ctrl+Z then takes several
    // steps.
    undoGroup = undefined;
    return Excel.run(run);
  });
}

/**
 * Makes all that `work` writes one step for Ctrl+Z, from ExcelApi 1.20; before it, `work` simply runs.
 * It must begin by reading, and must save neither history nor settings, which Excel cannot undo.
 */
export async function asOneUndo<Result>(work: () => Promise<Result>): Promise<Result> {
  if (!supports('1.20') || undoGroup !== undefined) return work();
  let done: Promise<Result> | undefined;
  await Excel.run({ mergeUndoGroup: true }, (context) => {
    undoGroup = { context, accepted: false };
    return (done = work().finally(() => (undoGroup = undefined)));
  }).catch(() => {});
  return done ?? work();
}

async function withTimeout<Result>(job: Job, start: () => Promise<Result>): Promise<Result> {
  throwIfCancelled(job);
  let release = (): void => {};
  const interrupted = new Promise<never>((_, reject) => {
    const timer = setTimeout(() => reject(excelError('EXCEL_NO_ANSWER')), job.timeoutMs ?? TIMEOUT_MS);
    const cancel = (): void => reject(jobError('CANCELLED'));
    job.signal?.addEventListener('abort', cancel);
    release = () => {
      clearTimeout(timer);
      job.signal?.removeEventListener('abort', cancel);
    };
  });
  try {
    return await Promise.race([start(), interrupted]);
  } catch (error) {
    throw fromHost(error);
  } finally {
    release();
  }
}

/** A round trip that has no result. */
export function send(job: Job, queue: (context: Excel.RequestContext) => void): Promise<void> {
  return batch(job, (context) => {
    queue(context);
    return () => undefined;
  });
}

/** A round trip whose writes raise no event, so that they do not pass for the user's edits. */
export async function batchWithoutEvents<Result>(job: Job, queue: Queue<Result>): Promise<Result> {
  // An undo group may refuse `enableEvents`. A host that has groups tags our own events, so the watcher skips them.
  if (undoGroup !== undefined) return batch(job, queue);
  try {
    return await batch(job, (context) => {
      context.runtime.enableEvents = false;
      const read = queue(context);
      context.runtime.enableEvents = true;
      return read;
    });
  } catch (error) {
    // The batch may have stopped with events off.
    void turnEventsOn({ timeoutMs: job.timeoutMs });
    throw error;
  }
}

/** Never fails: if Excel does not answer now, the next `batchWithoutEvents` ends by turning them on. */
export async function turnEventsOn(job: Job): Promise<void> {
  // Read it first: setting it counts as a write, which erases the user's Ctrl+Z history.
  const areOn = await sharedBatch(job, (context) => {
    const runtime = context.runtime.load('enableEvents');
    return () => runtime.enableEvents;
  }).catch(() => false);
  if (!areOn) await send(job, (context) => (context.runtime.enableEvents = true)).catch(() => {});
}

/** Lets a promise be awaited later without an unhandled rejection. Reads are started early to share a round trip. */
export function awaitedLater<Result>(started: Promise<Result>): Promise<Result> {
  started.catch(() => {});
  return started;
}
