/** A Bloom filter as text: it tells that a point is not on a shelf, at a fortieth of the shelf's size. It is stored. */
import { fnv1a } from '../../base/hash';

/** Each character holds six bits. */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
/** Together, these let one absent point in 300 through. */
const [LENGTH_A_POINT, PROBES] = [2, 8];

function bitsOf(point: string, length: number): number[] {
  return Array.from({ length: PROBES }, (_, probe) => (fnv1a(`${probe}${point}`) >>> 4) % (length * 6));
}

export function sieveOf(points: readonly string[]): string {
  const sixes = new Uint8Array(Math.max(1, points.length * LENGTH_A_POINT));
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
