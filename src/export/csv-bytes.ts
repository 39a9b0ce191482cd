import type { Encoding } from '../validation/encoding';
import { recordOf, type Request } from '../validation/request';
import { ROWS_PER_STEP, type Steps } from '../validation/steps';
import type { Settings } from './settings';

export interface CsvForm {
  readonly encoding: Encoding;
  readonly lineEnd: Settings['lineEnd'];
  /** Absent from a portal file. */
  readonly envelope?: { readonly header: string; readonly footer: string };
}

const utf8 = new TextEncoder();

/** The file, a block of records at a time: its whole text is never held. The rules saw that each character fits. */
export function* csvBytes(
  requests: readonly Request[],
  { encoding, lineEnd, envelope }: CsvForm,
): Steps<Uint8Array<ArrayBuffer>> {
  const end = lineEnd === 'crlf' ? '\r\n' : '\n';
  const blocks: Uint8Array[] = [];
  const write = (lines: readonly string[]): void => {
    const text = lines.join(end) + end;
    blocks.push(encoding === 'iso-8859-1' ? latin1(text) : utf8.encode(text));
  };
  if (envelope) write([envelope.header]);
  for (let start = 0; start < requests.length; start += ROWS_PER_STEP) {
    write(requests.slice(start, start + ROWS_PER_STEP).map(recordOf));
    yield start / requests.length;
  }
  if (envelope) write([envelope.footer]);
  return joinBytes(blocks);
}

export function joinBytes(blocks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(blocks.reduce((size, block) => size + block.length, 0));
  let filled = 0;
  for (const block of blocks) {
    bytes.set(block, filled);
    filled += block.length;
  }
  return bytes;
}

function latin1(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
