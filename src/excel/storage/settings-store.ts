import { batch, send } from '../host/batch';

const KEY = 'dmas.settings';

/** The settings kept in the workbook, as the caller wrote them, or undefined if there are none. */
export function loadSettingsText(): Promise<string | undefined> {
  return batch({}, (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(KEY).load('value');
    return () => {
      if (setting.isNullObject) return undefined;
      const value: unknown = setting.value;
      return typeof value === 'string' ? value : JSON.stringify(value);
    };
  });
}

/** Keeps a few kilobytes in the workbook. They reach the disk when the user saves it, and travel with the file. */
export function saveSettingsText(text: string): Promise<void> {
  return send({}, (context) => context.workbook.settings.add(KEY, text));
}
