import { wording } from '../../../base/wording';

export const EXPORT = wording({
  choosing: { fr: 'Choix des demandes…', en: 'Choosing the requests…' },
  building: { fr: 'Création du fichier…', en: 'Making the file…' },
  nothingExported: { fr: 'Rien n’a été exporté', en: 'Nothing was exported' },
  nothingSent: { fr: 'Rien n’a été envoyé', en: 'Nothing was sent' },
  refused: {
    fr: [
      'Corrigez l’erreur ci-dessous, puis recommencez.',
      'Corrigez les {count} erreurs ci-dessous, puis recommencez.',
    ],
    en: ['Correct the error below, then try again.', 'Correct the {count} errors below, then try again.'],
  },
  chooseRows: { fr: 'Choisir les lignes…', en: 'Choose the rows…' },
  exportPortal: { fr: 'Exporter pour le portail', en: 'Export for the portal' },

  readyTitle: {
    fr: ['Votre fichier est prêt', 'Vos {count} fichiers sont prêts'],
    en: ['Your file is ready', 'Your {count} files are ready'],
  },
  lastTitle: { fr: 'Dernier export', en: 'Last export' },
  noCutOff: { fr: '{requests}, aucune coupure', en: '{requests}, no cut-off' },
  cutOffs: {
    fr: ['{requests}, dont {count} coupure', '{requests}, dont {count} coupures'],
    en: ['{requests}, including {count} cut-off', '{requests}, including {count} cut-offs'],
  },
  winter: {
    fr: 'Trêve hivernale : du 1er novembre au 31 mars, la loi interdit de couper le gaz d’une résidence principale pour impayé.',
    en: 'Winter truce: from 1 November to 31 March, French law forbids cutting off a main residence for debt.',
  },
  saveZip: { fr: 'Enregistrer le ZIP', en: 'Save the ZIP' },
  saveCsv: { fr: 'Enregistrer le CSV', en: 'Save the CSV' },
  depositOn: { fr: '{requests}, à déposer le {day}', en: '{requests}, to deposit on {day}' },
  fromSheet: { fr: 'Feuille « {name} »', en: 'Sheet “{name}”' },
  wherePortal: {
    fr: 'Déposez le CSV sur le portail fournisseur d’OMEGA, une seule fois : un second dépôt créerait ses demandes en double. Ne l’ouvrez pas dans Excel, qui en supprimerait des zéros.',
    en: 'Upload the CSV on OMEGA’s supplier portal, only once: a second upload would double its requests. Do not open it in Excel, which would drop zeros from it.',
  },
  secondRouteTitle: { fr: 'Le fichier ne s’enregistre pas ?', en: 'Nothing gets saved?' },
  secondRoute: {
    fr: 'Sur Mac et iPad, Excel peut bloquer le téléchargement sans prévenir. Enregistrez alors le classeur sur OneDrive ou SharePoint et ouvrez-le dans Excel pour le web : le fichier vous y attend, sous Exports.',
    en: 'On Mac and iPad, Excel may block the download without a word. If so, save the workbook to OneDrive or SharePoint and open it in Excel on the web: the file is there, under Exports.',
  },

  leftOut: { fr: 'Lignes laissées de côté', en: 'Rows left out' },
  invalid: {
    fr: ['{count} ligne en erreur', '{count} lignes en erreur'],
    en: ['{count} row with errors', '{count} rows with errors'],
  },
  otherContract: {
    fr: ['{count} ligne d’un autre contrat', '{count} lignes d’un autre contrat'],
    en: ['{count} row for another contract', '{count} rows for another contract'],
  },
  unchosen: {
    fr: ['{count} ligne encore à envoyer', '{count} lignes encore à envoyer'],
    en: ['{count} row still to send', '{count} rows still to send'],
  },
  held: { fr: ['{count} ligne retenue', '{count} lignes retenues'], en: ['{count} row held', '{count} rows held'] },

  omegaLeft: {
    fr: [
      '{count} cellule refusée par OMEGA n’a pas été corrigée : le fichier risque d’être refusé de nouveau.',
      '{count} cellules refusées par OMEGA n’ont pas été corrigées : le fichier risque d’être refusé de nouveau.',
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
  recording: { fr: 'Mise à jour de l’historique…', en: 'Updating the history…' },
  whereFtp: {
    fr: 'Déposez le ZIP dans le dossier {folder} du serveur FTP d’OMEGA, sans le renommer et une seule fois.',
    en: 'Deposit the ZIP in the {folder} folder of OMEGA’s FTP server, without renaming it and only once.',
  },
  lastSending: { fr: 'Dernier fichier confié à la passerelle', en: 'Last file for the gateway' },
  handedOver: { fr: 'Le volet suit votre envoi', en: 'The pane is following what you sent' },
  late: {
    fr: ['{count} demande partirait après sa date', '{count} demandes partiraient après leur date'],
    en: ['{count} request would leave after its date', '{count} requests would leave after their date'],
  },
  statesLater: {
    fr: 'Pour mettre à jour l’état de ses lignes, affichez leur feuille et cliquez sur Valider.',
    en: 'To bring the State of its rows up to date, show their sheet and click Validate.',
  },
  colleaguesUnchecked: {
    fr: 'Les demandes de vos collègues n’ont pas pu être vérifiées.',
    en: 'Colleagues’ requests could not be checked.',
  },
  chfService: { fr: 'Web service CHF', en: 'CHF web service' },
  chfLabel: { fr: 'CHF :', en: 'CHF:' },
  chfCheck: { fr: 'Vérifier auprès d’OMEGA', en: 'Check with OMEGA' },
  chfCreate: { fr: 'Créer', en: 'Create' },
  stays: {
    fr: ['{count} ligne déjà demandée', '{count} lignes déjà demandées'],
    en: ['{count} row already requested', '{count} rows already requested'],
  },
  warnings: {
    fr: ['{count} avertissement sur ces lignes', '{count} avertissements sur ces lignes'],
    en: ['{count} warning on these rows', '{count} warnings on these rows'],
  },
  picked: {
    fr: [
      '{count} ligne retenue ou déjà demandée est exportée à votre demande.',
      '{count} lignes retenues ou déjà demandées sont exportées à votre demande.',
    ],
    en: [
      '{count} row that was held or already requested is exported, as you asked.',
      '{count} rows that were held or already requested are exported, as you asked.',
    ],
  },
  howRead: { fr: 'Valeurs fixes et colonnes ignorées', en: 'Fixed values and ignored columns' },
  keepWorkbook: {
    fr: 'Enregistrez le classeur : lui seul garde la trace de cet export.',
    en: 'Save the workbook: nothing else keeps a record of this export.',
  },
  saveAsXlsx: {
    fr: 'Le format de ce classeur ne conserve ni l’historique ni les réglages. Enregistrez-le au format .xlsx (Fichier > Enregistrer sous).',
    en: 'This workbook’s format keeps neither the history nor the settings. Save it as .xlsx (File > Save As).',
  },
  notRecorded: {
    fr: 'Ni le classeur ni cet ordinateur n’ont pu garder la trace de cet export. Une fois le volet fermé, ces demandes risquent de repartir sans avertissement. {reason}',
    en: 'Neither the workbook nor this computer could keep a record of this export. Once this pane is closed, these requests may leave again with no warning. {reason}',
  },
  noMemory: {
    fr: 'Cet ordinateur ne se souvient d’aucun export, et ne peut donc pas repérer une demande déjà faite. Si des fichiers sont partis récemment, faites d’abord glisser sur ce volet leurs ZIP, ou le dernier état quotidien d’OMEGA (SDEM).',
    en: 'This computer remembers no export, so it cannot spot a request that was already made. If files have left lately, first drop on this pane their ZIPs, or OMEGA’s latest daily status file (SDEM).',
  },
  historyUnread: {
    fr: 'Une partie de l’historique ne compte pas',
    en: 'Part of the history does not count',
  },
  historyNotKept: {
    fr: 'L’historique n’a pas pu être enregistré dans le classeur',
    en: 'The history could not be kept in the workbook',
  },
});
