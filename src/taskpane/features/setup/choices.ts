/** How the set-up's lists name things. */
import type { Translate } from '../../../base/wording';
import type { TemplateKind } from '../../../sheet/template';
import { FIELD_WORDING } from '../../../validation/guide/field-wording';
import type { FieldName } from '../../../validation/guide/fields';
import { valueLabel } from '../../../validation/guide/value-labels';
import { SETUP } from './wording';

export function fieldLabel(name: FieldName, t: Translate): string {
  return t(FIELD_WORDING[name].short);
}

/** Words first, then the code. */
export function codeLabel(name: FieldName, code: string, t: Translate): string {
  const label = valueLabel(name, code);
  return label ? `${t(label)} (${code})` : code;
}

export function kindLabel(kind: TemplateKind, t: Translate): string {
  const meaning = valueLabel('type', kind);
  return meaning ? `${kind} – ${t(meaning)}` : t(kind === 'OPRE' ? SETUP.opre : SETUP.mixed);
}
