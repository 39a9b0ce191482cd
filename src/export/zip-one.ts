import { ByteWriter } from './byte-writer';
import { throwIfCancelled, type Job } from '../validation/job';

/** An archive with one deflated file at its root. JSZip works in small pieces, and lets the page breathe between. */
export async function zipOne(
  entry: { readonly name: string; readonly bytes: Uint8Array; readonly date: Date },
  job: Job = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { signal, onProgress } = job;
  const { default: Zip } = await import('jszip');
  const zip = new Zip().file(entry.name, entry.bytes, { date: entry.date });
  const stream = zip.generateInternalStream({ type: 'uint8array', compression: 'DEFLATE' });
  const archive = new ByteWriter(0);
  let cancel = (): void => undefined;
  throwIfCancelled(job);
  await new Promise<void>((resolve, reject) => {
    cancel = () => {
      stream.pause();
      resolve();
    };
    signal?.addEventListener('abort', cancel);
    stream.on('data', (block, { percent }) => {
      archive.bytes(block);
      onProgress?.(percent / 100);
    });
    stream.on('error', reject).on('end', resolve).resume();
  }).finally(() => signal?.removeEventListener('abort', cancel));
  throwIfCancelled(job);
  return archive.finish();
}
