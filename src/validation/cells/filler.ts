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
  missingPart: {
    fr: '« {value} » contient un mot qu’un export a mis à la place d’une partie manquante. Complétez la valeur, ou retirez ce mot.',
    en: '“{value}” holds a word that an export put in place of a missing part. Complete the value, or take that word out.',
  },
  ditto: {
    fr: '« {value} » renvoie à une autre cellule, or GRDF lit chaque valeur seule. Recopiez la valeur en entier.',
    en: '“{value}” points to another cell, and GRDF reads each value alone. Write the value out in full.',
  },
});

/** Longer than any filler. Longer texts are skipped, which keeps the regular expressions fast. */
const LONGEST = 40;

/** Matches a cell that holds these words and nothing else, be they repeated or in brackets. A space may be `_` or `-`. */
function onlyOf(...words: string[]): RegExp {
  const word = `(?:${words.join('|').replaceAll(' ', '[ _-]')})`;
  return new RegExp(`^[ (<[{*#?"'-]*${word}(?:[ ,/-]+${word})*[ )>\\]}*.,?!"'-]*$`, 'i');
}

/** How a participle may agree. */
const ENDING = '(?:e?s?|\\(e)';
const MISSING = onlyOf(
  'null?|nil|none|nan|nat|undefined|\\\\n|vrai|faux|true|false|blank|empty|unknown|missing|tb[dc]|todo|default|err(?:or|eur)',
  'object object|(?:system\\.)?dbnull|system\\.object\\[|not (?:available|applicable|assigned|found|set|provided)|no (?:data|value|name)',
  'n[./]? ?[acdr]\\.?|s[./]o\\.?|n[ée]ant|vides?|sans (?:objet|nom|valeur)|par d[ée]faut|x+|[yz]{3,}|azerty|qwerty',
  `(?:(?:client|nom|pr[ée]nom|adresse|rue|ville|valeur) )?(?:inconnu|manquant|ind[ée]fini|ind[ée]termin[ée]|inexistant)${ENDING}`,
  `(?:non|pas) ?(?:renseign|communiqu|pr[ée]cis|sp[ée]cifi|indiqu|trouv|attribu|affect|assign|d[ée]termin|identifi)[ée]${ENDING}`,
  `(?:non|pas) (?:(?:connu|d[ée]fini|fourni|saisi|rempli)${ENDING}|rens|comm|applicable)|non dispo(?:nible)?`,
  '[àa] (?:compl[ée]ter|d[ée]finir|d[ée]terminer|pr[ée]ciser|renseigner|remplir|saisir|venir)|(?:je )?(?:ne )?sai[st] pas|nsp',
  '(?:veuillez )?(?:s[ée]lectionne[rz]|choisir|choisissez)|anonymis[ée]e?|m(?:me|r|onsieur|adame)?\\.? x+',
);
/** Filler in a name, but meaningful in a remark or a door code. */
const NOTHING_TO_SAY = onlyOf(
  'aucune?|sans|rien|non|oui|r\\.?a\\.?s|en (?:attente|cours)|indisponible|introuvable|anonyme|npai|non concern[ée]e?',
  '[àa] (?:v[ée]rifier|confirmer|voir|demander|modifier|corriger|cr[ée]er|fournir|chercher)',
  "(?:pas d[e'’] ?|sans |aucune? )(?:e-?mail|mail|t[ée]l[ée]phone|t[ée]l|portable|fixe|num[ée]ro|adresse|nom|pr[ée]nom|siret|info(?:rmation)?s?|donn[ée]es?)",
);
const DITTO = onlyOf(
  'idem|id\\.|ibid|ditt?o|identique|pareil|l[ea] m[êe]me|same(?: as above)?',
  '(?:cf\\.? |voir |comme )?(?:(?:ci|au) dess(?:us|ous)|plus haut|supra)',
);
/** Words that point to another cell. In a remark, they are not filler when more text follows. */
const REFERS_ELSEWHERE = /^(?:idem |identique |m[êe]me (?:adresse|nom|chose|contact|que )|voir |cf\.? )/i;
const DITTO_MARK = /^(?:[-– ]*(?:["“”„»〃]|''|\/\/)[-– ]*)+$/;
const MARKS_ONLY = /^[ -/:-@[-`{-~¿°·«»‐-‧−∅Ø]+$/i;
/** An error of Excel or Access pasted as text, a Power Query value left unexpanded, or a template's blank. */
const LEFT_BY_A_PROGRAM =
  /^(?:#(?:[A-ZÉ/]+0?[!?]|N\/[AD]|REF|VAL(?:UE|EUR)|Supprimé|Deleted)|Err:\d{3}|\[(?:Record|Table|List|(?:Pré)?nom|Adresse|Ville)\]|\(blanc\)|\$?\{.*\}|%\w+%)$/i;
/** Zero, also as the date that Excel or a database makes of it. */
const ZERO = /^(?:0[0 .,/:-]*|(?:00\/01\/1900|1\/0\/1900|30\/12\/1899|1899-12-3[01])[0 :]*)$/;
/** People and towns bear these names. A program writes them in one case. */
const ALSO_A_NAME = /^(?:Null?|Nil|Na[nt]?|Faux|Vrai|Blank|Sans|Ras|Rien|True)$/;
/** What a program leaves when it joins a first name and a missing last name, or the parts of an address. */
const MISSING_PART = /(?:^| )(?:NULL|null|undefined|nan|NaN|#N\/[AD]|#REF!),?(?: |$)/;

/** What is left when a civility is joined to a missing name. */
const CIVILITY_ALONE = /^(?:(?:m|mr|mme|mlle|monsieur|madame|mademoiselle)\.?(?:(?: et | ou | ?[/&] ?)(?=m)|$)){1,2}$/i;

// prettier-ignore
const PATTERNS = [
  MISSING, NOTHING_TO_SAY, DITTO, REFERS_ELSEWHERE, DITTO_MARK, MARKS_ONLY, LEFT_BY_A_PROGRAM, ZERO, CIVILITY_ALONE,
];
/** All the patterns in one, to rule out most values with a single test. */
const ANY = new RegExp(`^(?:${PATTERNS.map(({ source }) => source.slice('^'.length)).join('|')})`, 'i');

const DUMMY_PHONE = /^(?:0\d(\d)\1{7}|(\d\d)\2{4}|0123456789|0102030405|0601020304)$/;
const DUMMY_EMAIL =
  /^(?:no[._-]?(?:e?mail|reply)|(?:pas[._-]?d|sans[._-]?|aucun[._-]?)e?[._-]?mail|non[._-]?renseigne|aucun|inconnu|unknown|neant|none|null|n[ac]|x+)@/i;

/** A text that names somebody or something. */
const isNaming = (role: Field['role']): boolean => role !== undefined && role !== 'remark';

/** A quick test that rules out nearly every text. */
export function mayHoldFiller(text: string): boolean {
  return ANY.test(text) || (text.includes(' ') && MISSING_PART.test(text));
}

function fillerMessage({ kind, name, role }: Field, value: string): Cause['message'] | undefined {
  if (value.length > LONGEST || !(ANY.test(value) || isDummy(kind, value))) return undefined;
  // Zero is a valid quantity, and 0000 a valid door code.
  const mayBeZero = kind === 'integer' || kind === 'amount' || kind === 'percent' || kind === 'day';
  if (ZERO.test(value))
    return mayBeZero || (name === 'accessCode' && /^0{3,}$/.test(value)) ? undefined : MESSAGES.lookupZero;
  if (DITTO.test(value) || DITTO_MARK.test(value) || (isNaming(role) && REFERS_ELSEWHERE.test(value)))
    return MESSAGES.ditto;
  const isFiller =
    MISSING.test(value) ||
    MARKS_ONLY.test(value) ||
    LEFT_BY_A_PROGRAM.test(value) ||
    (role !== 'remark' && name !== 'accessCode' && NOTHING_TO_SAY.test(value)) ||
    (role === 'person' && value.length > 2 && CIVILITY_ALONE.test(value)) ||
    isDummy(kind, value);
  const isName = role === 'person' ? ALSO_A_NAME.test(value) : name === 'mailTown' && value === 'Faux';
  return isFiller && !isName ? MESSAGES.filler : undefined;
}

/** A well-formed value that was typed to get past a mandatory box. */
export function isDummy(kind: Field['kind'], value: string): boolean {
  if (kind === 'phone') return DUMMY_PHONE.test(value);
  if (kind === 'email') return DUMMY_EMAIL.test(value);
  return kind === 'postalCode' && (value === '00000' || value === '99999');
}

export function fillerIn(field: Field & Partial<Slot>, value: string): Cause | undefined {
  const message = fillerMessage(field, value);
  if (message) return { code: 'CTRL_FILLER', message, fix: field.presence === 'required' ? undefined : '' };
  const isJoined = isNaming(field.role) && MISSING_PART.test(value);
  return isJoined ? { code: 'CTRL_FILLER', message: MESSAGES.missingPart } : undefined;
}
