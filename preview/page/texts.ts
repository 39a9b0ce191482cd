import { wording } from '../../src/base/wording';

export const TEXTS = wording({
  title: { fr: 'DMAS : page d’essai', en: 'DMAS try-it page' },
  standIn: { fr: 'Simulateurs : ni Excel, ni OMEGA', en: 'Stand-ins: not Excel, not OMEGA' },
  explanation: {
    fr: 'Le volet est le vrai. Rien ne quitte cet ordinateur.',
    en: 'The pane is real. Nothing leaves this computer.',
  },
  explanationWithGateway: {
    fr: 'Le volet et la passerelle sont les vrais. Rien ne quitte cet ordinateur.',
    en: 'The pane and the gateway are real. Nothing leaves this computer.',
  },
  requestsPage: { fr: 'Demandes de l’équipe', en: 'The team’s requests' },
  withGateway: { fr: 'Avec une passerelle', en: 'With a gateway' },
  withGatewayWhat: {
    fr: 'Une passerelle envoie à OMEGA pour toute une équipe. Changer ce choix reprend tout à zéro.',
    en: 'A gateway sends to OMEGA for a whole team. Switching starts everything again.',
  },
  open: { fr: 'Ouvrir…', en: 'Open…' },
  openWhat: { fr: 'Ouvrir un de vos fichiers .xlsx ou .csv', en: 'Open an .xlsx or .csv file of your own' },
  workbook: { fr: 'Classeur', en: 'Workbook' },
  sampleName: { fr: 'Exemple : demandes', en: 'Sample: requests' },
  extractName: { fr: 'Exemple : extraction CRM', en: 'Sample: CRM extract' },
  morningName: { fr: 'Extraction du jour {day}', en: 'Extract of day {day}' },
  nextMorning: { fr: 'Extraction du lendemain', en: 'The next morning’s extract' },
  nextMorningWhat: {
    fr: 'Ouvre un nouveau classeur, qui contient encore des lignes de la veille',
    en: 'Opens a new workbook, which still holds some of yesterday’s rows',
  },
  user: { fr: 'Utilisateur', en: 'User' },
  admin: { fr: '{name} (administrateur)', en: '{name} (administrator)' },
  sender: { fr: '{name} (collègue)', en: '{name} (colleague)' },
  restart: { fr: 'Recommencer', en: 'Start again' },
  restartWhat: {
    fr: 'Recharge les exemples, et vide la mémoire du volet, le registre de la passerelle et le simulateur d’OMEGA',
    en: 'Reloads the samples, and empties the pane’s memory, the gateway’s ledger and the stand-in OMEGA',
  },
  language: { fr: 'Langue', en: 'Language' },
  sort: { fr: 'Trier selon la colonne sélectionnée', en: 'Sort by the selected column' },
  ascending: { fr: 'Trier A–Z', en: 'Sort A–Z' },
  descending: { fr: 'Trier Z–A', en: 'Sort Z–A' },
  strike: { fr: 'Barrer', en: 'Strike' },
  ribbon: { fr: 'Ruban d’Excel', en: 'Excel’s ribbon' },
  validate: { fr: 'Valider', en: 'Validate' },
  export: { fr: 'Exporter pour FTP', en: 'Export for FTP' },
  grid: { fr: 'Feuille de calcul', en: 'Spreadsheet' },
  pane: { fr: 'Volet DMAS', en: 'DMAS pane' },
  omega: { fr: 'Simulateur d’OMEGA', en: 'Stand-in OMEGA' },
  received: { fr: 'Fichiers : {files} · Demandes : {requests}', en: 'Files: {files} · Requests: {requests}' },
  receivedWithGateway: {
    fr: 'Fichiers : {files} · Appels : {calls} · Demandes : {requests}',
    en: 'Files: {files} · Calls: {calls} · Requests: {requests}',
  },
  deposit: { fr: 'Déposer le ZIP', en: 'Deposit the ZIP' },
  exportFirst: { fr: 'Exportez d’abord des demandes.', en: 'First export some requests.' },
  hand: { fr: 'Remettre la réponse au volet', en: 'Hand the answer to the pane' },
  depositFirst: { fr: 'Déposez d’abord un ZIP.', en: 'First deposit a ZIP.' },
  download: { fr: 'Télécharger la réponse', en: 'Download the answer' },
  nextDay: { fr: 'Publier les statuts du lendemain', en: 'Publish the next day’s statuses' },
  sendFirst: { fr: 'Faites d’abord accepter des demandes.', en: 'First have some requests accepted.' },
  sample: {
    fr: 'Cet exemple fictif a quelques défauts. Cliquez sur « Valider », corrigez les cellules colorées, puis « Exporter pour FTP ».',
    en: 'This fictional sample has a few faults. Click Validate, correct the coloured cells, then Export for FTP.',
  },
  exported: {
    fr: 'Le ZIP est prêt. Au bureau, vous le déposeriez chez OMEGA avec un client FTP. Ici, cliquez sur « Déposer le ZIP ».',
    en: 'The ZIP is ready. At the office you would take it to OMEGA with an FTP client. Here, click Deposit the ZIP.',
  },
  reported: {
    fr: 'Le simulateur a publié son compte rendu. Remettez-le au volet, comme si vous y glissiez le fichier.',
    en: 'The stand-in has published its report. Hand it to the pane, as if you dropped the file there.',
  },
  refusedSample: {
    fr: 'Le simulateur a refusé le fichier. Il sait que le PCE {pce} n’est pas télé-relevé : donnez-lui le type de relève 3, et exportez de nouveau.',
    en: 'The stand-in refused the file. It knows that PCE {pce} is not read remotely: give it reading type 3, and export again.',
  },
  refused: {
    fr: 'Le simulateur a refusé le fichier, et le volet dit pourquoi. Corrigez, puis exportez de nouveau.',
    en: 'The stand-in refused the file, and the pane says why. Correct it, then export again.',
  },
  published: {
    fr: 'Statuts du {day} publiés, dans un fichier SDEM. Remettez-le au volet.',
    en: 'Statuses of {day} published, in an SDEM file. Hand it to the pane.',
  },
  followed: {
    fr: 'L’onglet « Suivi » du volet montre où en est chaque demande. Ouvrez ensuite l’extraction du lendemain.',
    en: 'The pane’s Follow-up tab shows where each request stands. Then open the next morning’s extract.',
  },
  morning: {
    fr: 'Un nouveau classeur. Ses cinq premières lignes, dont deux coupures, étaient dans celui de la veille. Cliquez sur « Valider » pour voir ce qui reste à envoyer.',
    en: 'A new workbook. Its first five rows, two cut-offs among them, were in yesterday’s. Click Validate to see what is still to send.',
  },
  more: {
    fr: 'Essayez aussi l’extraction du lendemain, ou l’envoi direct : « Avec une passerelle », en haut.',
    en: 'Also try the next morning’s extract, or sending straight from the pane: With a gateway, at the top.',
  },
  remembered: {
    fr: 'Ce classeur est neuf, mais le simulateur a déjà des demandes. Pour tout reprendre à zéro, cliquez sur « Recommencer ».',
    en: 'This workbook is new, but the stand-in already holds requests. For a clean slate, click Start again.',
  },
  paneNotReady: {
    fr: 'Le volet n’a pas fini de s’ouvrir. Remettez-lui la réponse dans un instant.',
    en: 'The pane has not finished opening. Hand it the answer in a moment.',
  },
  storageInUse: {
    fr: 'La mémoire du volet va être vidée. Si l’attente dure, fermez les autres onglets ouverts à cette adresse.',
    en: 'The pane’s memory is about to be emptied. If this lasts, close the other tabs at this address.',
  },
  sampleWithGateway: {
    fr: 'Cet exemple fictif a quelques défauts. Cliquez sur « Valider », corrigez les cellules colorées, puis « Envoyer à OMEGA ».',
    en: 'This fictional sample has a few faults. Click Validate, correct the coloured cells, then Send to OMEGA.',
  },
  extract: {
    fr: 'Des mises en service fictives, au format d’un CRM. « Valider » demande comment les lire. Login {login}, fournisseur {supplier}, CAD {cad}.',
    en: 'Fictional move-ins, in a CRM’s layout. Validate asks how to read them. Use login {login}, supplier {supplier}, CAD {cad}.',
  },
  colleague: {
    fr: 'Le classeur de demo.b. Sa première coupure est aussi dans celui de demo.a : le second qui l’envoie est arrêté.',
    en: 'This is demo.b’s workbook. Its first cut-off is also in demo.a’s: whoever sends it second is stopped.',
  },
  refusedSampleWithGateway: {
    fr: 'Le simulateur a refusé le fichier. Il sait que le PCE {pce} n’est pas télé-relevé : donnez-lui le type de relève 3, et renvoyez.',
    en: 'The stand-in refused the file. It knows that PCE {pce} is not read remotely: give it reading type 3, and send again.',
  },
  accepted: {
    fr: 'Le simulateur a enregistré des demandes. Publiez ses statuts du lendemain.',
    en: 'The stand-in now holds requests. Publish its statuses for the next day.',
  },
  publishedWithGateway: {
    fr: 'Statuts du {day} publiés : cliquez sur « Actualiser les statuts », dans « Suivi ». Essayez ensuite l’extraction du lendemain, la feuille CHF ou l’autre utilisateur.',
    en: 'Statuses of {day} published: click Update statuses, under Follow-up. Then try the next morning’s extract, the CHF sheet or the other user.',
  },
  moreWithGateway: {
    fr: 'Essayez aussi le web service sur la feuille CHF (« Vérifier auprès d’OMEGA », dans « Exports »), ou l’autre utilisateur.',
    en: 'Also try the web service on the CHF sheet (Check with OMEGA, under Exports), or the other user.',
  },
  called: {
    fr: 'Sur la feuille CHF, le simulateur crée la première demande, propose des créneaux pour la deuxième et ne connaît pas le dernier PCE.',
    en: 'On the CHF sheet, the stand-in creates the first request, offers slots for the second, and does not know the last PCE.',
  },
  opening: { fr: 'Lecture de {name}…', en: 'Reading {name}…' },
  opened: {
    fr: 'Voici une copie des valeurs de {name} : votre fichier ne sera pas modifié.',
    en: 'This is a copy of the values in {name}: your file will not be changed.',
  },
  stopped: {
    fr: 'Le serveur ne répond plus. Relancez « npm start », puis rechargez cette page.',
    en: 'The server no longer answers. Run “npm start” again, then reload this page.',
  },
  failed: { fr: 'La page d’essai a échoué : {reason}', en: 'The try-it page failed: {reason}' },
});
