import { ROWS_PER_STEP, type Steps } from '../validation/steps';

/** How a caller follows and stops long work. Once `signal` is aborted, the work rejects with its reason. */
export interface Watch {
  readonly signal?: AbortSignal;
  /** The share done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** How long work may hold the page before it gives way to painting and to the Cancel button. */
const SLICE_MILLISECONDS = 30;

/** Runs long work without freezing the page. */
export async function runInSlices<Result>(steps: Steps<Result>, { signal, onProgress }: Watch): Promise<Result> {
  let share = 0;
  for (;;) {
    onProgress?.(share);
    await nextTask();
    signal?.throwIfAborted();
    const end = performance.now() + SLICE_MILLISECONDS;
    do {
      const step = steps.next();
      if (step.done) return step.value;
      share = step.value;
    } while (performance.now() < end);
  }
}

/** The watch over the part of a longer job that goes from share `from` to share `to`. */
export function watchPhase({ signal, onProgress }: Watch, from: number, to: number): Watch {
  return { signal, onProgress: (share) => onProgress?.(from + share * (to - from)) };
}

export function* eachInSteps<Item>(items: readonly Item[], visit: (item: Item, index: number) => void): Steps<void> {
  for (let start = 0; start < items.length; start += ROWS_PER_STEP) {
    yield start / items.length;
    items.slice(start, start + ROWS_PER_STEP).forEach((item, index) => visit(item, start + index));
  }
}

/** A message rather than a timer, since browsers slow timers to one a second in a window that is out of sight. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
