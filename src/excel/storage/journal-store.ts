import { DmasError } from '../../base/error';
import { batch, send } from '../host/batch';
import { excelError } from '../host/errors';
import type { Job } from '../../base/job';
import {
  INDEX_NAMESPACE,
  indexXml,
  isPieceNamespace,
  pieceNamespace,
  pieceXml,
  readIndex,
  readPiece,
  type JournalIndex,
} from './journal-parts';

export interface StoredJournal {
  /** Undefined in a workbook that has no journal yet. */
  readonly text: string | undefined;
  /** Names what was read, for `saveJournalText`. */
  readonly revision: string;
}

interface Part {
  readonly id: string;
  readonly namespace: string;
}

/** Characters. Even if each one needs escaping twice over, a piece stays under the 5 MB of a call. */
const PIECE_LENGTH = 400_000;

/**
 * The journal kept in the workbook, as the caller wrote it.
 * @throws DmasError `JOURNAL_STORE_NEWER` or `JOURNAL_STORE_DAMAGED`, or a host error.
 */
export async function loadJournalText(job: Job = {}): Promise<StoredJournal> {
  const parts = await listParts(job);
  const index = await currentIndex(parts, job);
  if (index === undefined) return { text: undefined, revision: '' };

  const texts = new Map<number, string>();
  for (const { id } of piecesOf(index.save, parts)) {
    const { number, text } = readPiece(await xmlOf(id, job));
    texts.set(number, text);
    job.onProgress?.(texts.size / index.pieces);
  }
  const text = Array.from({ length: texts.size }, (_, number) => texts.get(number) ?? '').join('');
  if (texts.size !== index.pieces || text.length !== index.length) throw excelError('JOURNAL_STORE_DAMAGED');
  return { text, revision: index.save };
}

/**
 * Replaces the journal, and resolves to its new revision. If it fails at any point, the previous journal stands.
 * @param revision From the load or the save that `text` builds on.
 * @throws DmasError `JOURNAL_STORE_CHANGED` if a co-author or another pane has saved since, or a host error.
 */
export async function saveJournalText(text: string, revision: string, job: Job = {}): Promise<string> {
  const confirmRevision = async (parts: readonly Part[]): Promise<number> => {
    const index = await currentIndex(parts, job);
    if ((index?.save ?? '') !== revision) throw excelError('JOURNAL_STORE_CHANGED');
    return index?.serial ?? 0;
  };
  const addPart = (xml: string, how: Job): Promise<void> =>
    send(how, (context) => context.workbook.customXmlParts.add(xml));

  const older = await listParts(job);
  const serial = (await confirmRevision(older)) + 1;
  const save = crypto.getRandomValues(new Uint32Array(2)).join('_');
  const pieces = Math.ceil(text.length / PIECE_LENGTH);
  for (let number = 0; number < pieces; number++) {
    await addPart(pieceXml(save, number, text.slice(number * PIECE_LENGTH, (number + 1) * PIECE_LENGTH)), job);
    job.onProgress?.((number + 1) / pieces);
  }
  const parts = await listParts(job);
  await confirmRevision(parts);
  // Another pane's save sweeps up pieces that have no index, as ours had not.
  if (piecesOf(save, parts).length !== pieces) throw excelError('JOURNAL_STORE_CHANGED');

  const toTheEnd = { patienceMs: job.patienceMs };
  await addPart(indexXml({ serial, save, pieces, length: text.length }), toTheEnd);
  await send(toTheEnd, (context) => {
    for (const { id } of older) context.workbook.customXmlParts.getItem(id).delete();
  }).catch((error: unknown) => {
    // The journal is saved. What is left over only takes room, and the next save sweeps it up.
    if (!(error instanceof DmasError)) throw error;
  });
  return save;
}

/** Ours alone: the workbook may hold other programs' parts. */
function listParts(job: Job): Promise<Part[]> {
  return batch(job, (context) => {
    const parts = context.workbook.customXmlParts.load('items/id,items/namespaceUri');
    return () =>
      parts.items
        .map(({ id, namespaceUri }) => ({ id, namespace: namespaceUri ?? '' }))
        .filter(({ namespace }) => namespace === INDEX_NAMESPACE || isPieceNamespace(namespace));
  });
}

function piecesOf(save: string, parts: readonly Part[]): Part[] {
  return parts.filter(({ namespace }) => namespace === pieceNamespace(save));
}

function xmlOf(id: string, job: Job): Promise<string> {
  return batch(job, (context) => {
    const xml = context.workbook.customXmlParts.getItem(id).getXml();
    return () => xml.value;
  });
}

/** There are several when a save could not sweep up after itself, or when two co-authors saved at once. */
async function currentIndex(parts: readonly Part[], job: Job): Promise<JournalIndex | undefined> {
  const indexes: JournalIndex[] = [];
  for (const { id, namespace } of parts)
    if (namespace === INDEX_NAMESPACE) indexes.push(readIndex(await xmlOf(id, job)));
  const whole = (index: JournalIndex): number => Number(piecesOf(index.save, parts).length === index.pieces);
  return indexes.sort((a, b) => a.serial - b.serial || whole(a) - whole(b) || a.save.localeCompare(b.save)).at(-1);
}
