/** A Bloom filter as text: it tells that a point is not in a part, at a fraction of that part's size. It is stored. */
import { fnv1a } from '../../base/hash';

/** Each character holds six bits. */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const PROBES = 8;

function bitsOf(point: string, length: number): number[] {
  const bits: number[] = [];
  let hash = fnv1a(point);
  while (bits.length < PROBES) {
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + 1;
    bits.push((hash >>> 4) % (length * 6));
  }
  return bits;
}

/** With 2 characters for each point, one absent point in 300 gets through; with 3, one in 3,000. */
export function sieveOf(points: readonly string[], lengthAPoint: number): string {
  const sixes = new Uint8Array(Math.max(1, points.length * lengthAPoint));
  for (const bit of points.flatMap((point) => bitsOf(point, sixes.length))) {
    const at = Math.floor(bit / 6);
    sixes[at] = (sixes[at] ?? 0) | (1 << (bit % 6));
  }
  return Array.from(sixes, (six) => ALPHABET.charAt(six)).join('');
}

/** Never false for a point that the sieve was made from. */
export function mayHold(sieve: string, point: string): boolean {
  return bitsOf(point, sieve.length).every(
    (bit) => (ALPHABET.indexOf(sieve.charAt(Math.floor(bit / 6))) >> (bit % 6)) & 1,
  );
}
