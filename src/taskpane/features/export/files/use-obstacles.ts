import { useCallback, useMemo } from 'react';
import type { TrackedFile } from '../../../../tracking/history/files';
import type { Double } from '../../../../tracking/history/doubles';
import { useLoaded, usePane, useSlice } from '../../../ui/context';
import { check } from '../../../workbook/check';
import { wired } from '../../../workbook/wiring';
import { doublesOf, hasLostRows } from '../../../workbook/obstacles';

/** What stands against a file. */
export interface Obstacles {
  readonly doubles: readonly Double[];
  /** One of its rows has been edited, struck through or deleted. */
  readonly isStale: boolean;
  readonly barsDeposit: boolean;
}

/** By stamp. They are looked for again whenever the files or the sheet change. */
export function useObstacles(files: readonly TrackedFile[]): ReadonlyMap<string, Obstacles> {
  const pane = usePane();
  const checked = useSlice(check, (state) => state.checked);
  const all = useSlice(wired, ({ history }) => history?.files);
  const { value } = useLoaded(
    useCallback(
      (job) => Promise.all(files.map((file) => (all ? doublesOf(pane, file, job) : Promise.resolve([])))),
      [pane, files, all],
    ),
  );
  return useMemo(() => {
    const found = files.map((file, index): [string, Obstacles] => {
      const doubles = value?.[index] ?? [];
      const isStale = hasLostRows(file, checked);
      return [file.stamp, { doubles, isStale, barsDeposit: isStale || doubles.some(({ isMeant }) => !isMeant) }];
    });
    return new Map(found);
  }, [files, value, checked]);
}
