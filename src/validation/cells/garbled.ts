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
const TRACE = /[&%=?<\\ÂÃÄÅâãïð¿‚Š‡ˆ√├\ufffd]|_x/;

const FOLLOWER = `[\\x80-\\xbf${WINDOWS_1252}]`;
/** The bytes of one UTF-8 character, each read as a character of Windows-1252 or ISO-8859-1. */
const MISREAD = new RegExp(`[ÂÃÄÅ]${FOLLOWER}|[âï]${FOLLOWER}{2}|ð${FOLLOWER}{3}|ã[©¨ª«§®¯´¢¹»]`, 'g');
/** The second byte of `à` is a no-break space, which is often made a space or trimmed. `IRMÃ MARIA` is sound. */
const MISREAD_A_GRAVE = /(?<![A-Z])Ã(?: (?= )|(?= |$))/g;
/** The commonest French letters of an MS-DOS file read as Windows-1252, and of UTF-8 read as a Macintosh or MS-DOS file. */
// prettier-ignore
const OTHER_PAGES: Readonly<Record<string, string>> = {
  '‚': 'é', Š: 'è', '‡': 'ç', ˆ: 'ê', '√©': 'é', '√®': 'è', '√ß': 'ç', '√™': 'ê', '├®': 'é', '├¿': 'è', '├º': 'ç', '├¬': 'ê',
};
const OTHER_PAGE = /(?<=[a-z])Š|(?<=[A-Za-z])(?:[‡ˆ]|‚(?! [a-z]))|[√├][^ -~]/g;

const ESCAPE =
  /&(?:#\d{2,7}|#x[\da-f]{2,6}|[a-z]{2,8});|&(?:[a-z](?:acute|grave|circ|cedil|uml)|nbsp|amp|#\d{2,4})\b|_x[\da-f]{4}_|\\u[\da-f]{4}|(?:[%=][c-e][2-5](?:[%=][89ab][\da-f])+)+|%20(?=[a-z])|<\/?(?:br|p|b|i|div|span) ?\/?>|\\r\\n|\\'/gi;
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
const LOST = /\ufffd|\p{L}¿|¿\p{Ll}|Ã[?']|â€|[√├]\P{ASCII}/u;
const LOST_IN_A_WORD = /\p{L}\?+\p{Ll}|\p{Lu}\?+\p{Lu}|(?:^| )\?+\p{L}/u;

function fromUtf8(bytes: number[], otherwise: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(bytes));
  } catch {
    return otherwise;
  }
}

function decodeMisread(text: string): string {
  const byteOf = (character: string): number =>
    WINDOWS_1252.includes(character) ? 0x80 + WINDOWS_1252.indexOf(character) : character.charCodeAt(0);
  const decoded = text.replace(MISREAD, (found) => fromUtf8([...found.replace('ã', 'Ã')].map(byteOf), found));
  if (decoded !== text) return decoded;
  return text.replace(MISREAD_A_GRAVE, 'à').replace(OTHER_PAGE, (found) => OTHER_PAGES[found] ?? found);
}

function unescape(code: string): string {
  if (code.startsWith('<') || code === '\\r\\n' || code === '%20') return ' ';
  if (code === "\\'") return "'";
  if (/^[%=]/.test(code))
    return fromUtf8(
      code
        .split(/[%=]/)
        .slice(1)
        .map((hex) => parseInt(hex, 16)),
      code,
    );
  const [, decimal, hex = ''] = /^&#(\d+)|^(?:&#x|_x|\\u)([\da-f]+)/i.exec(code) ?? [];
  const point = decimal === undefined ? parseInt(hex, 16) : Number(decimal);
  if (point <= 0x10ffff) return WINDOWS_1252[point - 0x80] ?? String.fromCodePoint(point);
  const name = code.replace(/[&;]/g, '');
  const accent = ACCENTS.get(name.slice(1).toLowerCase());
  return accent === undefined
    ? (ENTITIES.get(name) ?? ENTITIES.get(name.toLowerCase()) ?? code)
    : (name.charAt(0) + accent).normalize();
}

/** Text may have been through the same mill several times. */
const MOST_ROUNDS = 5;

function repair(text: string): string {
  for (let round = 0; round < MOST_ROUNDS; round++) text = decodeMisread(text.replace(ESCAPE, unescape));
  return text;
}

function hasLostLetters({ role, kind }: Field, text: string): boolean {
  if (LOST.test(text)) return true;
  // No name or place asks a question, so there a mark at the end of a word counts too.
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
  const isWhole = field.kind !== 'text' || (fix.length <= field.length && !fix.includes(';'));
  return { code, message, fix: isWhole ? fix : undefined };
}
