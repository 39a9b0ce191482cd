import {
  C,
  D,
  X,
  ADMISSIBLE,
  CREATED,
  envelope,
  namespaces,
  childrenOf,
  typeOf,
  unqualified,
  inDictionary,
  onElement,
  retyped,
  extension,
  derive,
  abstractData,
  useStyledServer,
} from './wsdl-edits';

const { create } = useStyledServer();

describe('namespaces', () => {
  test.each([
    ['both schemas qualified', [], [C, C, D, D]],
    ['an unqualified dictionary in a qualified schema', [unqualified(D)], [C, C, null, null]],
    ['a qualified dictionary in an unqualified schema', [unqualified(C)], [C, null, D, D]],
    ['neither qualified, as in JAX-WS', [unqualified(C), unqualified(D)], [C, null, null, null]],
    [
      'elements with a form of their own',
      [unqualified(D), onElement('Tarif', 'form="qualified"'), onElement('Demande', 'form="unqualified"')],
      [C, null, null, D],
    ],
    [
      'a reference to a global element',
      [
        unqualified(D),
        ['name="Demande" type="d:Demande"', 'ref="d:Demande"'],
        inDictionary('<xs:element name="Demande" type="d:Demande"/>'),
      ],
      [C, D, null, null],
    ],
    [
      'an included dictionary without a namespace',
      [
        [/<xs:import namespace="[^"]+"/, '<xs:include'],
        [`targetNamespace="${D}"`, ''],
        [/(?<=<xs:schema xmlns[^]*)type="d:/g, 'type="'],
        [/type="d:/g, 'type="c:'],
      ],
      [C, C, C, C],
    ],
  ])('%s', async (_style, edits, expected) => {
    const call = await create(edits);
    expect(namespaces(call, 'RequeteWSCreerDemandeCHF', 'Demande', 'TypeDemande', 'Tarif')).toEqual(expected);
    expect(call.xml).not.toContain('xsi:type');
  });
});

describe('derived types', () => {
  test.each([
    ['an abstract type with one heir', [...abstractData, derive('Contractuelles', 'd:Donnees')], 'Contractuelles'],
    [
      'heirs for several requests, which would all fit',
      [...abstractData, derive('Communes', 'd:Donnees')].concat(
        ['DonneesMES', 'DonneesCHF', 'DonneesCHT'].map((name) => inDictionary(extension(name, 'd:Communes'))),
      ),
      'DonneesCHF',
    ],
    [
      'a concrete base that lacks the elements',
      [...abstractData, [' abstract="true"', ''], derive('Contractuelles', 'd:Donnees')],
      'Contractuelles',
    ],
  ])('%s', async (_style, edits, type) => {
    const call = await create(edits);
    expect(typeOf(call.one('DonneesTypeDemande'))).toBe(`${D} ${type}`);
    expect(call.xml.match(/xsi:type/g)).toHaveLength(1);
  });

  test('a declared type that is for CHF is kept, whatever extends it', async () => {
    const call = await create([inDictionary(extension('DonneesCHFInternes', 'd:DonneesCHF'))]);
    expect(typeOf(call.one('DonneesTypeDemande'))).toBeUndefined();
  });

  test('inherited elements come first, and stay in the namespace of their own schema', async () => {
    const own = '<xs:sequence><xs:element name="OffreHistorique" type="xs:string"/></xs:sequence>';
    const call = await create([
      [/<xs:element name="OffreHistorique"[^>]*>/, ''],
      ['<xs:complexType name="DonneesCHF">', '<xs:complexType name="Donnees" abstract="true">'],
      retyped('DonneesTypeDemande', 'd:Donnees'),
      [
        '</types>',
        `<xs:schema targetNamespace="${X}" elementFormDefault="qualified"><xs:import namespace="${D}"/>${extension('DonneesCHF', 'd:Donnees', own)}</xs:schema>$&`,
      ],
    ]);
    expect(typeOf(call.one('DonneesTypeDemande'))).toBe(`${X} DonneesCHF`);
    expect(childrenOf(call.one('DonneesTypeDemande')).slice(-2)).toEqual(['Contrat', 'OffreHistorique']);
    expect(namespaces(call, 'Contrat', 'OffreHistorique')).toEqual([D, X]);
  });

  test.each([
    [{ userName: 'Modèle' }, 'Personne'],
    [{ companyName: 'Exemple SAS' }, 'Societe'],
  ])('the row decides between two heirs: %j', async (changes, type) => {
    const holding = (name) => `<xs:sequence><xs:element name="${name}" type="xs:string"/></xs:sequence>`;
    const heirs =
      extension('Personne', 'd:Tiers', holding('Nom')) + extension('Societe', 'd:Tiers', holding('RaisonSociale'));
    const edits = [
      inDictionary(`<xs:complexType name="Tiers" abstract="true"/>${heirs}`),
      retyped('UtilisateurFinal', 'd:Tiers'),
    ];
    expect(typeOf((await create(edits, changes)).one('UtilisateurFinal'))).toBe(`${D} ${type}`);
  });

  test('an abstract element gives way to its substitute', async () => {
    const call = await create([
      ['name="DonneesTypeDemande" type="d:DonneesCHF"', 'ref="d:DonneesTypeDemande"'],
      inDictionary(
        '<xs:element name="DonneesTypeDemande" abstract="true"/>' +
          '<xs:element name="DonneesCHF" type="d:DonneesCHF" substitutionGroup="d:DonneesTypeDemande"/>',
      ),
    ]);
    expect(childrenOf(call.one('Demande')).at(-1)).toBe('DonneesCHF');
  });

  test('an answer may be of a derived type, whose own elements are read', async () => {
    const edits = [
      [
        /<xs:element name="ReponseWSCreerDemandeCHF">\s*<xs:complexType>([^]*?)<\/xs:complexType>\s*<\/xs:element>/,
        '<xs:element name="ReponseWSCreerDemandeCHF" type="c:Reponse"/><xs:complexType name="Reponse" abstract="true"/>' +
          extension('ReponseCreation', 'c:Reponse', '$1'),
      ],
    ];
    const typed = `<ReponseWSCreerDemandeCHF xmlns="${C}" i:type="ReponseCreation">${CREATED}</ReponseWSCreerDemandeCHF>`;
    await create(edits, {}, [envelope(`<R>${ADMISSIBLE}</R>`), envelope(typed)]);
  });
});

test('files written by hand, with a byte-order mark, a DOCTYPE and spaces around =, are read', async () => {
  const call = await create([
    [/^<\?xml.*/, '\ufeff$&<!DOCTYPE schema [ <!ATTLIST schema id ID #IMPLIED> ]>'],
    [/ name="(\w+)"/g, "\r\n\tname = '$1'"],
  ]);
  expect(namespaces(call, 'Demande', 'Civilité')).toEqual([C, D]);
});
