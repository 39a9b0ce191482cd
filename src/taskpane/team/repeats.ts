import { groupBy } from '../../base/groups';
import { someOf } from '../../base/wording';
import type { TrackedSheet } from '../../tracking/rows/track-sheet';
import type { Request } from '../../validation/request';
import type { Context } from '../kernel/pane';
import type { Note } from '../workbook/destination';
import { link } from './link';
import { SEND } from './wording/send';

interface Repeats {
  /** The ticked sheet rows that repeat a live request, or another row: only an administrator sends those. */
  readonly forced: readonly number[];
  /** The other ticked rows, for which a sender's tick is enough. */
  readonly again: readonly number[];
  readonly isAllowed: boolean;
  readonly notes: readonly Note[];
}

/** What the ledger will make of the ticked rows among these requests, so that the review says it before the send. */
export function repeatsIn(pane: Context, { rows }: TrackedSheet, requests: readonly Request[]): Repeats {
  const leaving = new Set(requests.map(({ row }) => row));
  const byKey = groupBy(
    rows.filter(({ request }) => leaving.has(request.row)),
    ({ candidate }) => candidate.key,
  );
  const forced: number[] = [];
  const again: number[] = [];
  for (const twins of byKey.values()) {
    for (const { picked, live, request } of twins)
      if (picked) (live.length > 0 || twins.length > 1 ? forced : again).push(request.row);
  }
  const isAdmin = link(pane).get().me?.role === 'admin';
  const note: Note = isAdmin
    ? { intent: 'warning', text: pane.t(SEND.forced) }
    : { intent: 'error', text: pane.t(SEND.needsAdmin, { count: forced.length, rows: someOf(forced) }) };
  return { forced, again, isAllowed: isAdmin || forced.length === 0, notes: forced.length > 0 ? [note] : [] };
}
