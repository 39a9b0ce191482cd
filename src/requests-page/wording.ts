import { wording } from '../base/wording';

export const PAGE = wording({
  title: { fr: 'Demandes de l’équipe', en: 'The team’s requests' },
  crashed: { fr: 'La page a rencontré une erreur. Rechargez-la.', en: 'The page met an error. Reload it.' },
  keyIntro: {
    fr: 'Saisissez la clé personnelle que votre administrateur vous a remise.',
    en: 'Enter the personal key that your administrator gave you.',
  },

  searchFor: { fr: 'Nom, PCE, numéro, référence', en: 'Name, PCE, number, reference' },
  search: { fr: 'Chercher', en: 'Search' },
  searching: { fr: 'Recherche en cours', en: 'Searching' },
  filters: { fr: 'Filtres', en: 'Filters' },
  type: { fr: 'Type', en: 'Type' },
  stage: { fr: 'État', en: 'State' },
  sender: { fr: 'Expéditeur', en: 'Sender' },
  from: { fr: 'Parties à partir du', en: 'Sent from' },
  to: { fr: 'Jusqu’au', en: 'Until' },
  any: { fr: 'Tous', en: 'Any' },

  needsPerson: { fr: 'À traiter', en: 'Needs a person' },
  nobodyNeeded: { fr: 'Aucune demande n’est à traiter.', en: 'No request needs a person.' },
  all: { fr: 'Toutes les demandes', en: 'All requests' },
  found: { fr: 'Demandes trouvées', en: 'Requests found' },
  more: { fr: 'Voir la suite', en: 'Show more' },
  number: { fr: 'n° {number}', en: 'no. {number}' },

  asOf: { fr: 'Liste du {when}.', en: 'List of {when}.' },
  notFetching: { fr: 'Cette liste peut être en retard sur OMEGA', en: 'This list may be behind OMEGA' },
  noSdemDir: {
    fr: 'La passerelle ne relève pas les statuts quotidiens d’OMEGA (SDEM) : un échec peut manquer ici. Prévenez votre administrateur.',
    en: 'The gateway does not fetch OMEGA’s daily statuses (SDEM), so a failure may be missing here. Tell your administrator.',
  },

  markDealtWith: { fr: 'Marquer comme traitée', en: 'Mark as dealt with' },
  markHint: {
    fr: 'Elle quittera « À traiter » pour toute l’équipe, à votre nom et sans retour possible. Rien ne change dans OMEGA.',
    en: 'It leaves “Needs a person” for the whole team, under your name. This cannot be undone, and changes nothing in OMEGA.',
  },
  marked: { fr: 'La demande est marquée comme traitée.', en: 'The request is marked as dealt with.' },
  changed: {
    fr: 'Cette demande a changé entre-temps, et n’a pas été marquée. Relisez-la.',
    en: 'This request has changed meanwhile, and was not marked. Read it again.',
  },

  story: { fr: 'Son historique', en: 'Its story' },
  file: { fr: 'Fichier :', en: 'File:' },
  lineOfFile: { fr: 'Ligne {line} du fichier', en: 'Line {line} of the file' },
  record: { fr: 'L’enregistrement tel qu’il est parti', en: 'The record as it left' },
  erase: { fr: 'Effacer les données de ce PCE', en: 'Erase this PCE’s details' },
  eraseHint: {
    fr: 'Les noms, références et enregistrements de toutes les demandes du PCE {pce} seront effacés du registre, sans retour possible. Un doublon restera retenu.',
    en: 'The names, references and records of every request on PCE {pce} go from the ledger for good. A repeat is still held.',
  },
  erased: {
    fr: ['Données de {count} demande effacées', 'Données de {count} demandes effacées'],
    en: ['Details of {count} request erased', 'Details of {count} requests erased'],
  },
  remains: {
    fr: 'Il en reste dans les fichiers d’OMEGA que la passerelle garde (90 jours par défaut), les ZIP, les sauvegardes, les classeurs et la mémoire des volets.',
    en: 'Some remain in OMEGA’s files that the gateway keeps (90 days by default), in ZIPs, backups, workbooks and each pane’s memory.',
  },
  callsInDoubt: {
    fr: 'Un appel au web service dont l’issue est inconnue garde ce PCE. Régularisez-le, puis effacez de nouveau.',
    en: 'A web-service call whose outcome is unknown keeps this PCE. Settle it, then erase again.',
  },
});

export const STORY = wording({
  sent: { fr: 'Confiée à l’envoi par {by}, le {when}.', en: 'Handed over for sending by {by} on {when}.' },
  called: { fr: 'Soumise au web service par {by}, le {when}.', en: 'Put to the web service by {by} on {when}.' },
  queued: { fr: 'Mise en attente par {by}, le {when}.', en: 'Queued by {by} on {when}.' },
  exported: {
    fr: 'Exportée par {by}, le {when}, pour un dépôt à la main.',
    en: 'Exported by {by} on {when}, to be deposited by hand.',
  },
  elsewhere: {
    fr: 'Faite hors du complément ; connue depuis le {when}.',
    en: 'Made outside the add-in; known since {when}.',
  },
  accepted: {
    fr: 'OMEGA a accepté son fichier ({date}), sous la référence {reference}.',
    en: 'OMEGA accepted its file ({date}), under reference {reference}.',
  },
  refused: { fr: 'OMEGA a refusé son fichier ({date}).', en: 'OMEGA refused its file ({date}).' },
  saidAccepted: {
    fr: '{by} a noté son fichier comme accepté ({date}).',
    en: '{by} marked its file as accepted ({date}).',
  },
  saidNotTaken: {
    fr: '{by} a noté qu’OMEGA n’a pas pris son fichier ({date}).',
    en: '{by} noted that OMEGA did not take its file ({date}).',
  },
  neverLeft: { fr: 'Son fichier n’est pas parti.', en: 'Its file did not leave.' },
});
