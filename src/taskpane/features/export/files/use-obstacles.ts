import { useCallback, useMemo } from 'react';
import type { TrackedFile } from '../../../../tracking/history/files';
import type { Obstacles } from '../../../../tracking/history/describe-file';
import { useLoaded, usePane, useSlice } from '../../../ui/context';
import { check } from '../../../workbook/check';
import { historyOf, wired } from '../../../workbook/wiring';
import { doublesOf, hasLostRows } from '../../../../tracking/history/obstacles';

/** By stamp. They are looked for again whenever the files or the sheet change. */
export function useObstacles(files: readonly TrackedFile[]): ReadonlyMap<string, Obstacles> {
  const pane = usePane();
  const checked = useSlice(check, (state) => state.checked);
  const all = useSlice(wired, ({ history }) => history?.files);
  const { value } = useLoaded(
    useCallback(
      (job) => Promise.all(files.map(async (file) => (all ? doublesOf(await historyOf(pane), file, job) : []))),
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
