/** A finished deposit ZIP, taken apart as it is, with the faults of the file as a whole: section 3.1 of the guide. */
import { DmasError } from '../../base/error';
import { runSteps, type Job } from '../../base/job';
import { LIMITS } from '../../base/limits';
import type { Steps } from '../../base/steps';
import { eachLine } from '../../base/text-lines';
import { checkFileSize } from '../../files/size';
import { decodeUtf8, decodeWindows1252 } from '../../files/text';
import { isZip, openArchive } from '../../files/zip';
import type { Encoding } from '../../validation/encoding';
import type { Finding } from '../../validation/finding';
import { messages } from '../../validation/finding';
import type { Flux } from '../../validation/guide/layout';
import { FLUX_WIDTH, layoutOf } from '../../validation/guide/layouts';
import type { Request } from '../../validation/request';
import { exportError } from '../errors';
import { isSameFile, stemOf, type NameParts } from '../file-name';
import { footerFindings, headerFindings, looksLikeFooter, looksLikeHeader } from './check-envelope';
import { identifierFindings, readName } from './check-name';
import { fileFinding } from './file-finding';

const MESSAGES = messages({
  fileName: {
    fr: 'Le nom « {name} » ne suit pas le modèle DMAS_AAAAMMJJHHMMSScS_XL_0001_GDFD_CAD_FOURNISSEUR.zip. Rendez au fichier son nom d’origine, ou exportez-le de nouveau.',
    en: 'The name “{name}” does not follow the pattern DMAS_YYYYMMDDHHMMSScc_XL_0001_GDFD_CAD_SUPPLIER.zip. Give the file its original name back, or export it again.',
  },
  fileEntryName: {
    fr: 'L’archive contient « {found} » au lieu de « {expected} ». Donnez le même nom au ZIP et au CSV.',
    en: 'The archive holds “{found}” instead of “{expected}”. Give the ZIP and the CSV the same name.',
  },
  notZip: {
    fr: 'Ce fichier n’est pas une archive ZIP lisible. Exportez-le de nouveau.',
    en: 'This file is not a readable ZIP archive. Export it again.',
  },
  fileNotOneCsv: {
    fr: 'L’archive doit contenir un seul fichier .csv, hors de tout dossier ; elle contient : {found}. Refaites-la avec le seul CSV.',
    en: 'The archive must hold one .csv file, in no folder; it holds: {found}. Make it again with the CSV alone.',
  },
  fileByteOrderMark: {
    fr: 'Le CSV commence par une marque d’ordre des octets (BOM), qui se colle à l’en-tête. Enregistrez-le en ISO-8859-1, ou en UTF-8 sans BOM.',
    en: 'The CSV starts with a byte-order mark (BOM), which sticks to the header. Save it as ISO-8859-1, or as UTF-8 without a BOM.',
  },
  fileExtraEnvelope: {
    fr: 'La ligne {line} est un en-tête ou un pied de trop, comme lorsque deux fichiers sont mis bout à bout. Retirez-la.',
    en: 'Line {line} is one header or footer too many, as when two files are put end to end. Remove it.',
  },
});

export interface Deposit {
  /** Absent if the name does not have the guide's form. */
  readonly parts?: NameParts;
  /** The name of the CSV file inside, if there is one. */
  readonly csvName?: string;
  readonly flux: Flux;
  /** The narrowest one that its bytes fit, since a file does not declare its own. */
  readonly encoding: Encoding;
  /** `row` is the line's number in the file, as a CRKO counts: the header is line 1. */
  readonly requests: readonly Request[];
  readonly findings: readonly Finding[];
}

type Content = Omit<Deposit, 'parts' | 'csvName'>;

const UNREADABLE = ['ARCHIVE_DAMAGED', 'ARCHIVE_METHOD', 'FILE_PASSWORD'];
const MOST_FIELDS = LIMITS.rows * FLUX_WIDTH.DMAS;
const NOTHING = { fr: 'rien', en: 'nothing' };

/** `name` has no folder. Throws a `DmasError` only for a file that is empty or past our limits. */
export async function readDeposit(name: string, bytes: Uint8Array, job: Job = {}): Promise<Deposit> {
  checkFileSize(bytes.length);
  const parts = readName(name);
  const findings = parts ? identifierFindings(parts) : [fileFinding('RG_FE_FOU_A2_001', MESSAGES.fileName, { name })];
  const csv = await unpack(bytes);
  if ('code' in csv) {
    return { parts, flux: parts?.flux ?? 'DMAS', encoding: 'ascii', requests: [], findings: [...findings, csv] };
  }
  if (parts && !isSameFile(csv.name, name)) {
    const params = { found: csv.name, expected: `${stemOf(name)}.csv` };
    findings.push(fileFinding('RG_FE_FOU_A2_001', MESSAGES.fileEntryName, params));
  }
  const content = await runSteps(readContent(csv.bytes, name, parts), job);
  return { ...content, parts, csvName: csv.name, findings: [...findings, ...content.findings] };
}

async function unpack(bytes: Uint8Array): Promise<{ name: string; bytes: Uint8Array } | Finding> {
  const notZip = fileFinding('RG_FE_FOU_A2_004', MESSAGES.notZip);
  if (!isZip(bytes)) return notZip;
  try {
    const { entries } = await openArchive(bytes);
    const [entry] = entries;
    if (entries.length === 1 && entry && /^[^/\\]*\.csv$/i.test(entry.name)) {
      return { name: entry.name, bytes: await entry.read() };
    }
    const found = entries.map((each) => each.name).join(', ');
    return fileFinding('RG_FE_FOU_A2_005', MESSAGES.fileNotOneCsv, { found: found || NOTHING });
  } catch (error) {
    if (error instanceof DmasError && UNREADABLE.includes(error.code)) return notZip;
    throw error;
  }
}

function isEnvelope(values: readonly string[]): boolean {
  return layoutOf('DMAS', values[0] ?? '').type === undefined && (looksLikeHeader(values) || looksLikeFooter(values));
}

function* readContent(bytes: Uint8Array, name: string, parts: NameParts | undefined): Steps<Content> {
  const start = String.fromCharCode(...bytes.subarray(0, 3));
  const findings = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/.test(start)
    ? [fileFinding('RG_FE_FOU_A2_010', MESSAGES.fileByteOrderMark)]
    : [];
  const unicode = decodeUtf8(bytes);
  yield 0;
  const text = unicode ?? decodeWindows1252(bytes);
  yield 0;
  const encoding = unicode === undefined ? 'iso-8859-1' : text.length === bytes.length ? 'ascii' : 'utf-8';
  const flux = parts?.flux ?? (text.startsWith('OPRE;') ? 'OPRE' : 'DMAS');
  if (findings.length > 0 && unicode === undefined) return { flux, encoding, requests: [], findings };

  const requests: Request[] = [];
  const envelopes = new Map<number, string[]>();
  let lines = 0;
  let fields = 0;
  yield* eachLine(text, (line, row) => {
    const values = line.split(';', LIMITS.columns + 1);
    fields += values.length;
    if (row > LIMITS.rows || values.length > LIMITS.columns || fields > MOST_FIELDS) {
      throw exportError('DEPOSIT_TOO_LARGE', { rows: LIMITS.rows });
    }
    if (isEnvelope(values)) envelopes.set(row, values);
    else requests.push({ row, layout: layoutOf(flux, values[0] ?? ''), values });
    lines = row;
  });

  const take = (row: number, looksRight: (fields: string[]) => boolean): string[] | undefined => {
    const values = envelopes.get(row);
    return values && looksRight(values) && envelopes.delete(row) ? values : undefined;
  };
  const header = take(1, looksLikeHeader);
  const footer = take(lines, looksLikeFooter);
  findings.push(...headerFindings(header, name, parts));
  // If the header or footer is missing, one found elsewhere is that same fault, and is not reported again.
  const [extra] = header && footer ? envelopes.keys() : [];
  if (extra) findings.push(fileFinding('RG_FE_FOU_A2_011', MESSAGES.fileExtraEnvelope, { line: String(extra) }));
  findings.push(...footerFindings(footer, requests.length));
  return { flux, encoding, requests, findings };
}
