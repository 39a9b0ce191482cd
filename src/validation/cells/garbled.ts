/** Text that was damaged between two programs, and its repair where the damage lost nothing. */
import { WINDOWS_1252 } from '../encoding';
import { messages, type Cause } from '../finding';
import type { Field } from '../guide/fields';

const MESSAGES = messages({
  garbledText: {
    fr: 'Les accents ou les signes de « {value} » ont été abîmés par un import fait dans le mauvais encodage. Ressaisissez-les.',
    en: 'The accents or marks in “{value}” were damaged by an import in the wrong encoding. Type them again.',
  },
  lostLetters: {
    fr: '« {value} » semble avoir perdu des lettres accentuées, remplacées par un autre signe lors d’un import. Ressaisissez la valeur.',
    en: '“{value}” seems to have lost accented letters, which an import replaced with another mark. Type the value again.',
  },
  escapedText: {
    fr: '« {value} » contient un code informatique laissé par un export, à la place d’un caractère. Remplacez-le par ce caractère.',
    en: '“{value}” holds a computer code that an export left in place of a character. Replace it with that character.',
  },
});

/** Every kind of damage below holds one of these. */
const TRACE = /[&%=?<\\Ã\u0080-\u00bf\u0100-\uffff]|_x|ÔÇÖ|[a-z][À-Þþ]|[A-Z][ÚÈ][a-z]/;

const FOLLOWER = `[\\x80-\\xbf${WINDOWS_1252}]`;
/** The bytes of one UTF-8 character, each read as a character of Windows-1252 or ISO-8859-1. */
const MISREAD = new RegExp(
  `[ÂÃÄÅ]${FOLLOWER}|[âï]${FOLLOWER}{2}|ð${FOLLOWER}{3}|Ë[†œ]|Æ’|(?<=[a-zA-Z])Ì[€\\x81‚ƒˆ§]`,
  'g',
);
/** The same, once a program has put the text in one case. */
const RECASED = /ã[¡-¿€‰‡ˆ]|â°|å“|Â€[™œ“”¦]/g;
/** The second byte of `à` is a no-break space, which is often made a space or trimmed. `IRMÃ MARIA` is sound. */
const MISREAD_A_GRAVE = /(?<![A-Z])Ã(?: (?= )|(?= |$))|ã\u00a0$/g;
/** French letters of an MS-DOS file read as Windows-1252, and of UTF-8 read as a Macintosh or MS-DOS file. */
// prettier-ignore
const OTHER_PAGES: Readonly<Record<string, string>> = {
  '‚': 'é', Š: 'è', '‡': 'ç', ˆ: 'ê', '‰': 'ë', '‹': 'ï', Œ: 'î', '“': 'ô', ƒ: 'â', '‚Äô': '’', ÔÇÖ: '’',
  '√©': 'é', '√®': 'è', '√ß': 'ç', '√™': 'ê', '├®': 'é', '├¿': 'è', '├º': 'ç', '├¬': 'ê',
};
const OTHER_PAGE = /‚Äô|ÔÇÖ|(?<=[a-z])(?:Š|[‰‹Œ“ƒ](?=[a-z]))|(?<=[A-Za-z])(?:[‡ˆ]|‚(?! [a-z]))|[√├][^ -~]/g;

const ESCAPE = new RegExp(
  [
    /&(?:#\d{2,7}|#x[\da-f]{2,6}|[a-z]{2,8});|&(?:[a-z](?:acute|grave|circ|cedil|uml)|nbsp|amp|#\d{2,4})\b/,
    /_x[\da-f]{4}_|\\u[\da-f]{4}|\\r\\n|\\'/,
    // Bytes in hexadecimal: those of UTF-8, then one of Windows-1252.
    /(?:(?:[%=]|\\x)[c-e][2-5](?:(?:[%=]|\\x)[89ab][\da-f])+)+|(?:(?<![\d ])%|\\x)[c-f][\da-f]|%(?:20|0[ad])(?=[a-z\d%])/,
    /<\/?(?:br|p|b|i|u|a|em|strong|font|div|span|ul|li)(?: [a-z-]+="[^"]*")* ?\/?>/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gi',
);
// prettier-ignore
const ENTITIES = new Map(Object.entries({
  amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', deg: '°', euro: '€', oelig: 'œ', OElig: 'Œ', aelig: 'æ',
  rsquo: '’', lsquo: '‘', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»', ndash: '–', mdash: '—', hellip: '…',
}));
// prettier-ignore
const ACCENTS = new Map(Object.entries({
  grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303', uml: '\u0308', cedil: '\u0327',
}));

/** What is left of a character that could not be converted, or of one whose bytes were cut apart. */
const LOST = /\ufffd|\p{L}¿|¿\p{Ll}|Ã[?']|[âã]€|[√├]\P{ASCII}/u;
/** What some other code page makes of an accent: a sign or an accented capital amid small letters, as in `AndrÚ`. */
const OUT_OF_PLACE = /\p{L}[¡-¨¬¯±³µ¶¸¹¼-¾†‡‰]\p{Ll}|[a-z][À-ÆÈÊ-ÖÙ-ÞŽ](?![A-Z])|[A-Z][ÚÈŽ][a-z]|[a-z]þo/u;
const LOST_IN_A_WORD = /\p{L}\?+\p{Ll}|\p{Lu}\?+\p{Lu}|(?:^| )\?+\p{L}/u;

/** What a repair may leave behind: a code, Python's `b'…'`, or a mark that stood for a letter. */
const HALF_MENDED = /%[\dA-F]{2}|\\x|^b'|^·|\p{L}[–—“”‹]\p{L}|éj…/u;

function fromUtf8(bytes: number[], otherwise: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(bytes));
  } catch {
    return otherwise;
  }
}

const otherCase = (letter: string): string => (letter < 'à' ? letter.toLowerCase() : letter.toUpperCase());

function decodeMisread(text: string): string {
  const byteOf = (character: string): number =>
    WINDOWS_1252.includes(character) ? 0x80 + WINDOWS_1252.indexOf(character) : character.charCodeAt(0);
  const decode = (bytes: string, found: string): string => fromUtf8([...bytes].map(byteOf), found);
  const decoded = text
    .replace(RECASED, (found) => decode(otherCase(found.charAt(0)) + found.slice(1), found))
    .replace(MISREAD, (found) => decode(found, found));
  if (decoded !== text) return decoded.normalize();
  return text.replace(MISREAD_A_GRAVE, 'à').replace(OTHER_PAGE, (found) => OTHER_PAGES[found] ?? found);
}

function unescape(code: string): string {
  if (code.startsWith('<') || code === '\\r\\n' || /^%[02]/.test(code)) return ' ';
  if (code === "\\'") return "'";
  if (/^(?:[%=]|\\x)/.test(code)) {
    const bytes = (code.match(/[\da-f]{2}/gi) ?? []).map((hex) => parseInt(hex, 16));
    return bytes.length === 1 ? String.fromCharCode(...bytes) : fromUtf8(bytes, code);
  }
  const [, decimal, hex = ''] = /^&#(\d+)|^(?:&#x|_x|\\u)([\da-f]+)/i.exec(code) ?? [];
  const point = decimal === undefined ? parseInt(hex, 16) : Number(decimal);
  if (point <= 0x10ffff) return WINDOWS_1252[point - 0x80] ?? String.fromCodePoint(point);
  const name = code.replace(/[&;]/g, '');
  const accent = ACCENTS.get(name.slice(1).toLowerCase());
  return accent === undefined
    ? (ENTITIES.get(name) ?? ENTITIES.get(name.toLowerCase()) ?? code)
    : (name.charAt(0) + accent).normalize();
}

/** Text may have been garbled several times over. */
const MOST_ROUNDS = 5;

function repair(text: string, rounds = MOST_ROUNDS): string {
  const repaired = decodeMisread(text.replace(ESCAPE, unescape));
  return repaired === text || rounds === 1 ? repaired : repair(repaired, rounds - 1);
}

function hasLostLetters({ role, kind }: Field, text: string): boolean {
  if (LOST.test(text) || (kind === 'text' && OUT_OF_PLACE.test(text))) return true;
  if ((role === 'place' || role === 'line') && /\p{L} \? \p{Ll}/u.test(text)) return true;
  // In a name or a place, a question mark at the end of a word is a lost letter too.
  if (role === 'person' || role === 'company' || role === 'place')
    return !text.startsWith('#') && /\p{L}\?|\?\p{L}/u.test(text);
  return kind === 'text' && LOST_IN_A_WORD.test(text) && !/:\/\/|www\./.test(text);
}

/** Give it the text as the cell has it: tidying destroys the evidence. */
export function garblingIn(field: Field, text: string): Cause | undefined {
  if (!TRACE.test(text)) return undefined;
  const code = 'CTRL_GARBLED_TEXT';
  const repaired = repair(text);
  if (hasLostLetters(field, repaired)) return { code, message: MESSAGES.lostLetters };
  if (repaired === text) return undefined;
  const message = text.replace(ESCAPE, unescape) === text ? MESSAGES.garbledText : MESSAGES.escapedText;
  const fix = repaired.replace(/\s+/g, ' ').trim();
  const isWhole =
    !HALF_MENDED.test(fix) && (field.kind !== 'text' || (fix.length <= field.length && !fix.includes(';')));
  return { code, message, fix: isWhole ? fix : undefined };
}
