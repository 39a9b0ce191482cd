import { wording } from '../../base/wording';

/** Where a file stands, in a few words. */
export const FILE_STATES = wording({
  exported: { fr: 'Exporté, sans réponse', en: 'Exported, no answer yet' },
  queued: { fr: 'En file d’attente', en: 'Queued' },
  sent: { fr: 'Envoyé', en: 'Sent' },
  overdue: { fr: 'Envoyé, compte rendu en retard', en: 'Sent, report overdue' },
  unconfirmed: { fr: 'Envoi non confirmé', en: 'Not confirmed' },
  missing: { fr: 'Non reçu par la passerelle', en: 'Not received by the gateway' },
  unknown: { fr: 'Issue inconnue', en: 'Outcome unknown' },
  accepted: { fr: 'Accepté', en: 'Accepted' },
  refused: { fr: 'Refusé', en: 'Refused' },
  neverSent: { fr: 'Jamais envoyé', en: 'Never sent' },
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

export const FILE_NOTES = wording({
  blamed: {
    fr: ['OMEGA signale {count} erreur dans ses lignes.', 'OMEGA signale {count} erreurs dans ses lignes.'],
    en: ['OMEGA reports {count} error in its rows.', 'OMEGA reports {count} errors in its rows.'],
  },
  byUser: { fr: '{state} (indiqué manuellement)', en: '{state} (marked by hand)' },
  double: {
    fr: ['{count} de ses demandes est aussi dans {other}.', '{count} de ses demandes sont aussi dans {other}.'],
    en: ['{count} of its requests is also in {other}.', '{count} of its requests are also in {other}.'],
  },
  doubleAccepted: { fr: 'Annulez les doublons sur le portail OMEGA.', en: 'Cancel the doubles on the OMEGA portal.' },
  doubleMeant: { fr: 'Ces lignes ont été cochées pour repartir.', en: 'Those rows were ticked to go again.' },
  doubleOther: { fr: 'Cet autre fichier ne doit pas être déposé.', en: 'That other file must not be deposited.' },
  doubleWaiting: {
    fr: 'Marquez comme jamais envoyé celui des deux qui n’a pas été déposé.',
    en: 'Mark whichever of the two was not deposited as never sent.',
  },
  downloaded: {
    fr: 'Téléchargement lancé : regardez dans votre dossier Téléchargements.',
    en: 'A download was started: look for the file in your downloads.',
  },
  notDownloaded: { fr: 'Aucun téléchargement n’a été lancé.', en: 'No download has been started.' },
  onlyOneTitle: { fr: 'Ne déposez qu’un de ces deux fichiers', en: 'Deposit only one of these two files' },
  otherCount: {
    fr: 'OMEGA y a compté {counted} demandes, et non {requests}. Vérifiez sur le portail ce qu’il a reçu.',
    en: 'OMEGA counted {counted} requests in it, and not {requests}. Check on the portal what it received.',
  },
  otherWay: { fr: 'un envoi du {day}', en: 'a sending of {day}' },
  overtakenTitle: { fr: 'Ne déposez pas ce fichier', en: 'Do not deposit this file' },
  stale: {
    fr: 'Une de ses lignes a été modifiée, barrée ou supprimée. Si vous ne l’avez pas déposé, marquez-le comme jamais envoyé, puis exportez de nouveau.',
    en: 'One of its rows was edited, struck through or deleted. If you have not deposited it, mark it as never sent, then export again.',
  },
  staleTitle: { fr: 'Ce fichier ne correspond plus à la feuille', en: 'This file no longer matches the sheet' },
  twice: {
    fr: 'Ce fichier a été accepté plusieurs fois ({references}). Annulez les doublons sur le portail OMEGA.',
    en: 'This file was accepted more than once ({references}). Cancel the doubles on the OMEGA portal.',
  },
  withReference: { fr: '{state}, référence {reference}', en: '{state}, reference {reference}' },
});
