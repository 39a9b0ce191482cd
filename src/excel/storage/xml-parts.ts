/** Reading and adding custom XML parts, in calls that stay under what Excel on the web allows. */
import type { Job } from '../../base/job';
import { historyError } from '../../tracking/history/errors';
import { sharedBatch } from '../host/batch';
import { hostCode } from '../host/host-error';
import { rootElement } from './xml-text';

/** In characters. */
export const PART_LENGTH = 400_000;
/** In characters, against 5 MB for one call. */
const BATCH_LENGTH = 3_000_000;

export interface XmlPart {
  readonly id: string;
  readonly namespace: string;
  /** As its namespace gives it, so that a listing tells it without reading the part. */
  readonly length: number;
}

/** Undefined for a part that is not well formed. */
export async function readRoots(parts: readonly XmlPart[], job: Job): Promise<(Element | undefined)[]> {
  const roots: (Element | undefined)[] = [];
  for (const some of inBatches(parts)) {
    const texts = await sharedBatch(job, (context) => {
      const results = some.map(({ id }) => context.workbook.customXmlParts.getItem(id).getXml());
      return () => results.map(({ value }) => value);
    }).catch((error: unknown) => {
      // A co-author has removed the part since it was listed.
      throw hostCode(error) === 'ItemNotFound' ? historyError('JOURNAL_CHANGED') : error;
    });
    roots.push(...texts.map(rootElement));
    job.onProgress?.(roots.length / parts.length);
  }
  return roots;
}

export function inBatches<Item extends { readonly length: number }>(items: readonly Item[]): Item[][] {
  const batches: Item[][] = [];
  let room = 0;
  for (const item of items) {
    room -= item.length;
    if (room < 0 || batches.length === 0) {
      batches.push([]);
      room = BATCH_LENGTH - item.length;
    }
    batches.at(-1)?.push(item);
  }
  return batches;
}
