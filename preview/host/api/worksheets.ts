import { mapCells, usedArea, valueAt } from '../cells';
import { EVENTS, type EventName, type Session } from '../session';
import { addSheet, newId, WHOLE_SHEET, type Sheet } from '../workbook';
import { ApiError, checkArgument, checkWritable, found, type ApiObject } from './object';
import { Range } from './range';

const EVENTS_SINCE: Readonly<Record<EventName, string>> = {
  Activated: '1.7',
  Deleted: '1.7',
  DataChanged: '1.9',
  SelectionChanged: '1.9',
  FormatChanged: '1.9',
  RowSorted: '1.10',
  ColumnSorted: '1.10',
};

export function worksheets(session: Session): ApiObject {
  const events = Object.keys(EVENTS) as EventName[];
  const sheetOrNull = (key?: string): ApiObject | null => {
    const sheet = session.findSheet(key);
    return sheet === undefined ? null : worksheet(session, sheet);
  };
  return {
    $type: 'Worksheets',
    $since: Object.fromEntries(events.map((name) => [`_Register${name}Event`, EVENTS_SINCE[name]])),
    $items: () => session.workbook.sheets.map((sheet) => worksheet(session, sheet)),
    $item: (key) => found(sheetOrNull(key)),
    GetItemOrNullObject: sheetOrNull,
    GetActiveWorksheet: () => found(sheetOrNull()),
    Add(name: string) {
      checkWritable(session);
      checkArgument(/^(?!')[^\\/?*[\]:]{1,31}(?<!')$/.test(name), 'A sheet cannot have this name.');
      if (session.findSheet(name)) throw new ApiError('ItemAlreadyExists', 'A sheet already has this name.');
      const sheet = addSheet(session.workbook, name);
      session.tell({ by: 'addIn', kind: 'sheets', sheetId: sheet.id });
      return worksheet(session, sheet);
    },
    ...Object.fromEntries(events.map((name) => [`_Register${name}Event`, () => void session.registered.add(name)])),
    ...Object.fromEntries(
      events.map((name) => [`_Unregister${name}Event`, () => void session.registered.delete(name)]),
    ),
  };
}

function worksheet(session: Session, sheet: Sheet): ApiObject {
  return {
    $type: 'Worksheet',
    $identity: { Id: sheet.id },
    $since: { GetRangeByIndexes: '1.7', FreezePanes: '1.7', AutoFilter: '1.9' },
    Id: sheet.id,
    Name: sheet.name,
    Protection: { $type: 'WorksheetProtection', Protected: sheet.protected },
    Tables: tables(session, sheet),
    FreezePanes: {
      $type: 'FreezePanes',
      FreezeRows(count: number) {
        checkWritable(session, sheet);
        sheet.frozenRows = count;
        session.tell({ by: 'addIn', kind: 'layout', sheetId: sheet.id });
      },
    },
    AutoFilter: {
      $type: 'AutoFilter',
      Apply({ area }: Range, index: number, { values }: { values: unknown[] }) {
        checkWritable(session, sheet);
        const rows = mapCells({ ...area, top: area.top + 1, right: area.left }, (row) => row).flat();
        sheet.filteredRows = rows.filter((row) => !values.includes(valueAt(sheet, row, area.left + index)));
      },
    },
    Activate: () => session.activate('addIn', sheet),
    Delete() {
      checkWritable(session);
      session.removeSheet('addIn', sheet);
    },
    GetRange(address?: string | null) {
      checkArgument((address ?? '') === '', 'The stand-in takes no address: their syntax varies with the region.');
      return new Range(session, sheet, WHOLE_SHEET);
    },
    GetRangeByIndexes: (row: number, column: number, rows: number, columns: number) =>
      new Range(session, sheet, { top: row + 1, left: column + 1, bottom: row + rows, right: column + columns }),
    GetUsedRangeOrNullObject(valuesOnly?: boolean | null) {
      const area = usedArea(sheet, valuesOnly === true);
      return area === undefined ? null : new Range(session, sheet, area);
    },
  };
}

function tables(session: Session, sheet: Sheet): ApiObject {
  const table = ({ id, area, showTotals }: Sheet['tables'][number]): ApiObject => ({
    $type: 'Table',
    $identity: { Id: id },
    Id: id,
    ShowTotals: showTotals,
    GetRange: () => new Range(session, sheet, area),
    Columns: {
      $type: 'TableColumns',
      GetItemAt: (index: number) => ({
        $type: 'TableColumn',
        Delete() {
          checkWritable(session, sheet);
          checkArgument(index > 0 && area.left + index === area.right, 'The stand-in deletes only a last column.');
          const column = { ...area, left: area.right };
          mapCells(column, (row) => sheet.rows[row - 1]?.splice(area.right - 1, 1));
          found(sheet.tables.find((other) => other.id === id)).area = { ...area, right: area.right - 1 };
          session.edited('addIn', sheet, column);
        },
      }),
    },
  });
  return {
    $type: 'Tables',
    Add({ area }: Range) {
      checkWritable(session, sheet);
      const added = { id: newId(session.workbook), area, showTotals: false };
      sheet.tables.push(added);
      return table(added);
    },
    $items: () => sheet.tables.map(table),
    $item: (key) => table(found(sheet.tables.find(({ id }) => id === key))),
  };
}
