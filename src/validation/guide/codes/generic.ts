import { phrase } from '../../../base/wording';
import { lowerable, notLowerable, omegaOnly, type CodeInfo } from './code-info';

/** The guide’s codes that any field can get. */
export const GENERIC_CODES = {
  MFP_TYPE_E: {
    ...notLowerable('17'),
    meaning: phrase({
      fr: 'La valeur n’a pas la forme que le champ attend.',
      en: 'The value does not have the form that the field expects.',
    }),
    nextStep: phrase({
      fr: 'Consultez l’aide du champ, et ressaisissez-la.',
      en: 'See the field’s help, and enter it again.',
    }),
  },
  MFP_CLT_LONGUEUR_E: {
    ...lowerable('18'),
    meaning: phrase({ fr: 'La valeur est trop longue.', en: 'The value is too long.' }),
    nextStep: phrase({
      fr: 'Raccourcissez-la ; si elle a des accents, vérifiez aussi l’encodage.',
      en: 'Shorten it; if it has accents, check the encoding too.',
    }),
  },
  MFP_CLT_ABSENT_E: {
    ...lowerable('19'),
    meaning: phrase({ fr: 'Un champ obligatoire est vide.', en: 'A mandatory field is empty.' }),
    nextStep: phrase({ fr: 'Renseignez-le.', en: 'Fill it in.' }),
  },
  MFP_CLT_ENU_E: {
    ...lowerable(),
    meaning: phrase({ fr: 'La valeur n’est pas dans la liste du champ.', en: 'The value is not in the field’s list.' }),
    nextStep: phrase({ fr: 'Choisissez une valeur admise.', en: 'Choose an allowed value.' }),
  },
  MFP_CLT_DATE_8: {
    ...lowerable(),
    meaning: phrase({
      fr: 'La date est absente, ambiguë ou impossible.',
      en: 'The date is missing, ambiguous or impossible.',
    }),
    nextStep: phrase({ fr: 'Saisissez une date comme 15/02/2027.', en: 'Enter a date such as 15/02/2027.' }),
  },
  MFP_CLT_NUMBER_N_E: {
    ...lowerable(),
    meaning: phrase({ fr: 'La valeur n’est pas un nombre entier.', en: 'The value is not a whole number.' }),
    nextStep: phrase({
      fr: 'Saisissez des chiffres, sans signe ni décimales.',
      en: 'Enter digits, with no sign or decimals.',
    }),
  },
  MFP_CLT_DATE_12: {
    ...omegaOnly(),
    meaning: phrase({
      fr: 'OMEGA attendait une date avec son heure, sur 12 chiffres.',
      en: 'OMEGA expected a date with its time, on 12 digits.',
    }),
    nextStep: phrase({
      fr: 'Aucun champ connu n’a cette forme : vérifiez la cellule, puis interrogez GRDF.',
      en: 'No known field has that form: check the cell, then ask GRDF.',
    }),
  },
  MFP_CLT_NUMBER_S_E: {
    ...omegaOnly(),
    meaning: phrase({
      fr: 'OMEGA attendait un nombre, avec ou sans signe.',
      en: 'OMEGA expected a number, with or without a sign.',
    }),
    nextStep: phrase({ fr: 'Saisissez un nombre dans la cellule.', en: 'Enter a number in the cell.' }),
  },
  E_IDPDL: {
    ...omegaOnly(),
    meaning: phrase({
      fr: 'L’identifiant du point contient autre chose que des chiffres.',
      en: 'The point’s identifier holds something other than digits.',
    }),
    nextStep: phrase({ fr: 'Vérifiez le numéro de PCE.', en: 'Check the PCE number.' }),
  },
  E_PCE_IDPDL: {
    ...omegaOnly(),
    meaning: phrase({ fr: 'L’identifiant du point manque.', en: 'The point’s identifier is missing.' }),
    nextStep: phrase({ fr: 'Saisissez le numéro de PCE.', en: 'Enter the PCE number.' }),
  },
} satisfies Record<string, CodeInfo>;
