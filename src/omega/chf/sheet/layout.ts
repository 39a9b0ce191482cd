import { F, type FieldName } from '../../../validation/guide/fields';
import { defineLayout, type Uses } from '../../../validation/guide/layout';
import { DMAS_LAYOUTS } from '../../../validation/guide/layouts';
import { ELEMENTS } from '../elements';

const FLAT = DMAS_LAYOUTS.CHF;

/** The fields that a CHF record leaves blank, but that the web service takes. */
export const EXTRA_FIELDS: readonly FieldName[] = ELEMENTS.map(({ field }) => field).filter(
  (name) => FLAT.slotById[F[name].id] === undefined,
);

const uses: Uses = {};
for (const slot of FLAT.slots) if (slot) uses[slot.name] = slot;
for (const name of EXTRA_FIELDS) uses[name] = 'optional';

/** A CHF row as the web service sees it. The shared rules check the extra fields like any other. */
export const SERVICE_LAYOUT = defineLayout('DMAS', 'CHF', FLAT.names, uses);
