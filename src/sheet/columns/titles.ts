import type { ColumnUse, Preset } from '../../settings/preset';
import { F, FIELD_NAMES, type FieldName } from '../../validation/guide/fields';
import type { Flux } from '../../validation/guide/layout';
import { fieldNumber, FLUX_WIDTH } from '../../validation/guide/layouts';
import { FIELD_WORDING } from '../../validation/guide/field-wording';
import { fold, tidy } from '../values/text';

/** The guide's other labels for a field, then titles that can mean nothing else. */
const ALIASES: Partial<Record<FieldName, readonly string[]>> = {
  type: ['Type', 'Type demande'],
  preheating: ['OPC'],
  supplier: ['Code fournisseur', 'Supplier'],
  cad: ['CDG-F'],
  pce: ['N° PCE', 'N° du PCE', 'Numéro PCE', 'Numéro de PCE'],
  requestedDate: ['Première date demandée'],
  contractSigned: ['Attestation de CHF reçu du client'],
  frequency: ['Fréquence', 'Frequency'],
  siret: ['Code SIRET'],
  customerName: ['PCE : Client Final : champs libre'],
  mailDiffers: ['PCE : Utilisateur Final : contact courrier : égal adresse PCE'],
  customerIndex: ['Options de prestation : Index Client', 'Option de prestation : Index Client'],
  customerIndexDate: ["Options de prestation : Date de l'index client"],
};

const LEADING_NUMBER = /^(\d{1,2})\s*[-.:)\s]\s*/;
const PRESENCE =
  /\s*\((?:obligatoire|facultatif|mandatory|required|optional|non utilisé|not used|(?:si|if) \w{1,4})\)(?: \*)?$/i;
const LONGEST_TITLE = 200;
let names: ReadonlyMap<string, FieldName> | undefined;

function nameOf(label: string): FieldName | undefined {
  names ??= new Map(
    FIELD_NAMES.flatMap((name) => {
      const { label, short } = FIELD_WORDING[name];
      // The guide gives a DPM's day the requested date's label.
      const labels = [label.en, short.fr, ...(name === 'publicationDay' ? [] : [label.fr]), ...(ALIASES[name] ?? [])];
      return labels.map((text) => [fold(text), name] as const);
    }),
  );
  return names.get(fold(label));
}

/** The mixed template lists a column's meanings as `Index client (MES, CHF) | Période (PPH, RPH)`. */
const OTHER_MEANINGS = / \([A-Z, ]+\) \| .*/;

/**
 * The field that a title names: `Numéro du PCE`, a template's `5. PCE number *`, or `pce`. A field's name counts only
 * letter for letter, since a column titled `Référence` or `Username` may hold anything.
 */
export function labelledField(title: string): FieldName | undefined {
  if (title.length > LONGEST_TITLE) return undefined;
  if (Object.hasOwn(F, title)) return title as FieldName;
  const unnumbered = title.replace(LEADING_NUMBER, '').replace(PRESENCE, '');
  return nameOf(title) ?? nameOf(unnumbered.replace(OTHER_MEANINGS, ''));
}

export function hasSeveralMeanings(title: string): boolean {
  return OTHER_MEANINGS.test(title);
}

/** The number that stands before the words of a title, as in `5. PCE number`. */
export function leadingNumber(title: string): number | undefined {
  return numberedField(LEADING_NUMBER.exec(title)?.[1] ?? '');
}

/** The number of a title such as `5`, `Champ 5` or `N° 5`. */
export function numberedField(title: string): number | undefined {
  const number = Number(/^(?:champ|field|n°|no\.?|#)? ?(\d{1,2})$/i.exec(title)?.[1]);
  return number >= 1 && number <= FLUX_WIDTH.DMAS ? number : undefined;
}

const foldedColumns = new WeakMap<object, ReadonlyMap<string, ColumnUse>>();

/** What the user has said a title means, whatever its case and accents. */
export function mappedUse(title: string, columns: Preset['columns']): ColumnUse | undefined {
  if (columns === undefined || Object.hasOwn(columns, title)) return columns?.[title];
  let folded = foldedColumns.get(columns);
  if (folded === undefined) {
    const entries = Object.entries(columns).map(([other, use]) => [fold(tidy(other)), use] as const);
    foldedColumns.set(columns, (folded = new Map(entries.filter(([key]) => key !== '').reverse())));
  }
  return folded.size === 0 || title.length > LONGEST_TITLE ? undefined : folded.get(fold(title));
}

export function numberIn(flux: Flux, name: FieldName | undefined): number | undefined {
  return name && fieldNumber(flux, name);
}
