import type { Job } from '../../base/job';

/** Lets Cancel end the wait for something that cannot itself be stopped. It must be something that only reads. */
export function unlessCancelled<Result>({ signal }: Job, awaited: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', reject);
    awaited.then(resolve, reject);
  });
}
