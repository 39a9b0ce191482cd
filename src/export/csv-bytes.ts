import { eachInSteps, type Steps } from '../base/steps';
import type { Settings } from '../settings/settings';
import type { Encoding } from '../validation/encoding';
import type { Request } from '../validation/request';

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

const utf8 = new TextEncoder();
const MOST_BYTES_PER_UNIT = 3;

/** A file that grows in memory. */
class ByteWriter {
  private buffer: Uint8Array<ArrayBuffer>;
  private length = 0;

  constructor(
    expectedSize: number,
    private readonly encoding: Encoding,
  ) {
    this.buffer = new Uint8Array(expectedSize);
  }

  repeat(byte: number, count: number): void {
    this.reserve(count);
    const { buffer, length } = this;
    for (let index = 0; index < count; index++) buffer[length + index] = byte;
    this.length += count;
  }

  /** ISO-8859-1 and ASCII are the first code points of Unicode, one byte each. */
  text(text: string): void {
    const size = text.length;
    this.reserve(size * MOST_BYTES_PER_UNIT);
    const { buffer, length } = this;
    for (let index = 0; index < size; index++) {
      // V8 stores strings in many shapes, and would look the method up again for each character.
      const unit = String.prototype.charCodeAt.call(text, index);
      if (unit > 0x7f && this.encoding === 'utf-8') {
        this.length += utf8.encodeInto(text, buffer.subarray(length)).written;
        return;
      }
      buffer[length + index] = unit;
    }
    this.length += size;
  }

  /** A view of the start of a larger buffer. */
  finish(): Uint8Array<ArrayBuffer> {
    return this.buffer.subarray(0, this.length);
  }

  private reserve(more: number): void {
    if (this.length + more <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
