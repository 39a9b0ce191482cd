import { OCCUPANT_WORDING } from './field-wording/occupant';
import { REQUEST_WORDING } from './field-wording/request';
import type { FieldWording } from './field-wording/word';
import type { FieldName } from './fields';

/** Labels and short names are matched against users' column titles, so a changed one must stay known as an alias. */
export const FIELD_WORDING: Readonly<Record<FieldName, FieldWording>> = {
  ...REQUEST_WORDING,
  ...OCCUPANT_WORDING,
};
