import * as z from 'zod/mini';
import { defineErrors, type DmasError } from '../base/error';
import { openStored, type StoredFormat } from '../base/stored';
import { localise, wording, type Localised } from '../base/wording';
import { FIELD_NAMES } from '../validation/guide/fields';
import { FIXABLE_FIELDS, type Preset } from './preset';

const presetError = defineErrors({
  PRESET_INVALID: { fr: 'Ce préréglage est inutilisable. {problem}', en: 'This preset cannot be used. {problem}' },
  PRESET_NEWER: {
    fr: 'Ce préréglage vient d’une version plus récente (format {version}). Mettez le programme à jour.',
    en: 'This preset comes from a newer version (format {version}). Update the program.',
  },
});

const PROBLEMS = wording({
  notOne: {
    fr: 'Un préréglage est un fichier JSON qui contient "version": 1, tel que le complément l’enregistre.',
    en: 'A preset is a JSON file that holds "version": 1, as the add-in saves it.',
  },
  notJson: {
    fr: 'Ce n’est pas du JSON valide. S’il a été modifié à la main, cherchez une virgule en trop ou en moins, un guillemet oublié ou un commentaire.',
    en: 'It is not valid JSON. If it was edited by hand, look for a comma too many or too few, a missing quote or a comment.',
  },
  unknownKey: {
    fr: 'La clé « {key} » n’existe pas ; les clés sont version, name, columns, fixed et values.',
    en: 'There is no key “{key}”; the keys are version, name, columns, fixed and values.',
  },
  unknownField: {
    fr: 'Aucun champ ne s’appelle « {key} » ({place}).',
    en: 'No field is named “{key}” ({place}).',
  },
  ownToARow: {
    fr: 'Un PCE ou un montant vient toujours de sa ligne : retirez « {key} » de {place}.',
    en: 'A PCE or an amount always comes from its own row: remove “{key}” from {place}.',
  },
  column: {
    fr: 'La colonne « {key} » doit recevoir un nom de champ connu, une liste de tels noms, ou « ignore ».',
    en: 'The column “{key}” must be given a known field name, a list of such names, or “ignore”.',
  },
  text: { fr: '{place} doit être un texte non vide.', en: '{place} must be a text that is not empty.' },
  table: { fr: '{place} doit être un objet, entre accolades.', en: '{place} must be an object, in braces.' },
});

const field = z.enum(FIELD_NAMES);
const filled = z.string().check(z.regex(/\S/));
const orNumber = (text: z.ZodMiniString<string>): z.ZodMiniType<string> =>
  z.pipe(z.union([text, z.number()]), z.transform(String));
const byField = <Value>(value: z.ZodMiniType<Value>): z.ZodMiniType<Record<string, Value | undefined>> =>
  z.strictObject(Object.fromEntries(FIXABLE_FIELDS.map((name) => [name, z.optional(value)])));

export const fixedSchema = byField(orNumber(filled));

export const presetSchema: z.ZodMiniType<Preset> = z.strictObject({
  version: z.literal(1),
  name: z.optional(filled),
  columns: z.optional(
    z.record(z.string(), z.union([field, z.literal('ignore'), z.array(field).check(z.minLength(1))])),
  ),
  fixed: z.optional(fixedSchema),
  values: z.optional(byField(z.record(filled, orNumber(z.string())))),
});

function problemOf(issue: z.core.$ZodIssue | undefined): Localised {
  const [section, key] = issue?.path.map(String) ?? [];
  const place = issue?.path.join('.') ?? '';
  if (issue?.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    if (section === undefined) return localise(PROBLEMS.unknownKey, { key });
    const isField = (FIELD_NAMES as readonly string[]).includes(key);
    return localise(isField ? PROBLEMS.ownToARow : PROBLEMS.unknownField, { key, place });
  }
  if (issue === undefined || section === undefined || section === 'version') return PROBLEMS.notOne;
  if (section === 'columns' && key !== undefined) return localise(PROBLEMS.column, { key });
  const isTable = issue.code === 'invalid_type' && issue.expected !== 'string';
  return localise(isTable ? PROBLEMS.table : PROBLEMS.text, { place });
}

const FORMAT: StoredFormat<Preset> = {
  schema: presetSchema,
  migrations: [],
  newer: (version) => presetError('PRESET_NEWER', { version }),
  damaged: (cause): DmasError => {
    const issue = cause instanceof z.core.$ZodError ? cause.issues[0] : undefined;
    const problem = cause instanceof SyntaxError ? PROBLEMS.notJson : problemOf(issue);
    return presetError('PRESET_INVALID', { problem }, cause);
  },
};

/** Opens the text of a preset's file. Throws `PRESET_INVALID`, which says what is wrong, or `PRESET_NEWER`. */
export function openPreset(text: string): Preset {
  return openStored(FORMAT, text);
}

export function serialisePreset(preset: Preset): string {
  return `${JSON.stringify(presetSchema.parse(preset), undefined, 2)}\n`;
}
