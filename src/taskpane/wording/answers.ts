import { wording } from '../../base/wording';

export const ANSWERS = wording({
  title: { fr: 'Réponses d’OMEGA', en: 'OMEGA’s answers' },
  hint: {
    fr: 'Faites glisser ici vos fichiers CRKO, CROK ou SDEM, en ZIP ou en CSV. Chaque réponse s’inscrit sur sa ligne.',
    en: 'Drop your CRKO, CROK or SDEM files here, as ZIP or CSV. Each answer is written on its row.',
  },
  choose: { fr: 'Choisir des fichiers', en: 'Choose files' },
  opening: { fr: 'Lecture de {name}…', en: 'Reading {name}…' },
  matching: { fr: 'Recherche des lignes…', en: 'Finding the rows…' },
  writing: { fr: 'Prise en compte des réponses…', en: 'Taking in the answers…' },
  success: { fr: 'Tout va bien', en: 'All is well' },
  info: { fr: 'Pour information', en: 'For information' },
  warning: { fr: 'À vérifier', en: 'To check' },
  error: { fr: 'Problème', en: 'Problem' },
  seeErrors: { fr: 'Voir les erreurs signalées par OMEGA', en: 'See OMEGA’s errors' },
  seeExports: { fr: 'Voir les exports', en: 'See the exports' },
  seeFollowUp: { fr: 'Voir le suivi', en: 'See the follow-up' },
  troubles: { fr: 'Demandes à traiter ({count})', en: 'Requests to deal with ({count})' },
  gone: { fr: 'Demandes absentes de cette feuille ({count})', en: 'Requests not in this sheet ({count})' },
  alike: { fr: 'Plusieurs lignes possibles ({count})', en: 'Several rows could fit ({count})' },
  foreign: { fr: 'Demandes extérieures à ce classeur ({count})', en: 'Requests from outside this workbook ({count})' },
});
