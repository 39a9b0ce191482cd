/** Whether a sheet can be checked as it is, or must first be given a preset. Nothing here calls Excel. */
import type { SheetSnapshot } from '../../excel/read/read-worksheet';
import type { Settings } from '../../settings/settings';
import { fitsTitles, isReadable, titleRow, tryPlan } from '../../sheet/preset/survey';
import type { Context } from '../kernel/pane';
import { knownPresets, type KnownPreset } from './known-presets';
import { optionsFor, presetFor } from './settings';

type Sheet = Pick<SheetSnapshot, 'id' | 'grid'>;

/**
 * The presets to offer for a sheet. Each must be confirmed, since two extracts with the same titles may ask for
 * different things. There are none if the user has already chosen, for these titles.
 */
export function presetsToOffer(pane: Context, { id, grid }: Sheet, settings: Settings): KnownPreset[] {
  const own = presetFor(settings, id);
  if (settings.sheets?.[id]?.preset === '' || (own && fitsTitles(own, grid))) return [];
  return knownPresets(pane, settings).filter(({ preset }) => fitsTitles(preset, grid));
}

export function needsSetup(pane: Context, sheet: Sheet, settings: Settings): boolean {
  const options = optionsFor(settings, sheet.id);
  const plan = tryPlan(sheet.grid, options);
  const isUnread = !isReadable(plan, options) && titleRow(sheet.grid, plan) !== undefined;
  return isUnread || presetsToOffer(pane, sheet, settings).length > 0;
}
