import { Option, type Command } from 'commander';
import { wording } from '../base/wording';
import type { ColumnMapping, SheetOptions } from '../sheet/reading';
import { ENCODINGS, type Encoding } from '../validation/encoding';
import { LOWERABLE_CODES, type Code } from '../validation/guide/codes';
import { FIELD_NAMES, IDENTIFIER } from '../validation/guide/fields';
import type { Context } from './context';
import { checkedOption, choiceOption, todayOption } from './options';

/** What `addSheetOptions` and `encodingOption` give. */
export interface SheetFlags {
  readonly sheet?: string;
  readonly today?: string;
  readonly supplier?: string;
  readonly cad?: string;
  readonly lower?: Code[];
  readonly map?: ColumnMapping;
  readonly encoding?: Encoding;
}

const TEXTS = wording({
  sheet: {
    fr: 'feuille du classeur (par défaut : la seule qui contient des demandes)',
    en: 'sheet of the workbook (default: the only one that holds requests)',
  },
  supplier: {
    fr: 'code fournisseur (par défaut : le plus fréquent dans les lignes)',
    en: 'supplier code (default: the most frequent one in the rows)',
  },
  cad: {
    fr: 'CAD (par défaut : le plus fréquent dans les lignes)',
    en: 'CAD (default: the most frequent one in the rows)',
  },
  identifier: {
    fr: 'au plus 10 lettres sans accent, chiffres ou tirets',
    en: 'at most 10 unaccented letters, digits or hyphens',
  },
  lower: {
    fr: 'traiter ce code comme un avertissement ; peut être répété',
    en: 'treat this code as a warning; may be repeated',
  },
  lowerable: {
    fr: 'un code tel que RG_FE_FOU_A2_079, hormis ceux qui gardent le fichier bien formé',
    en: 'a code such as RG_FE_FOU_A2_079, other than those that keep the file well formed',
  },
  map: {
    fr: 'lire la colonne qui a ce titre comme ce champ, ou l’ignorer ; peut être répété',
    en: 'read the column with this title as this field, or ignore it; may be repeated',
  },
  mapping: {
    fr: 'un titre, = puis « ignore » ou un nom de champ parmi {names}',
    en: 'a title, =, then “ignore” or a field name among {names}',
  },
  encoding: {
    fr: 'encodage du fichier déposé (par défaut : iso-8859-1)',
    en: 'encoding of the deposited file (default: iso-8859-1)',
  },
});

/** The options of every command that reads a sheet. */
export function addSheetOptions(command: Command, context: Context): Command {
  const { text } = context;
  const identifier = (value: string): string | undefined => (IDENTIFIER.test(value) ? value : undefined);
  const mapping = text(TEXTS.mapping, { names: FIELD_NAMES.join(', ') });
  return command
    .addOption(new Option('--sheet <name>', text(TEXTS.sheet)))
    .addOption(checkedOption('--map <title=field>', text(TEXTS.map), mapping, addMapping))
    .addOption(todayOption(context))
    .addOption(checkedOption('--supplier <code>', text(TEXTS.supplier), TEXTS.identifier, identifier))
    .addOption(checkedOption('--cad <code>', text(TEXTS.cad), TEXTS.identifier, identifier))
    .addOption(lowerOption(context));
}

export function lowerOption({ text }: Context): Option {
  return checkedOption('--lower <code>', text(TEXTS.lower), TEXTS.lowerable, addLowered);
}

export function encodingOption({ text }: Context): Option {
  return choiceOption('--encoding <name>', text(TEXTS.encoding), ENCODINGS);
}

export function sheetOptionsOf({ today, supplier, cad, encoding, lower, map }: SheetFlags): SheetOptions {
  return { today, supplier, cad, encoding, lowered: lower, mapping: map };
}

function addLowered(value: string, previous: Code[] = []): Code[] | undefined {
  const code = LOWERABLE_CODES.find((lowerable) => lowerable === value.toUpperCase());
  return code && [...new Set([...previous, code])];
}

function addMapping(value: string, previous: ColumnMapping = {}): ColumnMapping | undefined {
  const [, title, wanted = ''] = /^(.+)=([^=]+)$/s.exec(value) ?? [];
  const field = [...FIELD_NAMES, 'ignore' as const].find((name) => name.toLowerCase() === wanted.trim().toLowerCase());
  return title === undefined || field === undefined ? undefined : { ...previous, [title.trim()]: field };
}
