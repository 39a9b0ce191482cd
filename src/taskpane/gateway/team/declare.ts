/** Tells the ledger of the files that leave by hand, and of what the user or a report later says of them. */
import type { ExportEntry } from '../../../tracking/journal/entries';
import { journalOf } from '../../flows/journal';
import type { Linked } from '../link';
import { callGateway, Declined } from '../wire/call';
import { noteHeard } from './news';

let last: Promise<unknown> = Promise.resolve();

export function isUndeclared({ gateway, declared, learnt }: ExportEntry): boolean {
  return gateway === undefined && declared !== learnt;
}

/** Declares the newest first, and no more than `most`. What it notes in the journal waits for the next save. */
export function declareExports(pane: Linked, most = Infinity): Promise<void> {
  const declaring = last.then(async () => {
    const waiting = journalOf(pane).entries.filter(isUndeclared).reverse();
    for (const entry of waiting.slice(0, most)) await declare(pane, entry);
  });
  last = declaring.catch(() => {});
  return declaring;
}

async function declare(pane: Linked, entry: ExportEntry): Promise<void> {
  const journal = journalOf(pane);
  const { name, channel, time, day, state, learnt, reference } = entry;
  const attempts = await journal.attemptsIn(entry, pane.store.get().gateway?.asked?.points ?? new Set());
  // A file that was deposited twice has each line twice.
  const lines = [
    ...new Map(
      attempts.map(({ key, print, requested, line }) => [key + line, { key, print, requested, line }]),
    ).values(),
  ];
  if (lines.length === 0) return;
  const body = { channel, time, day, state, learnt, reference, lines };
  try {
    noteHeard(pane, name, await callGateway(pane, 'declare', { name, body }));
  } catch (error) {
    // One file that the gateway will not have must not keep back the others.
    if (error instanceof Declined && [400, 409, 413, 422].includes(error.status)) return;
    throw error;
  }
  journal.note({ entries: [{ ...entry, declared: learnt }] });
  pane.store.set({ exports: journal.entries });
}
