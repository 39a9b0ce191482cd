import { defineErrors } from '../../base/error';

export const chfError = defineErrors({
  CHF_WSDL_UNREADABLE: {
    fr: 'Le WSDL {file} ne peut pas être lu ({reason}). Indiquez dans chf.wsdl le fichier de l’opérateur, avec ses XSD à côté. Rien n’a été envoyé.',
    en: 'The WSDL {file} cannot be read ({reason}). Set chf.wsdl to the operator’s file, with its XSD files beside it. Nothing was sent.',
  },
  CHF_WSDL_REMOTE_IMPORT: {
    fr: 'Le WSDL importe {location}, et dmas ne télécharge aucun schéma. Placez-en une copie sous {file}. Rien n’a été envoyé.',
    en: 'The WSDL imports {location}, and dmas never downloads a schema. Put a copy of it at {file}. Nothing was sent.',
  },
  CHF_WSDL_NO_OPERATION: {
    fr: 'Le WSDL n’a pas d’opération {operation}. Vérifiez que chf.wsdl désigne celui du service de changement de fournisseur. Rien n’a été envoyé.',
    en: 'The WSDL has no {operation} operation. Check that chf.wsdl names the one for the change-of-supplier service. Nothing was sent.',
  },
  CHF_WSDL_NO_ELEMENT: {
    fr: 'Dans le WSDL, il manque à l’opération {operation} des éléments nécessaires : {elements}. Demandez à l’opérateur le WSDL à jour, ou videz les cellules correspondantes si elles sont facultatives. Rien n’a été envoyé.',
    en: 'In the WSDL, the {operation} operation lacks elements that are needed: {elements}. Ask the operator for the current WSDL, or empty the matching cells if they are optional. Nothing was sent.',
  },
  CHF_CERTIFICATE_MISSING: {
    fr: 'Le web service exige un certificat client. Indiquez soit chf.certFile et chf.keyFile, soit chf.pfxFile seul. Rien n’a été envoyé.',
    en: 'The web service demands a client certificate. Set either chf.certFile and chf.keyFile, or chf.pfxFile alone. Nothing was sent.',
  },
  CHF_CERTIFICATE_UNUSABLE: {
    fr: 'Le certificat client est inutilisable ({reason}). Vérifiez chf.passphrase, et que la clé est bien celle du certificat. Rien n’a été envoyé.',
    en: 'The client certificate cannot be used ({reason}). Check chf.passphrase, and that the key belongs to the certificate. Nothing was sent.',
  },
  CHF_ROWS_FAULTY: {
    fr: 'Les lignes CHF comportent des erreurs : corrigez-les d’abord. Rien n’a été envoyé.',
    en: 'The CHF rows have errors: correct them first. Nothing was sent.',
  },
  CHF_NOTHING_TO_SETTLE: {
    fr: 'Le registre ne retient pas le PCE {pce} : aucune demande créée, aucune issue inconnue. Vérifiez le numéro.',
    en: 'The record does not hold the PCE {pce} back: no request created, no unknown outcome. Check the number.',
  },
  CHF_ALREADY_CREATED: {
    fr: 'Le registre indique déjà une demande créée pour le PCE {pce} (numéro {number}) ; il n’a pas été modifié.',
    en: 'The record already shows a request created for the PCE {pce} (number {number}); it was left as it is.',
  },
});
