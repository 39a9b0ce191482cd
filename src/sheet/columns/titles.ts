import { FIELD_NAMES, type FieldName } from '../../validation/guide/fields';
import type { Flux } from '../../validation/guide/layout';
import { fieldNumber, FLUX_WIDTH } from '../../validation/guide/layouts';
import { FIELD_WORDING } from '../../validation/guide/field-wording';
import type { ColumnMapping } from '../reading';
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
const PRESENCE = /\s*\((?:obligatoire|facultatif|mandatory|required|optional)\)$/i;
const LONGEST_TITLE = 200;
let names: ReadonlyMap<string, FieldName> | undefined;

function nameOf(label: string): FieldName | undefined {
  names ??= new Map(
    FIELD_NAMES.flatMap((name) => {
      const { label, short } = FIELD_WORDING[name];
      // A DPM's day shares the requested date's label and column.
      const field = name === 'publicationDay' ? 'requestedDate' : name;
      return [label.fr, label.en, short.fr, ...(ALIASES[name] ?? [])].map((text) => [fold(text), field] as const);
    }),
  );
  return names.get(fold(label));
}

/** The field that a title names in words: `Numéro du PCE`, or a template's `5. PCE number *`. */
export function labelledField(title: string): FieldName | undefined {
  if (title.length > LONGEST_TITLE) return undefined;
  const unnumbered = title.replace(LEADING_NUMBER, '').replace(PRESENCE, '');
  // The mixed template lists a column's meanings as `Index client (MES, CHF) | Période (PPH, RPH)`.
  const firstMeaning = unnumbered.replace(/ \([A-Z, ]+\) \| .*/, '');
  return nameOf(title) ?? nameOf(firstMeaning);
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

/** What the user has said a title means, whatever its case and accents. */
export function mappedField(title: string, mapping: ColumnMapping = {}): FieldName | 'ignore' | undefined {
  if (Object.hasOwn(mapping, title)) return mapping[title];
  const key = title.length > LONGEST_TITLE ? '' : fold(title);
  return key === '' ? undefined : Object.entries(mapping).find(([other]) => fold(tidy(other)) === key)?.[1];
}

export function numberIn(flux: Flux, name: FieldName | 'ignore' | undefined): number | undefined {
  return name === undefined || name === 'ignore' ? undefined : fieldNumber(flux, name);
}
