import { wording } from '../../../base/wording';

export const FAILURES = wording({
  cancelled: { fr: 'Opération annulée.', en: 'Cancelled.' },
  notDownloaded: {
    fr: 'Une partie du complément n’a pas pu être chargée. Vérifiez votre connexion à Internet, puis réessayez. Si cela persiste, fermez le volet et rouvrez-le.',
    en: 'Part of the add-in could not be loaded. Check your internet connection, then try again. If that does not help, close the pane and open it again.',
  },
  ourFault: {
    fr: 'Le complément a rencontré un problème ; vos données n’y sont pour rien. Si cela se reproduit, transmettez à votre support le texte de Plus > Diagnostic.',
    en: 'The add-in ran into a problem; your data is not to blame. If it happens again, send your support team the text under More > Diagnostics.',
  },
  crashedTitle: { fr: 'Le volet n’a pas pu s’afficher', en: 'The pane could not be shown' },
  crashed: {
    fr: 'Vos données n’y sont pour rien. Rechargez le volet pour reprendre.',
    en: 'Your data is not to blame. Reload the pane to carry on.',
  },
  busy: {
    fr: 'Une opération est en cours. Attendez qu’elle se termine, puis recommencez.',
    en: 'Something else is under way. Wait for it to end, then try again.',
  },
  unwatched: {
    fr: 'Excel ne signale pas vos modifications à ce volet, qui ne saura donc pas quand ses résultats sont périmés. Validez de nouveau après chaque changement.',
    en: 'Excel is not reporting your edits to this pane, so it cannot tell when its results are out of date. Validate again after each change.',
  },
  fileUnreadable: {
    fr: 'Ce fichier n’a pas pu être ouvert. Copiez-le sur votre ordinateur, puis choisissez-le de nouveau.',
    en: 'This file could not be opened. Copy it to your computer, then choose it again.',
  },
  outsideExcelTitle: { fr: 'Cette page s’ouvre dans Excel', en: 'This page opens inside Excel' },
  outsideExcel: {
    fr: 'Ouvrez votre classeur dans Excel, puis cliquez sur Demandes en masse dans l’onglet Accueil. S’il n’y est pas, demandez à votre administrateur d’installer le complément.',
    en: 'Open your workbook in Excel, then click Bulk requests on the Home tab. If it is not there, ask your administrator to install the add-in.',
  },
  notLoadedTitle: { fr: 'Le volet n’arrive pas à joindre Excel', en: 'The pane cannot reach Excel' },
  notLoaded: {
    fr: 'Un composant de Microsoft ne s’est pas chargé. Vérifiez votre connexion à Internet, puis rechargez le volet. Si cela persiste, demandez à votre service informatique d’autoriser appsforoffice.microsoft.com.',
    en: 'A component from Microsoft did not load. Check your internet connection, then reload the pane. If that does not help, ask your IT team to allow appsforoffice.microsoft.com.',
  },
  tooOldTitle: { fr: 'Cette version d’Excel est trop ancienne', en: 'This version of Excel is too old' },
  tooOld: {
    fr: 'Ouvrez le classeur dans Excel 2021 ou plus récent, dans Microsoft 365 ou dans Excel pour le web.',
    en: 'Open the workbook in Excel 2021 or later, in Microsoft 365 or in Excel on the web.',
  },
});
