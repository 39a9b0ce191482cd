import { levelOf, LEVELS, type Item, type Level } from './items';

export type Grouping = 'code' | 'row';

/** Items that are listed together. By row, there is a single section, which the rows then divide. */
export interface Section {
  readonly key: string;
  readonly heading?: { readonly level: Level; readonly code: string };
  readonly items: readonly Item[];
}

/** One line of the list. */
export type Entry = { readonly key: string } & (
  | { readonly kind: 'code'; readonly level: Level; readonly code: string; readonly count: number }
  | { readonly kind: 'row'; readonly row: number | undefined }
  | { readonly kind: 'item'; readonly item: Item }
  | { readonly kind: 'more'; readonly section: string; readonly count: number; readonly left: number }
);

/** So many copies of one mistake are enough to see what it is. */
const SAMPLE = 3;
/** Items that one "show more" adds. Listed all at once, 400,000 would pass the tallest element that browsers allow. */
const PAGE = 5_000;

export function sectionsOf(items: readonly Item[], grouping: Grouping): Section[] {
  if (grouping === 'row') return [{ key: 'rows', items }];
  const byLevel: Record<Level, Map<string, Item[]>> = { omega: new Map(), error: new Map(), warning: new Map() };
  for (const item of items) {
    const byCode = byLevel[levelOf(item)];
    if (!byCode.get(item.code)?.push(item)) byCode.set(item.code, [item]);
  }
  return LEVELS.flatMap((level) =>
    Array.from(byLevel[level], ([code, items]) => ({ key: `${level} ${code}`, heading: { level, code }, items })),
  );
}

/** @param opened How many times "show more" was used, by section. */
export function entriesOf(sections: readonly Section[], opened: Readonly<Record<string, number>>): Entry[] {
  const entries: Entry[] = [];
  for (const { key, heading, items } of sections) {
    if (heading) entries.push({ key, kind: 'code', ...heading, count: items.length });
    const room = (heading ? SAMPLE : PAGE) + (opened[key] ?? 0) * PAGE;
    // A button that shows one more would take as much room as that one.
    const shown = items.length <= room + 1 ? items : items.slice(0, room);
    for (const [index, item] of shown.entries()) {
      const startsRow = !heading && (index === 0 || shown[index - 1]?.row !== item.row);
      if (startsRow) entries.push({ key: `row ${item.row}`, kind: 'row', row: item.row });
      entries.push({ key: `${key} ${index}`, kind: 'item', item });
    }
    const left = items.length - shown.length;
    if (left > 0) entries.push({ key: `${key} more`, kind: 'more', section: key, count: Math.min(left, PAGE), left });
  }
  return entries;
}

/** The nearest entry that passes `test`, from `index` in the direction of `step`, `index` itself left out. */
export function nearest(
  entries: readonly Entry[],
  index: number,
  step: 1 | -1,
  test: (entry: Entry) => boolean,
): number | undefined {
  for (let at = index + step, entry; (entry = entries[at]); at += step) if (test(entry)) return at;
  return undefined;
}
