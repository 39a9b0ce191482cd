/** What people and programs put in a cell when they have nothing to put there. */
import { messages, type Cause } from '../finding';
import type { Field } from '../guide/fields';
import type { Slot } from '../guide/layout';

const MESSAGES = messages({
  filler: {
    fr: '« {value} » tient lieu d’une valeur absente, mais GRDF le lirait tel quel. Saisissez la vraie valeur, ou videz la cellule si le champ est facultatif.',
    en: '“{value}” stands in for a missing value, but GRDF would read it as it is. Enter the real value, or empty the cell if the field is optional.',
  },
  lookupZero: {
    fr: '« {value} » est ce que donne une formule ou un export pour une cellule vide. Saisissez la vraie valeur, ou videz la cellule si le champ est facultatif.',
    en: '“{value}” is what a formula or an export gives for an empty cell. Enter the real value, or empty the cell if the field is optional.',
  },
  ditto: {
    fr: '« {value} » renvoie à une autre cellule, or GRDF lit chaque valeur seule. Recopiez la valeur en entier.',
    en: '“{value}” points to another cell, and GRDF reads each value alone. Write the value out in full.',
  },
});

/** Longer than any filler. It also bounds the work of the patterns. */
const LONGEST = 40;

/** Matches a cell that holds these words and nothing else, be they repeated or in brackets. */
function onlyOf(...words: string[]): RegExp {
  const word = `(?:${words.join('|')})`;
  return new RegExp(`^[ (<[{*#"-]*${word}(?:[ ,-]+${word})*[ )>\\]}*.?!"-]*$`, 'i');
}

const MISSING = onlyOf(
  'null?|nil|none|nan|nat|undefined|object object|\\\\n|vrai|faux|true|false|blank|empty|unknown|missing|tb[dc]|todo',
  'n[./ ]?[acdr]\\.?|s[./]o\\.?|n[ée]ant|vide|inconnue?|ind[ée]fini|manquante?|sans (?:objet|nom|valeur)|x+|z{3,}',
  '(?:non|pas)[ -](?:renseign|communiqu|pr[ée]cis|sp[ée]cifi|indiqu|trouv|attribu)[ée]e?',
  'non[ -](?:(?:connu|d[ée]fini|fourni)e?|disponible|applicable)|not (?:available|applicable|found|set|provided)',
  '[àa] (?:compl[ée]ter|d[ée]finir|pr[ée]ciser|renseigner|remplir|saisir|venir)|ne sait pas|nsp',
);
/** In a remark or a door code, these say something. */
const NOTHING_TO_SAY = onlyOf(
  'aucune?|sans|rien|non|oui|r\\.?a\\.?s|en (?:attente|cours)|[àa] (?:v[ée]rifier|confirmer)',
  "(?:pas d[e'] ?|sans |aucune? )(?:e-?mail|mail|t[ée]l[ée]phone|t[ée]l|portable|fixe|num[ée]ro|adresse|nom|pr[ée]nom|siret)",
);
const DITTO = onlyOf(
  'idem(?: (?:ci-dessus|dessus|pce|site|client|titulaire|contact|adresse))?|id\\.|ditt?o|identique|same(?: as above)?',
  '(?:cf\\.? |voir |comme )?(?:ci|au)[- ]dessus|m[êe]me (?:adresse|nom|chose|contact)',
);
const DITTO_MARK = /^(?:[-– ]*(?:["“”„»〃]|''|\/\/)[-– ]*)+$/;
const MARKS_ONLY = /^[ -/:-@[-`{-~¿°·«»‐-‧−∅]+$/;
/** An Excel error pasted as text, or a template's blank. */
const LEFT_BY_A_PROGRAM = /^(?:#(?:[A-ZÉ/]+0?[!?]|N\/[AD])|Err:\d{3}|\$?\{.*\}|%\w+%)$/;
/** Zero, also as the date that Excel or a database makes of it. */
const ZERO = /^(?:0[0 .,/:-]*|(?:00\/01\/1900|1\/0\/1900|30\/12\/1899|1899-12-3[01])[0 :]*)$/;
/** People bear these names. A program writes them in one case. */
const ALSO_A_NAME = /^(?:Null?|Nil|Na[nt]?|Faux|Vrai|Blank|Sans|Ras|Rien|True)$/;

const PATTERNS = [MISSING, NOTHING_TO_SAY, DITTO, DITTO_MARK, MARKS_ONLY, LEFT_BY_A_PROGRAM, ZERO];
/** One look is enough for nearly every value. */
const ANY = new RegExp(`^(?:${PATTERNS.map(({ source }) => source.slice('^'.length)).join('|')})`, 'i');

const DUMMY_PHONE = /^(?:0\d(\d)\1{7}|(\d\d)\2{4}|0123456789|0102030405|0601020304)$/;
const DUMMY_EMAIL =
  /^(?:no[._-]?(?:e?mail|reply)|(?:pas[._-]?d|sans[._-]?|aucun[._-]?)e?[._-]?mail|aucun|inconnu|neant|none|null|n[ac]|x+)@/i;

function fillerMessage({ kind, name, role }: Field, value: string): Cause['message'] | undefined {
  if (value.length > LONGEST || !(ANY.test(value) || isDummy(kind, value))) return undefined;
  // Zero is a true quantity, and 0000 opens many a door.
  const mayBeZero = kind === 'integer' || kind === 'amount' || kind === 'percent' || kind === 'day';
  if (ZERO.test(value))
    return mayBeZero || (name === 'accessCode' && /^0{3,}$/.test(value)) ? undefined : MESSAGES.lookupZero;
  if (DITTO.test(value) || DITTO_MARK.test(value)) return MESSAGES.ditto;
  const isFiller =
    MISSING.test(value) ||
    MARKS_ONLY.test(value) ||
    LEFT_BY_A_PROGRAM.test(value) ||
    (role !== 'remark' && name !== 'accessCode' && NOTHING_TO_SAY.test(value)) ||
    isDummy(kind, value);
  return isFiller && !(role === 'person' && ALSO_A_NAME.test(value)) ? MESSAGES.filler : undefined;
}

/** A well-formed value that was typed to get past a mandatory box. */
export function isDummy(kind: Field['kind'], value: string): boolean {
  if (kind === 'phone') return DUMMY_PHONE.test(value);
  if (kind === 'email') return DUMMY_EMAIL.test(value);
  return kind === 'postalCode' && (value === '00000' || value === '99999');
}

export function fillerIn(field: Field & Partial<Slot>, value: string): Cause | undefined {
  const message = fillerMessage(field, value);
  return message && { code: 'CTRL_FILLER', message, fix: field.presence === 'required' ? undefined : '' };
}
