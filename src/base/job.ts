import { defineErrors } from './error';
import type { Steps } from './steps';

/** How a caller follows and stops long work. */
export interface Job {
  /** Aborting it stops the work with the `DmasError` `CANCELLED`. */
  readonly signal?: AbortSignal;
  /** Gets the share done, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
  /** How long Excel may take to answer one call. Default: a minute. */
  readonly timeoutMs?: number;
}

const SLICE_MS = 25;

export const jobError = defineErrors({ CANCELLED: { fr: 'Opération annulée.', en: 'Cancelled.' } });

/** The part of a job that goes from share `from` to share `to`. */
export function subJob(job: Job, from: number, to: number): Job {
  return { ...job, onProgress: (share) => job.onProgress?.(from + share * (to - from)) };
}

export function throwIfCancelled(job: Job): void {
  if (job.signal?.aborted) throw jobError('CANCELLED');
}

/** Runs `steps` to the end, letting the page paint and take clicks between slices. */
export async function runSteps<Result>(steps: Steps<Result>, job: Job = {}): Promise<Result> {
  job.onProgress?.(0);
  throwIfCancelled(job);
  let pauseAt = performance.now() + SLICE_MS;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < pauseAt) continue;
    job.onProgress?.(step.value);
    await nextTask();
    throwIfCancelled(job);
    pauseAt = performance.now() + SLICE_MS;
  }
}

/** Uses a `MessageChannel` if there is one: the timers of a hidden page fire once a second at best. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
