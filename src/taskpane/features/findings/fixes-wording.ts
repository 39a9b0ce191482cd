import { wording } from '../../../base/wording';

export const FIXES = wording({
  before: { fr: 'Avant', en: 'Before' },
  after: { fr: 'Après', en: 'After' },
  empty: { fr: '(vide)', en: '(empty)' },
  fix: { fr: 'Corriger', en: 'Fix' },
  fixCell: { fr: 'Corriger {cell}', en: 'Fix {cell}' },
  fixAll: { fr: 'Corriger les {count} cas similaires', en: 'Fix all {count} like this' },
  fixing: { fr: 'Correction des cellules…', en: 'Fixing the cells…' },
  fixed: {
    fr: ['{count} cellule corrigée', '{count} cellules corrigées'],
    en: ['{count} cell fixed', '{count} cells fixed'],
  },
  takeBack: { fr: 'Annuler la correction', en: 'Take back' },
  takingBack: { fr: 'Rétablissement des cellules…', en: 'Putting the cells back…' },
  takenBack: {
    fr: ['{count} cellule a retrouvé son contenu.', '{count} cellules ont retrouvé leur contenu.'],
    en: ['{count} cell is back as it was.', '{count} cells are back as they were.'],
  },
  skippedFormula: {
    fr: [
      '{cells} n’a pas été modifiée, car elle contient une formule. Corrigez la formule ou sa source.',
      '{count} cellules n’ont pas été modifiées, car elles contiennent une formule : {cells}. Corrigez les formules ou leur source.',
    ],
    en: [
      '{cells} was left alone, since it holds a formula. Correct the formula or its source.',
      '{count} cells were left alone, since they hold formulas: {cells}. Correct the formulas or their source.',
    ],
  },
  skippedChanged: {
    fr: [
      '{cells} n’a pas été modifiée, car elle a changé entre-temps.',
      '{count} cellules n’ont pas été modifiées, car elles ont changé entre-temps : {cells}.',
    ],
    en: [
      '{cells} was left alone, since it has changed in the meantime.',
      '{count} cells were left alone, since they have changed in the meantime: {cells}.',
    ],
  },
  partlyDone: { fr: 'Une partie seulement des cellules a été modifiée', en: 'Only some of the cells were changed' },
  notDone: { fr: 'Aucune cellule n’a été modifiée', en: 'No cell was changed' },
});
