import { useCallback, useEffect, useState } from 'react';
import { selectedRows } from '../../../../excel/host/selection';
import { usePane, useSlice } from '../../../ui/context';
import type { Choices } from '../../../../tracking/rows/choice';
import { check } from '../../../workbook/check';

/** A review's choices, whose selection follows the sheet's. */
export function useChoices(sheetId: string, first: Choices): [Choices, (changes: Partial<Choices>) => void] {
  const store = check(usePane());
  const [choices, setChoices] = useState(first);
  const change = useCallback((changes: Partial<Choices>) => setChoices((old) => ({ ...old, ...changes })), []);
  const place = useSlice(check, (state) => state.place);
  const [firstPlace] = useState(place);

  useEffect(() => {
    // Looking at a row from the pane is not choosing it.
    if (place === firstPlace || place?.sheetId !== sheetId || place.row === store.get().linkedRow) return;
    let wanted = true;
    selectedRows().then(
      (selected) => wanted && selected.sheetId === sheetId && change({ selection: selected.spans }),
      // The count on screen is still that of the rows that would leave.
      () => undefined,
    );
    return () => void (wanted = false);
  }, [place, firstPlace, sheetId, store, change]);
  return [choices, change];
}
