import { WINDOWS_1252 } from '../validation/encoding';
import { fileError } from './errors';
import { checkFileSize } from './size';

/** UTF-8 accents, ligatures, punctuation and byte-order marks, as they look when read as Windows-1252. */
const UTF8_SEQUENCE = new RegExp(`(?:[ÂÃ]|â[€‚])[${WINDOWS_1252}\xa0-\xbf]|Å[’“]|ï»¿`);

/** What French accents in the MS-DOS and Macintosh code pages become when read as Windows-1252. */
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d‚ƒ‡ˆ]|[a-z][ŠŽ]|\b[A-Z][ŠŽ][a-z]/;

/**
 * The text of a file in UTF-8, UTF-16 or Windows-1252 (and so ISO-8859-1), without its byte-order mark.
 * Throws a `DmasError` for an empty, oversized or binary file, and whenever accents could be misread.
 */
export function decodeText(bytes: Uint8Array): string {
  checkFileSize(bytes.length);
  const utf16 = utf16Of(bytes);
  const text = utf16 === undefined ? decodeUtf8(bytes) : decodeStrictly(bytes, utf16);
  if (text === undefined && utf16 !== undefined) throw fileError('TEXT_DAMAGED');
  if (text === undefined ? bytes.includes(0) : text.includes('\0')) throw fileError('FILE_NOT_TEXT');
  return text ?? decodeLegacy(bytes);
}

/** Undefined if the bytes are not UTF-8. A byte-order mark is dropped. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  return decodeStrictly(bytes, 'utf-8');
}

/** Never fails: every byte has a character. */
export function decodeWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder('windows-1252').decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a byte-order mark, UTF-16 shows in the zero byte that goes with each Latin character. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 1024);
  const mostlyZero = (parity: number): boolean =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length > start.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

function decodeLegacy(bytes: Uint8Array): string {
  const text = decodeWindows1252(bytes);
  const utf8 = text.search(UTF8_SEQUENCE);
  if (utf8 >= 0) {
    const lenient = new TextDecoder().decode(bytes);
    const otherLine = lineAt(lenient, lenient.indexOf('\ufffd'));
    throw fileError('TEXT_MIXED_ENCODINGS', { utf8Line: lineAt(text, utf8), otherLine });
  }
  const other = text.search(OTHER_CODE_PAGE);
  if (other >= 0) throw fileError('TEXT_UNKNOWN_ENCODING', { line: lineAt(text, other) });
  return text;
}

function lineAt(text: string, position: number): string {
  let line = 1;
  for (let index = 0; index < position; index++) {
    if (text[index] === '\n' || (text[index] === '\r' && text[index + 1] !== '\n')) line++;
  }
  return String(line);
}
