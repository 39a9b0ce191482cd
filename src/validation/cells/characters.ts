import { respell, UNWRITABLE, withoutAccents } from '../encoding';
import type { Slot } from '../guide/layout';
import type { Row } from '../row';

/** What cannot be written to the file: its separator (section 3.1), and what its encoding lacks. */
export function checkCharacters(row: Row, slot: Slot, value: string): void {
  if (value.includes(';')) {
    const fix = slot.kind === 'text' ? value.replaceAll(';', ',') : undefined;
    row.error(slot, 'CTRL_SEPARATOR', 'separator', { fix });
  }
  const { encoding } = row.file;
  const character = UNWRITABLE[encoding].exec(value)?.[0];
  if (character === undefined) return;
  const codePoint = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const plain = respell(value, encoding, withoutAccents);
  row.error(slot, 'CTRL_CHARACTER', 'character', {
    params: {
      character: /\p{C}/u.test(character) ? `U+${codePoint}` : `${character} (U+${codePoint})`,
      encoding: encoding.toUpperCase(),
    },
    fix: UNWRITABLE[encoding].test(plain) ? undefined : plain,
  });
}
