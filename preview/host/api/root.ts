import { oneCell } from '../cells';
import { serialOf } from '../dates';
import type { Session } from '../session';
import { found, rangeAreas, type ApiObject } from './object';
import { Range } from './range';
import { customXmlParts, settings } from './storage';
import { worksheets } from './worksheets';

/** `context.workbook`, from which every other object is reached. */
export function workbookObject(session: Session): ApiObject {
  return {
    $type: 'Workbook',
    $since: { GetActiveCell: '1.7', Name: '1.7', ReadOnly: '1.8', GetSelectedRanges: '1.9' },
    Name: session.workbook.name,
    Application: {
      $type: 'Application',
      $since: { SuspendScreenUpdatingUntilNextSync: '1.9' },
      SuspendScreenUpdatingUntilNextSync() {},
    },
    ReadOnly: session.workbook.readOnly,
    Worksheets: worksheets(session),
    Settings: settings(session),
    CustomXmlParts: customXmlParts(session),
    Functions: {
      $type: 'Functions',
      Date(year: number, month: number, day: number) {
        return { $type: 'FunctionResult', Value: serialOf(year, month, day, session.workbook.date1904) };
      },
    },
    _Runtime: {
      $type: 'Runtime',
      $since: { EnableEvents: '1.8' },
      get EnableEvents() {
        return session.eventsEnabled;
      },
      set EnableEvents(enabled: boolean) {
        session.eventsEnabled = enabled;
      },
    },
    GetSelectedRanges() {
      const sheet = found(session.findSheet());
      return rangeAreas([...sheet.alsoSelected, sheet.selection].map((area) => new Range(session, sheet, area)));
    },
    GetActiveCell() {
      const sheet = found(session.findSheet());
      return new Range(session, sheet, oneCell(sheet.selection.top, sheet.selection.left));
    },
  };
}

/** Shows and hides the pane. It has nothing to do with the workbook. */
export const PANE_SERVICE = 'Microsoft.AppRuntime.AppRuntimeService';
const VISIBLE = 'Visible';

/** The objects that office.js creates by name. */
export function namedObject(session: Session, name: string): ApiObject | undefined {
  if (name === 'Microsoft.InternalService.AddinInternalService') return { $type: name, NotifyActionHandlerReady() {} };
  if (name !== PANE_SERVICE || session.profile.otherSets.SharedRuntime === undefined) return undefined;
  return { $type: name, SetAppRuntimeState: (state: string) => void (session.paneShown = state === VISIBLE) };
}
