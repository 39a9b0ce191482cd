/**
 * The one way to put something into words, for rules, errors, the command line and the pane. A text is declared with
 * `phrase`, or in a table with `wording`. The compiler then knows its `{parameters}`, and checks each use.
 */
export const LANGUAGES = ['fr', 'en'] as const;

export type Language = (typeof LANGUAGES)[number];

/** One form, or the singular and the plural, which agree with the parameter `count`. */
type Forms = string | readonly [one: string, other: string];

export type Phrasing = Readonly<Record<Language, Forms>>;

declare const parameters: unique symbol;

/** A text in every language, which needs the parameters `Name`. */
export interface Text<Name extends string = never> extends Phrasing {
  /** For the compiler alone. */
  readonly [parameters]?: readonly Name[];
}

/** A text that needs nothing more, so that it can be read as `text[language]`. */
export interface Localised extends Text {
  readonly fr: string;
  readonly en: string;
}

/** A string is shown as it is; a number is a quantity, shown with the language's digit grouping. */
export type Param = string | number | Localised;

export type Params<Name extends string = string> = { readonly [Key in Name]: Key extends 'count' ? number : Param };

/** The argument that follows a text: its parameters, if it has any. */
export type Given<Name extends string> = [Name] extends [never] ? [] : [params: Params<NoInfer<Name>>];

type NamesIn<Form> = Form extends `${string}{${infer Name}}${infer Rest}`
  ? Name | NamesIn<Rest>
  : Form extends readonly [infer One, infer Other]
    ? 'count' | NamesIn<One> | NamesIn<Other>
    : never;

export type NamesOf<Written extends Phrasing> = Extract<NamesIn<Written[Language]>, string>;

type Unshared<Written extends Phrasing> = Exclude<NamesOf<Written>, NamesIn<Written['fr']> & NamesIn<Written['en']>>;

/** Refuses a text whose languages do not have the same parameters. */
export type Agreeing<Written extends Phrasing> = [Unshared<Written>] extends [never]
  ? unknown
  : { readonly missingInOneLanguage: Unshared<Written> };

export type Worded<Written extends Phrasing> = [NamesOf<Written>] extends [never] ? Localised : Text<NamesOf<Written>>;

export type SourceTable = Readonly<Record<string, Phrasing>>;

export type AgreeingTable<Table extends SourceTable> = { readonly [Id in keyof Table]: Agreeing<Table[Id]> };

/** Declares one text. French is typed with ordinary spaces. */
export function phrase<const Written extends Phrasing>(written: Written & Agreeing<Written>): Worded<Written> {
  return withSpaces(written) as Worded<Written>;
}

/** Declares a table of texts. */
export function wording<const Table extends SourceTable>(
  table: Table & AgreeingTable<Table>,
): { readonly [Id in keyof Table]: Worded<Table[Id]> } {
  const texts = Object.entries<Phrasing>(table).map(([id, written]) => [id, withSpaces(written)]);
  return Object.fromEntries(texts) as { [Id in keyof Table]: Worded<Table[Id]> };
}

function withSpaces({ fr, en }: Phrasing): Phrasing {
  return { fr: typeof fr === 'string' ? frenchSpaces(fr) : [frenchSpaces(fr[0]), frenchSpaces(fr[1])], en };
}

/** Keeps a line from breaking between a word and its punctuation. */
function frenchSpaces(text: string): string {
  return text.replace(/ ([:;?!»])/g, '\u00a0$1').replaceAll('« ', '«\u00a0');
}

/** Any French locale (`fr`, `fr-CA`, `fr_FR.UTF-8`) gives French; the rest, English. */
export function languageOf(locale: string | undefined): Language {
  return /^fr(?![a-z])/i.test(locale ?? '') ? 'fr' : 'en';
}

const numberFormats: Partial<Record<Language, Intl.NumberFormat>> = {};
const pluralRules: Partial<Record<Language, Intl.PluralRules>> = {};

export function formatNumber(value: number, language: Language): string {
  return (numberFormats[language] ??= new Intl.NumberFormat(language)).format(value);
}

/** Puts a text into words. What a parameter holds stays as it is. */
export function fill<Name extends string = never>(text: Text<Name>, language: Language, ...given: Given<Name>): string;
export function fill(text: Phrasing, language: Language, params: Params = {}): string {
  const forms = text[language];
  const form = typeof forms === 'string' ? forms : forms[isOne(Number(params.count), language) ? 0 : 1];
  return form.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const param = params[name];
    if (param === undefined) return placeholder;
    if (typeof param === 'number') return formatNumber(param, language);
    return typeof param === 'string' ? param : param[language];
  });
}

function isOne(count: number, language: Language): boolean {
  return (pluralRules[language] ??= new Intl.PluralRules(language)).select(count) === 'one';
}

/** Fills a text in every language, for when the reader's is not known yet. */
export function localise<Name extends string = never>(text: Text<Name>, ...given: Given<Name>): Localised {
  return { fr: fill(text, 'fr', ...given), en: fill(text, 'en', ...given) };
}

/** `fill`, in one language. */
export type Translate = <Name extends string = never>(text: Text<Name>, ...given: Given<Name>) => string;

export function translator(language: Language): Translate {
  return (text, ...given) => fill(text, language, ...given);
}

/** The first few of some cells or rows. */
export function someOf(names: readonly (string | number | undefined)[], most = 5): string {
  return names.slice(0, most).join(', ') + (names.length > most ? '…' : '');
}
