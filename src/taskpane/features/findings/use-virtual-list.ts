import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import { PANEL_ID } from '../../ui/use-panel';
import type { Entry } from './entries';

/** In pixels: a first guess at each kind of entry, and the toolbar that stays over the top of the list. */
const HEIGHTS = { code: 32, row: 32, item: 96, more: 40 };
const TOOLBAR_HEIGHT = 80;
/** Selecting a finding opens its field's help a moment later, which takes room from the list. */
const KEEP_IN_SIGHT_MS = 1_500;

interface VirtualList {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly height: number;
  readonly visible: readonly { entry: Entry; index: number; top: number }[];
  /** The ref of each entry's element, which must have a `data-index`. */
  readonly measure: (element: HTMLDivElement | null) => void;
  /** Scrolls to an entry, once the render under way has put it in the list. */
  readonly reveal: (index: number, focus: boolean) => void;
}

/** Renders only the entries in sight in the pane's panel, and the `active` one, which may hold the focus. */
export function useVirtualList(entries: readonly Entry[], active: number): VirtualList {
  const ref = useRef<HTMLDivElement>(null);
  const scrollMargin = useOffset(ref);
  const virtualizer = useVirtualizer<HTMLElement, HTMLDivElement>({
    count: entries.length,
    getScrollElement: () => document.getElementById(PANEL_ID),
    estimateSize: (index) => HEIGHTS[entries[index]?.kind ?? 'item'],
    getItemKey: useCallback((index: number) => entries[index]?.key ?? index, [entries]),
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), active])].sort((a, b) => a - b),
      [active],
    ),
    overscan: 6,
    scrollMargin,
    scrollPaddingStart: TOOLBAR_HEIGHT,
    useFlushSync: false,
  });

  const [target, setTarget] = useState<{ index: number; focus: boolean; until: number }>();
  const room = virtualizer.scrollRect?.height;
  useEffect(() => {
    if (target && performance.now() < target.until) virtualizer.scrollToIndex(target.index);
  }, [target, room, virtualizer]);
  useEffect(() => {
    if (target?.focus) ref.current?.querySelector<HTMLElement>('[data-resume]')?.focus({ preventScroll: true });
  }, [target]);

  return {
    ref,
    height: virtualizer.getTotalSize(),
    visible: virtualizer.getVirtualItems().flatMap(({ index, start }) => {
      const entry = entries[index];
      return entry ? { entry, index, top: start - scrollMargin } : [];
    }),
    measure: virtualizer.measureElement,
    reveal: (index, focus) => setTarget({ index, focus, until: performance.now() + KEEP_IN_SIGHT_MS }),
  };
}

/** How far down the panel the list starts, which changes as messages come and go above it. */
function useOffset(list: RefObject<HTMLElement | null>): number {
  const [offset, setOffset] = useState(0);
  useLayoutEffect(() => {
    const panel = document.getElementById(PANEL_ID);
    const update = (): void => setOffset(list.current?.offsetTop ?? 0);
    const observer = new ResizeObserver(update);
    if (panel?.firstElementChild) observer.observe(panel.firstElementChild);
    update();
    return () => observer.disconnect();
  }, [list]);
  return offset;
}
