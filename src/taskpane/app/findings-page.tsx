import { useMemo, type ReactNode } from 'react';
import { rowsThat } from '../../tracking/rows/track-sheet';
import { LeftOutRows } from '../features/export/left-out';
import { ChfButtons } from '../features/export/other-ways';
import { FindingsView } from '../features/findings/findings-view';
import { SetupPrompt } from '../features/setup/setup-prompt';
import { useSlice } from '../ui/context';
import { check } from '../workbook/check';

/** The findings, with the ways that lead from them to other features. */
export function FindingsPage(): ReactNode {
  const checked = useSlice(check, (state) => state.checked);
  const tracked = checked?.tracked;
  const counts = useMemo(
    () => tracked && { held: rowsThat('held', tracked).length, stays: rowsThat('stays', tracked).length },
    [tracked],
  );
  if (!checked || !counts) return null;
  return (
    <FindingsView checked={checked} whenClean={<ChfButtons />}>
      <LeftOutRows counts={counts} sheetId={checked.sheet.id} />
      <SetupPrompt report={checked.report} sheetId={checked.sheet.id} />
    </FindingsView>
  );
}
