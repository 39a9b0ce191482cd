import type { Job } from '../../base/job';
import { loadSettingsText, saveSettingsText } from '../../excel/storage/settings-store';
import { openSettings, parseSettings, serialiseSettings, type Settings } from '../../settings/settings';
import type { Preset } from '../../settings/preset';
import { overlaid } from '../../sheet/preset/apply';
import type { SheetOptions } from '../../sheet/reading';
import type { Context, Run } from '../kernel/pane';
import { SHELL } from '../kernel/wording/shell';
import { unlessCancelled } from '../kernel/unless-cancelled';
import { defineSlice, type Slice } from '../kernel/store';
import { noteSettingsEdit } from './check';

const store = defineSlice<{ readonly settings?: Settings }>({});
/** As last read from the workbook. Flows read them again before they rely on them. */
export const lastSettings: Slice<{ readonly settings?: Settings }> = store;

export async function loadSettings(pane: Context, job: Job = {}): Promise<Settings> {
  const settings = openSettings(await unlessCancelled(job, loadSettingsText()));
  store(pane).set({ settings });
  return settings;
}

/** The preset that the user chose for a sheet. */
export function presetFor({ presets, sheets }: Settings, sheetId: string): Preset | undefined {
  const name = sheets?.[sheetId]?.preset;
  return name ? presets?.find((preset) => preset.name === name) : undefined;
}

/** How to read and check a sheet. The workbook's `mapping` serves for the titles that its preset does not have. */
export function optionsFor(settings: Settings, sheetId: string): SheetOptions {
  const preset = presetFor(settings, sheetId);
  if (preset === undefined) return settings;
  return { ...settings, mapping: {}, preset: { ...preset, columns: overlaid(settings.mapping, preset.columns) } };
}

/** Changes some settings and leaves the others as the workbook now has them, since a co-author may have been at them. */
export async function storeSettings(
  run: Run,
  changes: Partial<Settings> | ((now: Settings) => Partial<Settings>),
): Promise<Settings> {
  const stored = await loadSettingsText();
  const now = openSettings(stored);
  const settings = parseSettings({ ...now, ...(typeof changes === 'function' ? changes(now) : changes) });
  await saveSettingsText(serialiseSettings(settings, stored));
  store(run).set({ settings });
  return settings;
}

/** A change by the user, after which results and a ready file are out of date. */
export async function changeSettings(run: Run, changes: Partial<Settings>): Promise<void> {
  run.step(run.t(SHELL.working), { cancellable: false });
  await storeSettings(run, changes);
  if (Object.keys(changes).length > 0) noteSettingsEdit(run);
}
