import { wording } from '../../../../base/wording';

export const FIELD_HELP = wording({
  region: { fr: 'Aide sur la cellule sélectionnée', en: 'Help on the selected cell' },
  number: { fr: 'Champ {number}', en: 'Field {number}' },
  numberInType: { fr: 'Champ {number} d’une demande {type}', en: 'Field {number} of a {type} request' },
  required: { fr: 'Obligatoire', en: 'Mandatory' },
  conditional: { fr: 'Selon le cas', en: 'Conditional' },
  optional: { fr: 'Facultatif', en: 'Optional' },
  unused: { fr: 'Inutilisé', en: 'Not used' },
  noType: {
    fr: 'Renseignez le type de la demande pour savoir si ce champ est obligatoire.',
    en: 'Fill in the request type to see whether this field is mandatory.',
  },
  values: { fr: 'Valeurs permises', en: 'Allowed values' },
});
