/** The journal of version 1: one JSON text, with 21 characters of fingerprints for each request. */
import * as z from 'zod/mini';
import { timeOfStamp } from '../../base/calendar';
import { openStored, type StoredFormat } from '../../base/stored';
import { stampInText } from '../attempt-text';
import { KEY_LENGTH, typeOfKey } from '../request-key';
import { entrySchema, firstLine, journalError, type ExportEntry } from './entries';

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
  newer: (version) => journalError('JOURNAL_NEWER', { version }),
  damaged: (cause) => journalError('JOURNAL_DAMAGED', {}, cause),
};

/** Its entries, and its attempts as the lines of a part. They have no requested date. */
export function openVersion1(text: string): { entries: ExportEntry[]; lines: string } {
  const pieces: string[] = [];
  const entries = openStored(FORMAT, text).entries.map(({ lines, ...entry }) => {
    const stamp = stampInText(entry.stamp);
    let cutOffs = 0;
    for (let index = 0; index < entry.requests; index++) {
      const content = lines.slice(index * LINE_LENGTH, (index + 1) * LINE_LENGTH);
      if (typeOfKey(content.slice(0, KEY_LENGTH)) === 'COUP') cutOffs++;
      pieces.push(content + stamp + (index + firstLine(entry)).toString(36));
    }
    const time = timeOfStamp(entry.stamp);
    return { ...entry, time, learnt: time, cutOffs };
  });
  return { entries, lines: pieces.join('\n') };
}
