import type { Localised } from '../base/wording';
import { fileError } from './errors';
import { decodeWindows1252 } from './text';
import type { Archive } from './zip';

const OLD_WORKBOOK = { fr: 'un ancien classeur .xls', en: 'an old .xls workbook' };
const DOCUMENT = { fr: 'un document Office autre qu’un classeur', en: 'an Office document that is not a workbook' };
const MARKUP = { fr: 'une page web ou un document XML', en: 'a web page or an XML document' };
const ARCHIVE = { fr: 'une archive (décompressez-la d’abord)', en: 'an archive (unpack it first)' };

/** By first bytes, read as Windows-1252. */
const SIGNATURES: readonly [RegExp, Localised][] = [
  [/^%PDF-/, { fr: 'un PDF', en: 'a PDF' }],
  [/^(‰PNG|ÿØÿ|GIF8[79]a)/, { fr: 'une image', en: 'a picture' }],
  [/^(\p{Cc}‹|7z¼¯|Rar!\p{Cc})/u, ARCHIVE],
];

/** The container of .xls and .doc files, which also wraps every encrypted workbook. */
const COMPOUND_FILE = 'ÐÏ\x11à¡±\x1aá';

/** By the name of an entry. */
const ZIPPED_SPREADSHEETS: readonly [RegExp, Localised][] = [
  [/^xl\/workbook\.bin$/i, { fr: 'un classeur binaire .xlsb', en: 'a binary .xlsb workbook' }],
  [/^content\.xml$/, { fr: 'un document OpenDocument (.ods)', en: 'an OpenDocument file (.ods)' }],
  [/^Index\/.*\.iwa$/, { fr: 'un document Numbers', en: 'a Numbers document' }],
];

/** Names the kind of a file that is known to be neither text nor a ZIP archive, in a `DmasError`. */
export function refuseKnownBinary(bytes: Uint8Array): void {
  if (isLockFile(bytes)) throw fileError('FILE_LOCK');
  const start = decodeWindows1252(bytes.subarray(0, 8));
  const kind = SIGNATURES.find(([signature]) => signature.test(start))?.[1];
  if (kind !== undefined) throw fileError('FILE_WRONG_KIND', { kind });
  if (start !== COMPOUND_FILE) return;
  const names = new TextDecoder('utf-16le').decode(bytes);
  if (names.includes('EncryptedPackage')) throw fileError('FILE_PASSWORD');
  if (!/(Workbook|Book)\0/.test(names)) throw fileError('FILE_WRONG_KIND', { kind: DOCUMENT });
  throw fileError('FILE_OTHER_SPREADSHEET', { kind: OLD_WORKBOOK });
}

/** Excel's lock file holds its user's name twice, each time after its length: in 55 bytes, then in UTF-16. */
function isLockFile(bytes: Uint8Array): boolean {
  return bytes.length === 165 && bytes[0] === bytes[55] && bytes[56] === 0;
}

/** For a caller who knows the file's name: a lock file may be empty, or closed to other programs. */
export function refuseLockFile(name: string): void {
  if (/^(?:~\$|\.~lock\.)/.test(name)) throw fileError('FILE_LOCK');
}

/** Many programs export HTML or XML under the name of a workbook. */
export function refuseMarkup(text: string): void {
  if (/^\s*(<(\?xml|!doctype|html|head|meta|table)\b|MIME-Version:)/i.test(text.slice(0, 1024))) {
    throw fileError('FILE_OTHER_SPREADSHEET', { kind: MARKUP });
  }
}

/** Whether an archive is an office document of any kind, rather than files that someone zipped. */
export function isDocument(archive: Archive): boolean {
  return holds(archive, /^\/?\[Content_Types\]\.xml$/i) || ZIPPED_SPREADSHEETS.some(([name]) => holds(archive, name));
}

export function refuseUnlessXlsx(archive: Archive): void {
  const kind = ZIPPED_SPREADSHEETS.find(([name]) => holds(archive, name))?.[1];
  if (kind !== undefined) throw fileError('FILE_OTHER_SPREADSHEET', { kind });
  if (!isDocument(archive)) throw fileError('FILE_WRONG_KIND', { kind: ARCHIVE });
  if (holds(archive, /^(word|ppt)\//)) throw fileError('FILE_WRONG_KIND', { kind: DOCUMENT });
}

function holds(archive: Archive, name: RegExp): boolean {
  return archive.entries.some((entry) => name.test(entry.name));
}
