export const LANGUAGES = ['fr', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

/** One text in every language. */
export type Localised = Readonly<Record<Language, string>>;

/** A string is shown as it is; a number is a quantity, shown with the language's digit grouping. */
export type Param = string | number | Localised;
export type Params = Readonly<Record<string, Param>>;

/** Any French locale (`fr`, `fr-CA`, `fr_FR.UTF-8`) gives French; the rest, English. */
export function languageOf(locale: string | undefined): Language {
  return /^fr(?![a-z])/i.test(locale ?? '') ? 'fr' : 'en';
}

const numberFormats: Partial<Record<Language, Intl.NumberFormat>> = {};

export function formatNumber(value: number, language: Language): string {
  return (numberFormats[language] ??= new Intl.NumberFormat(language)).format(value);
}

/** Fills the `{placeholders}` of a template. What a parameter holds is never read as a template. */
export function fill(template: Localised, language: Language, params: Params = {}): string {
  return template[language].replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const param = params[name];
    if (param === undefined) return placeholder;
    if (typeof param === 'number') return formatNumber(param, language);
    return typeof param === 'string' ? param : param[language];
  });
}
