/**
 * The text of one part of a workbook's history: a JSON array of facts, in plain ASCII that needs no escaping in XML.
 * A line of a file, which most facts are, is one string: its key and print, its stamp, its line and its requested date.
 */
import * as z from 'zod/mini';
import { eachInSteps, type Steps } from '../../base/steps';
import { fingerprint } from '../../tracking/fingerprint';
import { factSchema, type Fact } from '../../tracking/history/facts';
import { KEY_LENGTH } from '../../tracking/request-key';
import { PART_LENGTH } from './xml-parts';
import { toXmlText } from './xml-text';

const LINE = /^([\w-]{15,21}),(\d{16}),(\d+)(?:,(\d{8}))?$/;
const partSchema = z.array(z.union([z.string().check(z.regex(LINE)), factSchema]));
/** Room for the element around the text. */
const MARGIN = 200;
const DIGEST_LENGTH = 16;

export interface PartText {
  readonly text: string;
  readonly digest: string;
  readonly facts: readonly Fact[];
}

/** As many parts as the facts take, in their order. */
export function* writeParts(facts: readonly Fact[]): Steps<PartText[]> {
  const parts: { items: string[]; facts: Fact[] }[] = [];
  let room = 0;
  yield* eachInSteps(facts, (fact) => {
    const item = toXmlText(shortened(fact));
    room -= item.length + 1;
    if (room < 0) {
      parts.push({ items: [], facts: [] });
      room = PART_LENGTH - MARGIN - item.length;
    }
    parts.at(-1)?.items.push(item);
    parts.at(-1)?.facts.push(fact);
  });
  const texts: PartText[] = [];
  for (const part of parts) {
    yield 1;
    const text = `[${part.items.join()}]`;
    texts.push({ text, digest: digestOf(text), facts: part.facts });
  }
  return texts;
}

export function digestOf(text: string): string {
  return fingerprint(text, DIGEST_LENGTH);
}

/** Undefined for a text that `writeParts` did not write. */
export function readPart(text: string): Fact[] | undefined {
  try {
    return partSchema.parse(JSON.parse(text)).map((item) => (typeof item === 'string' ? lineOf(item) : item));
  } catch {
    return undefined;
  }
}

function shortened(fact: Fact): Fact | string {
  if (fact.kind !== 'attempt' || fact.stage !== undefined) return fact;
  const { key, print = '', stamp, line, requested } = fact;
  return [key + print, stamp, line, ...(requested ? [requested] : [])].join();
}

function lineOf(text: string): Fact {
  const [content = '', stamp = '', line, requested] = text.split(',');
  const print = content.slice(KEY_LENGTH);
  return {
    kind: 'attempt',
    key: content.slice(0, KEY_LENGTH),
    stamp,
    line: Number(line),
    ...(print && { print }),
    ...(requested && { requested }),
  };
}
