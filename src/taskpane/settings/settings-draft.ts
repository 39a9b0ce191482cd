import type { Settings } from '../../settings/settings';

/** The settings as the form holds them: what the user typed, right or wrong. */
export type Draft = Readonly<Record<TypedKey, string>> & Pick<Settings, 'lowered'>;
export type TypedKey = Exclude<keyof Settings, 'lowered' | 'mapping'>;

export function draftOf(settings: Settings): Draft {
  const { supplier = '', cad = '', quota = '', portalLimit = '' } = settings;
  const { source, batch, encoding, lineEnd, headerVersion, lowered } = settings;
  return {
    supplier,
    cad,
    source,
    batch,
    encoding,
    lineEnd,
    headerVersion,
    lowered,
    quota: String(quota),
    portalLimit: String(portalLimit),
  };
}

/** What the draft says, for `settingProblems` or `parseSettings` to judge. */
export function inputOf(draft: Draft): Record<keyof Draft, unknown> {
  return {
    ...draft,
    supplier: draft.supplier.trim() || undefined,
    cad: draft.cad.trim() || undefined,
    source: draft.source.trim(),
    batch: draft.batch.trim(),
    headerVersion: draft.headerVersion.trim(),
    quota: countOf(draft.quota),
    portalLimit: countOf(draft.portalLimit),
  };
}

export function changedKeys(from: Draft, to: Draft): (keyof Draft)[] {
  return (Object.keys(to) as (keyof Draft)[]).filter((key) => String(from[key]) !== String(to[key]));
}

/** Only what the user changed, so that the rest, such as a batch that an export has since counted up, is left alone. */
export function changesOf(from: Draft, to: Draft, parsed: Settings): Partial<Settings> {
  return Object.fromEntries(changedKeys(from, to).map((key) => [key, parsed[key]]));
}

/** `1.000` and `1,000` are left as text, to be refused: either may mean one or a thousand. */
function countOf(text: string): number | string | undefined {
  const digits = text.replace(/\s/g, '');
  if (digits === '') return undefined;
  return /^\d+$/.test(digits) ? Number(digits) : text;
}
