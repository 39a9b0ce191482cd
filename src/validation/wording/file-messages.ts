import type { Localised } from '../language';

/** Messages of the checks on a whole deposit file, and on what was exported before. */
export const FILE_MESSAGES = {
  notZip: {
    fr: 'Ce fichier n’est pas une archive ZIP lisible. Exportez-le de nouveau.',
    en: 'This file is not a readable ZIP archive. Export it again.',
  },
} satisfies Record<string, Localised>;
