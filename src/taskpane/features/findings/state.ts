import type { Undo } from '../../../excel/write/fixes';
import type { Report } from '../../../validation/report';
import { defineSlice } from '../../kernel/store';
import type { Item } from './items';
import { type Place } from '../../../excel/host/selection';
import { useSlice } from '../../ui/context';
import { check } from '../../workbook/check';

interface FindingsState {
  /** The line of the list that was last chosen, and the cell that was selected until then. */
  readonly selected?: { readonly item: Item; readonly from?: Place };
  /** Set by the shortcut for the next finding, until the list has gone there. */
  readonly wantsNext?: boolean;
  readonly isHelpFolded?: boolean;
  /** The fixes that can be taken back, oldest first. */
  readonly undos: readonly Undo[];
  /** The last ZIP that was checked. */
  readonly deposit?: { readonly name: string; readonly report: Report };
}

/** For this feature alone. */
export const findings = defineSlice<FindingsState>({ undos: [] });

/** The chosen line, until the user selects another cell. Its own may have moved since the check. */
export function useSelectedItem(): Item | undefined {
  const { item, from } = useSlice(findings, ({ selected }) => selected) ?? {};
  const isOnItem = useSlice(check, ({ place, linkedRow }) => {
    const isOnCell = place?.row === item?.row && place?.column === (item?.column ?? 1);
    return place === from || isOnCell || (linkedRow !== undefined && linkedRow !== item?.row);
  });
  return isOnItem ? item : undefined;
}
