import type { Localised } from '../language';

/** Messages of the checks that only the CHF web service asks for. */
export const WEB_SERVICE_MESSAGES = {
  phoneDigitsOnly: {
    fr: 'Le web service n’accepte que des chiffres dans ce numéro, et « {value} » contient autre chose. Ne gardez que les chiffres.',
    en: 'The web service takes digits only in this number, and “{value}” holds something else. Keep the digits alone.',
  },
} satisfies Record<string, Localised>;
