import { wording } from '../../src/base/wording';

export const TEXTS = wording({
  title: { fr: 'DMAS : page d’essai', en: 'DMAS try-it page' },
  standIn: { fr: 'Simulateurs : ni Excel, ni OMEGA', en: 'Stand-ins: not Excel, not OMEGA' },
  explanation: {
    fr: 'Le volet et la passerelle sont les vrais. Rien ne quitte cet ordinateur.',
    en: 'The pane and the gateway are real. Nothing leaves this computer.',
  },
  open: { fr: 'Ouvrir…', en: 'Open…' },
  openWhat: { fr: 'Ouvrir un de vos fichiers .xlsx ou .csv', en: 'Open an .xlsx or .csv file of your own' },
  workbook: { fr: 'Classeur', en: 'Workbook' },
  sampleName: { fr: 'Exemple : demandes', en: 'Sample: requests' },
  extractName: { fr: 'Exemple : extraction CRM', en: 'Sample: CRM extract' },
  user: { fr: 'Utilisateur', en: 'User' },
  admin: { fr: '{name} (administrateur)', en: '{name} (administrator)' },
  sender: { fr: '{name} (collègue)', en: '{name} (colleague)' },
  restart: { fr: 'Recommencer', en: 'Start again' },
  restartWhat: {
    fr: 'Recharge les exemples, oublie les préréglages, et vide le registre et le simulateur d’OMEGA',
    en: 'Reloads the samples, forgets the presets, and empties the ledger and the stand-in OMEGA',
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
  received: {
    fr: 'Fichiers : {files} · Appels : {calls} · Demandes : {requests}',
    en: 'Files: {files} · Calls: {calls} · Requests: {requests}',
  },
  nextDay: { fr: 'Publier les statuts du lendemain', en: 'Publish the next day’s statuses' },
  sendFirst: { fr: 'Faites d’abord accepter des demandes.', en: 'First have some requests accepted.' },
  sample: {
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
  refused: {
    fr: 'Le simulateur a refusé le fichier. Il sait que le PCE {pce} n’est pas télé-relevé : donnez-lui le type de relève 3, et renvoyez.',
    en: 'The stand-in refused the file. It knows that PCE {pce} is not read remotely: give it reading type 3, and send again.',
  },
  accepted: {
    fr: 'Le simulateur a enregistré des demandes. Publiez ses statuts du lendemain, avec le bouton de droite.',
    en: 'The stand-in now holds requests. Publish its statuses for the next day, with the button on the right.',
  },
  published: {
    fr: 'Statuts du {day} publiés : cliquez sur « Actualiser les statuts », dans « Suivi ». Essayez ensuite la feuille CHF, ou l’autre utilisateur.',
    en: 'Statuses of {day} published: click Update statuses, under Follow-up. Then try the CHF sheet, or the other user.',
  },
  more: {
    fr: 'Essayez aussi le web service sur la feuille CHF (« Vérifier auprès d’OMEGA », dans « Exports »), ou l’autre utilisateur.',
    en: 'Also try the web service on the CHF sheet (Check with OMEGA, under Exports), or the other user.',
  },
  called: {
    fr: 'Sur la feuille CHF, le simulateur crée la première demande, propose des créneaux pour la deuxième et ne connaît pas le dernier PCE.',
    en: 'On the CHF sheet, the stand-in creates the first request, offers slots for the second, and does not know the last PCE.',
  },
  remembered: {
    fr: 'Ce classeur est neuf, mais la passerelle sait ce qui est déjà parti. Pour tout reprendre à zéro, cliquez sur « Recommencer ».',
    en: 'This workbook is new, but the gateway knows what has already left. For a clean slate, click Start again.',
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
