import { journalOf } from '../../flows/journal';
import type { Run } from '../../state/pane';
import { shrugOff } from '../wire/call';
import { TEAM } from '../wording/team';
import { declareExports, isUndeclared } from './declare';

/** Declares the files that were just exported by hand, and says what the ledger could not do for them. */
export async function ledgerNotes(run: Run, names: readonly string[]): Promise<string[]> {
  const { t } = run;
  const { blind, status, me } = run.store.get().gateway ?? {};
  const isViewer = me?.role === 'viewer';
  if (status === 'ready' && !isViewer) await declareExports(run, names.length).catch(shrugOff);
  const isLeft = journalOf(run).entries.some((entry) => names.includes(entry.name) && isUndeclared(entry));
  return [
    ...(blind ? [t(TEAM.blind)] : []),
    ...(isLeft ? [t(isViewer ? TEAM.viewerUndeclared : TEAM.undeclared)] : []),
  ];
}
