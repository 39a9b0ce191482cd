import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import type { DmasError } from '../../../base/error';
import { decodeText } from '../../../files/text';
import { systemCode } from '../../failure';
import { wsdlError } from './wsdl-errors';
import { childrenNamed, parseXml, resolveName, type XmlNode } from './xml';

/** An address with a scheme (a Windows drive letter is not one), or a network share. */
const REMOTE = /^\s*([a-z][a-z\d+.-]+:|[\\/]{2})/i;

/** What a WSDL and the files that it imports declare at their top level. A kind is a tag, such as `binding`. */
export interface Wsdl {
  all(kind: string): readonly XmlNode[];
  /** What an attribute of a node refers to. Throws a `DmasError` if nothing of these kinds has that name. */
  follow(node: XmlNode, attribute: string, ...kinds: string[]): XmlNode;
}

/** Reads the WSDL and what it imports, from the disk alone. */
export async function loadWsdl(wsdlFile: string): Promise<Wsdl> {
  const declarations: XmlNode[] = [];
  const loaded = new Set<string>();

  async function load(file: string, includedInto = ''): Promise<void> {
    const key = `${includedInto} ${file}`;
    if (loaded.has(key)) return;
    loaded.add(key);
    const root = await readDocument(file);
    // A schema without a namespace takes that of the one that includes it.
    if (includedInto && !root.attributes.targetNamespace) {
      root.attributes.targetNamespace = includedInto;
      root.attributes.xmlns ||= includedInto;
    }
    await take(root, file);
  }

  async function take(parent: XmlNode, file: string): Promise<void> {
    for (const node of parent.children) {
      const location = node.attributes.schemaLocation ?? node.attributes.location;
      if (node.name === 'redefine' || node.name === 'override') {
        throw wsdlError('CHF_WSDL_UNSUPPORTED', { feature: `xs:${node.name}` });
      }
      if (node.name === 'types' || node.name === 'schema') await take(node, file);
      else if (location) await load(localCopy(file, location), node.name === 'include' ? targetNamespaceOf(node) : '');
      else declarations.push(node);
    }
  }

  await load(resolve(wsdlFile));
  const keyOf = (kind: string, namespace: string, name = ''): string => `${kind} ${namespace} ${name}`;
  const named = new Map(
    declarations.map((node) => [keyOf(node.name, targetNamespaceOf(node), node.attributes.name), node]),
  );
  // A file may have been both imported and included.
  const distinct = declarations.filter(
    (node) =>
      !node.attributes.name || named.get(keyOf(node.name, targetNamespaceOf(node), node.attributes.name)) === node,
  );
  return {
    all: (kind) => distinct.filter(({ name }) => name === kind),
    follow(node, attribute, ...kinds) {
      const { namespace, name } = resolveName(node, node.attributes[attribute] ?? '');
      const found = kinds.map((kind) => named.get(keyOf(kind, namespace, name))).find(Boolean);
      if (found) return found;
      throw wsdlError('CHF_WSDL_UNDECLARED', { name: `${kinds.join('/')} {${namespace}}${name}` });
    },
  };
}

/** The schema, or else the WSDL, that a node is written in. */
export function documentOf(node: XmlNode): XmlNode {
  return node.name === 'schema' || !node.parent ? node : documentOf(node.parent);
}

export function targetNamespaceOf(node: XmlNode): string {
  return documentOf(node).attributes.targetNamespace ?? '';
}

async function readDocument(file: string): Promise<XmlNode> {
  let root: XmlNode;
  try {
    root = parseXml(decodeText(await readFile(file)));
  } catch (error) {
    throw unreadable(file, systemCode(error) ? `${systemCode(error)} ${file}` : (error as Error).message);
  }
  if (root.name === 'description' && childrenNamed(root, 'interface').length > 0) {
    throw wsdlError('CHF_WSDL_UNSUPPORTED', { feature: 'WSDL 2.0' });
  }
  if (root.name !== 'definitions' && root.name !== 'schema') throw unreadable(file, `<${root.name}>`);
  return root;
}

function unreadable(file: string, reason: string): DmasError {
  return wsdlError('CHF_WSDL_UNREADABLE', { file, reason: reason.replace(/\n[^]*/, '').slice(0, 300) });
}

/** A file imported by its address is looked for beside the file that imports it. */
function localCopy(importer: string, location: string): string {
  if (!REMOTE.test(location)) {
    const file = resolve(dirname(importer), location);
    return existsSync(file) ? file : join(dirname(importer), unescape(location));
  }
  const file = join(dirname(importer), location.split(/[\\/?=]/).at(-1) ?? '');
  if (!existsSync(file)) throw wsdlError('CHF_WSDL_REMOTE_IMPORT', { location, file });
  return file;
}
