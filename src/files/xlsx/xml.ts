import { Parser } from 'saxen';
import type { DmasError } from '../../base/error';
import { fileError } from '../errors';
import type { ArchiveEntry } from '../zip';

/** Values still hold their entities: pass free text through `decodeEntities`. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** No workbook comes near these. They bound what the parser holds in memory. */
const DEEPEST = 100;
const LONGEST_WITHOUT_TAG = 1_000_000;

const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** saxen's own decoder cuts characters beyond U+FFFF down to other characters. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-fA-F]+|\d+)|(amp|lt|gt|quot|apos));/g, (entity, code?: string, name?: string) => {
    if (name !== undefined) return ENTITIES[name] ?? entity;
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}

/** A switch such as `<strike/>` is on unless its value says otherwise. */
export function isOn({ val = '1' }: Attributes): boolean {
  return isTrue(val);
}

export function damaged(part: { readonly name: string }, cause?: unknown): DmasError {
  return fileError('WORKBOOK_DAMAGED', { part: part.name }, cause);
}

/** Parses a part of a workbook as it is unpacked. */
export async function readXml(part: ArchiveEntry, handler: XmlHandler): Promise<void> {
  let depth = 0;
  let sinceTag = 0;
  const refuse = (cause?: unknown): never => {
    throw damaged(part, cause);
  };
  const parser = new Parser()
    .on('openTag', (name, attributes) => {
      sinceTag = 0;
      if (++depth > DEEPEST) refuse();
      handler.open(localName(name), attributes);
    })
    .on('closeTag', (name) => {
      depth--;
      handler.close?.(localName(name));
    })
    .on('text', (text) => handler.text?.(decodeEntities(text)))
    .on('cdata', (text) => handler.text?.(text))
    .on('warn', refuse)
    .on('error', refuse);

  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const decode = (chunk: Uint8Array): string => {
    decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8', {
      fatal: true,
    });
    try {
      return decoder.decode(chunk, { stream: true });
    } catch (cause) {
      return refuse(cause);
    }
  };

  let pending = '';
  await part.stream((chunk) => {
    const text = decode(chunk);
    if ((sinceTag += text.length) > LONGEST_WITHOUT_TAG + text.length) refuse();
    // saxen misreads a tag that is cut inside a value holding `>`, so it only gets text that ends before a tag.
    const cut = text.lastIndexOf('<');
    if (cut >= 0) parser.write(pending + text.slice(0, cut));
    pending = cut >= 0 ? text.slice(cut) : pending + text;
  });
  parser.write(pending).end();
}

function localName(name: string): string {
  const colon = name.indexOf(':');
  return colon < 0 ? name : name.slice(colon + 1);
}
