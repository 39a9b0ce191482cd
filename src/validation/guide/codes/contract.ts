import { phrase } from '../../../base/wording';
import { lowerable, notLowerable, omegaOnly, type CodeInfo } from './code-info';

/** The guide’s codes on the reading, the tariff, the CAR and the frequency. */
export const CONTRACT_CODES = {
  RG_FE_FOU_A2_032: {
    ...lowerable('31'),
    meaning: phrase({
      fr: 'L’offre historique est vide ou a une valeur interdite.',
      en: 'The historic offer is empty or has a forbidden value.',
    }),
    nextStep: phrase({
      fr: 'Saisissez N ; A est réservé au fournisseur historique, et jamais en CHF.',
      en: 'Enter N; A is for the incumbent supplier only, and never in a CHF.',
    }),
  },
  RG_FE_FOU_A2_033: {
    ...lowerable('32'),
    meaning: phrase({
      fr: 'Il manque l’index auto-relevé ou sa date.',
      en: 'The self-read index or its date is missing.',
    }),
    nextStep: phrase({
      fr: 'Renseignez les deux, ou changez de type de relève.',
      en: 'Give both, or change the reading type.',
    }),
  },
  RG_FE_FOU_A2_034: {
    ...lowerable('33'),
    meaning: phrase({
      fr: 'Le type de relève d’une MES est vide ou interdit.',
      en: 'The reading type of a MES is empty or not allowed.',
    }),
    nextStep: phrase({ fr: 'Saisissez 1, 2, 4, 9 ou 12.', en: 'Enter 1, 2, 4, 9 or 12.' }),
  },
  RG_FE_FOU_A2_035: {
    ...lowerable('34'),
    meaning: phrase({
      fr: 'Le type de relève d’un CHF est vide ou interdit.',
      en: 'The reading type of a CHF is empty or not allowed.',
    }),
    nextStep: phrase({ fr: 'Saisissez 1, 3 ou 12.', en: 'Enter 1, 3 or 12.' }),
  },
  RG_FE_FOU_A2_036: {
    ...lowerable('35'),
    meaning: phrase({
      fr: 'Le type de relève d’un CHT est vide ou interdit.',
      en: 'The reading type of a CHT is empty or not allowed.',
    }),
    nextStep: phrase({ fr: 'Saisissez 1, 2, 3 ou 12.', en: 'Enter 1, 2, 3 or 12.' }),
  },
  RG_FE_FOU_A2_037: {
    ...lowerable('36'),
    meaning: phrase({
      fr: 'La fréquence de relève est vide ou inconnue.',
      en: 'The reading frequency is empty or unknown.',
    }),
    nextStep: phrase({ fr: 'Saisissez 6M, 1M, MM, JM ou JJ.', en: 'Enter 6M, 1M, MM, JM or JJ.' }),
  },
  RG_FE_FOU_A2_038: {
    ...lowerable('37'),
    meaning: phrase({ fr: 'Le tarif est vide ou inconnu.', en: 'The tariff is empty or unknown.' }),
    nextStep: phrase({ fr: 'Saisissez T1, T2, T3, T4 ou TP.', en: 'Enter T1, T2, T3, T4 or TP.' }),
  },
  RG_FE_FOU_A2_039: {
    ...lowerable('38'),
    meaning: phrase({ fr: 'Un CHT demande le tarif TF.', en: 'A CHT asks for tariff TF.' }),
    nextStep: phrase({
      fr: 'Choisissez un autre tarif, ou passez par le portail.',
      en: 'Choose another tariff, or use the portal.',
    }),
  },
  RG_FE_FOU_A2_042: {
    ...lowerable('25'),
    meaning: phrase({ fr: 'Une ligne OPRE n’a pas de CAR.', en: 'An OPRE row has no CAR.' }),
    nextStep: phrase({
      fr: 'Saisissez la consommation annuelle prévue, en kWh.',
      en: 'Enter the expected yearly consumption, in kWh.',
    }),
  },
  RG_FE_FOU_A2_043: {
    ...lowerable('40'),
    meaning: phrase({ fr: 'La CAR est inférieure à zéro.', en: 'The CAR is below zero.' }),
    nextStep: phrase({
      fr: 'Saisissez la consommation annuelle prévue, en kWh.',
      en: 'Enter the expected yearly consumption, in kWh.',
    }),
  },
  RG_FE_FOU_A2_044: {
    ...lowerable('41'),
    meaning: phrase({ fr: 'La CAR atteint ou dépasse 100 GWh.', en: 'The CAR is 100 GWh or more.' }),
    nextStep: phrase({ fr: 'Vérifiez qu’elle est en kWh.', en: 'Check that it is in kWh.' }),
  },
  RG_FE_FOU_A2_050: {
    ...lowerable('43'),
    meaning: phrase({
      fr: 'Un index ou sa date est renseigné, alors que le type de relève l’interdit.',
      en: 'An index or its date is given where the reading type forbids it.',
    }),
    nextStep: phrase({
      fr: 'Videz la cellule, ou changez de type de relève.',
      en: 'Empty the cell, or change the reading type.',
    }),
  },
  RG_FE_FOU_A2_053: {
    ...lowerable('48'),
    meaning: phrase({ fr: 'Un CHF a un tarif mais pas de CAR.', en: 'A CHF has a tariff but no CAR.' }),
    nextStep: phrase({ fr: 'Renseignez les deux, ou aucun.', en: 'Give both, or neither.' }),
  },
  RG_FE_FOU_A2_054: {
    ...lowerable('49'),
    meaning: phrase({ fr: 'Un CHF a une CAR mais pas de tarif.', en: 'A CHF has a CAR but no tariff.' }),
    nextStep: phrase({ fr: 'Renseignez les deux, ou aucun.', en: 'Give both, or neither.' }),
  },
  RG_FE_FOU_A2_072: {
    ...omegaOnly('62'),
    meaning: phrase({
      fr: 'Le type de relève ne convient pas au compteur : il n’est pas télé-relevé, il est coupé, ou OMEGA a imposé le télé-relevé.',
      en: 'The reading type does not suit the meter: it is not read remotely, it is cut off, or OMEGA imposed a remote reading.',
    }),
    nextStep: phrase({
      fr: 'Saisissez 12 pour un compteur télé-relevé, et un autre type de relève sinon. Si le PCE est coupé, passez par le portail.',
      en: 'Enter 12 for a meter that is read remotely, and another reading type otherwise. If the point is cut off, use the portal.',
    }),
  },
  RG_FE_FOU_A2_073: {
    ...lowerable('63'),
    meaning: phrase({
      fr: 'Il manque l’index du client ou sa date.',
      en: 'The customer’s index or its date is missing.',
    }),
    nextStep: phrase({ fr: 'Renseignez les champs 65 et 66, ou aucun.', en: 'Fill in fields 65 and 66, or neither.' }),
  },
  RG_FE_FOU_A2_074: {
    ...omegaOnly('64'),
    meaning: phrase({
      fr: 'OMEGA a préféré un télé-relevé de moins de cinq jours à l’index du client.',
      en: 'OMEGA preferred a remote reading under five days old to the customer’s index.',
    }),
    nextStep: phrase({
      fr: 'L’index du client est inutile ici : vous pouvez vider les champs 65 et 66.',
      en: 'The customer’s index is of no use here: you may empty fields 65 and 66.',
    }),
  },
  RG_FE_FOU_A2_075: {
    ...notLowerable('65-67'),
    meaning: phrase({
      fr: 'Dans un CHT, le télé-relevé ne convient pas au compteur ou au tarif, ou OMEGA l’a imposé.',
      en: 'In a CHT, a remote reading does not suit the meter or the tariff, or OMEGA imposed one.',
    }),
    nextStep: phrase({
      fr: 'Saisissez 12 pour un compteur télé-relevé au tarif T1 ou T2, et un autre type de relève sinon.',
      en: 'Enter 12 for a remotely read meter at tariff T1 or T2, and another reading type otherwise.',
    }),
  },
  RG_FE_FOU_A2_076: {
    ...omegaOnly('69'),
    meaning: phrase({
      fr: 'OMEGA n’autorise pas cette fréquence pour la demande.',
      en: 'OMEGA does not allow this frequency for the request.',
    }),
    nextStep: phrase({
      fr: 'Vérifiez la fréquence du PCE sur le portail, et corrigez la ligne.',
      en: 'Look up the point’s frequency on the portal, and correct the row.',
    }),
  },
  RG_FE_FOU_A2_078: {
    ...lowerable('71'),
    meaning: phrase({
      fr: 'Le tarif et la fréquence ne vont pas ensemble.',
      en: 'The tariff and the frequency do not go together.',
    }),
    nextStep: phrase({
      fr: 'T4 et TP exigent JJ ou JM, que T1 et T2 excluent : corrigez l’un ou l’autre.',
      en: 'T4 and TP need JJ or JM, which T1 and T2 rule out: correct one or the other.',
    }),
  },
  RG_FE_FOU_A2_079: {
    ...lowerable('72'),
    meaning: phrase({ fr: 'La CAR est hors de la plage du tarif.', en: 'The CAR is outside the tariff’s range.' }),
    nextStep: phrase({
      fr: 'Vérifiez la CAR (en kWh) et le tarif ; s’ils sont justes, passez par le portail.',
      en: 'Check the CAR (in kWh) and the tariff; if both are right, use the portal.',
    }),
  },
} satisfies Record<string, CodeInfo>;
