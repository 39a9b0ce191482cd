import { phrase } from '../../../base/wording';
import { lowerable, type CodeInfo } from './code-info';

/** The guide’s codes on what sets GI points apart: special reading, CJA, profile and postal code. */
export const LARGE_SITE_CODES = {
  RG_FE_FOU_A2_055: {
    ...lowerable('50'),
    meaning: phrase({
      fr: 'Un PCE en GI n’est pas en relève spéciale.',
      en: 'A GI point is not given a special reading.',
    }),
    nextStep: phrase({ fr: 'Saisissez le type de relève 1.', en: 'Enter reading type 1.' }),
  },
  RG_FE_FOU_A2_056: {
    ...lowerable('51'),
    meaning: phrase({
      fr: 'Une relève spéciale est demandée sur un PCE en 6M ou 1M.',
      en: 'A special reading is asked for on a 6M or 1M point.',
    }),
    nextStep: phrase({ fr: 'Choisissez un autre type de relève.', en: 'Choose another reading type.' }),
  },
  RG_FE_FOU_A2_057: {
    ...lowerable('52'),
    meaning: phrase({
      fr: 'Une CJA est renseignée sur un PCE en 6M ou 1M.',
      en: 'A CJA is given on a 6M or 1M point.',
    }),
    nextStep: phrase({ fr: 'Videz les champs 52 à 64.', en: 'Empty fields 52 to 64.' }),
  },
  RG_FE_FOU_A2_058: {
    ...lowerable('53'),
    meaning: phrase({
      fr: 'Une CJA est renseignée avec un tarif autre que T4 ou TP.',
      en: 'A CJA is given with a tariff other than T4 or TP.',
    }),
    nextStep: phrase({
      fr: 'Videz les champs 52 à 64, ou corrigez le tarif.',
      en: 'Empty fields 52 to 64, or correct the tariff.',
    }),
  },
  RG_FE_FOU_A2_059: {
    ...lowerable('54'),
    meaning: phrase({
      fr: 'La CJA de référence manque au tarif T4 ou TP.',
      en: 'The reference CJA is missing at tariff T4 or TP.',
    }),
    nextStep: phrase({
      fr: 'Saisissez-la dans le champ 52, en kWh par jour.',
      en: 'Enter it in field 52, in kWh a day.',
    }),
  },
  RG_FE_FOU_A2_060: {
    ...lowerable('55'),
    meaning: phrase({
      fr: 'Une souscription journalière n’a que son jour ou que sa valeur.',
      en: 'A daily subscription has only its day or only its value.',
    }),
    nextStep: phrase({ fr: 'Renseignez les deux, ou aucun.', en: 'Give both, or neither.' }),
  },
  RG_FE_FOU_A2_061: {
    ...lowerable('56'),
    meaning: phrase({
      fr: 'La souscription mensuelle n’a que son mois ou que sa valeur.',
      en: 'The monthly subscription has only its month or only its value.',
    }),
    nextStep: phrase({ fr: 'Renseignez les champs 53 et 54, ou aucun.', en: 'Fill in fields 53 and 54, or neither.' }),
  },
  RG_FE_FOU_A2_063: {
    ...lowerable('57'),
    meaning: phrase({ fr: 'Un PCE en GI n’a pas de profil.', en: 'A GI point has no profile.' }),
    nextStep: phrase({ fr: 'Saisissez un profil de P013 à P019.', en: 'Enter a profile from P013 to P019.' }),
  },
  RG_FE_FOU_A2_065: {
    ...lowerable('59'),
    meaning: phrase({ fr: 'Un PCE en GI n’a pas de code postal.', en: 'A GI point has no postal code.' }),
    nextStep: phrase({ fr: 'Saisissez celui du site dans le champ 50.', en: 'Enter the site’s in field 50.' }),
  },
  RG_FE_FOU_A2_077: {
    ...lowerable('70'),
    meaning: phrase({
      fr: 'Le profil ne va pas avec la fréquence, ou la CAR s’écarte trop de l’actuelle.',
      en: 'The profile does not suit the frequency, or the CAR is too far from the present one.',
    }),
    nextStep: phrase({
      fr: 'Corrigez le profil ; pour une forte variation de CAR, passez par le portail avec un justificatif.',
      en: 'Correct the profile; for a large change of CAR, use the portal with supporting evidence.',
    }),
  },
  FE_DMASS_PROFIL: {
    ...lowerable('58'),
    meaning: phrase({ fr: 'Ce profil n’existe pas.', en: 'This profile does not exist.' }),
    nextStep: phrase({
      fr: 'Saisissez P000, ou un profil de P011 à P019.',
      en: 'Enter P000, or a profile from P011 to P019.',
    }),
  },
} satisfies Record<string, CodeInfo>;
