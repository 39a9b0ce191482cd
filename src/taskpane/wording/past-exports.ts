import { wording } from '../../base/wording';

/** The exports that the workbook's journal lists. */
export const PAST = wording({
  none: {
    fr: 'Ce classeur n’a encore rien exporté. Cliquez sur Exporter pour FTP : vos fichiers apparaîtront ici.',
    en: 'This workbook has exported nothing yet. Click Export for FTP, and your files will be listed here.',
  },
  waiting: { fr: 'En attente de réponse ({count})', en: 'Waiting for an answer ({count})' },
  onlyOnce: {
    fr: 'Un fichier déposé deux fois crée chacune de ses demandes en double.',
    en: 'A file that is deposited twice doubles each of its requests.',
  },
  title: { fr: 'Exports précédents ({count})', en: 'Past exports ({count})' },
  ftp: { fr: 'le {day} à {time} · FTP', en: '{day} at {time} · FTP' },
  portal: { fr: 'le {day} à {time} · portail', en: '{day} at {time} · portal' },
  exported: { fr: 'Exporté, sans réponse', en: 'Exported, no answer yet' },
  refused: { fr: 'Refusé', en: 'Refused' },
  accepted: { fr: 'Accepté', en: 'Accepted' },
  neverSent: { fr: 'Jamais envoyé', en: 'Never sent' },
  withReference: { fr: '{state}, référence {reference}', en: '{state}, reference {reference}' },
  byUser: { fr: '{state} (indiqué manuellement)', en: '{state} (marked by hand)' },

  downloaded: {
    fr: 'Téléchargement lancé : regardez dans votre dossier Téléchargements.',
    en: 'A download was started: look for the file in your downloads.',
  },
  notDownloaded: { fr: 'Aucun téléchargement n’a été lancé.', en: 'No download has been started.' },
  saveAgain: { fr: 'Enregistrer de nouveau', en: 'Save again' },
  madeAgain: {
    fr: 'Le fichier a été recréé à l’identique. Ne le déposez qu’une fois.',
    en: 'The very same file was made again. Deposit it only once.',
  },
  answeredSince: {
    fr: 'Cet export a changé d’état entre-temps : il n’est plus à déposer.',
    en: 'This export’s state has changed in the meantime: it is no longer to be deposited.',
  },
  overtakenTitle: { fr: 'Ne déposez pas ce fichier', en: 'Do not deposit this file' },
  overtaken: {
    fr: 'Il reprend des demandes de {name}, qu’OMEGA a accepté depuis. Si vous ne l’avez pas déposé, marquez-le comme jamais envoyé.',
    en: 'It repeats requests of {name}, which OMEGA has since accepted. If you have not deposited it, mark it as never sent.',
  },
  staleTitle: { fr: 'Ce fichier ne correspond plus à la feuille', en: 'This file no longer matches the sheet' },
  stale: {
    fr: 'Une de ses lignes a été modifiée ou supprimée. Si vous ne l’avez pas déposé, marquez-le comme jamais envoyé, puis exportez de nouveau.',
    en: 'One of its rows was edited or deleted. If you have not deposited it, mark it as never sent, then export again.',
  },

  markNeverSent: { fr: 'Marquer comme jamais envoyé', en: 'Mark as never sent' },
  discarded: {
    fr: 'Ce fichier est marqué comme jamais envoyé, et ne compte plus. Supprimez-en toute copie. Si vous l’aviez déposé, retirez cette mention, sinon ses demandes risquent de partir deux fois.',
    en: 'The file is marked as never sent, and no longer counts. Delete any copy of it. If you did deposit it, take the mark back, or its requests may leave twice.',
  },
  markAccepted: { fr: 'Marquer comme accepté', en: 'Mark as accepted' },
  unmark: { fr: 'Retirer cette mention', en: 'Take the mark back' },
  reference: { fr: 'Référence donnée par OMEGA (facultative)', en: 'OMEGA’s reference (optional)' },
  referenceHint: {
    fr: 'Par exemple 20270104-0042. Elle permet de rattacher à ces lignes les statuts des fichiers SDEM.',
    en: 'Such as 20270104-0042. It lets SDEM files find these rows.',
  },
  confirm: { fr: 'Confirmer', en: 'Confirm' },
  statesLater: {
    fr: 'Pour mettre à jour l’état de ses lignes, affichez leur feuille et cliquez sur Valider.',
    en: 'To bring the State of its rows up to date, show their sheet and click Validate.',
  },
});
