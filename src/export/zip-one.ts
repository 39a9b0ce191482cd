import { jobError, throwIfCancelled, type Job } from '../base/job';

/** An archive with one deflated file at its root. JSZip works in small pieces, so the page stays responsive. */
export async function zipOne(
  entry: { readonly name: string; readonly bytes: Uint8Array; readonly date: Date },
  job: Job = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const { signal, onProgress } = job;
  const { default: Zip } = await import('jszip');
  const zip = new Zip().file(entry.name, entry.bytes, { date: entry.date });
  const stream = zip.generateInternalStream({ type: 'uint8array', compression: 'DEFLATE' });
  let cancel = (): void => undefined;
  throwIfCancelled(job);
  const archive = await new Promise<Uint8Array>((resolve, reject) => {
    cancel = () => {
      stream.pause();
      reject(jobError('CANCELLED'));
    };
    signal?.addEventListener('abort', cancel);
    stream.accumulate(({ percent }) => onProgress?.(percent / 100)).then(resolve, reject);
  }).finally(() => signal?.removeEventListener('abort', cancel));
  return archive as Uint8Array<ArrayBuffer>;
}
