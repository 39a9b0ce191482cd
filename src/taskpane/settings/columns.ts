import { activeCell } from '../../excel/host/selection';
import { textOf, type Grid } from '../../sheet/grid';
import type { ColumnMapping, ColumnReading, SheetContent } from '../../sheet/reading';
import type { Flux } from '../../validation/guide/layout';
import type { Pane, Run } from '../state/pane';
import { peekSheet } from '../flows/peek';
import { changeSettings, loadSettings } from './settings';
import { validateSheet } from '../flows/validate';

/** The titled columns of the sheet on screen. */
export interface Columns {
  readonly sheetId: string;
  readonly flux: Flux;
  readonly columns: readonly ColumnReading[];
  readonly mapping: ColumnMapping;
}

/** By title; undefined forgets that title. */
export type MappingChanges = ReadonlyMap<string, ColumnMapping[string] | undefined>;

export async function loadColumns(pane: Pane): Promise<Columns> {
  const { sheetId } = await activeCell();
  const { grid, content } = await peekSheet(pane, sheetId);
  const found = content?.reading.headerRow === undefined ? unknownTitles(grid, content) : content.reading.columns;
  const columns = found.filter(({ title, use }) => title !== '' && (use === 'field' || use === 'ignored'));
  return { sheetId, flux: content?.flux ?? 'DMAS', columns, mapping: pane.store.get().settings?.mapping ?? {} };
}

export async function mapColumns(run: Run, sheetId: string, changes: MappingChanges): Promise<void> {
  const mapping = new Map(Object.entries((await loadSettings(run)).mapping));
  for (const [title, use] of changes) {
    if (use === undefined) mapping.delete(title);
    else mapping.set(title, use);
  }
  await changeSettings(run, { mapping: Object.fromEntries(mapping) });
  await validateSheet(run, sheetId);
}

/** Where no title is known at all, the user is offered those of the first well-filled row that is not a request. */
function unknownTitles({ rows, firstRow = 1, firstColumn = 1 }: Grid, content?: SheetContent): ColumnReading[] {
  const above = rows.slice(0, (content?.requests[0]?.row ?? Infinity) - firstRow);
  const widths = above.map((cells) => cells.filter((cell) => typeof cell === 'string' && cell.trim() !== '').length);
  const titles = above[widths.findIndex((width) => width > 1 && 2 * width > Math.max(...widths))] ?? [];
  return titles.map((cell, index) => ({ column: firstColumn + index, title: textOf(cell).trim(), use: 'ignored' }));
}
