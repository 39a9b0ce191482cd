/** What the flows that check and export a sheet ask of presets. */
import type { Language } from '../../base/wording';
import type { SheetSnapshot } from '../../excel/read/read-worksheet';
import type { Settings } from '../../settings/settings';
import { fitsTitles, isReadable, titleRow, tryPlan } from '../../sheet/preset/survey';
import { describeFreeText, freeTextColumns } from '../../sheet/preset/what-leaves';
import type { SheetContent } from '../../sheet/reading';
import { loadSettings, optionsFor, presetFor, storeSettings } from '../settings/settings';
import { Detour, type Run } from '../state/pane';
import { knownPresets, type KnownPreset } from './known-presets';

type Sheet = Pick<SheetSnapshot, 'id' | 'grid'>;

/**
 * The presets to offer for a sheet. Each must be confirmed, since two extracts with the same titles may ask for
 * different things. There are none if the user has already chosen, for these titles.
 */
export function presetsToOffer(pane: Pick<Run, 'host'>, { id, grid }: Sheet, settings: Settings): KnownPreset[] {
  const own = presetFor(settings, id);
  if (settings.sheets?.[id]?.preset === '' || (own && fitsTitles(own, grid))) return [];
  return knownPresets(pane, settings).filter(({ preset }) => fitsTitles(preset, grid));
}

/** Ends the flow and opens the set-up, if the sheet has titles that need one. It makes no call to Excel. */
export function stopForSetup(run: Run, sheet: Sheet, settings: Settings): void {
  const options = optionsFor(settings, sheet.id);
  const plan = tryPlan(sheet.grid, options);
  const isUnread = !isReadable(plan, options) && titleRow(sheet.grid, plan) !== undefined;
  if (isUnread || presetsToOffer(run, sheet, settings).length > 0) throw new Detour('setup');
}

/** What `freeTextNotes` will say, for a confirmation that comes first. */
export function unannouncedText(
  { sheets }: Settings,
  sheetId: string,
  exported: SheetContent,
  language: Language,
): string[] {
  const fresh = freeTextColumns(exported).filter(({ title }) => !sheets?.[sheetId]?.announced?.includes(title));
  return fresh.length > 0 ? [describeFreeText(fresh, language)] : [];
}

/** Names the columns from which free text leaves, on the first export that has each of them. */
export async function freeTextNotes(run: Run, sheetId: string, exported: SheetContent): Promise<string[]> {
  const columns = freeTextColumns(exported);
  if (columns.length === 0) return [];
  const { sheets = {} } = run.store.get().settings ?? (await loadSettings(run));
  const { announced = [] } = sheets[sheetId] ?? {};
  const fresh = columns.filter(({ title }) => !announced.includes(title));
  if (fresh.length === 0) return [];
  const sheet = { ...sheets[sheetId], announced: [...announced, ...fresh.map(({ title }) => title)] };
  // A workbook that cannot keep this only gets the note again.
  await storeSettings(run, (now) => ({ sheets: { ...now.sheets, [sheetId]: sheet } })).catch(run.explain);
  return [describeFreeText(fresh, run.language)];
}
