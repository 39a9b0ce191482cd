import type JSZip from 'jszip';
import type { DmasError } from '../base/error';
import { LIMITS } from '../base/limits';
import { fileError } from './errors';
import { checkFileSize, inMegabytes } from './size';

export interface ArchiveEntry {
  /** As the archive spells it, folders included. Never use it as a path. */
  readonly name: string;
  readonly isFolder: boolean;
  /** The unpacked content, held to `LIMITS.fileBytes`. */
  read(): Promise<Uint8Array>;
  /** Hands over the unpacked content piece by piece. The checksum is only known to be right once this resolves. */
  stream(onChunk: (chunk: Uint8Array) => void): Promise<void>;
}

export interface Archive {
  readonly entries: readonly ArchiveEntry[];
}

/** What JSZip has but does not declare. Its own checksum test would unpack everything, with no limit. */
interface PackedFile extends JSZip.JSZipObject {
  /** Neither figure is there when the file is empty. */
  readonly _data: { readonly uncompressedSize?: number; readonly crc32?: number };
  internalStream(type: 'uint8array'): JSZip.JSZipStreamHelper<Uint8Array>;
}

const DIRECTORY_RECORD_LENGTH = 46;

/** Whether the file starts as a ZIP archive does. An .xlsx workbook is one. */
export function isZip(bytes: Uint8Array): boolean {
  return hasSignature(bytes, 0, 3, 4) || hasSignature(bytes, 0, 5, 6);
}

/**
 * Lists an archive without unpacking it. This and each entry's methods reject with a `DmasError`: `ARCHIVE_DAMAGED`,
 * `ARCHIVE_METHOD`, `FILE_PASSWORD`, `FILE_EMPTY`, or past a limit `FILE_TOO_LARGE`, `ARCHIVE_TOO_LARGE` and
 * `ARCHIVE_TOO_MANY_ENTRIES`.
 */
export async function openArchive(bytes: Uint8Array): Promise<Archive> {
  checkFileSize(bytes.length);
  const announced = countEntries(bytes);
  const { default: Zip } = await import('jszip');
  const zip = await Zip.loadAsync(bytes).catch((cause: unknown) => {
    throw loadError(cause);
  });
  const files = Object.values(zip.files) as PackedFile[];
  // JSZip keeps one of two entries that share a name, and stops quietly at a damaged directory record.
  if (announced !== undefined && announced !== files.length) throw fileError('ARCHIVE_DAMAGED');
  if (files.reduce((total, file) => total + sizeOf(file), 0) > LIMITS.unpackedBytes) {
    throw fileError('ARCHIVE_TOO_LARGE', { megabytes: inMegabytes(LIMITS.unpackedBytes) });
  }
  return {
    entries: files.map((file) => ({
      name: file.unsafeOriginalName ?? file.name,
      isFolder: file.dir,
      read: () => unpackWhole(file),
      stream: (onChunk) => unpack(file, onChunk),
    })),
  };
}

function hasSignature(bytes: Uint8Array, at: number, third: number, fourth: number): boolean {
  return bytes[at] === 0x50 && bytes[at + 1] === 0x4b && bytes[at + 2] === third && bytes[at + 3] === fourth;
}

/** Refuses too many entries before JSZip builds an object for each. Gives the count announced, unless ZIP64 hides it. */
function countEntries(bytes: Uint8Array): number | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let records = 0;
  let announced: number | undefined;
  for (let at = bytes.indexOf(0x50); at >= 0; at = bytes.indexOf(0x50, at + 1)) {
    if (hasSignature(bytes, at, 5, 6)) announced = (bytes[at + 10] ?? 0) + 256 * (bytes[at + 11] ?? 0);
    if (!hasSignature(bytes, at, 1, 2) || at + DIRECTORY_RECORD_LENGTH > bytes.length) continue;
    if (++records > LIMITS.archiveEntries)
      throw fileError('ARCHIVE_TOO_MANY_ENTRIES', { limit: LIMITS.archiveEntries });
    // JSZip drops, unchecked, the content of an entry whose size is given as 0. Its checksum must then be 0 too.
    if (view.getUint32(at + 24) === 0 && view.getUint32(at + 16) !== 0) throw fileError('ARCHIVE_DAMAGED');
  }
  return announced === 0xffff ? undefined : announced;
}

function loadError(cause: unknown): DmasError {
  if (/encrypted/i.test(String(cause))) return fileError('FILE_PASSWORD', {}, cause);
  return fileError(/compression .* unknown/s.test(String(cause)) ? 'ARCHIVE_METHOD' : 'ARCHIVE_DAMAGED', {}, cause);
}

function sizeOf(file: PackedFile): number {
  return (file._data.uncompressedSize ?? 0) >>> 0;
}

async function unpackWhole(file: PackedFile): Promise<Uint8Array> {
  if (sizeOf(file) > LIMITS.fileBytes) {
    throw fileError('ARCHIVE_TOO_LARGE', { megabytes: inMegabytes(LIMITS.fileBytes) });
  }
  const content = new Uint8Array(sizeOf(file));
  let filled = 0;
  await unpack(file, (chunk) => {
    content.set(chunk, filled);
    filled += chunk.length;
  });
  return content;
}

/** The limits were applied to the size that the archive claims, so the first byte past that size stops the work. */
function unpack(file: PackedFile, onChunk: (chunk: Uint8Array) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const stream = file.internalStream('uint8array');
    let size = 0;
    let crc = 0;
    let failed = false;
    const fail = (error: Error): void => {
      failed = true;
      stream.pause();
      reject(error);
    };
    stream.on('data', (chunk) => {
      if (failed) return;
      size += chunk.length;
      if (size > sizeOf(file)) return fail(fileError('ARCHIVE_DAMAGED'));
      crc = crc32(chunk, crc);
      try {
        onChunk(chunk);
      } catch (error) {
        fail(error as Error);
      }
    });
    stream.on('error', (cause) => fail(fileError('ARCHIVE_DAMAGED', {}, cause)));
    stream.on('end', () => (crc === ((file._data.crc32 ?? 0) | 0) ? resolve() : fail(fileError('ARCHIVE_DAMAGED'))));
    stream.resume();
  });
}

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** The ZIP checksum, as a signed integer, continued from that of the bytes before. */
function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let index = 0; index < bytes.length; index++) crc = TABLE[(crc ^ bytes[index]!) & 0xff]! ^ (crc >>> 8);
  return ~crc;
}
