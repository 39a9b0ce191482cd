/** How an operation travels: its SOAP version, style, action and headers. */
import { randomUUID } from 'node:crypto';
import type { OutgoingHttpHeaders } from 'node:http';
import { isTrue } from '../../../files/xlsx/xml';
import { fold } from '../../../sheet/values/text';
import { readSchema, sequenceOf, type Group } from './schema';
import { targetNamespaceOf, type Wsdl } from './wsdl';
import { wsdlError } from './wsdl-errors';
import { childNamed, childrenNamed, escapeXml, prefixedAttribute, type XmlNode } from './xml';

const SOAP_11 = 'http://schemas.xmlsoap.org/wsdl/soap/';
const SOAP_12 = 'http://schemas.xmlsoap.org/wsdl/soap12/';
const ADDRESSING = 'http://www.w3.org/2005/08/addressing';
const ADDRESSING_2004 = 'http://schemas.xmlsoap.org/ws/2004/08/addressing';

/** Assertions of a policy that ask for more than mutual TLS and plain XML. */
const UNMET =
  /^((Username|X509|Issued|Saml|Kerberos|SecureConversation)Token|(As|S)ymmetricBinding|IncludeTimestamp|RMAssertion|BinaryEncoding|(Basic|Digest|Ntlm|Negotiate)Authentication|Http(Basic|Digest)Authentication)$/;

export interface HttpRequest {
  readonly xml: string;
  readonly headers: OutgoingHttpHeaders;
}

export interface Binding {
  /** What the SOAP body holds, each way. */
  readonly input: Group;
  readonly output: Group;
  envelope(content: string, declarations: string): HttpRequest;
}

/** An operation in one of the WSDL's bindings. */
interface Offer {
  readonly binding: XmlNode;
  readonly operation: XmlNode;
  /** The `soap:binding` or `soap12:binding` element. */
  readonly protocol: XmlNode;
  readonly ports: readonly XmlNode[];
}

/** Of several bindings, takes one that we can serve: at the endpoint's path if any is, and SOAP 1.1 before 1.2. */
export function findBinding(wsdl: Wsdl, name: string, endpoint: string): Binding {
  const operations = wsdl
    .all('binding')
    .flatMap((binding) => childrenNamed(binding, 'operation').map((operation) => ({ binding, operation })))
    .filter(({ operation }) => fold(operation.attributes.name ?? '') === fold(name));
  if (operations.length === 0) throw wsdlError('CHF_WSDL_NO_OPERATION', { operation: name });

  const allPorts = wsdl.all('service').flatMap((service) => childrenNamed(service, 'port'));
  const offers = [SOAP_11, SOAP_12].flatMap((version) =>
    operations.flatMap(({ binding, operation }): Offer[] => {
      const protocol = childrenNamed(binding, 'binding').find(({ namespace }) => namespace === version);
      const ports = allPorts.filter((port) => port.attributes.binding?.split(':').at(-1) === binding.attributes.name);
      return protocol ? [{ binding, operation, protocol, ports }] : [];
    }),
  );
  const addressed = offers.filter(({ ports }) =>
    ports.some((port) => pathOf(childNamed(port, 'address')?.attributes.location) === pathOf(endpoint)),
  );
  const candidates = addressed.length > 0 ? addressed : offers;
  const offer = candidates.find((candidate) => unsupportedFeature(wsdl, candidate) === undefined);
  if (offer) return bind(wsdl, offer, endpoint);
  const feature = (candidates[0] && unsupportedFeature(wsdl, candidates[0])) ?? 'http:binding';
  throw wsdlError('CHF_WSDL_UNSUPPORTED', { feature });
}

function pathOf(address = ''): string | undefined {
  return URL.canParse(address) ? new URL(address).pathname : undefined;
}

/** What a binding demands that this client cannot do, in the WSDL's own terms. */
function unsupportedFeature(wsdl: Wsdl, offer: Offer): string | undefined {
  const { transport = '' } = offer.protocol.attributes;
  if (transport !== '' && !/\/http\/?$/i.test(transport)) return `transport="${transport}"`;
  const messages = childrenNamed(offer.operation, 'input', 'output');
  if (messages.some((message) => childNamed(message, 'body')?.attributes.use === 'encoded')) return 'use="encoded"';
  const input = childNamed(offer.operation, 'input');
  if (childNamed(input, 'multipartRelated')) return 'mime:multipartRelated';
  const header = childNamed(input, 'header');
  if (header) return `soap:header ${header.attributes.part ?? ''}`;
  const unmet = assertionsOf(wsdl, offer).find(({ name }) => UNMET.test(name));
  return unmet && `WS-Policy ${unmet.name}`;
}

/** All that is written in the binding and its ports, or in the policies that they refer to, unless it is optional. */
function assertionsOf(wsdl: Wsdl, { binding, operation, ports }: Offer): XmlNode[] {
  const found = new Set([...binding.children.filter(({ name }) => name !== 'operation'), operation, ...ports]);
  for (const node of found) {
    const address = node.name === 'PolicyReference' ? node.attributes.URI : undefined;
    const policies = wsdl
      .all('Policy')
      .filter((policy) => address && [`#${prefixedAttribute(policy, 'Id')}`, policy.attributes.Name].includes(address));
    for (const next of [...node.children, ...policies]) {
      if (!isTrue(prefixedAttribute(next, 'Optional'))) found.add(next);
    }
  }
  return [...found];
}

function bind(wsdl: Wsdl, offer: Offer, endpoint: string): Binding {
  const { binding, operation, protocol } = offer;
  const { name = '' } = operation.attributes;
  const { soapAction = '', style = protocol.attributes.style } = childNamed(operation, 'operation')?.attributes ?? {};
  const portType = wsdl.follow(binding, 'type', 'portType');
  const abstract = childrenNamed(portType, 'operation').find(({ attributes }) => attributes.name === name);
  const schema = readSchema(wsdl);

  const messageOf = (direction: 'input' | 'output'): Group => {
    const use = childNamed(abstract, direction);
    if (!use) throw wsdlError('CHF_WSDL_UNDECLARED', { name: `${direction} ${name}` });
    const bound = childNamed(operation, direction);
    const { parts, namespace = targetNamespaceOf(binding) } = childNamed(bound, 'body')?.attributes ?? {};
    const inBody = ({ attributes }: XmlNode): boolean => parts?.split(/\s+/).includes(attributes.name ?? '') ?? true;
    const declared = childrenNamed(wsdl.follow(use, 'message', 'message'), 'part');
    const group = sequenceOf(declared.filter(inBody).map((part) => schema.slotOfPart(part)));
    if (style !== 'rpc') return group;
    const form = { element: { namespace, name }, declared: true, content: () => ({ group }) };
    return sequenceOf([{ min: 1, max: 1, name, substitutes: [], forms: () => [form] }]);
  };

  const addressing = assertionsOf(wsdl, offer).find((node) => /^(Using)?Addressing$/.test(node.name));
  const stated = prefixedAttribute(childNamed(abstract, 'input'), 'Action');
  const implied = [targetNamespaceOf(portType).replace(/\/$/, ''), portType.attributes.name, `${name}Request`];
  const action = addressing
    ? (stated ?? (soapAction || implied.join(implied[0]?.startsWith('urn:') ? ':' : '/')))
    : soapAction;
  const quoted = `"${action.replace(/[^!#-~]+/g, encodeURI)}"`;
  const [envelope, headers] =
    protocol.namespace === SOAP_12
      ? [
          'http://www.w3.org/2003/05/soap-envelope',
          { 'Content-Type': `application/soap+xml; charset=utf-8${action && `; action=${quoted}`}` },
        ]
      : [
          'http://schemas.xmlsoap.org/soap/envelope/',
          { 'Content-Type': 'text/xml; charset=utf-8', SOAPAction: quoted },
        ];

  return {
    input: messageOf('input'),
    output: messageOf('output'),
    envelope: (content, declarations) => ({
      headers,
      xml:
        `<?xml version="1.0" encoding="utf-8"?><soap:Envelope xmlns:soap="${envelope}"${declarations}>` +
        (addressing ? addressingHeader(addressing, action, endpoint) : '') +
        `<soap:Body>${content}</soap:Body></soap:Envelope>`,
    }),
  };
}

/** WS-Addressing, which .NET's SOAP 1.2 bindings demand. */
function addressingHeader(assertion: XmlNode, action: string, endpoint: string): string {
  const [namespace, anonymous] = assertion.namespace.startsWith(ADDRESSING_2004)
    ? [ADDRESSING_2004, `${ADDRESSING_2004}/role/anonymous`]
    : [ADDRESSING, `${ADDRESSING}/anonymous`];
  return (
    `<soap:Header xmlns:wsa="${namespace}"><wsa:Action>${escapeXml(action)}</wsa:Action>` +
    `<wsa:MessageID>urn:uuid:${randomUUID()}</wsa:MessageID>` +
    `<wsa:ReplyTo><wsa:Address>${anonymous}</wsa:Address></wsa:ReplyTo>` +
    `<wsa:To>${escapeXml(endpoint)}</wsa:To></soap:Header>`
  );
}
