/** Which field fills which element: sections 3.2.1.1 and 3.3.1.1 of the web-service guide, in their order. */
import type { FieldName } from '../../validation/guide/fields';

export interface Element {
  readonly field: FieldName;
  /** In CreerDemandeCHF. `CJAAJ[2]` is the second of a repeated element. */
  readonly path: string;
  /** In VerifierRecevabiliteCHF, for the few that it takes. */
  readonly checkPath?: string;
  /** Where the service's codes are not the flat file's. */
  readonly codes?: Readonly<Record<string, string>>;
  /** Its name in OMEGA's messages, where the guide shows one. */
  readonly blamedAs?: string;
}

const SUPPLIER = 'Demande.DonneesFournisseur';
const CONTACT = 'Demande.ContactIntervention';
const DATA = 'Demande.DonneesTypeDemande';
const MAIL = `${DATA}.Contrat.ContactCourrier`;
const USER = `${DATA}.Contrat.UtilisateurFinal`;

/** NumeroSynchroIntervention is left out: OMEGA has ignored it since V4, the oldest version that it accepts. */
export const ELEMENTS: readonly Element[] = [
  { field: 'cad', path: 'NumeroCAD', checkPath: 'NumeroCAD' },
  { field: 'login', path: 'Utilisateur.Login', checkPath: 'Utilisateur.Login' },
  { field: 'type', path: 'Demande.TypeDemande' },
  { field: 'pce', path: 'Demande.NumeroPCE', checkPath: 'NumeroPCE' },
  { field: 'postalCode', path: 'Demande.CodePostal', checkPath: 'CodePostal' },
  { field: 'reference', path: `${SUPPLIER}.ReferenceDemande` },
  { field: 'supplierPhone', path: `${SUPPLIER}.TelephoneFournisseur` },
  { field: 'group', path: `${SUPPLIER}.GroupeAppartenance` },
  { field: 'tracer', path: `${SUPPLIER}.CommentaireFournisseur` },
  { field: 'comment', path: 'Demande.Commentaire' },
  { field: 'requestedDate', path: 'Demande.PremierRdvDemande.Date' },
  { field: 'timeSlot', path: 'Demande.PremierRdvDemande.Plage' },
  { field: 'contactName', path: `${CONTACT}.Nom` },
  { field: 'contactPhone', path: `${CONTACT}.Telephone` },
  { field: 'accessCode', path: `${CONTACT}.CodeAcces` },
  { field: 'contactAddress', path: `${CONTACT}.ComplementAdresse` },
  { field: 'historicOffer', path: `${DATA}.OffreHistorique` },
  { field: 'tariff', path: `${DATA}.Tarif` },
  { field: 'frequency', path: `${DATA}.FrequenceReleve` },
  { field: 'car', path: `${DATA}.CAR`, blamedAs: 'carPrévisionnelle' },
  { field: 'profile', path: `${DATA}.CodeProfil` },
  { field: 'cja', path: `${DATA}.CJA.CJAA` },
  { field: 'cjaMonth', path: `${DATA}.CJA.CJAAM.Date` },
  { field: 'cjaMonthValue', path: `${DATA}.CJA.CJAAM.Valeur` },
  ...([1, 2, 3, 4, 5] as const).flatMap((day): Element[] => [
    { field: `cjaDay${day}`, path: `${DATA}.CJA.CJAAJ[${day}].Date` },
    { field: `cjaValue${day}`, path: `${DATA}.CJA.CJAAJ[${day}].Valeur` },
  ]),
  { field: 'readingType', path: `${DATA}.OptionPrestation` },
  { field: 'readingDate', path: `${DATA}.IndexReleve.Date` },
  { field: 'readingIndex', path: `${DATA}.IndexReleve.ValeurIndexReleve` },
  { field: 'customerIndexDate', path: `${DATA}.DateIndexClient` },
  { field: 'customerIndex', path: `${DATA}.IndexClient` },
  // The column asks whether the address differs; the element, whether it is the same.
  { field: 'mailDiffers', path: `${MAIL}.EgalAdressePCE`, codes: { O: 'N', N: 'O' } },
  { field: 'mailName', path: `${MAIL}.Nom` },
  { field: 'mailStreetNumber', path: `${MAIL}.NumeroRue` },
  { field: 'mailStreet', path: `${MAIL}.Rue` },
  { field: 'mailComplement', path: `${MAIL}.ComplementAdresse` },
  { field: 'mailTown', path: `${MAIL}.Commune` },
  { field: 'mailPostalCode', path: `${MAIL}.CodePostal` },
  { field: 'mailEmail', path: `${MAIL}.eMail` },
  { field: 'mailCountry', path: `${MAIL}.Pays` },
  { field: 'userCivility', path: `${USER}.Civilité`, codes: { 1: 'Mme', 2: 'Mr', 3: 'Mlle' } },
  { field: 'userName', path: `${USER}.Nom` },
  { field: 'userFirstName', path: `${USER}.Prenom` },
  { field: 'companyName', path: `${USER}.RaisonSociale` },
  { field: 'siret', path: `${USER}.CodeSIRET` },
  { field: 'naf', path: `${USER}.CodeNAF` },
  { field: 'customerMobile', path: `${USER}.TelephonePortable` },
  { field: 'customerLandline', path: `${USER}.TelephoneFixe` },
  { field: 'customerEmail', path: `${USER}.eMail` },
];
