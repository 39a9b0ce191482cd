import { bodyOf } from '../../../src/omega/chf/body';
import { openService } from '../../../src/omega/chf/soap/service';
import { runChf } from '../../../src/omega/chf/run';
import { FULL, reportOf, request } from './rows';
import {
  C,
  D,
  X,
  XSI,
  SOAP_11,
  SOAP_12,
  SOAP_12_ALONE,
  ADMISSIBLE,
  CREATED,
  envelope,
  namespaces,
  childrenOf,
  inDictionary,
  retyped,
  before,
  extension,
  derive,
  abstractData,
  policy,
  useStyledServer,
} from './wsdl-edits';

const { serve, create } = useStyledServer();

describe('bindings', () => {
  test('SOAP 1.1 has its action in a header of its own', async () => {
    const call = await create([]);
    expect(namespaces(call, 'Envelope', 'Body')).toEqual([SOAP_11, SOAP_11]);
    expect(call.headers).toMatchObject({ 'content-type': 'text/xml; charset=utf-8', soapaction: '"CreerDemandeCHF"' });
  });

  test('SOAP 1.2 alone has its own envelope, and its action in the content type', async () => {
    const replies = [ADMISSIBLE, CREATED].map((answer) => envelope(`<R>${answer}</R>`, SOAP_12));
    const call = await create([SOAP_12_ALONE], FULL, replies);
    expect(namespaces(call, 'Envelope', 'Body')).toEqual([SOAP_12, SOAP_12]);
    expect(call.headers['content-type']).toBe('application/soap+xml; charset=utf-8; action="CreerDemandeCHF"');
    expect(call.headers).not.toHaveProperty('soapaction');
    expect(childrenOf(call.one('Envelope'))).toEqual(['Body']);
  });

  test('a SOAP 1.2 fault gives its reason', async () => {
    const fault =
      '<e:Fault><e:Code><e:Value>e:Receiver</e:Value></e:Code><e:Reason><e:Text xml:lang="fr">Panne</e:Text></e:Reason></e:Fault>';
    const { calls, settings } = await serve([SOAP_12_ALONE], [envelope(fault, SOAP_12)]);
    const result = await (await openService(settings)).call('create', bodyOf('create', request(), settings));
    expect(result).toEqual({ outcome: 'unknown', cause: 'fault', detail: 'HTTP 500', messages: [{ text: 'Panne' }] });
    expect(calls).toHaveLength(1);
  });

  test.each([
    ['one address', '/chf', SOAP_11],
    ['two addresses, of which the endpoint is that of 1.2', '/chf11', SOAP_12],
  ])('both versions at %s', async (_what, path, version) => {
    const second = (binding) =>
      binding.replace('"ChfBinding"', '"B12" xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap12/"') + binding;
    const port = '<port name="P12" binding="c:B12"><soap:address location="https://example.org/chf"/></port>';
    const call = await create([
      [/<binding [^]*<\/binding>/, second],
      ['/chf"/></port>', `${path}"/></port>${port}`],
    ]);
    expect(namespaces(call, 'Envelope')).toEqual([version]);
  });

  test('WS-Addressing is added where the policy asks for it', async () => {
    const call = await create([
      SOAP_12_ALONE,
      policy(
        '<HttpsToken/><X509Token p:Optional="true"/><UsingAddressing xmlns="http://www.w3.org/2006/05/addressing/wsdl"/>',
      ),
      [
        '<input message="c:CreerDemandeCHFIn"',
        '$& xmlns:w="http://www.w3.org/2006/05/addressing/wsdl" w:Action="urn:creer"',
      ],
    ]);
    expect(childrenOf(call.one('Header'))).toEqual(['Action', 'MessageID', 'ReplyTo', 'To']);
    expect(namespaces(call, 'Action')).toEqual(['http://www.w3.org/2005/08/addressing']);
    expect(call.one('Action').textContent).toBe('urn:creer');
    expect(call.one('To').textContent).toBe(`https://${call.headers.host}/chf`);
    expect(call.headers['content-type']).toContain('action="urn:creer"');
  });

  test('the RPC style wraps unqualified parts in the operation’s name', async () => {
    const call = await create([
      ['style="document"', 'style="rpc"'],
      [/use="literal"/g, `$& namespace="${X}"`],
      [
        /<xs:element (name="Re\w+WS\w+")>\s*<xs:complexType>([^]*?<\/xs:complexType>)\s*<\/xs:element>/g,
        '<xs:complexType $1>$2',
      ],
      [/name="body" element=/g, 'name="arg0" type='],
    ]);
    expect(call.one('DNEntreprise').parentNode.parentNode.parentNode).toBe(call.one('Body'));
    expect(namespaces(call, 'CreerDemandeCHF', 'arg0', 'DNEntreprise')).toEqual([X, null, C]);
  });
});

describe('content', () => {
  test('values are spelt as their types want', async () => {
    const call = await create([
      [/xs:date"/g, 'xs:dateTime"'],
      ['xs:gYearMonth', 'xs:date'],
      retyped('OffreHistorique', 'xs:boolean'),
    ]);
    const texts = ['PremierRdvDemande', 'CJAAM'].map((name) => call.one(name).firstChild.textContent);
    expect(texts).toEqual(['2027-02-15T00:00:00', '2027-03-01']);
    expect(call.one('OffreHistorique').textContent).toBe('false');
  });

  test('what is required and not ours to say is nil, or has its fixed value', async () => {
    const call = await create([
      before('TypeDemande', '<xs:element name="Canal" type="xs:string" fixed="WS"/>'),
      before('TypeDemande', '<xs:element name="Agence" type="xs:string" nillable="true"/>'),
      [/(name="Login"[^]*?<\/xs:sequence>)/, '$1<xs:attribute name="version" use="required" fixed="2"/>'],
    ]);
    expect(call.one('Canal').textContent).toBe('WS');
    expect(call.one('Agence').getAttributeNS(XSI, 'nil')).toBe('true');
    expect(call.one('Utilisateur').getAttribute('version')).toBe('2');
  });

  test('groups, choices, recursive types and .NET’s lists', async () => {
    const days = '<xs:element name="Jour" type="d:CJAAJ" minOccurs="0" maxOccurs="unbounded"/>';
    const call = await create([
      [/<xs:element name="TypeDemande"[^>]*>/, '<xs:group ref="d:Tete"/>'],
      inDictionary(
        '<xs:group name="Tete"><xs:choice><xs:element name="Code" type="xs:int"/><xs:element name="TypeDemande" type="xs:string"/></xs:choice></xs:group>' +
          `<xs:complexType name="ArrayOfJour"><xs:sequence>${days}</xs:sequence></xs:complexType>`,
      ),
      before('Commentaire', '<xs:element name="Liee" type="d:Demande" minOccurs="0"/>'),
      ['type="d:CJAAJ" minOccurs="0" maxOccurs="5"', 'type="d:ArrayOfJour" minOccurs="0"'],
    ]);
    expect(childrenOf(call.one('Demande')).slice(0, 2)).toEqual(['TypeDemande', 'NumeroPCE']);
    expect(call.all('CJAAJ').map(childrenOf)).toEqual([Array(5).fill('Jour')]);
  });

  test('an answer may have Java’s names, .NET’s lists and instants in UTC', async () => {
    const reply =
      '<r><return><typeRetourDialogue>P</typeRetourDialogue><retour><codeRetour>Message</codeRetour>' +
      '<messageRetour><string>Un</string><string>Deux</string></messageRetour></retour><retourRecupererDonneesObjet>' +
      '<listePrestationsAutorisees>3 12</listePrestationsAutorisees><dateProgrammeeMHS i:nil="true"/>' +
      '<dateDemandeeMHS>2027-02-14T23:00:00Z</dateDemandeeMHS></retourRecupererDonneesObjet></return></r>';
    const { settings } = await serve([['"TypeRetourDialogue"', '"typeRetourDialogue"']], [envelope(reply)]);
    expect((await runChf('check', reportOf(1), settings)).results).toMatchObject([
      {
        outcome: 'admissible',
        messages: [{ text: 'Un' }, { text: 'Deux' }],
        allowedReadingTypes: ['3', '12'],
        forcedDate: '2027-02-15',
      },
    ]);
  });
});

const restricted = (facets) => [
  inDictionary(
    `<xs:simpleType name="Code"><xs:restriction base="xs:string">${facets}</xs:restriction></xs:simpleType>`,
  ),
  retyped('FrequenceReleve', 'd:Code'),
];

test.each([
  ['demands use="encoded"', [[/use="literal"/g, 'use="encoded"']]],
  ['demands soap:header jeton', [['<input><soap:body use="literal"/>', '$&<soap:header message="c:H" part="jeton"/>']]],
  ['demands WS-Policy UsernameToken', [policy('<SupportingTokens><UsernameToken/></SupportingTokens>')]],
  ['demands transport="http://schemas.microsoft.com/soap/tcp"', [['xmlsoap.org/soap/http', 'microsoft.com/soap/tcp']]],
  ['demands http:binding', [['wsdl/soap/', 'wsdl/http/']]],
  ['demands xs:redefine', [['<xs:import', '<xs:redefine']]],
  [
    'demands WSDL 2.0',
    [
      [/(?<=<\/?)definitions/g, 'description'],
      [/portType/g, 'interface'],
    ],
  ],
  [`{${D}}Inconnu without defining it`, [retyped('Contrat', 'd:Inconnu')]],
  ['lacks: Demande.Canal.', [before('TypeDemande', '<xs:element name="Canal" type="xs:string"/>')]],
  ['lacks: Utilisateur.@id.', [[/name="Login"[^]*?<\/xs:sequence>/, '$&<xs:attribute name="id" use="required"/>']]],
  ['FrequenceReleve (A | B)', restricted('<xs:enumeration value="A"/><xs:enumeration value="B"/>')],
  ['FrequenceReleve (maxLength 1)', restricted('<xs:maxLength value="1"/>')],
  ['FrequenceReleve (xs:int)', [retyped('FrequenceReleve', 'xs:int')]],
  ['needed: Demande.DonneesTypeDemande.', abstractData],
  ['needed: Demande.DonneesTypeDemande.', [...abstractData, derive('DonneesMES', 'd:Donnees')]],
  [
    'Demande.DonneesTypeDemande (TypeB, TypeA)',
    [...abstractData, derive('TypeB', 'd:Donnees'), inDictionary(extension('TypeA', 'd:TypeB'))],
  ],
])('a WSDL that we cannot serve is refused before any call: %s', async (cause, edits) => {
  const { calls, settings } = await serve(edits);
  await expect(runChf('create', reportOf(1), settings)).rejects.toThrow(cause);
  expect(calls).toEqual([]);
});
