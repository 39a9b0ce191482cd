import { DmasError } from '../../base/error';
import type { Context } from './pane';

/**
 * Browser storage may be barred or full, and the pane then does without: the result is undefined.
 * @param work Is given the prefix that keeps apart the hosts which share one storage.
 */
export function withStorage<Value>(
  { host }: Pick<Context, 'host'>,
  work: (storage: Storage, prefix: string) => Value,
): Value | undefined {
  try {
    return work(window.localStorage, host.partitionKey ?? '');
  } catch (error) {
    if (error instanceof DmasError) throw error;
    return undefined;
  }
}
