import { defineErrors } from '../base/error';
import { wording } from '../base/wording';
import type { Role } from '../protocol/roles';
import { defineCallErrors, type CallError } from './call-error';

/** What a caller is told. None quotes a cell, a key, a path or another server: `{cause}` comes from `causeInWords`. */
export const callError = defineCallErrors({
  BAD_REQUEST: {
    status: 400,
    fr: 'La passerelle ne comprend pas cet appel. Fermez le volet et rouvrez-le, pour avoir sa dernière version.',
    en: 'The gateway does not understand this call. Close the pane and open it again, to get its latest version.',
  },
  NOT_A_PCE: {
    status: 400,
    fr: 'Ce n’est pas un PCE : il faut 14 chiffres, ou GI et 6 chiffres. Rien n’a été effacé.',
    en: 'This is not a PCE: it takes 14 digits, or GI and 6 digits. Nothing was erased.',
  },
  KEY_REFUSED: {
    status: 401,
    fr: 'La passerelle ne connaît pas cette clé. Vérifiez-la, ou demandez-en une nouvelle à votre administrateur.',
    en: 'The gateway does not know this key. Check it, or ask your administrator for a new one.',
  },
  ROLE_REFUSED: {
    status: 403,
    fr: 'Votre clé ne le permet pas : c’est réservé {who}. Adressez-vous à votre administrateur.',
    en: 'Your key does not allow this: it is only for {who}. Ask your administrator.',
  },
  ORIGIN_REFUSED: {
    status: 403,
    fr: 'La passerelle ne répond qu’aux pages qu’elle sert elle-même.',
    en: 'The gateway answers only the pages that it serves itself.',
  },
  TOO_MANY_KEYS: {
    status: 429,
    fr: 'Trop de clés incorrectes ont été essayées depuis cette adresse. Demandez une nouvelle clé à votre administrateur.',
    en: 'Too many wrong keys were tried from this address. Ask your administrator for a new key.',
  },
  NOT_FOUND: {
    status: 404,
    fr: 'Il n’y a rien à cette adresse.',
    en: 'There is nothing at this address.',
  },
  DEPOSIT_UNKNOWN: {
    status: 404,
    fr: 'Le registre ne connaît pas ce fichier.',
    en: 'The ledger does not know this file.',
  },
  REQUEST_UNKNOWN: {
    status: 404,
    fr: 'Cette demande a changé depuis l’affichage de la liste. Cherchez-la de nouveau.',
    en: 'This request has changed since the list was shown. Search for it again.',
  },
  RUN_UNKNOWN: {
    status: 404,
    fr: 'La passerelle ne suit plus ces appels ; elle a peut-être redémarré. Recommencez : ce qui a été créé ne le sera pas deux fois.',
    en: 'The gateway no longer follows these calls; it may have restarted. Start again: what was created is not created twice.',
  },
  RUN_TAKEN: {
    status: 409,
    fr: 'Cet envoi a déjà été lancé avec d’autres lignes. Celles-ci n’ont pas été envoyées : recommencez.',
    en: 'This sending was already begun with other rows. These were not sent: start again.',
  },
  RUN_CLOSED: {
    status: 409,
    fr: 'Cet envoi a été arrêté. Vérifiez la feuille, puis recommencez.',
    en: 'This sending has been stopped. Validate the sheet, then start again.',
  },
  SEND_TAKEN: {
    status: 409,
    fr: [
      'Une demande de ce fichier en répète une autre. Ligne {lines} : {why} Rien n’a été envoyé.',
      '{count} demandes de ce fichier en répètent d’autres (lignes {lines}). Pour la première : {why} Rien n’a été envoyé.',
    ],
    en: [
      'One request in this file repeats another. Line {lines}: {why} Nothing was sent.',
      '{count} requests in this file repeat others (lines {lines}). For the first: {why} Nothing was sent.',
    ],
  },
  SEND_NAME_TAKEN: {
    status: 409,
    fr: 'Ce nom de fichier a déjà servi le {date}, pour {sender}. Exportez de nouveau pour obtenir un autre nom. Rien n’a été envoyé.',
    en: 'This file name was already used on {date}, by {sender}. Export again to get a new name. Nothing was sent.',
  },
  DEPOSIT_UNDER_WAY: {
    status: 409,
    fr: 'Ce fichier est en cours d’envoi. Attendez la fin du transfert.',
    en: 'This file is being sent now. Wait until the transfer has ended.',
  },
  DEPOSIT_ANSWERED: {
    status: 409,
    fr: 'OMEGA a déjà répondu pour ce fichier, et sa réponse ne peut pas être contredite.',
    en: 'OMEGA has already answered for this file, and its answer cannot be overruled.',
  },
  DEPOSIT_AWAITED: {
    status: 409,
    fr: 'Ce fichier a été déposé il y a moins de 24 heures : attendez son compte rendu. Le registre n’a pas été modifié.',
    en: 'This file was deposited less than 24 hours ago: wait for its report. The ledger was left as it is.',
  },
  CALL_UNDER_WAY: {
    status: 409,
    fr: 'OMEGA n’a pas encore répondu pour ce PCE. Réessayez dans quelques minutes.',
    en: 'OMEGA has not answered for this PCE yet. Try again in a few minutes.',
  },
  CALL_SETTLED: {
    status: 409,
    fr: 'Le registre n’a aucune issue inconnue pour ce PCE ; il n’a pas été modifié.',
    en: 'The ledger has no unknown outcome for this PCE; it was left as it is.',
  },
  BODY_TOO_LARGE: {
    status: 413,
    fr: 'La passerelle accepte {megabytes} Mo au plus à la fois. Envoyez moins de lignes.',
    en: 'The gateway takes at most {megabytes} MB at a time. Send fewer rows.',
  },
  ROWS_REFUSED: {
    status: 422,
    fr: [
      'Le contrôle de la passerelle trouve une erreur. Rien n’a été envoyé.',
      'Le contrôle de la passerelle trouve {count} erreurs. Rien n’a été envoyé.',
    ],
    en: [
      'The gateway’s own check finds one error. Nothing was sent.',
      'The gateway’s own check finds {count} errors. Nothing was sent.',
    ],
  },
  ROWS_UNREADABLE: {
    status: 422,
    fr: 'La passerelle n’y trouve aucune demande lisible. Rien n’a été envoyé.',
    en: 'The gateway finds no request that it can read there. Nothing was sent.',
  },
  GATEWAY_FAULT: {
    status: 500,
    fr: 'Erreur interne de la passerelle. Prévenez votre administrateur : son journal en garde la trace.',
    en: 'The gateway had an internal error. Tell your administrator: its log has the details.',
  },
  CHANNEL_MISSING: {
    status: 501,
    fr: 'La passerelle n’est pas configurée pour {channel}. Adressez-vous à votre administrateur. Rien n’a été envoyé.',
    en: 'The gateway is not set up for {channel}. Ask your administrator. Nothing was sent.',
  },
  GATEWAY_UNAVAILABLE: {
    status: 503,
    fr: 'La passerelle ne peut pas le faire pour l’instant : {cause}. Réessayez, puis prévenez votre administrateur.',
    en: 'The gateway cannot do this for now: {cause}. Try again, then tell your administrator.',
  },
});

const WHO = wording({
  viewer: { fr: 'aux membres de l’équipe', en: 'members of the team' },
  sender: { fr: 'aux personnes autorisées à envoyer', en: 'those who are allowed to send' },
  admin: { fr: 'aux administrateurs', en: 'administrators' },
});

export function roleRefused(needed: Role): CallError {
  return callError('ROLE_REFUSED', { who: WHO[needed] });
}

const CHANNELS = wording({
  ftp: { fr: 'l’envoi de fichiers', en: 'sending files' },
  chf: { fr: 'le web service de changement de fournisseur', en: 'the change-of-supplier web service' },
});

export function channelMissing(section: keyof typeof CHANNELS): CallError {
  return callError('CHANNEL_MISSING', { channel: CHANNELS[section] });
}

/** What goes wrong in the background, after a call was accepted. */
export const laterError = defineErrors({
  OMEGA_UNREACHABLE: {
    fr: 'Les échanges de fichiers avec OMEGA échouent : {cause}. La passerelle réessaie d’elle-même ; si cela dure, prévenez votre administrateur.',
    en: 'Files cannot be exchanged with OMEGA: {cause}. The gateway tries again by itself; if this lasts, tell your administrator.',
  },
  QUEUE_WAITING: {
    fr: 'Ce fichier n’a pas encore pu être déposé : {cause}. La passerelle le garde et réessaie d’elle-même : ne le renvoyez pas.',
    en: 'This file could not be deposited yet: {cause}. The gateway keeps it and tries again by itself: do not send it again.',
  },
  QUEUE_NAME_ON_SERVER: {
    fr: 'OMEGA a déjà un fichier de ce nom, sans doute déposé à la main. Celui-ci ne part pas ; un administrateur doit trancher.',
    en: 'OMEGA already has a file of this name, probably deposited by hand. This one does not leave; an administrator must settle it.',
  },
  QUEUE_FILE_LOST: {
    fr: 'Ce fichier n’est plus sur le disque de la passerelle. Envoyez le même de nouveau, ou demandez à un administrateur de trancher.',
    en: 'This file is no longer on the gateway’s disk. Send the same one again, or ask an administrator to settle it.',
  },
  RUN_UNAUTHORISED: {
    fr: 'OMEGA répond « Habilitation incorrecte », et les appels se sont arrêtés. Vérifiez le login des lignes, puis prévenez votre administrateur.',
    en: 'OMEGA answers “Habilitation incorrecte” (not authorised), so the calls stopped. Check the rows’ login, then tell your administrator.',
  },
  RUN_FAILED: {
    fr: 'Les appels se sont arrêtés avant la fin : {cause}. Prévenez votre administrateur.',
    en: 'The calls stopped before the end: {cause}. Tell your administrator.',
  },
});

/** For whoever sets the gateway up. */
export const setupError = defineErrors({
  GATEWAY_NO_CHANNEL: {
    fr: 'La configuration n’a ni section « ftp » ni section « chf » : la passerelle ne pourrait rien envoyer.',
    en: 'The configuration has no “ftp” section and no “chf” section: the gateway could send nothing.',
  },
  GATEWAY_NOT_LOOPBACK: {
    fr: 'Sans certificat, la passerelle n’écoute que sur 127.0.0.1 ou ::1, derrière un proxy inverse. Pour {host}, ajoutez --cert et --key.',
    en: 'With no certificate the gateway listens only on 127.0.0.1 or ::1, behind a reverse proxy. For {host}, add --cert and --key.',
  },
  GATEWAY_CERTIFICATE: {
    fr: 'Le certificat est inutilisable ({reason}). --cert et --key vont ensemble : deux fichiers PEM, la clé sans phrase secrète.',
    en: 'The certificate cannot be used ({reason}). --cert and --key go together: two PEM files, the key with no passphrase.',
  },
  GATEWAY_CANNOT_LISTEN: {
    fr: 'Impossible d’écouter sur {host}, port {port} ({reason}). Vérifiez --host, ou choisissez un autre --port.',
    en: 'Cannot listen on {host}, port {port} ({reason}). Check --host, or choose another --port.',
  },
  GATEWAY_RUNNING: {
    fr: 'Une autre passerelle utilise déjà {folder}. Il n’en faut qu’une par registre.',
    en: 'Another gateway is already using {folder}. A ledger takes only one.',
  },
  GATEWAY_FOLDER: {
    fr: '{path} ne peut pas être lu ou écrit ({reason}). Vérifiez l’espace disque, et lancez « dmas serve » et « dmas user » sous le même compte.',
    en: '{path} cannot be read or written ({reason}). Check the disk space, and run "dmas serve" and "dmas user" under the same account.',
  },
  USER_BAD_NAME: {
    fr: "Un nom d’utilisateur commence par une lettre ou un chiffre, et compte 60 caractères au plus : lettres, chiffres, espaces et . _ @ ' -",
    en: "A user’s name starts with a letter or a digit, and has at most 60 characters: letters, digits, spaces and . _ @ ' -",
  },
  USER_EXISTS: {
    fr: '{name} a déjà une clé. Pour la remplacer ou changer son rôle, lancez d’abord « dmas user remove ».',
    en: '{name} already has a key. To replace it or to change the role, run "dmas user remove" first.',
  },
  USER_UNKNOWN: {
    fr: 'Aucun utilisateur ne s’appelle {name}. « dmas user list » en donne la liste.',
    en: 'No user is named {name}. "dmas user list" lists them.',
  },
  USER_DAMAGED: {
    fr: '{file} est illisible. Supprimez-le, puis ajoutez de nouveau cet utilisateur.',
    en: '{file} cannot be read. Delete it, then add that user again.',
  },
  USER_NEWER: {
    fr: '{file} vient d’une version plus récente de dmas (format {version}). Mettez dmas à jour.',
    en: '{file} comes from a newer dmas (format {version}). Update dmas.',
  },
});
