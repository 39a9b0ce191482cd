import type { Area } from '../../src/sheet/grid';
import { cellOf, mapCells, putCell, valueAt } from './cells';
import { compare } from './formula-functions';
import { mapReferences, offsetBy } from './references';
import { WHOLE_SHEET, type Rule, type Sheet } from './workbook';

export type Axis = 'row' | 'column';

/** Inserts `count` rows or columns before `at`, or deletes that many from `at` if negative. All that points at cells follows. */
export function shift(sheet: Sheet, axis: Axis, at: number, count: number): void {
  const splice = (list: unknown[] | undefined): void => {
    if (!list || list.length < at) return;
    if (count < 0) list.splice(at - 1, -count);
    else list.splice(at - 1, 0, ...Array<undefined>(count));
  };
  const moved = (position: number): number | undefined => {
    if (position < at) return position;
    return position < at - count ? undefined : position + count;
  };
  const [start, end] = axis === 'row' ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const moveArea = (area: Area): Area[] => {
    const to = { ...area, [start]: moved(area[start]) ?? at, [end]: moved(area[end]) ?? at - 1 };
    return to[start] <= to[end] ? [to] : [];
  };
  const follow = <Item extends { area: Area }>(items: Item[]): Item[] =>
    items.flatMap((item) => moveArea(item.area).map((area) => ({ ...item, area })));

  const moveFormula = (rule: Rule): Rule => {
    if (rule.formula === undefined) return rule;
    // If the rule's first rows or columns go, its formula is first rewritten for the first that stays.
    const lost = moved(rule.area[start]) === undefined ? at - count - rule.area[start] : 0;
    const formula = mapReferences(rule.formula, (reference) => {
      const from = axis === 'row' ? offsetBy(reference, lost, 0) : offsetBy(reference, 0, lost);
      const position = moved(from[axis]);
      return position === undefined ? undefined : { ...from, [axis]: position };
    });
    return { ...rule, formula };
  };

  if (axis === 'row') {
    splice(sheet.rows);
    sheet.hiddenRows = sheet.hiddenRows.flatMap((row) => moved(row) ?? []);
    sheet.filteredRows = sheet.filteredRows.flatMap((row) => moved(row) ?? []);
  } else {
    sheet.rows.forEach(splice);
    splice(sheet.columns);
  }
  const staysWhole = ({ area }: Rule): boolean =>
    axis === 'row' && area.top === 1 && area.bottom === WHOLE_SHEET.bottom;
  sheet.rules = sheet.rules.flatMap((rule) => (staysWhole(rule) ? [rule] : follow([moveFormula(rule)])));
  if (axis === 'column' && count > 0) {
    // An inserted column takes the formats of the one on its left.
    for (const rule of sheet.rules) {
      if (rule.area.right === at - 1) rule.area = { ...rule.area, right: rule.area.right + count };
    }
  }
  sheet.tables = follow(sheet.tables);
  sheet.lists = follow(sheet.lists);
  sheet.merges = sheet.merges.flatMap(moveArea);
}

/** Cuts a column and inserts it before another. Its cells take their formats along, and references follow them. */
export function moveColumn(sheet: Sheet, from: number, before: number): void {
  const to = before > from ? before - 1 : before;
  const moved = (column: number): number => {
    if (column === from) return to;
    const afterCut = column > from ? column - 1 : column;
    return afterCut >= to ? afterCut + 1 : afterCut;
  };
  const reorder = (list: unknown[] | undefined): void => {
    if (!list) return;
    list.length = Math.max(list.length, from, to);
    list.splice(to - 1, 0, ...list.splice(from - 1, 1));
  };
  sheet.rows.forEach(reorder);
  reorder(sheet.columns);
  // Each rule is split into its columns, which need no longer be neighbours.
  sheet.rules = sheet.rules.flatMap(({ area, formula, ...rule }) =>
    Array.from({ length: area.right - area.left + 1 }, (_, offset) => ({
      ...rule,
      area: { ...area, left: moved(area.left + offset), right: moved(area.left + offset) },
      formula:
        formula &&
        mapReferences(formula, (reference) => ({ ...reference, column: moved(offsetBy(reference, 0, offset).column) })),
    })),
  );
}

/** Sorts an area's rows by one column, empty cells last. Cells outside it, and conditional formats, stay where they are. */
export function sortRows(sheet: Sheet, area: Area, column: number, descending: boolean): void {
  const rows = Array.from({ length: area.bottom - area.top + 1 }, (_, index) => ({
    key: valueAt(sheet, area.top + index, column),
    cells: sheet.rows[area.top + index - 1]?.slice(area.left - 1, area.right) ?? [],
  }));
  rows.sort((a, b) => Number(a.key === '') - Number(b.key === '') || compare(a.key, b.key) * (descending ? -1 : 1));
  rows.forEach(({ cells }, index) => {
    const row = (sheet.rows[area.top + index - 1] ??= []);
    for (let left = area.left; left <= area.right; left++) row[left - 1] = cells[left - area.left] ?? '';
  });
}

/** After a write, a table grows over the values next to it and names its empty headers. Gives all that has changed. */
export function fitTables(sheet: Sheet, written: Area, french: boolean): Area {
  let changed = written;
  for (const table of sheet.tables) {
    const { top, bottom } = table.area;
    const rows = { top: Math.max(top, written.top), bottom: Math.min(bottom, written.bottom) };
    const isFilled = (left: number): boolean =>
      left >= written.left &&
      left <= written.right &&
      mapCells({ ...rows, left, right: left }, (row) => valueAt(sheet, row, left)).some(([value]) => value !== '');
    while (isFilled(table.area.right + 1)) table.area = { ...table.area, right: table.area.right + 1 };
    for (let column = written.left; column <= Math.min(written.right, table.area.right); column++) {
      if (column < table.area.left || valueAt(sheet, top, column) !== '') continue;
      const titles = mapCells({ ...table.area, bottom: top }, (row, other) => valueAt(sheet, row, other)).flat();
      const names = titles.map((_, index) => `${french ? 'Colonne' : 'Column'}${index + 1}`);
      putCell(sheet, top, column, {
        ...cellOf(sheet, top, column),
        value: names.find((name) => !titles.includes(name)) ?? '',
      });
      changed = { ...changed, top: Math.min(changed.top, top) };
    }
  }
  return changed;
}
