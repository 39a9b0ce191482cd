import { wording } from '../../../base/wording';

export const ANSWERS = wording({
  title: { fr: 'Réponses d’OMEGA', en: 'OMEGA’s answers' },
  choose: { fr: 'Choisir des fichiers', en: 'Choose files' },
  success: { fr: 'Tout va bien', en: 'All is well' },
  info: { fr: 'Pour information', en: 'For information' },
  warning: { fr: 'À vérifier', en: 'To check' },
  error: { fr: 'Problème', en: 'Problem' },
  seeExports: { fr: 'Voir les exports', en: 'See the exports' },
  seeFollowUp: { fr: 'Voir le suivi', en: 'See the follow-up' },
  troubles: { fr: 'Demandes à traiter ({count})', en: 'Requests to deal with ({count})' },
  gone: { fr: 'Demandes absentes de cette feuille ({count})', en: 'Requests not in this sheet ({count})' },
  alike: { fr: 'Plusieurs lignes possibles ({count})', en: 'Several rows could fit ({count})' },
  hint: {
    fr: 'Faites glisser ici les fichiers d’OMEGA : CROK (fichier accepté), CRKO (fichier refusé) ou SDEM (état quotidien des demandes). Chaque réponse s’inscrit sur sa ligne.',
    en: 'Drop OMEGA’s files here: a CROK (file accepted), a CRKO (file refused) or an SDEM (the daily status of requests). Each answer is written on its row.',
  },
  foreign: { fr: 'Demandes faites ailleurs ({count})', en: 'Requests made elsewhere ({count})' },
  learnt: {
    fr: [
      'Cet ordinateur connaît maintenant cet export : sa demande ne repartira pas par erreur. S’il n’a jamais été déposé, indiquez-le sous Exports.',
      'Cet ordinateur connaît maintenant cet export : ses {count} demandes ne repartiront pas par erreur. S’il n’a jamais été déposé, indiquez-le sous Exports.',
    ],
    en: [
      'This computer now knows this export: its request will not leave again by mistake. If it was never deposited, say so under Exports.',
      'This computer now knows this export: its {count} requests will not leave again by mistake. If it was never deposited, say so under Exports.',
    ],
  },
  known: {
    fr: [
      'Cet ordinateur connaissait déjà cet export de {count} demande.',
      'Cet ordinateur connaissait déjà cet export de {count} demandes.',
    ],
    en: [
      'This computer already knew this export of {count} request.',
      'This computer already knew this export of {count} requests.',
    ],
  },
});
