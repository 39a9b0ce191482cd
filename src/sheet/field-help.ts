import { fill, wording, type Language, type Text } from '../base/wording';
import { FIELD_WORDING } from '../validation/guide/field-wording';
import { F, type Field, type Kind } from '../validation/guide/fields';
import type { Layout, Presence } from '../validation/guide/layout';
import { valueLabel } from '../validation/guide/value-labels';

export interface FieldDescription {
  readonly number: number;
  readonly label: string;
  readonly meaning: string;
  readonly presence: Presence | 'unused';
  /** The form that a value must have, in words. */
  readonly form: string;
  /** The allowed values, if the field has a list. A label is empty where the value says it all. */
  readonly values: readonly { readonly value: string; readonly label: string }[];
}

const FORMS: Readonly<Record<Kind, Text<'length'>>> = wording({
  text: { fr: 'Texte, {length} caractères au plus', en: 'Text, up to {length} characters' },
  code: { fr: 'Une valeur de la liste', en: 'A value from the list' },
  pce: { fr: '14 chiffres, ou GI et 6 chiffres', en: '14 digits, or GI and 6 digits' },
  siret: { fr: '14 chiffres', en: '14 digits' },
  phone: { fr: 'Téléphone, {length} caractères au plus', en: 'Phone number, up to {length} characters' },
  email: { fr: 'E-mail, {length} caractères au plus', en: 'E-mail address, up to {length} characters' },
  postalCode: { fr: 'Code postal, 5 chiffres', en: 'Postal code, 5 digits' },
  date: { fr: 'Date, comme 15/02/2027', en: 'Date, such as 15/02/2027' },
  month: { fr: 'Mois, comme 02/2027', en: 'Month, such as 02/2027' },
  day: { fr: 'Jour du mois, de 01 à 31', en: 'Day of the month, from 01 to 31' },
  integer: { fr: 'Nombre entier, {length} chiffres au plus', en: 'Whole number, up to {length} digits' },
  amount: { fr: 'Euros, deux décimales au plus', en: 'Euros, up to two decimals' },
  percent: { fr: 'Pourcentage, de 0 à 100', en: 'Percentage, from 0 to 100' },
});

/** What a field means in one request type; undefined past the type's last field. */
export function fieldHelp(layout: Layout, number: number, language: Language): FieldDescription | undefined {
  const name = layout.names[number - 1];
  if (name === undefined) return undefined;
  const slot = layout.slots[number - 1];
  const field: Field = slot ?? F[name];
  return {
    number,
    label: FIELD_WORDING[name].short[language],
    meaning: FIELD_WORDING[name].help[language],
    presence: slot?.presence ?? 'unused',
    form: fill(FORMS[field.kind], language, { length: field.length }),
    values: (slot?.values ?? []).map((value) => ({ value, label: valueLabel(name, value)?.[language] ?? '' })),
  };
}
