import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { bodyOf } from '../../../src/omega/chf/body';
import { runChf } from '../../../src/omega/chf/run';
import { admissible, created, useChfServer, writeWsdl } from '../../support/chf-server';
import { FULL, reportOf } from './rows';

const { start, inFolder } = useChfServer();

const tagsOf = (xml) => [...xml.matchAll(/<(?:\w+:)?([^\s/>?]+)/g)].map(([, name]) => name).slice(2);
const without = (name) => (text) => text.replace(new RegExp(`<xs:element name="${name}"[^>]*/>`), '');

async function create(options = {}, changes = {}) {
  const omega = await start(options);
  const { results } = await runChf('create', reportOf(1, changes), omega.settings);
  expect(results.map(({ outcome }) => outcome)).toEqual(['created']);
  return omega;
}

test('a whole request arrives with every element in its place', async () => {
  const { calls, settings } = await create(
    { editWsdl: (text) => text.replace(/xs:(long|date)"/g, 'xs:string"') },
    FULL,
  );
  const [request] = reportOf(1, FULL).requests;
  expect(calls.map(({ args }) => args)).toEqual([
    bodyOf('check', request, settings),
    bodyOf('create', request, settings),
  ]);
});

test.each(['<a href="x">&amp; é’œ € 😀</a>', '<![CDATA[</Commentaire><b>]]>', "]]> 'x' ; $&"])(
  '%s arrives as the same text',
  async (comment) => {
    const { calls } = await create({}, { comment });
    expect(calls[1].args.Demande.Commentaire).toBe(comment);
  },
);

test('elements go in the order of the WSDL, whatever it is', async () => {
  const reversed = (text) =>
    text.replace(/(?<=<xs:sequence>)[^]*?(?=<\/xs:sequence>)/g, (lines) => lines.split('\n').reverse().join('\n'));
  const { calls } = await create({ editWsdl: reversed });
  expect(calls.map(({ xml }) => tagsOf(xml).join(' '))).toEqual([
    'RequeteWSVerifierRecevabiliteCHF NumeroPCE NumeroVersion Utilisateur Login NumeroCAD DNEntreprise',
    'RequeteWSCreerDemandeCHF Demande DonneesTypeDemande Contrat ContactCourrier EgalAdressePCE OptionPrestation ' +
      'FrequenceReleve OffreHistorique ContactIntervention Telephone Nom PremierRdvDemande Date NumeroPCE TypeDemande ' +
      'NumeroVersion Utilisateur Login NumeroCAD DNEntreprise',
  ]);
});

test('elements take the WSDL’s spelling where the guide wavers', async () => {
  const editWsdl = (text) =>
    text.replaceAll('PremierRdvDemande', 'RdvDemande').replace('Civilité', 'Civilite').replaceAll('eMail', 'Email');
  const { calls } = await create({ editWsdl }, { userCivility: '1', customerEmail: 'a@example.org' });
  const { RdvDemande, DonneesTypeDemande } = calls[1].args.Demande;
  expect(Object.keys(RdvDemande)).toEqual(['Date']);
  expect(DonneesTypeDemande.Contrat.UtilisateurFinal).toEqual({ Civilite: 'Mme', Email: 'a@example.org' });
});

test('a WSDL may wrap each message in one more element', async () => {
  const editWsdl = (text) =>
    text.replace(
      /(<xs:element name="Re\w+WS\w+">)([^]*?<\/xs:complexType>)/g,
      '$1<xs:complexType><xs:sequence><xs:element name="contenu">$2</xs:element></xs:sequence></xs:complexType>',
    );
  const reply = ({ step }) => ({ contenu: step === 'check' ? admissible() : created('1') });
  const { calls } = await create({ editWsdl, reply });
  expect(calls[1].args.contenu.Demande.TypeDemande).toBe('CHF');
});

test('a WSDL may lack an element that no row fills', async () => {
  expect((await create({ editWsdl: without('CodeNAF') })).calls).toHaveLength(2);
});

test.each([
  ['operation', (text) => text.replaceAll('CreerDemandeCHF', 'CreerDemandeMES'), 'has no CreerDemandeCHF operation'],
  ['element', without('EgalAdressePCE'), ': Demande.DonneesTypeDemande.Contrat.ContactCourrier.EgalAdressePCE.'],
  ['group', without('ContactIntervention'), ': Demande.ContactIntervention.'],
  [
    'answer',
    without('TypeRetourDialogue'),
    'VerifierRecevabiliteCHF operation lacks elements that are needed: TypeRetourDialogue.',
  ],
  ['end', (text) => text.replace('</types>', '</type>'), 'cannot be read'],
  ['content', () => '', 'cannot be read'],
])('a WSDL without its %s is refused before even the check is sent', async (_what, edit, message) => {
  const omega = await start();
  const wsdl = writeWsdl(inFolder('faulty'), edit);
  await expect(runChf('create', reportOf(1), { ...omega.settings, wsdl })).rejects.toThrow(message);
  expect(omega.calls).toEqual([]);
});

test('a missing schema is named', async () => {
  const { settings } = await start();
  rmSync(inFolder('wsdl', 'dictionary.xsd'));
  await expect(runChf('check', reportOf(1), settings)).rejects.toThrow(/ENOENT .*dictionary\.xsd/);
});

test('an import by address is read from beside the WSDL, and never fetched', async () => {
  let fetched = 0;
  const host = createServer((_request, response) => response.end(String(++fetched)));
  await once(host.listen(0, '127.0.0.1'), 'listening');
  try {
    const base = `http://127.0.0.1:${host.address().port}/schemas`;
    const omega = await start();
    const wsdl = writeWsdl(inFolder('remote'), (text) =>
      text
        .replace('"dictionary.xsd"', `"${base}/dictionary.xsd"`)
        .replace(
          '<xs:complexType name="Utilisateur">',
          `<xs:import namespace="urn:x" schemaLocation="${base}/x.xsd"/>$&`,
        ),
    );
    const run = () => runChf('check', reportOf(1), { ...omega.settings, wsdl });
    await expect(run()).rejects.toMatchObject({ code: 'CHF_WSDL_REMOTE_IMPORT' });
    writeFileSync(
      inFolder('remote', 'x.xsd'),
      '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:x"/>',
    );
    expect((await run()).results).toMatchObject([{ outcome: 'admissible' }]);
    expect(fetched).toBe(0);
  } finally {
    host.close();
  }
});
