/** Requests that OMEGA knows but does not take in bulk. They are not typos: never offer MES for MHS, its opposite. */
const OTHER_REQUEST_TYPES: ReadonlySet<string> = new Set(['MHS', 'CHFR', 'CHDT', 'DIT', 'MCJA', 'RETB']);

const sorted = (text: string): string => [...text].sort().join('');
const withZeros = (text: string): string => text.replaceAll('O', '0');

function lacksOneCharacter(shorter: string, longer: string): boolean {
  if (longer.length !== shorter.length + 1) return false;
  return [...longer].some((_, index) => longer.slice(0, index) + longer.slice(index + 1) === shorter);
}

/**
 * The one allowed value that `value` is a slip for: letters swapped, one missing or extra, or O for zero.
 * A replaced letter is not offered, nor a change to a bare number: either more often means something else.
 */
export function nearMiss(value: string, allowed: readonly string[]): string | undefined {
  const typed = value.toUpperCase();
  if (typed.length > 5 || OTHER_REQUEST_TYPES.has(typed)) return undefined;
  const candidates = allowed.filter(
    (code) =>
      code.length > 1 &&
      !/^\d+$/.test(code) &&
      (sorted(withZeros(typed)) === sorted(withZeros(code)) ||
        lacksOneCharacter(typed, code) ||
        (code.length > 2 && lacksOneCharacter(code, typed))),
  );
  return candidates.length === 1 ? candidates[0] : undefined;
}
