import type { Area } from '../../src/sheet/grid';
import { addressOf } from './cells';
import type { Conventions } from './entry';
import { sortRows } from './restructure';
import type { Sheet, Workbook } from './workbook';

/** Which Excel the stand-in claims to be. It is plain data, and is read once, when office.js starts. */
export interface Profile {
  /** Excel's display language, such as `fr-FR`. */
  readonly locale: string;
  readonly platform: 'windows' | 'mac' | 'web' | 'ipad';
  readonly theme: 'light' | 'dark';
  /** The highest ExcelApi set. */
  readonly apiLevel: string;
  /** The other requirement sets, such as `{ SharedRuntime: '1.1' }`. */
  readonly otherSets: Readonly<Record<string, string>>;
}

/** What may be changed at any moment, to reproduce a limit or a fault. */
export interface Conditions {
  /** A cell is being edited, so every call is turned away. */
  editing: boolean;
  latencyMs: number;
  /** No event reaches the add-in. */
  losesEvents?: boolean;
  /** Of each request and each response, as in Excel on the web. */
  payloadBytes: number;
  /** Past this many cells, a range reads as `null`. */
  cellsPerRead: number;
  /** Runs before each request. Returning `hang` leaves it unanswered for ever. */
  beforeSync?: (request: string) => 'hang' | void;
  /** Runs before each member is used, such as `CustomXmlParts.Add`. Returning an error code fails the batch there. */
  beforeCall?: (member: string) => string | void;
  /** Changes what a property is set to, or what a method is given. With `ignore`, nothing is done and nothing is said. */
  mishear?: (member: string, args: readonly unknown[]) => readonly unknown[] | 'ignore' | void;
  /** Changes what a property or a method gives. */
  misreport?: (member: string, value: unknown) => unknown;
}

export interface Change {
  readonly by: 'user' | 'addIn';
  /** `layout`: widths, hidden rows and columns, dropdowns, frozen rows. `structure`: inserts, deletes and sorts. */
  readonly kind: 'cells' | 'structure' | 'rules' | 'layout' | 'sheets' | 'activation' | 'selection' | 'storage';
  /** Empty for `storage`. */
  readonly sheetId: string;
  readonly area?: Area;
}

/** An event on its way to office.js. */
export type HostEvent =
  | { readonly type: number; readonly args: Readonly<Record<string, string>> }
  | { readonly type: 'button' | 'shortcut'; readonly action: string };

/** The numbers by which office.js knows the events of the worksheet collection. */
export const EVENTS = {
  DataChanged: 10,
  Activated: 11,
  SelectionChanged: 14,
  Deleted: 15,
  FormatChanged: 18,
  RowSorted: 19,
  ColumnSorted: 20,
};
export type EventName = keyof typeof EVENTS;

/** A running Excel: the state that the API and the user's actions share. */
export class Session {
  readonly registered = new Set<EventName>();
  readonly changeListeners = new Set<(change: Change) => void>();
  eventListener: ((event: HostEvent) => void) | undefined;
  eventsEnabled = true;
  paneShown = true;

  constructor(
    readonly workbook: Workbook,
    readonly profile: Profile,
    readonly conditions: Conditions,
  ) {}

  supports(apiLevel: string): boolean {
    return Number(apiLevel.split('.')[1]) <= Number(this.profile.apiLevel.split('.')[1]);
  }

  get conventions(): Conventions {
    return { french: this.profile.locale.startsWith('fr'), date1904: this.workbook.date1904 };
  }

  /** By id or by name; the active sheet by default. */
  findSheet(key = this.workbook.activeSheetId): Sheet | undefined {
    return this.workbook.sheets.find(({ id, name }) => id === key || name.toLowerCase() === key.toLowerCase());
  }

  tell(change: Change): void {
    for (const listener of this.changeListeners) listener(change);
  }

  /** Events reach the add-in later, in a task of their own. */
  fire(name: EventName, args: Readonly<Record<string, string>>): void {
    if (this.eventsEnabled && !this.conditions.losesEvents && this.registered.has(name))
      setTimeout(() => this.eventListener?.({ type: EVENTS[name], args }));
  }

  edited(by: Change['by'], sheet: Sheet, area: Area, changeType = 'RangeEdited'): void {
    this.tell({ by, kind: changeType === 'RangeEdited' ? 'cells' : 'structure', sheetId: sheet.id, area });
    const trigger = this.supports('1.14') && { triggerSource: by === 'addIn' ? 'ThisLocalAddin' : 'Unknown' };
    this.fire('DataChanged', {
      worksheetId: sheet.id,
      address: addressOf(area),
      changeType,
      source: 'Local',
      ...trigger,
    });
  }

  formatted(by: Change['by'], sheet: Sheet, area: Area): void {
    this.tell({ by, kind: 'cells', sheetId: sheet.id, area });
    this.fire('FormatChanged', { worksheetId: sheet.id, address: addressOf(area), source: 'Local' });
  }

  sort(by: Change['by'], sheet: Sheet, area: Area, column: number, descending: boolean): void {
    sortRows(sheet, area, column, descending);
    this.tell({ by, kind: 'structure', sheetId: sheet.id, area });
    this.fire('RowSorted', { worksheetId: sheet.id, address: addressOf(area), source: 'Local' });
  }

  activate(by: Change['by'], sheet: Sheet): void {
    if (this.workbook.activeSheetId === sheet.id) return;
    this.workbook.activeSheetId = sheet.id;
    this.tell({ by, kind: 'activation', sheetId: sheet.id });
    this.fire('Activated', { worksheetId: sheet.id });
  }

  select(by: Change['by'], sheet: Sheet, area: Area, others: Area[] = []): void {
    sheet.selection = area;
    sheet.alsoSelected = others;
    this.tell({ by, kind: 'selection', sheetId: sheet.id, area });
    this.fire('SelectionChanged', { worksheetId: sheet.id, address: [area, ...others].map(addressOf).join() });
  }

  removeSheet(by: Change['by'], sheet: Sheet): void {
    const { workbook } = this;
    workbook.sheets = workbook.sheets.filter((other) => other !== sheet);
    this.tell({ by, kind: 'sheets', sheetId: sheet.id });
    this.fire('Deleted', { worksheetId: sheet.id, source: 'Local' });
    if (workbook.activeSheetId === sheet.id && workbook.sheets[0]) this.activate(by, workbook.sheets[0]);
  }
}
