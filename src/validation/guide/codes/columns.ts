import { phrase } from '../../../base/wording';
import { onSheet, type CodeInfo } from './code-info';

/** Our own codes on which column holds which field. */
export const COLUMN_CODES = {
  CTRL_COLUMN_TWICE: {
    ...onSheet(),
    meaning: phrase({ fr: 'Deux colonnes correspondent au même champ.', en: 'Two columns stand for the same field.' }),
    nextStep: phrase({
      fr: 'Renommez, supprimez ou ignorez l’une des deux.',
      en: 'Rename, delete or ignore one of them.',
    }),
  },
} satisfies Record<string, CodeInfo>;
