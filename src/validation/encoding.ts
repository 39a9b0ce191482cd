export const ENCODINGS = ['iso-8859-1', 'utf-8', 'ascii'] as const;
export type Encoding = (typeof ENCODINGS)[number];
export const DEFAULT_ENCODING: Encoding = 'iso-8859-1';

/** Bytes 0x80 to 0x9F of Windows-1252. Some versions of Node decode them as ISO-8859-1 whatever they are asked. */
export const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Matches a character that the encoding cannot write. Control characters never belong in a record. */
export const UNWRITABLE: Readonly<Record<Encoding, RegExp>> = {
  'iso-8859-1': /[^ -~\u00a0-\u00ff]/u,
  'utf-8': /[\p{Cc}\p{Cs}\ufffd]/u,
  ascii: /[^ -~]/u,
};

// prettier-ignore
const PLAIN_PUNCTUATION: Readonly<Record<string, string>> = {
  '‘': "'", '’': "'", '‚': "'", 'ʼ': "'", '“': '"', '”': '"', '„': '"', '«': '"', '»': '"',
  '‐': '-', '‑': '-', '‒': '-', '–': '-', '—': '-', '―': '-', '−': '-',
  '…': '...', œ: 'oe', Œ: 'OE', '€': 'EUR',
};

/** Letters that Unicode does not split into a base letter and an accent. */
// prettier-ignore
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  æ: 'ae', Æ: 'AE', ß: 'ss', ø: 'o', Ø: 'O', ł: 'l', Ł: 'L', đ: 'd', Đ: 'D', ı: 'i',
};

const ASCII = /^[ -~]*$/;

export function withoutAccents(text: string): string {
  if (ASCII.test(text)) return text;
  return text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** Respells the characters that the encoding lacks, and leaves the others alone. */
export function respell(text: string, encoding: Encoding, spelling: (character: string) => string): string {
  const unwritable = UNWRITABLE[encoding];
  return text.replace(/[^ -~]/gu, (character) => (unwritable.test(character) ? spelling(character) : character));
}

/** Makes the changes that lose no meaning: plain punctuation, and in ASCII no accents. */
export function fitToEncoding(text: string, encoding: Encoding): string {
  if (ASCII.test(text)) return text;
  const plain = respell(text, encoding, (character) => PLAIN_PUNCTUATION[character] ?? character);
  return encoding === 'ascii' ? respell(plain, encoding, withoutAccents) : plain;
}
