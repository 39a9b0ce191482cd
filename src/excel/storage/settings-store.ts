/**
 * The settings are kept in a custom XML part, which belongs to the workbook. Excel's own add-in settings belong to one
 * way of installing the add-in, and would be lost between a trial and a roll-out: they are only read, where no part is.
 * A part is never changed. Each save adds one with the next serial number, and deletes those before it.
 */
import { send, sharedBatch } from '../host/batch';
import { excelError } from '../host/errors';
import { hostCode } from '../host/host-error';
import { fromXmlText, rootElement, toXmlText } from './xml-text';

const VERSION = 1;
const NAMESPACE = 'urn:dmas-excel:settings';
const FORMER_KEY = 'dmas.settings';

interface SettingsPart {
  readonly id: string;
  readonly serial: number;
  readonly text: string;
}

/** The parts as last read, the current one last. Undefined unless the last thing done was to read them. */
let known: readonly SettingsPart[] | undefined;

/**
 * The settings kept in the workbook, as the caller wrote them, or undefined if there are none.
 * @throws DmasError `SETTINGS_STORE_NEWER` or `SETTINGS_STORE_DAMAGED`, or a host error.
 */
export async function loadSettingsText(): Promise<string | undefined> {
  const { ids, former } = await sharedBatch({}, ({ workbook }) => {
    const parts = workbook.customXmlParts.getByNamespace(NAMESPACE).load('items/id');
    const setting = workbook.settings.getItemOrNullObject(FORMER_KEY).load('value');
    return () => ({
      ids: parts.items.map(({ id }) => id),
      former: setting.isNullObject ? undefined : (setting.value as unknown),
    });
  });
  const before = known;
  known = undefined;
  const parts = await Promise.all(ids.map(async (id) => before?.find((part) => part.id === id) ?? readPart(id)));
  known = parts.sort((a, b) => a.serial - b.serial || a.id.localeCompare(b.id));
  return parts.at(-1)?.text ?? (typeof former === 'string' ? former : JSON.stringify(former));
}

/** Keeps a few kilobytes in the workbook. They reach the disk when the user saves it, and travel with the file. */
export async function saveSettingsText(text: string): Promise<void> {
  if (known === undefined) await loadSettingsText();
  const older = known ?? [];
  known = undefined;
  const serial = (older.at(-1)?.serial ?? 0) + 1;
  await send({}, ({ workbook: { customXmlParts } }) => {
    customXmlParts.add(
      `<settings xmlns="${NAMESPACE}" version="${VERSION}" serial="${serial}">${toXmlText(text)}</settings>`,
    );
    for (const { id } of older) customXmlParts.getItem(id).delete();
  }).catch((error: unknown) => {
    // The new part is in. A co-author has deleted an old one first, and the next save sweeps up what is left.
    if (hostCode(error) !== 'ItemNotFound') throw error;
  });
}

async function readPart(id: string): Promise<SettingsPart> {
  const root = await sharedBatch({}, ({ workbook }) => {
    const xml = workbook.customXmlParts.getItem(id).getXml();
    return () => rootElement(xml.value);
  });
  const [version, serial] = [Number(root?.getAttribute('version')), Number(root?.getAttribute('serial'))];
  if (version > VERSION) throw excelError('SETTINGS_STORE_NEWER');
  const text = root && fromXmlText(root);
  if (version !== VERSION || !Number.isInteger(serial) || text === undefined)
    throw excelError('SETTINGS_STORE_DAMAGED');
  return { id, serial, text };
}
