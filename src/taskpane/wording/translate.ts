import { fill, type Language, type Localised, type Params } from '../../base/wording';

/** A text that agrees with its `count` parameter: the singular, then the plural. */
export type Counted = Readonly<Record<Language, readonly [one: string, other: string]>>;
export type Text = Localised | Counted;
export type Wording = Readonly<Record<string, Text>>;

/** A plain string is one that another module has already worded: it only gets its spaces. */
export type Translate = (text: Text | string, params?: Params) => string;

export function translator(language: Language): Translate {
  const plurals = new Intl.PluralRules(language);
  return (text, params) => {
    if (typeof text === 'string') return language === 'fr' ? withFrenchSpaces(text) : text;
    const forms = text[language];
    const template = typeof forms === 'string' ? forms : forms[plurals.select(Number(params?.count)) === 'one' ? 0 : 1];
    return fill({ fr: withFrenchSpaces(template), en: template }, language, params);
  };
}

/** Keeps a line from breaking between a word and its punctuation, which happens often in so narrow a pane. */
function withFrenchSpaces(text: string): string {
  return text.replace(/ ([:;?!»])/g, '\u00a0$1').replaceAll('« ', '«\u00a0');
}
