import { makeStyles } from '@fluentui/react-components';
import { useEffect, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { focusGrid } from '../../../excel/host/selection';
import type { SheetSnapshot } from '../../../excel/read/read-worksheet';
import type { RowFault } from '../../../tracking/rows/blames';
import type { Report } from '../../../validation/report';
import { usePane, useSlice } from '../../ui/context';
import { check, type Revision } from '../../workbook/check';
import { FINDINGS } from '../../workbook/wording/findings';
import { entriesOf, nearest, sectionsOf, type Entry, type Grouping } from './entries';
import { CodeHeading, MoreButton, RowHeading } from './entry-lines';
import { FindingCard } from './finding-card';
import { alikeFixes } from '../../../validation/fixable';
import { FixOffer } from './fix-offer';
import { goToRow } from '../../workbook/go-to-row';
import { isFinding, itemsOf, levelOf, messageOf, type Item, type Level } from './items';
import { ListToolbar } from './list-toolbar';
import { placeOf } from './place-of';
import { useVirtualList } from './use-virtual-list';
import { findings, useSelectedItem } from './state';

interface Props {
  readonly report: Report;
  readonly faults: readonly RowFault[];
  /** These two are absent for a file, whose findings have no cell to select or fix. */
  readonly sheet?: SheetSnapshot;
  readonly revision?: Revision;
}

const useStyles = makeStyles({
  list: { position: 'relative' },
  entry: { position: 'absolute', top: 0, left: 0, width: '100%' },
});

const isItem = ({ kind }: Entry): boolean => kind === 'item';
const takesFocus = ({ kind }: Entry): boolean => kind === 'item' || kind === 'more';

export function FindingsList({ report, faults, sheet, revision }: Props): ReactNode {
  const styles = useStyles();
  const pane = usePane();
  const { t, language } = pane;
  const store = findings(pane);
  const [wanted, setWanted] = useState<Level | 'all'>('all');
  const [grouping, setGrouping] = useState<Grouping>('code');
  const [opened, setOpened] = useState<Readonly<Record<string, number>>>({});
  // By position, so that after a fix the keyboard carries on with the finding that has taken its place.
  const [cursor, setCursor] = useState(0);
  const selected = useSelectedItem();

  const counts = { omega: faults.length, error: report.errors, warning: report.warnings };
  const level = wanted !== 'all' && counts[wanted] === 0 ? 'all' : wanted;
  const sections = useMemo(
    () => sectionsOf(itemsOf(report.findings, faults, level), grouping),
    [report, faults, level, grouping],
  );
  const entries = useMemo(() => entriesOf(sections, opened), [sections, opened]);
  const alike = useMemo(() => alikeFixes(report.findings), [report]);
  const active = nearest(entries, cursor - 1, 1, takesFocus) ?? nearest(entries, entries.length, -1, takesFocus) ?? 0;
  const { ref, height, visible, measure, reveal } = useVirtualList(entries, active);

  const activeEntry = entries[active];
  const isOnActive = activeEntry?.kind === 'item' && activeEntry.item === selected;
  const previous = nearest(entries, active, -1, isItem);
  const next = isOnActive ? nearest(entries, active, 1, takesFocus) : active;

  /** @param toGrid Give the keyboard back to the grid, which would strand someone who is using it in the list. */
  function select(index: number, item: Item, toGrid: boolean): void {
    setCursor(index);
    reveal(index, false);
    store.set({ selected: { item, from: check(pane).get().place } });
    if (!revision || item.row === undefined) return;
    void goToRow(pane, revision, item.row, item.column).then(async (selected) => {
      if (selected && toGrid) await focusGrid();
    });
  }

  function openMore(section: string): Entry[] {
    const wider = { ...opened, [section]: (opened[section] ?? 0) + 1 };
    setOpened(wider);
    return entriesOf(sections, wider);
  }

  function walkTo(from: number, toGrid = false): void {
    const target = entries[from];
    const all = target?.kind === 'more' ? openMore(target.section) : entries;
    const index = nearest(all, from - 1, 1, isItem) ?? from;
    const entry = all[index];
    if (entry?.kind !== 'item') return;
    const { item } = entry;
    select(index, item, toGrid);
    pane.announce(`${t(FINDINGS[levelOf(item)])}. ${placeOf(item, !!sheet, t)}. ${messageOf(item, language)}`);
  }

  const wantsNext = useSlice(findings, (state) => state.wantsNext);
  useEffect(() => {
    if (!sheet || !wantsNext || !store.get().wantsNext) return;
    store.set({ wantsNext: false });
    // A shortcut has no button to grey out, so it starts again from the top.
    walkTo(next ?? 0, true);
  });

  function moveFocus(event: KeyboardEvent): void {
    const moves: Record<string, [from: number, step: 1 | -1] | undefined> = {
      ArrowDown: [active, 1],
      ArrowUp: [active, -1],
      Home: [-1, 1],
      End: [entries.length, -1],
    };
    const move = moves[event.key];
    if (!move) return;
    event.preventDefault();
    const index = nearest(entries, ...move, takesFocus) ?? active;
    setCursor(index);
    reveal(index, true);
  }

  function line(entry: Entry, index: number): ReactNode {
    const isActive = index === active;
    if (entry.kind === 'code') return <CodeHeading level={entry.level} code={entry.code} count={entry.count} />;
    if (entry.kind === 'row') return <RowHeading row={entry.row} inSheet={!!sheet} />;
    if (entry.kind === 'more') {
      const open = (): void => {
        openMore(entry.section);
        setCursor(index);
        reveal(index, true);
      };
      return <MoreButton count={entry.count} left={entry.left} isActive={isActive} onClick={open} />;
    }
    const { item } = entry;
    return (
      <FindingCard
        item={item}
        inSheet={!!sheet}
        showsCode={grouping === 'row'}
        isActive={isActive}
        isSelected={item === selected}
        onSelect={(byPointer) => select(index, item, byPointer)}
      >
        {sheet && isFinding(item) && <FixOffer finding={item} grid={sheet.grid} alike={alike} isActive={isActive} />}
      </FindingCard>
    );
  }

  function restart(): void {
    setCursor(0);
    reveal(0, false);
  }

  return (
    <>
      <ListToolbar
        counts={counts}
        level={level}
        onLevel={(chosen) => (setWanted(chosen), restart())}
        grouping={grouping}
        onGrouping={(chosen) => (setGrouping(chosen), restart())}
        onPrevious={previous === undefined ? undefined : () => walkTo(previous)}
        onNext={next === undefined ? undefined : () => walkTo(next)}
      />
      <div
        ref={ref}
        role="list"
        aria-label={t(FINDINGS.list)}
        className={styles.list}
        style={{ height }}
        onKeyDown={moveFocus}
      >
        {visible.map(({ entry, index, top }) => (
          <div
            key={entry.key}
            ref={measure}
            data-index={index}
            role="listitem"
            aria-posinset={index + 1}
            aria-setsize={entries.length}
            className={styles.entry}
            style={{ transform: `translateY(${top}px)` }}
            onFocus={() => setCursor(index)}
          >
            {line(entry, index)}
          </div>
        ))}
      </div>
    </>
  );
}
