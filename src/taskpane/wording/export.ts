import { wording } from '../../base/wording';

export const EXPORT = wording({
  building: { fr: 'Création du fichier…', en: 'Making the file…' },
  recording: { fr: 'Inscription au journal des exports…', en: 'Noting the export in the journal…' },
  refusedTitle: { fr: 'Rien n’a été exporté', en: 'Nothing was exported' },
  refused: {
    fr: [
      'OMEGA refuserait le fichier entier. Corrigez l’erreur ci-dessous, puis exportez de nouveau.',
      'OMEGA refuserait le fichier entier. Corrigez les {count} erreurs ci-dessous, puis exportez de nouveau.',
    ],
    en: [
      'OMEGA would refuse the whole file. Correct the error below, then export again.',
      'OMEGA would refuse the whole file. Correct the {count} errors below, then export again.',
    ],
  },
  noFileTitle: { fr: 'Aucun fichier pour l’instant', en: 'No file yet' },
  noFile: {
    fr: 'Exporter pour FTP contrôle de nouveau la feuille et, s’il n’y a aucune erreur, prépare ici le ZIP.',
    en: 'Export for FTP checks the sheet afresh and, if there is no error, gets the ZIP ready here.',
  },
  portalTitle: { fr: 'Vous déposez par le portail ?', en: 'Depositing through the portal?' },
  portalHint: {
    fr: 'Le portail fournisseur attend un fichier CSV, sans en-tête ni pied.',
    en: 'The supplier portal takes a CSV file, with no header or footer.',
  },
  exportPortal: { fr: 'Exporter pour le portail', en: 'Export for the portal' },

  readyTitle: {
    fr: ['Votre fichier est prêt', 'Vos {count} fichiers sont prêts'],
    en: ['Your file is ready', 'Your {count} files are ready'],
  },
  earlierTitle: { fr: 'Export précédent', en: 'Previous export' },
  sameAsReady: {
    fr: 'Rien n’a changé depuis le dernier export : aucun autre fichier n’a été créé. Ne déposez celui-ci qu’une fois.',
    en: 'Nothing has changed since the last export, so no other file was made. Deposit this one only once.',
  },
  saveZip: { fr: 'Enregistrer le ZIP', en: 'Save the ZIP' },
  saveCsv: { fr: 'Enregistrer le CSV', en: 'Save the CSV' },
  depositOn: { fr: '{requests}, à déposer le {day}', en: '{requests}, to deposit on {day}' },
  fromSheet: { fr: 'Feuille « {name} »', en: 'From the sheet “{name}”' },
  whereFtp: {
    fr: 'Déposez le ZIP dans le dossier {folder} du serveur FTP d’OMEGA, une seule fois et sans le renommer.',
    en: 'Deposit the ZIP in the {folder} folder of OMEGA’s FTP server, only once and without renaming it.',
  },
  wherePortal: {
    fr: 'Déposez le CSV sur le portail fournisseur d’OMEGA, une seule fois. Ne l’ouvrez pas dans Excel, qui en ôterait des zéros.',
    en: 'Upload the CSV on OMEGA’s supplier portal, only once. Do not open it in Excel, which would drop zeros from it.',
  },
  keepWorkbook: {
    fr: 'Enregistrez aussi le classeur : il garde la trace de cet export, pour retrouver les réponses d’OMEGA.',
    en: 'Save the workbook too: it keeps a record of this export, to match OMEGA’s answers.',
  },
  saveEach: {
    fr: 'Enregistrez tous ces fichiers maintenant : ils disparaissent à la fermeture du volet.',
    en: 'Save all these files now: they go when the pane closes.',
  },
  beforeSaving: { fr: 'Avant d’enregistrer', en: 'Before you save' },
  warningsLeft: {
    fr: ['Il reste {count} avertissement, dans Contrôle.', 'Il reste {count} avertissements, dans Contrôle.'],
    en: ['{count} warning remains, under Findings.', '{count} warnings remain, under Findings.'],
  },
  omegaLeft: {
    fr: [
      '{count} cellule refusée par OMEGA n’a pas changé : il peut refuser de nouveau le fichier.',
      '{count} cellules refusées par OMEGA n’ont pas changé : il peut refuser de nouveau le fichier.',
    ],
    en: [
      '{count} cell that OMEGA refused has not changed: it may refuse the file again.',
      '{count} cells that OMEGA refused have not changed: it may refuse the file again.',
    ],
  },
  lowered: {
    fr: [
      'Selon vos réglages, ce code n’est qu’un avertissement : {codes}. OMEGA peut refuser le fichier.',
      'Selon vos réglages, ces codes ne sont que des avertissements : {codes}. OMEGA peut refuser le fichier.',
    ],
    en: [
      'Your settings lower this code to a warning: {codes}. OMEGA may refuse the file.',
      'Your settings lower these codes to warnings: {codes}. OMEGA may refuse the file.',
    ],
  },
  repeatsLeftOut: {
    fr: [
      '{count} demande déjà exportée est laissée de côté.',
      '{count} demandes déjà exportées sont laissées de côté.',
    ],
    en: ['{count} request exported before is left out.', '{count} requests exported before are left out.'],
  },
  repeatsIncluded: {
    fr: [
      '{count} demande déjà exportée part une seconde fois.',
      '{count} demandes déjà exportées partent une seconde fois.',
    ],
    en: ['{count} request exported before goes a second time.', '{count} requests exported before go a second time.'],
  },
  notRecorded: {
    fr: 'Le classeur n’a pas pu garder la trace de cet export. Une fois ce volet fermé, rien ne vous avertira d’un second envoi, et les réponses d’OMEGA ne retrouveront pas leurs lignes. {reason}',
    en: 'The workbook could not keep a record of this export. Once this pane is closed, nothing will warn you of a second sending, and OMEGA’s answers will not find their rows. {reason}',
  },
  batchNotKept: {
    fr: 'Le prochain numéro de lot, {batch}, n’a pas pu être gardé dans les réglages. {reason}',
    en: 'The next batch number, {batch}, could not be kept in the settings. {reason}',
  },
  staleTitle: { fr: 'Cet export est périmé', en: 'This export is out of date' },
  stale: {
    fr: 'La feuille ou les réglages ont changé depuis, et ces changements n’y sont pas. Si vous ne l’avez pas déposé, abandonnez-le, puis exportez de nouveau.',
    en: 'The sheet or the settings have changed since, and it does not hold those changes. If you have not deposited it, discard it, then export again.',
  },
  discard: {
    fr: ['Abandonner : je ne l’ai pas déposé', 'Abandonner : je n’en ai déposé aucun'],
    en: ['Discard: I have not deposited it', 'Discard: I have deposited none of them'],
  },
  discarded: {
    fr: 'L’export est noté « jamais envoyé ». Si vous en avez enregistré une copie, supprimez-la.',
    en: 'The export is marked as never sent. If you saved a copy of it, delete that copy.',
  },
  secondRouteTitle: { fr: 'Rien ne s’enregistre ?', en: 'Nothing gets saved?' },
  secondRoute: {
    fr: 'Sur Mac et iPad, Excel peut bloquer l’enregistrement sans rien dire. Abandonnez alors cet export, enregistrez le classeur sur OneDrive ou SharePoint, ouvrez-le dans Excel pour le web et exportez de là.',
    en: 'On Mac and iPad, Excel may block the download without a word. If so, discard this export, save the workbook to OneDrive or SharePoint, open it in Excel on the web and export from there.',
  },

  repeatsTitle: {
    fr: ['{count} demande a déjà été exportée', '{count} demandes ont déjà été exportées'],
    en: ['{count} request was already exported', '{count} requests were already exported'],
  },
  repeats: {
    fr: 'Aucun nouveau fichier n’a été créé, pour qu’OMEGA ne reçoive rien deux fois. Si un export précédent n’a jamais été déposé, indiquez-le dans Réponses.',
    en: 'No new file was made, so that OMEGA gets nothing twice. If an earlier export was never deposited, say so under Answers.',
  },
  onlyOthers: {
    fr: ['Exporter seulement l’autre demande', 'Exporter seulement les {count} autres'],
    en: ['Export only the other request', 'Export only the other {count}'],
  },
  seeExports: { fr: 'Voir les exports passés', en: 'See past exports' },
  sendAgain: { fr: 'Renvoyer malgré tout', en: 'Send again all the same' },
  confirmRepeats: {
    fr: ['Je veux envoyer cette demande une seconde fois', 'Je veux envoyer ces {count} demandes une seconde fois'],
    en: ['I mean to send this request a second time', 'I mean to send these {count} requests a second time'],
  },
  exportAll: { fr: 'Tout exporter', en: 'Export everything' },
  splitTitle: { fr: 'Trop de demandes pour un seul envoi', en: 'Too many requests to send at once' },
  splitDays: {
    fr: 'Le quota est journalier : déposez chaque fichier le jour indiqué.',
    en: 'The quota is daily: deposit each file on the day shown.',
  },
  split: {
    fr: ['Préparer le fichier pour le {day}', 'Découper en {count} fichiers'],
    en: ['Make the file for {day}', 'Split into {count} files'],
  },
});
