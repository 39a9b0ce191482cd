import { defineErrors } from '../../../base/error';

/** Why a WSDL is refused, always before any call. */
export const wsdlError = defineErrors({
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
  CHF_WSDL_UNDECLARED: {
    fr: 'Le WSDL utilise {name} sans le définir. Demandez à l’opérateur le WSDL avec tous ses XSD. Rien n’a été envoyé.',
    en: 'The WSDL uses {name} without defining it. Ask the operator for the WSDL with all its XSD files. Nothing was sent.',
  },
  CHF_WSDL_UNSUPPORTED: {
    fr: 'Le WSDL exige {feature}, que dmas ne prend pas en charge. Demandez à l’opérateur un WSDL qui s’en passe, ou envoyez ces demandes par fichier. Rien n’a été envoyé.',
    en: 'The WSDL demands {feature}, which dmas does not support. Ask the operator for a WSDL that does without it, or send these requests in a file. Nothing was sent.',
  },
  CHF_WSDL_AMBIGUOUS_TYPE: {
    fr: 'Dans le WSDL, l’opération {operation} admet plusieurs types, et rien n’indique celui d’un changement de fournisseur : {elements}. Demandez à l’opérateur lequel convient, et retirez les autres de votre copie du XSD. Rien n’a été envoyé.',
    en: 'In the WSDL, the {operation} operation allows several types, and nothing tells which is for a change of supplier: {elements}. Ask the operator which one applies, and remove the others from your copy of the XSD. Nothing was sent.',
  },
  CHF_WSDL_REQUIRED: {
    fr: 'Dans le WSDL, l’opération {operation} exige des données qui manquent à une ligne au moins : {elements}. Remplissez les cellules correspondantes ou, s’il n’y en a pas, vérifiez la version du WSDL auprès de l’opérateur. Rien n’a été envoyé.',
    en: 'In the WSDL, the {operation} operation demands data that at least one row lacks: {elements}. Fill in the matching cells or, if there are none, check the WSDL’s version with the operator. Nothing was sent.',
  },
  CHF_WSDL_VALUE: {
    fr: 'Dans le WSDL, l’opération {operation} n’admet pas la valeur d’une ligne au moins pour : {elements}. Corrigez les cellules correspondantes, ou vérifiez la version du WSDL auprès de l’opérateur. Rien n’a été envoyé.',
    en: 'In the WSDL, the {operation} operation does not allow the value of at least one row for: {elements}. Correct the matching cells, or check the WSDL’s version with the operator. Nothing was sent.',
  },
});
