/** A template hides the columns that a usual request has no need of. */
import { useCallback, useState, type ReactNode } from 'react';
import { activeCell } from '../../../excel/host/selection';
import { peekRows } from '../../../excel/read/read-worksheet';
import { hasHiddenColumn, unhideColumns } from '../../../excel/write/template';
import { TITLE_ROWS, tryPlan } from '../../../sheet/preset/survey';
import type { SheetReport } from '../../../sheet/reading';
import { isUsableTitle } from '../../../sheet/template';
import { usePane } from '../../ui/context';
import { Loaded } from '../../ui/loaded';
import { MessageBox } from '../../ui/message';
import { RunButton } from '../../ui/run-button';
import type { Run } from '../../kernel/pane';
import { SETUP } from './wording';

export async function showAllColumns(run: Run): Promise<void> {
  const { sheetId } = await activeCell();
  const grid = await peekRows(sheetId, TITLE_ROWS);
  const usable = tryPlan(grid, {})?.columns.filter(({ use, title }) => use === 'field' && isUsableTitle(title)) ?? [];
  const columns = usable.map(({ index }) => (grid.firstColumn ?? 1) + index);
  if (columns.length === 0) return run.notify({ intent: 'info', text: run.t(SETUP.noTemplate) });
  await unhideColumns(sheetId, columns);
  run.notify({ intent: 'success', text: run.t(SETUP.columnsShown) });
}

/** Offers to show the columns that findings ask to fill in, if any is hidden. */
export function HiddenColumnsPrompt({ report, sheetId }: { report: SheetReport; sheetId: string }): ReactNode {
  const { t } = usePane();
  const [shownFor, setShownFor] = useState<string>();
  const unstarred = report.reading.columns.filter(({ title }) => isUsableTitle(title) && !title.endsWith('*'));
  const wanted = unstarred.filter(({ column }) =>
    report.findings.some((finding) => finding.column === column && !finding.value),
  );
  const key = wanted.map(({ column }) => column).join();
  const load = useCallback(() => hasHiddenColumn(sheetId, key.split(',').map(Number)), [sheetId, key]);
  if (key === '' || key === shownFor) return null;
  const show = async (): Promise<void> => {
    await unhideColumns(sheetId, key.split(',').map(Number));
    setShownFor(key);
  };
  const action = (
    <RunButton size="small" flow={show}>
      {t(SETUP.showNeeded)}
    </RunButton>
  );
  return (
    <Loaded key={key} load={load} quiet>
      {(isHidden) =>
        isHidden && (
          <MessageBox intent="info" action={action}>
            {t(SETUP.hiddenNeeded)}
          </MessageBox>
        )
      }
    </Loaded>
  );
}
