import { F, type Field, type FieldName } from '../../validation/fields';
import { valueLabel } from '../../validation/wording/values';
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
      [code, ...Object.values(valueLabel(name, code) ?? {})].map((text) => [fold(text), code] as const),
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
  // Folding would make 12 of "1,2" and O of "O ?".
  if (number === undefined && (!/\p{L}/u.test(text) || /[^\p{L}\p{N} .,'-]/u.test(text))) return undefined;
  return spellingsOf(name).get(number ?? fold(text));
}

/** A code followed by words, as in `12 - Télé-relevé`, unless the words name another code. */
function codeWithLabel(text: string, name: FieldName): string | undefined {
  const [, head = '', mark = '', label = ''] = /^([\p{L}\p{N}.]+) *([-:=(]?) *(.*)$/u.exec(text) ?? [];
  const code = lookUp(head, name);
  if (code === undefined) return undefined;
  const named = lookUp(label.replace(/\)$/, ''), name);
  if (named !== undefined) return named === code ? code : undefined;
  const words = label.split(/[^\p{L}\p{N}]+/u).filter((word) => word.length > 1 && /\p{L}/u.test(word));
  const namesAnother = words.some((word) => word !== code && F[name].values?.includes(word));
  return mark !== '' && words.length > 0 && !namesAnother && !label.includes('?') ? code : undefined;
}

export function readCode(text: string, { name }: Field): string {
  return lookUp(text, name) ?? codeWithLabel(text, name) ?? (/^\w{1,5}$/.test(text) ? text.toUpperCase() : text);
}
