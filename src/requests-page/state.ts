import { hasRole, type Role } from '../protocol/roles';
import { defineSlice, type SliceHolder } from '../taskpane/kernel/store';
import { link } from '../taskpane/team/link';
import { useSlice } from '../taskpane/ui/context';

/** `round` counts the times that all on the page was to be fetched again. */
const fetching = defineSlice({ round: 0 });

export function fetchAgain(pane: SliceHolder): void {
  fetching(pane).set({ round: fetching(pane).get().round + 1 });
}

export function useRound(): number {
  return useSlice(fetching, ({ round }) => round);
}

export function useRole(needed: Role): boolean {
  return useSlice(link, ({ me }) => me !== undefined && hasRole(me.role, needed));
}
