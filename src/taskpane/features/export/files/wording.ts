import { wording } from '../../../../base/wording';

/** The cards of the files that the history knows. */
export const FILES = wording({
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
  overtakenTitle: { fr: 'Ne déposez pas ce fichier', en: 'Do not deposit this file' },
  staleTitle: { fr: 'Ce fichier ne correspond plus à la feuille', en: 'This file no longer matches the sheet' },

  markNeverSent: { fr: 'Marquer comme jamais envoyé', en: 'Mark as never sent' },
  discarded: {
    fr: 'Ce fichier est marqué comme jamais envoyé, et ne compte plus. Supprimez-en toute copie. Si vous l’aviez déposé, retirez cette mention, sinon ses demandes risquent de partir deux fois.',
    en: 'The file is marked as never sent, and no longer counts. Delete any copy of it. If you did deposit it, take the mark back, or its requests may leave twice.',
  },
  markAccepted: { fr: 'Marquer comme accepté', en: 'Mark as accepted' },
  unmark: { fr: 'Retirer cette mention', en: 'Take the mark back' },
  reference: { fr: 'Référence donnée par OMEGA (facultative)', en: 'OMEGA’s reference (optional)' },
  none: {
    fr: 'Rien n’a encore été exporté sur cet ordinateur. Vos fichiers apparaîtront ici.',
    en: 'Nothing has been exported on this computer yet. Your files will be listed here.',
  },
  gateway: { fr: 'le {day} à {time} · passerelle', en: '{day} at {time} · gateway' },
  send: { fr: 'Envoyer ce fichier', en: 'Send this file' },
  giveUp: { fr: 'Abandonner', en: 'Give it up' },
  sendHint: {
    fr: 'Seulement si vous ne l’avez pas déposé vous-même : OMEGA créerait ses demandes en double. Supprimez ensuite votre copie.',
    en: 'Only if you have not deposited it yourself: OMEGA would double its requests. Delete your own copy afterwards.',
  },
  referenceHint: {
    fr: 'Par exemple 20270104-0042. Elle permet de rattacher à ces lignes les statuts quotidiens d’OMEGA.',
    en: 'Such as 20270104-0042. It lets OMEGA’s daily statuses find these rows.',
  },
  queued: { fr: 'En file d’attente', en: 'Queued' },
  sent: { fr: 'Envoyé', en: 'Sent' },
  overdue: { fr: 'Envoyé, compte rendu en retard', en: 'Sent, report overdue' },
  unconfirmed: { fr: 'Envoi non confirmé', en: 'Not confirmed' },
  missing: { fr: 'Non reçu par la passerelle', en: 'Not received by the gateway' },
  unknown: { fr: 'Issue inconnue', en: 'Outcome unknown' },
  stale: {
    fr: 'Une de ses lignes a été modifiée, barrée ou supprimée. Si vous ne l’avez pas déposé, marquez-le comme jamais envoyé, puis exportez de nouveau.',
    en: 'One of its rows was edited, struck through or deleted. If you have not deposited it, mark it as never sent, then export again.',
  },
  onlyOneTitle: { fr: 'Ne déposez qu’un de ces deux fichiers', en: 'Deposit only one of these two files' },
  double: {
    fr: ['{count} de ses demandes est aussi dans {other}.', '{count} de ses demandes sont aussi dans {other}.'],
    en: ['{count} of its requests is also in {other}.', '{count} of its requests are also in {other}.'],
  },
  otherWay: { fr: 'un envoi du {day}', en: 'a sending of {day}' },
  doubleMeant: { fr: 'Ces lignes ont été cochées pour repartir.', en: 'Those rows were ticked to go again.' },
  doubleWaiting: {
    fr: 'Marquez comme jamais envoyé celui des deux qui n’a pas été déposé.',
    en: 'Mark whichever of the two was not deposited as never sent.',
  },
  doubleAccepted: { fr: 'Annulez les doublons sur le portail OMEGA.', en: 'Cancel the doubles on the OMEGA portal.' },
  doubleOther: { fr: 'Cet autre fichier ne doit pas être déposé.', en: 'That other file must not be deposited.' },
  otherCount: {
    fr: 'OMEGA y a compté {counted} demandes, et non {requests}. Vérifiez sur le portail ce qu’il a reçu.',
    en: 'OMEGA counted {counted} requests in it, and not {requests}. Check on the portal what it received.',
  },
  twice: {
    fr: 'Ce fichier a été accepté plusieurs fois ({references}). Annulez les doublons sur le portail OMEGA.',
    en: 'This file was accepted more than once ({references}). Cancel the doubles on the OMEGA portal.',
  },
  blamed: {
    fr: ['OMEGA signale {count} erreur dans ses lignes.', 'OMEGA signale {count} erreurs dans ses lignes.'],
    en: ['OMEGA reports {count} error in its rows.', 'OMEGA reports {count} errors in its rows.'],
  },
  lighten: { fr: 'Alléger ce classeur', en: 'Lighten this workbook' },
  lightenHint: {
    fr: 'Son ancien journal dépasse 3 Mo. Cet ordinateur l’a recopié en entier ; le classeur n’en gardera que la fin. Un collègue qui ne l’a pas encore ouvert avec cette version ne connaîtra que celle-ci.',
    en: 'Its old journal is over 3 MB. This computer has copied all of it; the workbook will keep only the newest part. A colleague who has yet to open it with this version will know only that part.',
  },
  lightened: { fr: 'Le classeur est allégé. Enregistrez-le.', en: 'The workbook is lighter. Save it.' },
});

/** What each state means for the user. */
export const FILE_HINTS = wording({
  unconfirmed: {
    fr: 'La passerelle a peut-être reçu ce fichier. Ses lignes ne repartiront pas tant qu’elle ne l’a pas dit ; le volet le lui redemande.',
    en: 'The gateway may have this file. Its rows do not leave again until it says; the pane keeps asking.',
  },
  missing: {
    fr: 'Rien n’est parti. Envoyez ce même fichier, ou abandonnez-le pour libérer ses lignes.',
    en: 'Nothing has left. Send this same file, or give it up to free its rows.',
  },
  queued: {
    fr: 'La passerelle a ce fichier et le déposera d’elle-même, même si vous fermez Excel.',
    en: 'The gateway has this file and will deposit it by itself, even if you close Excel.',
  },
  sent: {
    fr: 'La réponse d’OMEGA s’affichera ici. Vous pouvez fermer le volet.',
    en: 'OMEGA’s answer will show here. You may close the pane.',
  },
  overdue: {
    fr: 'OMEGA n’a pas répondu en 24 heures. Ne renvoyez rien : un administrateur doit vérifier sur le portail.',
    en: 'OMEGA has not answered in 24 hours. Send nothing again: an administrator must look on the portal.',
  },
  unknown: {
    fr: 'Le dépôt a été interrompu et OMEGA a peut-être ce fichier. Ne renvoyez rien : son compte rendu ou un administrateur tranchera.',
    en: 'The deposit was cut off, and OMEGA may have this file. Send nothing again: its report or an administrator will settle it.',
  },
  accepted: {
    fr: 'OMEGA peut encore rejeter une demande : voyez le Suivi les jours suivants.',
    en: 'OMEGA may still reject a request: look at Follow-up in the coming days.',
  },
  refused: { fr: 'Aucune demande de ce fichier n’a été créée.', en: 'No request of this file was created.' },
});
