/** The journal of release 0.1: one JSON text, with 21 characters of fingerprints for each request. */
import * as z from 'zod/mini';
import { timeOfStamp } from '../../../base/calendar';
import { openStored, type StoredFormat } from '../../../base/stored';
import { KEY_LENGTH, typeOfKey } from '../../request-key';
import { historyError } from '../errors';
import { firstLine } from '../files';
import { entrySchema, type Entry } from './journal';

const LINE_LENGTH = 21;

const oldEntry = z.extend(z.omit(entrySchema, { time: true, learnt: true, cutOffs: true }), {
  lines: z.string().check(z.regex(/^[\w-]*$/)),
});
const schema = z.object({
  entries: z.array(oldEntry.check(z.refine(({ lines, requests }) => lines.length === requests * LINE_LENGTH))),
});

const FORMAT: StoredFormat<z.output<typeof schema>> = {
  schema,
  migrations: [],
  newer: (version) => historyError('JOURNAL_NEWER', { version }),
  damaged: (cause) => historyError('JOURNAL_DAMAGED', {}, cause),
};

/** Its exports and attempts, as version 2 has them. They have no requested date. */
export function openVersion1(text: string): { entries: Entry[]; lines: string[] } {
  const attempts: string[] = [];
  const entries = openStored(FORMAT, text).entries.map(({ lines, ...entry }) => {
    let cutOffs = 0;
    for (let index = 0; index < entry.requests; index++) {
      const content = lines.slice(index * LINE_LENGTH, (index + 1) * LINE_LENGTH);
      if (typeOfKey(content.slice(0, KEY_LENGTH)) === 'COUP') cutOffs++;
      attempts.push([content, Number(entry.stamp).toString(36), (index + firstLine(entry)).toString(36)].join());
    }
    const time = timeOfStamp(entry.stamp);
    return { ...entry, time, learnt: time, cutOffs };
  });
  return { entries, lines: attempts };
}
