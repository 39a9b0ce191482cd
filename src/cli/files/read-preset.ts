import { DmasError } from '../../base/error';
import { decodeText } from '../../files/text';
import type { Preset } from '../../settings/preset';
import { openPreset } from '../../settings/preset-format';
import { readInputFile } from './read-file';

export async function readPresetFile(path: string): Promise<Preset> {
  const bytes = await readInputFile(path);
  try {
    return openPreset(decodeText(bytes));
  } catch (error) {
    if (!(error instanceof DmasError)) throw error;
    const { fr, en } = error.wording;
    throw new DmasError(error.code, { fr: `${path}\u00a0: ${fr}`, en: `${path}: ${en}` }, { cause: error });
  }
}
