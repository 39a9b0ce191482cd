import { checkCells } from '../../support/findings';
import { headerRow, validRow } from '../../support/requests';

/** For each code on columns, a function that gives findings of that code alone. */
export const COLUMN_CASES = {
  CTRL_COLUMN_TWICE: () => checkCells([[...headerRow(), 'N° PCE'], validRow('RAD')]).findings,
  CTRL_OTHER_MEANING: () => checkCells([headerRow().slice(0, 65), validRow('PPH').slice(0, 65)]).findings,
};
