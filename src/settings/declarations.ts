/**
 * Every setting, once. Its schema, its flag, its control in the pane and its option in the library follow from here.
 * Workbooks store the keys, and programs use the keys and the flags: never rename one.
 */
import { phrase } from '../base/wording';
import { DEFAULT_ENCODING } from '../validation/encoding';
import { IDENTIFIER } from '../validation/guide/fields';
import { RULE_SETTINGS } from '../validation/rule-settings';
import type { GivenValue, ParsedValue, Setting } from './kinds';

const FROM_GRDF = {
  kind: 'text',
  pattern: IDENTIFIER,
  expected: phrase({
    fr: 'le code reçu de GRDF : au plus 10 lettres sans accent, chiffres ou tirets',
    en: 'the code that GRDF gave you: at most 10 unaccented letters, digits or hyphens',
  }),
} as const;
const FROM_ROWS = phrase({ fr: 'Vide : celui des lignes.', en: 'If empty, it comes from the rows.' });
const UNCHECKED = phrase({ fr: 'Vide : non contrôlé.', en: 'If empty, it is not checked.' });

export const DECLARED = {
  /** The supplier code, also for rows that have no column for it. Default: the most frequent one in the rows. */
  supplier: {
    ...FROM_GRDF,
    scope: 'sheet',
    flag: '--supplier <code>',
    help: phrase({
      fr: 'code fournisseur (par défaut : le plus fréquent dans les lignes)',
      en: 'supplier code (default: the most frequent one in the rows)',
    }),
    form: { section: 'name', label: { fr: 'Code fournisseur', en: 'Supplier code' }, hint: FROM_ROWS },
  },
  /** The CAD, also for rows that have no column for it. Default: the most frequent one in the rows. */
  cad: {
    ...FROM_GRDF,
    scope: 'sheet',
    flag: '--cad <code>',
    help: phrase({
      fr: 'CAD (par défaut : le plus fréquent dans les lignes)',
      en: 'CAD (default: the most frequent one in the rows)',
    }),
    form: {
      section: 'name',
      label: { fr: 'CAD (contrat d’acheminement)', en: 'CAD (distribution contract)' },
      hint: FROM_ROWS,
    },
  },
  /** 2 letters or digits. Default: `XL`. */
  source: {
    kind: 'text',
    pattern: /^[A-Za-z\d]{2}$/,
    expected: { fr: '2 lettres sans accent ou chiffres, comme XL', en: '2 unaccented letters or digits, such as XL' },
    default: 'XL',
    scope: 'export',
    flag: '--source <code>',
    help: { fr: 'code source, 2 lettres ou chiffres', en: 'source code, 2 letters or digits' },
    form: {
      section: 'name',
      label: { fr: 'Code source', en: 'Source code' },
      hint: { fr: '2 lettres ou chiffres, à votre choix.', en: '2 letters or digits of your choice.' },
    },
  },
  /** The batch of the next file: 4 letters or digits. Default: `0001`. */
  batch: {
    kind: 'text',
    pattern: /^[A-Za-z\d]{4}$/,
    expected: {
      fr: '4 lettres sans accent ou chiffres, comme 0001',
      en: '4 unaccented letters or digits, such as 0001',
    },
    default: '0001',
    scope: 'export',
    flag: '--batch <batch>',
    help: { fr: 'lot, 4 lettres ou chiffres', en: 'batch, 4 letters or digits' },
    form: {
      section: 'name',
      label: { fr: 'Prochain lot', en: 'Next batch' },
      hint: { fr: 'Augmente à chaque export.', en: 'Counts up at each export.' },
    },
  },
  /** Of the exported file. Default: `iso-8859-1`. */
  encoding: {
    kind: 'choice',
    choices: {
      'iso-8859-1': { fr: 'ISO-8859-1', en: 'ISO-8859-1' },
      'utf-8': { fr: 'UTF-8', en: 'UTF-8' },
      ascii: { fr: 'ASCII, sans accents', en: 'ASCII, accents dropped' },
    },
    default: DEFAULT_ENCODING,
    scope: 'file',
    flag: '--encoding <name>',
    help: { fr: 'encodage du fichier déposé', en: 'encoding of the deposited file' },
    form: { section: 'format', label: { fr: 'Encodage', en: 'Encoding' } },
  },
  /** Default: `crlf`. */
  lineEnd: {
    kind: 'choice',
    choices: { crlf: { fr: 'CRLF, Windows', en: 'CRLF, Windows' }, lf: { fr: 'LF, Unix', en: 'LF, Unix' } },
    default: 'crlf',
    scope: 'export',
    flag: '--line-end <kind>',
    help: { fr: 'fin de ligne', en: 'line end' },
    form: { section: 'format', label: { fr: 'Fin de ligne', en: 'Line end' } },
  },
  /** Default: `01-2`. */
  headerVersion: {
    kind: 'text',
    pattern: /^[A-Za-z\d.-]{1,4}$/,
    expected: {
      fr: 'au plus 4 lettres, chiffres, points ou tirets, comme 01-2',
      en: 'at most 4 letters, digits, dots or hyphens, such as 01-2',
    },
    default: '01-2',
    scope: 'export',
    flag: '--header-version <version>',
    help: { fr: 'version écrite dans l’en-tête', en: 'version written in the header' },
    form: { section: 'format', label: { fr: 'Version de l’en-tête', en: 'Header version' } },
  },
  /** Requests a day. Default: not checked. */
  quota: {
    kind: 'count',
    scope: 'export',
    flag: '--quota <count>',
    help: { fr: 'votre quota de demandes par jour', en: 'your quota of requests a day' },
    form: {
      section: 'limits',
      label: { fr: 'Quota de demandes par jour', en: 'Daily quota of requests' },
      hint: UNCHECKED,
    },
  },
  /** Requests in one portal file. Default: not checked. */
  portalLimit: {
    kind: 'count',
    scope: 'export',
    flag: '--portal-limit <count>',
    help: { fr: 'nombre maximal de demandes par fichier du portail', en: 'most requests in one portal file' },
    form: {
      section: 'limits',
      label: { fr: 'Demandes par fichier du portail', en: 'Requests in one portal file' },
      hint: UNCHECKED,
    },
  },
  ...RULE_SETTINGS,
  /** Codes to report as warnings instead of errors. */
  lowered: {
    kind: 'codes',
    scope: 'rule',
    flag: '--lower <code>',
    help: phrase({
      fr: 'traiter ce code comme un avertissement ; peut être répété',
      en: 'treat this code as a warning; may be repeated',
    }),
    form: { section: 'lowered', label: { fr: 'Erreur à ramener à un avertissement', en: 'Error to lower' } },
  },
  /** Your own column titles, each with the name of its field or with `ignore`. */
  mapping: {
    kind: 'mapping',
    scope: 'sheet',
    flag: '--map <title=field>',
    help: phrase({
      fr: 'lire la colonne qui a ce titre comme ce champ, ou l’ignorer ; peut être répété',
      en: 'read the column with this title as this field, or ignore it; may be repeated',
    }),
  },
  /** How to read the sheet: the content of a preset's file, after `JSON.parse`. */
  preset: {
    kind: 'preset',
    scope: 'sheet',
    flag: '--preset <file>',
    help: {
      fr: 'lire la feuille selon ce préréglage, tel que le complément l’enregistre',
      en: 'read the sheet by this preset, as the add-in saves it',
    },
  },
  /** By field name, values that stand for missing columns. They come before the preset's. */
  fixed: {
    kind: 'fixed',
    scope: 'sheet',
    flag: '--set <field=value>',
    help: phrase({
      fr: 'valeur fixe d’un champ qui n’a pas de colonne, comme type=MES ; peut être répété',
      en: 'fixed value of a field that has no column, such as type=MES; may be repeated',
    }),
  },
} as const satisfies Record<string, Setting>;

type Declared = typeof DECLARED;

export type SettingKey = keyof Declared;

export const DECLARATIONS = Object.entries(DECLARED) as readonly (readonly [SettingKey, Setting])[];

export type SettingValues = { readonly [Key in SettingKey]: ParsedValue<Declared[Key]> };

/** The settings of these scopes, as a program gives them. */
export type SettingOptions<Scope extends Setting['scope'] = Setting['scope']> = {
  readonly [Key in keyof Declared as Declared[Key]['scope'] extends Scope ? Key : never]?: GivenValue<Declared[Key]>;
};
