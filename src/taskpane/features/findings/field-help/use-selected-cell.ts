import { useEffect, useMemo, useState } from 'react';
import type { Place } from '../../../../excel/host/selection';
import type { SheetContent } from '../../../../sheet/reading';
import { useBusy, usePane, useSlice } from '../../../ui/context';
import type { Item } from '../items';
import { peekSheet } from '../../../workbook/peek';
import { cellHelp, type CellHelp } from '../../../../sheet/cell-help';
import { check, currentCheck } from '../../../workbook/check';

/** Someone holding an arrow key down should not cost Excel a read for each cell. */
const SETTLE_MS = 150;

interface SelectedCell {
  readonly place: Place;
  readonly help: CellHelp;
  readonly items: readonly Item[];
}

/** What is known of the selected cell: from the last check while that holds, else from a glance at the sheet. */
export function useSelectedCell(): SelectedCell | undefined {
  const pane = usePane();
  const busy = useBusy();
  const place = useSlice(check, (state) => state.place);
  const current = useSlice(check, currentCheck);
  const checked = current?.sheet.id === place?.sheetId ? current : undefined;
  const [peeked, setPeeked] = useState<{ place: Place; content?: SheetContent }>();

  useEffect(() => {
    if (!place || checked || busy) return;
    let wanted = true;
    const timer = setTimeout(() => {
      // Help is an extra: while Excel will not answer, as in edit mode, it is simply not shown.
      peekSheet(pane, place.sheetId, place.row).then(
        ({ content }) => wanted && setPeeked({ place, content }),
        () => wanted && setPeeked(undefined),
      );
    }, SETTLE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [pane, place, checked, busy]);

  const [shown, content] = checked ? [place, checked.tracked.scan.content] : [peeked?.place, peeked?.content];
  return useMemo(() => {
    const help = shown && content && cellHelp(content, shown, pane.language);
    if (!shown || !help) return undefined;
    const isHere = ({ row, column }: Item): boolean => row === shown.row && column === shown.column;
    const items = checked ? [...checked.faults.filter(isHere), ...checked.report.findings.filter(isHere)] : [];
    return { place: shown, help, items };
  }, [shown, content, checked, pane]);
}
