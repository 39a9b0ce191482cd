/** Where presets are kept: in the workbook, in the site's page for a whole team, and in this browser. */
import { DmasError } from '../../base/error';
import { SHIPPED_PRESET_CLASS, withoutCustomerData, type FixedValues, type Preset } from '../../settings/preset';
import { openPreset, serialisePreset } from '../../settings/preset-format';
import type { Settings } from '../../settings/settings';
import type { FieldName } from '../../validation/guide/fields';
import type { Context, Run } from '../kernel/pane';
import { changeSettings, loadSettings } from './settings';
import { withStorage } from '../kernel/browser-storage';

export type NamedPreset = Preset & { readonly name: string };

export interface KnownPreset {
  readonly preset: NamedPreset;
  readonly origin: 'workbook' | 'site' | 'browser';
}

type Browser = Pick<Context, 'host'>;

const ITEM = 'dmas.preset.';
/** With a preset's name, what `seen.ts` keeps of one that came as a file: a sign that the office has exported before. */
export const IMPORTED_PRESET = 'imported preset ';

/** Each preset once, from the nearest place that has it. */
export function knownPresets(pane: Browser, settings: Settings): KnownPreset[] {
  const from = (origin: KnownPreset['origin'], presets: readonly Preset[] = []): KnownPreset[] =>
    presets.flatMap(({ name, ...preset }) => (name === undefined ? [] : { origin, preset: { ...preset, name } }));
  const all = [...from('workbook', settings.presets), ...from('site', shipped()), ...from('browser', remembered(pane))];
  const textOf = ({ preset }: KnownPreset, { origin }: KnownPreset): string =>
    serialisePreset(origin === 'browser' ? withoutCustomerData(preset) : preset);
  return all.filter((known, at) => !all.slice(0, at).some((other) => textOf(other, known) === textOf(known, known)));
}

/** The user's login and codes, as far as the settings and the presets tell, for a form to propose. */
export function accountOf(known: readonly KnownPreset[], settings: Settings): FixedValues {
  const told = (name: FieldName): string | undefined =>
    known.find(({ preset }) => preset.fixed?.[name])?.preset.fixed?.[name];
  return { login: told('login'), supplier: settings.supplier ?? told('supplier'), cad: settings.cad ?? told('cad') };
}

/** `wanted`, with a number after it if one of `presets` has that name. */
export function unusedName(wanted: string, presets: readonly Preset[]): string {
  let name = wanted;
  for (let number = 2; presets.some((preset) => preset.name === name); number++) name = `${wanted} (${number})`;
  return name;
}

/**
 * Keeps a preset in the workbook, for a sheet if one is given. It takes the place of the one named `replacing`, and of
 * no other: a different one that has its name makes it take a number.
 */
export async function keepPreset(
  run: Run,
  given: NamedPreset,
  sheetId?: string,
  replacing?: string,
): Promise<NamedPreset> {
  const { presets = [], sheets = {} } = await loadSettings(run);
  const isReplaced = (other: Preset): boolean =>
    other.name === replacing || serialisePreset(other) === serialisePreset(given);
  const others = presets.filter((other) => !isReplaced(other));
  const preset = { ...given, name: unusedName(given.name, others) };
  const chosen = sheetId === undefined ? {} : { [sheetId]: { ...sheets[sheetId], preset: preset.name } };
  await changeSettings(run, { presets: [...others, preset], sheets: { ...sheets, ...chosen } });
  return preset;
}

/** Has a sheet read by its titles alone, and no preset offered for it again. */
export async function declinePresets(run: Run, sheetId: string): Promise<void> {
  const { sheets = {} } = await loadSettings(run);
  await changeSettings(run, { sheets: { ...sheets, [sheetId]: { ...sheets[sheetId], preset: '' } } });
}

export async function removePreset(run: Run, { preset: { name }, origin }: KnownPreset): Promise<void> {
  if (origin === 'browser') return withStorage(run, (storage, prefix) => storage.removeItem(prefix + ITEM + name));
  const { presets = [] } = await loadSettings(run);
  await changeSettings(run, { presets: presets.filter((other) => other.name !== name) });
}

/** Has this browser offer the preset to other workbooks. */
export function rememberPreset(pane: Browser, preset: NamedPreset): void {
  withStorage(pane, (storage, prefix) =>
    storage.setItem(prefix + ITEM + preset.name, serialisePreset(withoutCustomerData(preset))),
  );
}

function remembered(pane: Browser): Preset[] {
  const texts = withStorage(pane, (storage, prefix) =>
    Object.keys(storage)
      .filter((key) => key.startsWith(prefix + ITEM))
      .sort()
      .map((key) => storage.getItem(key) ?? ''),
  );
  return (texts ?? []).flatMap(openIfPossible);
}

function shipped(): Preset[] {
  const blocks = document.querySelectorAll(`script.${SHIPPED_PRESET_CLASS}`);
  return [...blocks].flatMap((block) => openIfPossible(block.textContent ?? ''));
}

/** One from a later release is not offered, and is left as it is. */
function openIfPossible(text: string): Preset[] {
  try {
    return [openPreset(text)];
  } catch (error) {
    if (error instanceof DmasError) return [];
    throw error;
  }
}
