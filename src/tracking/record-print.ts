/**
 * Six characters that tell one record from another, and that show which field was edited if only one was.
 * They hold two sums of the fields' hashes, one plain and one weighted by field number: editing field n moves the
 * second n times as far as the first. Histories hold them, so the result for a given record can never change.
 */
import { fnv1a } from '../base/hash';
import type { Request } from '../validation/request';
import { DIGITS, inAscii } from './fingerprint';

/** The largest prime that three digits hold. */
const PRIME = 262_139;

export function recordPrint({ layout, values }: Request): string {
  let plain = 0;
  let weighted = 0;
  for (const slot of layout.slots) {
    const value = slot && values[slot.number - 1];
    if (!value) continue;
    const hash = fnv1a(`${slot.number};${inAscii(value)}`) >>> 0;
    plain += hash;
    weighted += slot.number * hash;
  }
  return toDigits(plain % PRIME) + toDigits(weighted % PRIME);
}

/** The number of the one field in which two records differ; undefined if they differ in none, or in several. */
export function editedField(before: string, after: string, fields: number): number | undefined {
  const moved = (at: number): number => (fromDigits(after, at) - fromDigits(before, at) + PRIME) % PRIME;
  const [plain, weighted] = [moved(0), moved(3)];
  for (let field = 1; plain !== 0 && field <= fields; field++) {
    if ((field * plain) % PRIME === weighted) return field;
  }
  return undefined;
}

/** Two characters for each filled field of a record, and a dot for each empty one. They show which fields were edited. */
export function cellPrints({ layout, values }: Request): string {
  const prints = layout.slots.map((slot) => {
    const value = slot && values[slot.number - 1];
    return value ? toDigits((fnv1a(inAscii(value)) >>> 8) % 4096).slice(1) : '.';
  });
  return prints.join('').replace(/\.+$/, '');
}

/** Whether two results of `cellPrints` differ in that field. */
export function differAt(before: string, after: string, field: number): boolean {
  const printOf = (prints: string): string => prints.match(/\.|../g)?.[field - 1] ?? '.';
  return printOf(before) !== printOf(after);
}

function toDigits(sum: number): string {
  return DIGITS.charAt(sum >> 12) + DIGITS.charAt((sum >> 6) & 63) + DIGITS.charAt(sum & 63);
}

function fromDigits(print: string, at: number): number {
  return [...print.slice(at, at + 3)].reduce((sum, digit) => sum * 64 + DIGITS.indexOf(digit), 0);
}
