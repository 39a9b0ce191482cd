/** The server here knows no SOAP: it keeps what it receives and replies with fixed text. Another parser reads both. */
import { text as readText } from 'node:stream/consumers';
import { DOMParser } from '@xmldom/xmldom';
import { runChf } from '../../../src/omega/chf/run';
import { useChfServer, writeWsdl } from '../../support/chf-server';
import { FULL, reportOf } from './rows';

export const [C, D, X] = ['urn:example:chf', 'urn:example:chf:dictionary', 'urn:example:chf:extra'];
export const XSI = 'http://www.w3.org/2001/XMLSchema-instance';
export const SOAP_11 = 'http://schemas.xmlsoap.org/soap/envelope/';
export const SOAP_12 = 'http://www.w3.org/2003/05/soap-envelope';
const parser = new DOMParser({
  errorHandler: (_level, message) => {
    throw new Error(message);
  },
});

export const envelope = (body, version = SOAP_11) =>
  `<e:Envelope xmlns:e="${version}" xmlns:i="${XSI}"><e:Body>${body}</e:Body></e:Envelope>`;
export const ADMISSIBLE = '<TypeRetourDialogue>P</TypeRetourDialogue><Retour><CodeRetour>Message</CodeRetour></Retour>';
export const CREATED =
  '<TypeRetourDialogue>T</TypeRetourDialogue><Retour><CodeRetour>DmdOkDD</CodeRetour></Retour>' +
  '<ReponseCreerDemandeObjet><NumeroDemande>0042</NumeroDemande></ReponseCreerDemandeObjet>';

export const namespaces = (call, ...names) => names.map((name) => call.one(name).namespaceURI ?? null);
export const childrenOf = (element) => Array.from(element.childNodes).map(({ localName }) => localName);
export function typeOf(element) {
  if (!element.hasAttributeNS(XSI, 'type')) return undefined;
  const [prefix, name] = element.getAttributeNS(XSI, 'type').split(':');
  return `${element.lookupNamespaceURI(prefix)} ${name}`;
}

export const unqualified = (namespace) => [`"${namespace}" elementFormDefault="qualified"`, `"${namespace}"`];
export const inDictionary = (declarations) => ['<xs:complexType name="Utilisateur">', `${declarations}$&`];
export const onElement = (name, attributes) => [`<xs:element name="${name}"`, `$& ${attributes}`];
export const retyped = (name, type) => [new RegExp(`(name="${name}" type=")[^"]+`, 'g'), `$1${type}`];
export const before = (name, particle) => [`<xs:element name="${name}"`, `${particle}$&`];
export const extension = (name, base, content = '', more = '') =>
  `<xs:complexType name="${name}" ${more}><xs:complexContent><xs:extension base="${base}">${content}</xs:extension></xs:complexContent></xs:complexType>`;
/** Makes `DonneesCHF` a type called `name` that extends `base`. */
export const derive = (name, base) => [
  /<xs:complexType name="DonneesCHF">([^]*?)<\/xs:complexType>/,
  extension(name, base, '$1'),
];
export const abstractData = [
  inDictionary('<xs:complexType name="Donnees" abstract="true"/>'),
  retyped('DonneesTypeDemande', 'd:Donnees'),
];
export const SOAP_12_ALONE = ['wsdl/soap/', 'wsdl/soap12/'];
export const policy = (assertions) => [
  /(<binding [^>]*>)/,
  `<p:Policy xmlns:p="http://www.w3.org/ns/ws-policy" xmlns:u="urn:u" u:Id="P"><p:All>${assertions}</p:All></p:Policy>` +
    '$1<p:PolicyReference xmlns:p="http://www.w3.org/ns/ws-policy" URI="#P"/>',
];

export function useStyledServer() {
  const { start, inFolder } = useChfServer();

  /** Each `[from, to]` must change the WSDL or its dictionary. */
  async function serve(edits, replies = [ADMISSIBLE, CREATED].map((answer) => envelope(`<R>${answer}</R>`))) {
    const omega = await start();
    const unused = new Set(edits);
    const wsdl = writeWsdl(inFolder('style'), (original) =>
      edits.reduce((text, edit) => {
        const edited = text.replace(...edit);
        if (edited !== text) unused.delete(edit);
        return edited;
      }, original),
    );
    expect([...unused]).toEqual([]);
    const calls = [];
    omega.server.removeAllListeners('request').on('request', async (incoming, response) => {
      const xml = await readText(incoming);
      const document = parser.parseFromString(xml, 'text/xml');
      const all = (name) => Array.from(document.getElementsByTagNameNS('*', name));
      calls.push({ headers: incoming.headers, xml, all, one: (name) => all(name)[0] });
      const reply = replies[calls.length - 1];
      response.writeHead(reply.includes('Fault>') ? 500 : 200).end(reply);
    });
    return { calls, settings: { ...omega.settings, wsdl } };
  }

  /** Gives the creation, as the server received it. */
  async function create(edits, changes = FULL, replies = undefined) {
    const { calls, settings } = await serve(edits, replies);
    const { results } = await runChf('create', reportOf(1, changes), settings);
    expect(results).toMatchObject([{ outcome: 'created', number: '0042' }]);
    expect(calls).toHaveLength(2);
    return calls[1];
  }

  return { serve, create };
}
