import { defineErrors } from '../base/error';

export const validationError = defineErrors({
  CANCELLED: { fr: 'Opération annulée.', en: 'Cancelled.' },
  CODE_NOT_LOWERABLE: {
    fr: 'Le code « {code} » ne peut pas être abaissé en avertissement : il est inconnu, ne bloque pas l’export, ou garantit un fichier bien formé.',
    en: 'The code “{code}” cannot be lowered to a warning: it is unknown, does not block the export, or keeps the file well formed.',
  },
});
