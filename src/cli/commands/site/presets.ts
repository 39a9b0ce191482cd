import { parse } from 'node:path';
import { SHIPPED_PRESET_CLASS, type Preset } from '../../../settings/preset';
import { siteError } from './folder';

/** The presets of these files. One that has no name takes its file's. */
export async function readTeamPresets(paths: readonly string[]): Promise<(Preset & { name: string })[]> {
  if (paths.length === 0) return [];
  const { readPresetFile } = await import('../../files/read-preset');
  const presets = [];
  for (const path of paths) {
    const preset = await readPresetFile(path);
    presets.push({ ...preset, name: preset.name ?? parse(path).name });
  }
  const names = presets.map(({ name }) => name);
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice !== undefined) throw siteError('SITE_PRESET_TWICE', { name: twice });
  return presets;
}

/** Puts presets in the pane's page as data, so that the pane has nothing to fetch. No text of theirs can end the block. */
export function withPresets(page: string, presets: readonly Preset[]): string {
  const blocks = presets.map((preset) => {
    const json = JSON.stringify(preset).replaceAll('<', '\\u003c');
    return `<script type="application/json" class="${SHIPPED_PRESET_CLASS}">${json}</script>`;
  });
  return page.replace(/(?=<\/head>)|$/, () => blocks.join(''));
}
