import { F, type Field, type FieldName } from '../../validation/guide/fields';
import { valueLabel } from '../../validation/guide/value-labels';
import { fold } from './text';

const YES = ['o', 'oui', 'y', 'yes', 'vrai', 'true'];
const NO = ['n', 'non', 'no', 'faux', 'false'];
const CIVILITIES = { 1: ['mme', 'ms'], 2: ['m'], 3: ['mlle', 'melle'] };
const YES_NO = { O: YES, N: NO };

/** Spellings beyond a code itself and its labels. */
const SYNONYMS: Partial<Record<FieldName, Readonly<Record<string, readonly string[]>>>> = {
  contractSigned: YES_NO,
  mailDiffers: YES_NO,
  ticgn: YES_NO,
  publicInterest: YES_NO,
  express: YES_NO,
  consent: { OUI: YES, NON: NO },
  userCivility: CIVILITIES,
  customerCivility: CIVILITIES,
  readingType: { 12: ['telereleve'], 2: ['autoreleve'] },
};

const spellingsByField = new Map<FieldName, ReadonlyMap<string, string>>();

function spellingsOf(name: FieldName): ReadonlyMap<string, string> {
  let spellings = spellingsByField.get(name);
  if (spellings === undefined) {
    const labelled = (F[name].values ?? []).flatMap((code) =>
      [code, ...Object.values<string>({ ...valueLabel(name, code) })].map((text) => [fold(text), code] as const),
    );
    const synonyms = Object.entries(SYNONYMS[name] ?? {}).flatMap(([code, texts]) =>
      texts.map((text) => [text, code] as const),
    );
    spellingsByField.set(name, (spellings = new Map([...labelled, ...synonyms])));
  }
  return spellings;
}

function lookUp(text: string, name: FieldName): string | undefined {
  const number = /^0*(\d+)(?:[.,]0+)?$/.exec(text)?.[1];
  // `fold` drops punctuation, so it would read "1,2" as 12 and "O ?" as O.
  if (number === undefined && (!/\p{L}/u.test(text) || /[^\p{L}\p{N} .,'_-]/u.test(text))) return undefined;
  return spellingsOf(name).get(number ?? fold(text));
}

/** Words that a label may have beyond ours, and that cannot turn its meaning. */
const NEUTRAL_WORDS = 'de du des la le a au pour impaye demande frequence releve the of'.split(' ');

/** The stems of a text's words, so that `Semestriel` and `Semestrielle` agree. */
function stems(text: string): string[] {
  return text.split(/[^\p{L}\p{N}]+/u).flatMap((word) => fold(word).slice(0, 6) || []);
}

/** A code followed by its own label, as in `12 - Télé-relevé`. Other words may contradict it, as in `O (non signé)`. */
function codeWithLabel(text: string, name: FieldName): string | undefined {
  const [, head = '', mark = '', rest = ''] =
    /^[([]?(\d+(?=\. )|[\p{L}\p{N}.]+)[)\]]? *([-:=(]?) *(.*)$/u.exec(text) ?? [];
  const code = lookUp(head, name);
  if (code === undefined || !/\p{L}/u.test(rest) || rest.includes('?')) return undefined;
  const label = rest.replace(/ *\(PCE [^)]*\)$|\)$/, '');
  const named = lookUp(label, name);
  if (named !== undefined) return named === code ? code : undefined;
  const own = valueLabel(name, code);
  if (own === undefined && SYNONYMS[name] === undefined) {
    // A tariff or a profile has no label of ours: any description will do that names no other.
    const namesAnother = label.split(/\W+/).some((word) => word !== code && F[name].values?.includes(word));
    return mark !== '' && !namesAnother ? code : undefined;
  }
  const known = stems([...Object.values<string>({ ...own }), ...NEUTRAL_WORDS].join(' '));
  return stems(label).every((stem) => known.includes(stem)) ? code : undefined;
}

/** The same the other way round, as in `Mise en service (MES)`, or after the field's own name, as in `Tarif T2`. */
function labelWithCode(text: string, name: FieldName): string | undefined {
  const named = /^(?:tarif|option(?: tarifaire)?|profil|type|code) ?:? ?(\w+)$/i.exec(text)?.[1];
  if (named !== undefined) return lookUp(named, name);
  const [, label, code] = /^(.{2,80}?) ?(?:[:=,/([]|- | -| (?=\w+$)) ?(\w{1,5}) ?[)\]]?$/.exec(text) ?? [];
  const hasLabels = name in SYNONYMS || F[name].values?.some((value) => valueLabel(name, value));
  // With no label of ours to compare them with, words before a code could contradict it, as in `Ancien tarif : T2`.
  if (code === undefined || (!hasLabels && !/^(?:tarif|option|profil|[\d<>])/i.test(label ?? ''))) return undefined;
  return codeWithLabel(`${code} - ${label}`, name);
}

export function readCode(text: string, { name }: Field): string {
  return (
    lookUp(text, name) ??
    codeWithLabel(text, name) ??
    labelWithCode(text, name) ??
    (/^\w{1,5}$/.test(text) ? text.toUpperCase() : text)
  );
}
