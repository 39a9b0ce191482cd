import type { Localised } from '../base/wording';
import { phrase } from '../base/wording';

const IDENTIFIER = phrase({
  fr: 'Saisissez le code reçu de GRDF : au plus 10 lettres sans accent, chiffres ou tirets.',
  en: 'Enter the code that GRDF gave you: at most 10 unaccented letters, digits or hyphens.',
});
const COUNT: Localised = {
  fr: 'Saisissez un nombre entier de demandes, au moins 1, ou rien.',
  en: 'Enter a whole number of requests, at least 1, or nothing.',
};

/** What each setting must be. */
export const SETTING_PROBLEMS = {
  supplier: IDENTIFIER,
  cad: IDENTIFIER,
  source: {
    fr: 'Saisissez 2 lettres sans accent ou chiffres, comme XL.',
    en: 'Enter 2 unaccented letters or digits, such as XL.',
  },
  batch: {
    fr: 'Saisissez 4 lettres sans accent ou chiffres, comme 0001.',
    en: 'Enter 4 unaccented letters or digits, such as 0001.',
  },
  encoding: { fr: 'Choisissez iso-8859-1, utf-8 ou ascii.', en: 'Choose iso-8859-1, utf-8 or ascii.' },
  lineEnd: { fr: 'Choisissez crlf ou lf.', en: 'Choose crlf or lf.' },
  headerVersion: {
    fr: 'Saisissez au plus 4 lettres, chiffres, points ou tirets, comme 01-2.',
    en: 'Enter at most 4 letters, digits, dots or hyphens, such as 01-2.',
  },
  quota: COUNT,
  portalLimit: COUNT,
  lowered: {
    fr: 'Un de ces codes est inconnu, ou ne peut pas être ramené à un avertissement. Retirez-le.',
    en: 'One of these codes is unknown, or cannot be lowered to a warning. Remove it.',
  },
  mapping: phrase({
    fr: 'Associez chaque titre de colonne à un nom de champ connu, ou à « ignore ».',
    en: 'Map each column title to a known field name, or to “ignore”.',
  }),
} satisfies Record<string, Localised>;

export const UNKNOWN_SETTING = phrase({
  fr: 'Ce réglage n’existe pas ; vérifiez son nom.',
  en: 'There is no such setting; check its name.',
});
