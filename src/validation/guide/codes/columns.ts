import { phrase } from '../../../base/wording';
import { sheetWide, type CodeInfo } from './code-info';

/** Our own codes on which column holds which field. */
export const COLUMN_CODES = {
  CTRL_COLUMN_TWICE: {
    ...sheetWide(),
    meaning: phrase({ fr: 'Deux colonnes correspondent au même champ.', en: 'Two columns stand for the same field.' }),
    nextStep: phrase({
      fr: 'Renommez, supprimez ou ignorez l’une des deux.',
      en: 'Rename, delete or ignore one of them.',
    }),
  },
  CTRL_OTHER_MEANING: {
    ...sheetWide(),
    meaning: phrase({
      fr: 'Une valeur est lue dans un autre sens que le titre de sa colonne, comme il arrive aux champs 65 à 67.',
      en: 'A value is read under another meaning than its column’s title, as happens with fields 65 to 67.',
    }),
    nextStep: phrase({ fr: 'Donnez à chaque sens sa propre colonne.', en: 'Give each meaning a column of its own.' }),
  },
} satisfies Record<string, CodeInfo>;
