/** Reads a reply by its elements' names alone, so that neither a namespace nor a derived type can hide an answer. */
import { decodeUtf8, decodeWindows1252 } from '../../../files/text';
import { isTrue } from '../../../files/xlsx/xml';
import { fold } from '../../../sheet/values/text';
import type { CallStep } from '../body';
import { resultOf, type CallResult } from '../call-result';
import { answerSchema } from '../response-schema';
import type { HttpReply } from './post';
import { childNamed, parseXml, prefixedAttribute, type XmlNode } from './xml';

export function readCallResult(step: CallStep, { status, bytes }: HttpReply): CallResult {
  const body = childNamed(envelopeOf(bytes), 'Body');
  const fault = childNamed(body, 'Fault');
  const answer = answerSchema.safeParse(body && !fault ? dataOf(unwrapped(body)) : undefined);
  if (answer.success) return resultOf(step, answer.data);
  // SOAP 1.1, then 1.2.
  const text = (childNamed(fault, 'faultstring') ?? childNamed(childNamed(fault, 'Reason'), 'Text'))?.text.trim();
  const messages = text ? [{ text }] : [];
  return { outcome: 'unknown', cause: fault ? 'fault' : 'unreadable', detail: `HTTP ${status}`, messages };
}

/** Some servers send the envelope as the one part of a MIME message. */
function envelopeOf(bytes: Buffer): XmlNode | undefined {
  const text = decodeUtf8(bytes) ?? decodeWindows1252(bytes);
  const start = text.search(/<([\w.-]+:)?Envelope[\s>]/);
  const end = [...text.matchAll(/<\/([\w.-]+:)?Envelope\s*>/g)].at(-1);
  try {
    return start >= 0 && end ? parseXml(text.slice(start, end.index + end[0].length)) : undefined;
  } catch {
    return undefined;
  }
}

function unwrapped(node: XmlNode): XmlNode {
  // SOAP 1.2's RPC style adds an element that only names the result.
  const [only, ...others] = node.children.filter(({ namespace }) => !namespace.endsWith('/soap-rpc'));
  return only && only.children.length > 0 && others.length === 0 ? unwrapped(only) : node;
}

/** Text stays text, so that a number keeps its zeros. An element that is repeated gives a list. */
function dataOf(node: XmlNode): unknown {
  if (isTrue(prefixedAttribute(node, 'nil'))) return undefined;
  if (node.children.length === 0) return node.text.trim();
  const byName = new Map<string, unknown[]>();
  for (const child of node.children) {
    const values = byName.get(fold(child.name)) ?? [];
    values.push(dataOf(child));
    byName.set(fold(child.name), values);
  }
  return Object.fromEntries([...byName].map(([name, values]) => [name, values.length > 1 ? values : values[0]]));
}
