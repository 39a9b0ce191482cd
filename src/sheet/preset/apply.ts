import { withoutUndefined } from '../../base/without-undefined';
import type { Preset } from '../../settings/preset';
import { withoutAccents } from '../../validation/encoding';
import type { FieldName } from '../../validation/guide/fields';
import { cellText } from '../columns/clues';
import { mappedUse } from '../columns/titles';
import type { Cell } from '../grid';
import type { SheetOptions } from '../reading';

/** All that the options say of how to read a sheet. `mapping` and `fixed` come before the preset's own. */
export function presetIn({ preset, mapping = {}, fixed = {}, supplier, cad }: SheetOptions): Preset {
  return {
    version: 1,
    ...preset,
    columns: overlaid(preset?.columns, mapping),
    fixed: { ...withoutUndefined({ supplier, cad }), ...preset?.fixed, ...withoutUndefined(fixed) },
  };
}

/** The columns of `over`, and those of `under` whose titles it does not have in any spelling. */
export function overlaid(under: Preset['columns'] = {}, over: Preset['columns'] = {}): Preset['columns'] {
  const kept = Object.entries(under).filter(([title]) => mappedUse(title, over) === undefined);
  return { ...Object.fromEntries(kept), ...over };
}

/** Words are compared whatever their case and accents. Punctuation counts, or `1,2` would be `12`. */
export function wordKey(cell: Cell): string {
  return withoutAccents(cellText(cell)).toLowerCase().replaceAll('’', "'").replace(/ +/g, ' ');
}

/** Turns a cell that holds one of the preset's words for a field into its meaning. Undefined if there are none. */
export function wordsOf({ values }: Preset, name: FieldName): ((cell: Cell) => Cell) | undefined {
  const meanings = new Map(Object.entries(values?.[name] ?? {}).map(([word, meaning]) => [wordKey(word), meaning]));
  meanings.delete('');
  if (meanings.size === 0) return undefined;
  const seen = new Map<Cell, Cell>();
  return (cell) => {
    if (typeof cell === 'object') return 'error' in cell ? cell : (meanings.get(wordKey(cell)) ?? cell);
    let meaning = seen.get(cell);
    if (meaning === undefined) seen.set(cell, (meaning = meanings.get(wordKey(cell)) ?? cell));
    return meaning;
  };
}
