import { defineErrors } from '../base/error';

export const libraryError = defineErrors({
  BAD_ARGUMENT: {
    fr: 'L’argument {name} ne convient pas. Voyez les types que déclare la bibliothèque.',
    en: 'The argument {name} will not do. See the types that the library declares.',
  },
  BAD_CELL: {
    fr: 'La cellule {cell} n’est ni un texte, ni un nombre fini, ni un booléen. Donnez une date sous forme de texte, comme 2027-01-31.',
    en: 'Cell {cell} is not text, a finite number or a boolean. Give a date as text, such as 2027-01-31.',
  },
});
