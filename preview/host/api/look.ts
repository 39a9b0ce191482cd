import type { Look } from '../workbook';
import { checkArgument, type ApiObject } from './object';

/** The `Fill` and `Font` of a range's format, or of a conditional format's. */
export function fillAndFont(
  apply: (look: Look) => void,
  isStruck = (): boolean | null => false,
): { Fill: ApiObject; Font: ApiObject } {
  const colour = (value: string): string => {
    checkArgument(/^#[0-9a-f]{6}$/i.test(value), 'A colour is written #RRGGBB.');
    return value;
  };
  return {
    Fill: {
      $type: 'Fill',
      set Color(value: string) {
        apply({ fill: colour(value) });
      },
    },
    Font: {
      $type: 'Font',
      set Color(value: string) {
        apply({ font: colour(value) });
      },
      set Bold(bold: boolean) {
        apply({ bold });
      },
      $since: { Strikethrough: '1.9' },
      get Strikethrough() {
        return isStruck();
      },
      set Strikethrough(struck: boolean | null) {
        apply({ struck: struck === true });
      },
      set Italic(italic: boolean) {
        apply({ italic });
      },
    },
  };
}
