import { wording } from '../../../base/wording';

export const EXCEL_CHECK = wording({
  intro: {
    fr: 'Vérifie en moins d’une minute que cet Excel se comporte comme le complément s’y attend. Le test utilise une feuille provisoire, qu’il supprime ensuite, et ne lit pas vos données. Ctrl+Z ne pourra plus annuler vos modifications précédentes.',
    en: 'Checks, in under a minute, that this Excel behaves as the add-in expects. It works on a scratch sheet, which it then deletes, and reads none of your data. Ctrl+Z will no longer undo your earlier edits.',
  },
  start: { fr: 'Lancer le test', en: 'Run the check' },
  again: { fr: 'Relancer le test', en: 'Run it again' },
  running: { fr: 'Test en cours…', en: 'Checking Excel…' },
  allHold: { fr: 'Cet Excel se comporte comme prévu', en: 'This Excel behaves as expected' },
  someFail: {
    fr: ['{count} point ne fonctionne pas comme prévu', '{count} points ne fonctionnent pas comme prévu'],
    en: ['{count} thing does not work as expected', '{count} things do not work as expected'],
  },
  someUntried: {
    fr: [
      'Aucun échec, mais {count} point n’a pas pu être testé',
      'Aucun échec, mais {count} points n’ont pas pu être testés',
    ],
    en: [
      'Nothing failed, but {count} thing could not be tried',
      'Nothing failed, but {count} things could not be tried',
    ],
  },
  holding: { fr: 'Ce qui fonctionne ({count})', en: 'What holds ({count})' },
  holds: { fr: 'Réussi', en: 'Holds' },
  fails: { fr: 'Échec', en: 'Fails' },
  untried: { fr: 'Non testé', en: 'Not tried' },
  notHere: { fr: 'Ce n’est pas le cas ici.', en: 'Not in this Excel.' },
  report: {
    fr: 'Ce compte rendu ne contient aucune donnée client : vous pouvez le transmettre à votre support.',
    en: 'This report holds no customer data: you can pass it on to your support team.',
  },
  leftBehind: {
    fr: 'La feuille provisoire « {name} » n’a pas pu être supprimée. Supprimez-la à la main.',
    en: 'The scratch sheet “{name}” could not be deleted. Delete it by hand.',
  },
});
