import type { Encoding } from '../validation/encoding';
import type { Request } from '../validation/request';
import { eachInSteps, type Steps } from '../base/steps';
import { ByteWriter } from './byte-writer';
import type { Settings } from '../settings/settings';

export interface CsvForm {
  readonly encoding: Encoding;
  readonly lineEnd: Settings['lineEnd'];
  /** Absent from a portal file. */
  readonly envelope?: { readonly header: string; readonly footer: string };
}

const USUAL_RECORD_BYTES = 256;
const SEPARATOR = ';'.charCodeAt(0);

/**
 * The file, in which each request is spelt as `recordOf` spells it. Values go straight to bytes, since building the
 * records as text first takes as long as compressing them. The rules saw that each character fits the encoding.
 */
export function* csvBytes(
  requests: readonly Request[],
  { encoding, lineEnd, envelope }: CsvForm,
): Steps<Uint8Array<ArrayBuffer>> {
  const end = lineEnd === 'crlf' ? '\r\n' : '\n';
  const file = new ByteWriter(requests.length * USUAL_RECORD_BYTES, encoding);
  if (envelope) file.text(envelope.header + end);
  yield* eachInSteps(requests, ({ layout: { size, slots }, values }) => {
    let written = 0;
    for (let index = 0; index < size; index++) {
      const value = slots[index] && values[index];
      if (!value) continue;
      file.repeat(SEPARATOR, index - written);
      file.text(value);
      written = index;
    }
    file.repeat(SEPARATOR, size - 1 - written);
    file.text(end);
  });
  if (envelope) file.text(envelope.footer + end);
  return file.finish();
}
