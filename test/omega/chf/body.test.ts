import { bodyOf } from '../../../src/omega/chf/body';
import { FULL, request } from './rows';

const CALLER = { companyDn: 'CN=Exemple', serviceVersion: 'V9' };
const HEAD = {
  DNEntreprise: 'CN=Exemple',
  NumeroCAD: 'CAD0001',
  Utilisateur: { Login: 'adv.demo' },
  NumeroVersion: 'V9',
};
const dataOf = (changes) => bodyOf('create', request(changes), CALLER).Demande.DonneesTypeDemande;

test('a check holds the six elements of section 3.2.1.1', () => {
  expect(bodyOf('check', request(FULL), CALLER)).toStrictEqual({ ...HEAD, NumeroPCE: 'GI900001', CodePostal: '75011' });
});

test('a creation holds every element of section 3.3.1.1, in the service’s formats', () => {
  expect(bodyOf('create', request(FULL), CALLER)).toStrictEqual({
    ...HEAD,
    Demande: {
      TypeDemande: 'CHF',
      NumeroPCE: 'GI900001',
      CodePostal: '75011',
      DonneesFournisseur: {
        ReferenceDemande: 'REF-1',
        TelephoneFournisseur: '0199000001',
        GroupeAppartenance: 'Grands comptes',
        CommentaireFournisseur: 'TRACEUR-1',
      },
      Commentaire: 'Sonner deux fois',
      PremierRdvDemande: { Date: '2027-02-15', Plage: 'MAT' },
      ContactIntervention: {
        Nom: 'Camille Exemple',
        Telephone: '0639980001',
        CodeAcces: 'A123',
        ComplementAdresse: 'Cour, à gauche',
      },
      DonneesTypeDemande: {
        OffreHistorique: 'N',
        Tarif: 'T4',
        FrequenceReleve: 'JJ',
        CAR: '6000000',
        CodeProfil: 'P016',
        CJA: {
          CJAA: '30000',
          CJAAM: { Date: '2027-03', Valeur: '500' },
          CJAAJ: [
            { Date: '2027-04-01', Valeur: '100' },
            { Date: '2027-04-02', Valeur: '200' },
            { Date: '2027-04-03', Valeur: '300' },
            { Date: '2027-04-04', Valeur: '400' },
            { Date: '2027-04-05', Valeur: '500' },
          ],
        },
        OptionPrestation: '3',
        IndexReleve: { Date: '2027-02-10', ValeurIndexReleve: '4521' },
        DateIndexClient: '2027-02-11',
        IndexClient: '0',
        Contrat: {
          ContactCourrier: {
            EgalAdressePCE: 'N',
            Nom: 'Service factures',
            NumeroRue: '12',
            Rue: 'rue de l’Exemple',
            ComplementAdresse: 'Bâtiment B',
            Commune: 'Bourg-en-Bresse',
            CodePostal: '01000',
            eMail: 'factures@example.org',
            Pays: 'France',
          },
          UtilisateurFinal: {
            Civilité: 'Mr',
            Nom: 'Modèle',
            Prenom: 'Éloi',
            RaisonSociale: 'Exemple SAS',
            CodeSIRET: '00000000000000',
            CodeNAF: '1071C',
            TelephonePortable: '0639980002',
            TelephoneFixe: '0199000002',
            eMail: 'client@example.org',
          },
        },
      },
    },
  });
});

test('empty elements and groups are left out, and an address that does not differ is equal', () => {
  expect(dataOf({})).toStrictEqual({
    OffreHistorique: 'N',
    FrequenceReleve: '6M',
    OptionPrestation: '3',
    Contrat: { ContactCourrier: { EgalAdressePCE: 'O' } },
  });
});

test('daily capacities close up over unused ones', () => {
  expect(dataOf({ cjaDay2: '20270402', cjaValue2: '7', cjaDay5: '20270405', cjaValue5: '9' }).CJA).toStrictEqual({
    CJAAJ: [
      { Date: '2027-04-02', Valeur: '7' },
      { Date: '2027-04-05', Valeur: '9' },
    ],
  });
});

test.each([
  ['1', 'Mme'],
  ['2', 'Mr'],
  ['3', 'Mlle'],
])('civility %s is %s', (userCivility, spelt) => {
  expect(dataOf({ userCivility }).Contrat.UtilisateurFinal).toStrictEqual({ Civilité: spelt });
});
