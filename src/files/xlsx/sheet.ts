import type { Grid } from '../../sheet/grid';
import { LIMITS } from '../../base/limits';
import { fileError } from '../errors';
import { GridBuilder } from '../grid-builder';
import { parseArea } from './area';
import type { CellTables } from './cell';
import type { Parts } from './parts';
import { refuseIfTooLong, StopReading, ignoreStopReading } from './skim';
import { WorksheetHandler } from './worksheet';
import { readXml } from './xml';

const ROWS_SAMPLED = 500;

/** One sheet of a workbook, not yet read. */
export class WorkbookSheet {
  constructor(
    readonly name: string,
    /** Hidden by a program, beyond the user's reach: an add-in's own data. */
    readonly internal: boolean,
    private readonly path: string,
    private readonly parts: Parts,
    private readonly tables: CellTables,
  ) {}

  async read(): Promise<Grid> {
    const grid = new GridBuilder();
    const part = this.parts.get(this.path);
    await refuseIfTooLong(part, this.tables.strings);
    const handler = new WorksheetHandler(part, this.tables, {
      row: (row, cells) => grid.add(row, cells),
      uncalculated: (address) => {
        throw fileError('WORKBOOK_NOT_CALCULATED', { cell: `${this.name}!${address}` });
      },
    });
    await readXml(part, handler);
    const { merges, hiddenRows } = handler;
    const struck = handler.struck.length > 0 ? handler.struck : undefined;
    return {
      ...grid.build(),
      date1904: this.tables.date1904,
      merges,
      hiddenRows,
      struck,
      totalsRows: await this.totalsRows(),
    };
  }

  /** The first filled rows, packed together: enough to tell what the sheet is for, however large it is. */
  async sample(): Promise<Grid> {
    const rows: Grid['rows'][number][] = [];
    const part = this.parts.get(this.path);
    const handler = new WorksheetHandler(part, this.tables, {
      row(_, cells) {
        if (rows.push(cells.slice(0, LIMITS.columns)) >= ROWS_SAMPLED) throw new StopReading();
      },
      uncalculated: () => ({ error: '#N/A' }),
    });
    await readXml(part, handler).catch(ignoreStopReading);
    return { rows, date1904: this.tables.date1904 };
  }

  private async totalsRows(): Promise<number[]> {
    const rows = new Set<number>();
    for (const { kind, path } of await this.parts.relationsOf(this.path)) {
      if (kind !== 'table') continue;
      await readXml(this.parts.get(path), {
        open(name, attributes) {
          const area = name === 'table' && Number(attributes().totalsRowCount) > 0 && parseArea(attributes().ref);
          if (area) rows.add(area.bottom);
        },
      });
    }
    return [...rows];
  }
}
