/** XML as a tree with its namespaces resolved, for a WSDL, its schemas and the service's replies. */
import { SaxesParser } from 'saxes';

export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

const DEEPEST = 100;

export interface QName {
  /** Empty for none. */
  readonly namespace: string;
  readonly name: string;
}

export interface XmlNode extends QName {
  /** By their names as written, declarations of prefixes included. */
  readonly attributes: Record<string, string | undefined>;
  readonly parent: XmlNode | undefined;
  readonly children: XmlNode[];
  text: string;
}

/** Throws unless the text is well formed. It reads no DTD, so it expands no entity but XML's own. */
export function parseXml(xml: string): XmlNode {
  const open: XmlNode[] = [];
  let root: XmlNode | undefined;
  const append = (text: string): void => {
    const node = open.at(-1);
    if (node) node.text += text;
  };
  // Not the workbooks' parser, which is faster but refuses XML that people write, such as `name = "x"`.
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const parent = open.at(-1);
    const node = { ...resolveName({ attributes, parent }, name), attributes, parent, children: [], text: '' };
    parent?.children.push(node);
    root ??= node;
    if (open.push(node) > DEEPEST) throw new Error(`XML > ${DEEPEST}`);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', append);
  parser.on('cdata', append);
  parser.write(xml.trimStart()).close();
  if (!root) throw new Error('XML');
  return root;
}

/** What `prefix:name`, or a bare name, means where it is written. */
export function resolveName(node: Pick<XmlNode, 'attributes' | 'parent'>, written: string): QName {
  const [name = '', prefix] = written.trim().split(':').reverse();
  const declaration = prefix === undefined ? 'xmlns' : `xmlns:${prefix}`;
  let scope: typeof node | undefined = node;
  while (scope && scope.attributes[declaration] === undefined) scope = scope.parent;
  return { namespace: scope?.attributes[declaration] ?? '', name };
}

export function childrenNamed(node: XmlNode | undefined, ...names: string[]): XmlNode[] {
  return node?.children.filter(({ name }) => names.includes(name)) ?? [];
}

export function childNamed(node: XmlNode | undefined, ...names: string[]): XmlNode | undefined {
  return childrenNamed(node, ...names)[0];
}

/** An attribute such as `xsi:nil` or `wsu:Id`, whatever its prefix. */
export function prefixedAttribute(node: XmlNode | undefined, name: string): string | undefined {
  return Object.entries(node?.attributes ?? {}).find(([key]) => key.endsWith(`:${name}`))?.[1];
}

/** For text and for attributes. A bare carriage return would be read as a line feed. */
export function escapeXml(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };
  return text.replace(/[&<>"\r]/g, (character) => entities[character] ?? character);
}
