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

  saveAgain: { fr: 'Enregistrer de nouveau', en: 'Save again' },
  madeAgain: {
    fr: 'Le fichier a été recréé à l’identique. Ne le déposez qu’une fois.',
    en: 'The very same file was made again. Deposit it only once.',
  },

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
  lighten: { fr: 'Alléger ce classeur', en: 'Lighten this workbook' },
  lightenHint: {
    fr: 'Son ancien journal dépasse 3 Mo. Cet ordinateur l’a recopié en entier ; le classeur n’en gardera que la fin. Un collègue qui ne l’a pas encore ouvert avec cette version ne connaîtra que celle-ci.',
    en: 'Its old journal is over 3 MB. This computer has copied all of it; the workbook will keep only the newest part. A colleague who has yet to open it with this version will know only that part.',
  },
  lightened: { fr: 'Le classeur est allégé. Enregistrez-le.', en: 'The workbook is lighter. Save it.' },
});
