import { wording } from '../../base/wording';

export const ANSWERS = wording({
  title: { fr: 'Réponses d’OMEGA', en: 'OMEGA’s answers' },
  hint: {
    fr: 'Glissez ici vos fichiers CRKO, CROK ou SDEM, en ZIP ou en CSV. Chaque réponse s’inscrit sur sa ligne.',
    en: 'Drop your CRKO, CROK or SDEM files here, as ZIP or CSV. Each answer is written on its row.',
  },
  choose: { fr: 'Choisir des fichiers', en: 'Choose files' },
  opening: { fr: 'Lecture de {name}…', en: 'Reading {name}…' },
  matching: { fr: 'Recherche des lignes…', en: 'Finding the rows…' },
  writing: { fr: 'Inscription des réponses…', en: 'Writing the answers…' },
  notWritten: { fr: 'Les réponses n’ont pas été inscrites', en: 'The answers were not written in the sheet' },
  partlyWritten: {
    fr: 'Une partie seulement des réponses est inscrite : importez-les de nouveau',
    en: 'Only some of the answers were written: import them again',
  },
  journalNotKept: {
    fr: 'Ce changement d’état sera perdu à la fermeture du volet',
    en: 'This change of state will be lost when the pane closes',
  },
  marking: { fr: 'Mise à jour du journal des exports…', en: 'Updating the journal of exports…' },
  seeErrors: { fr: 'Voir les erreurs d’OMEGA', en: 'See OMEGA’s errors' },
  gone: { fr: 'Demandes introuvables ({count})', en: 'Requests not found ({count})' },
  indistinguishable: { fr: 'Demandes indiscernables ({count})', en: 'Requests that look alike ({count})' },
  blocked: { fr: 'Réponses non inscrites ({count})', en: 'Answers not written ({count})' },
  foreign: { fr: 'Demandes d’ailleurs ({count})', en: 'Requests from elsewhere ({count})' },
  onRows: { fr: 'Réponses dans « {name} » ({count})', en: 'Answers in “{name}” ({count})' },
  rowAnswer: { fr: 'Ligne {row} : {summary}', en: 'Row {row}: {summary}' },
  otherRequest: {
    fr: '{summary} (la ligne porte maintenant une autre demande)',
    en: '{summary} (the row now holds another request)',
  },

  exports: { fr: 'Exports passés', en: 'Past exports' },
  noExports: { fr: 'Ce classeur n’a encore rien exporté.', en: 'This workbook has exported nothing yet.' },
  ftp: { fr: '{day} à {time}, {requests}, FTP', en: '{day} at {time}, {requests}, FTP' },
  portal: { fr: '{day} à {time}, {requests}, portail', en: '{day} at {time}, {requests}, portal' },
  exported: { fr: 'Exporté, sans réponse', en: 'Exported, no answer yet' },
  refused: { fr: 'Refusé', en: 'Refused' },
  accepted: { fr: 'Accepté', en: 'Accepted' },
  neverSent: { fr: 'Jamais envoyé', en: 'Never sent' },
  withReference: { fr: '{state}, référence {reference}', en: '{state}, reference {reference}' },
  byUser: { fr: '{state} (indiqué à la main)', en: '{state} (marked by hand)' },
  markNeverSent: { fr: 'Noter jamais envoyé', en: 'Mark as never sent' },
  markAccepted: { fr: 'Noter accepté', en: 'Mark as accepted' },
  unmark: { fr: 'Retirer cette mention', en: 'Take the mark back' },
  reference: { fr: 'Référence donnée par OMEGA (facultative)', en: 'OMEGA’s reference (optional)' },
  referenceHint: {
    fr: 'Comme 20270104-0042. Elle permet aux fichiers SDEM de retrouver ces lignes.',
    en: 'Such as 20270104-0042. It lets SDEM files find these rows.',
  },
  confirm: { fr: 'Confirmer', en: 'Confirm' },
});
