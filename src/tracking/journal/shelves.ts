/**
 * How a journal's attempts are spread over its parts, one on each line. New ones go among the recent ones. When those are
 * many they become a pile, and when the piles are many all go to the shelves of their points. A long pile or shelf has a
 * sieve, which spares reading it for a point that is not there. So a day's work seldom writes more than its own lines.
 */
import { fnv1a } from '../../base/hash';
import { pointOfKey } from '../request-key';
import type { NewPart } from './parts';
import { sieveOf } from './sieve';

export const RECENT = 'recent';
export const PILE = 'pile';
const SHELVES = 128;
/** A shorter shelf is not worth the round trip for its sieve. */
const SIEVED_LENGTH = 16_000;
/** In characters: some 3,000 attempts. */
const RECENT_LENGTH = 128_000;
const [PILE_LENGTH, MOST_PILES] = [1_000_000, 12];
/** Up to this many points, searching a text for each is quicker than going through its lines. */
const FEW_POINTS = 24;

/** It is stored, so it can never change. */
export function shelfOf(point: string): string {
  return `shelf${(fnv1a(point) >>> 8) % SHELVES}`;
}

/** Where the recent lines go at a save. */
export function homeOf(lines: readonly string[], piles: number): typeof RECENT | typeof PILE | 'shelves' {
  const length = lengthOf(lines);
  if (length <= RECENT_LENGTH) return RECENT;
  return length <= PILE_LENGTH && piles < MOST_PILES ? PILE : 'shelves';
}

export function lengthOf(lines: readonly string[]): number {
  return lines.reduce((total, line) => total + line.length + 1, 0);
}

/** A pile or a shelf, and its sieve. Both end in one digest, so that a sieve never speaks for other lines. */
export function sievedParts(place: string, lines: readonly string[]): NewPart[] {
  const text = lines.join('\n');
  if (text.length < SIEVED_LENGTH) return [{ name: place, text }];
  const name = `${place}_${(fnv1a(text) >>> 0).toString(36)}`;
  // Every point is held against every pile, so theirs are finer.
  return [
    { name: sieveName(name), text: sieveOf(lines.map(pointOfKey), place === PILE ? 3 : 2) },
    { name, text },
  ];
}

export function sieveName(place: string): string {
  return `sieve${place}`;
}

export function linesOf(text: string): string[] {
  return text === '' ? [] : text.split('\n');
}

export function linesOnPoints(text: string, points: ReadonlySet<string>): string[] {
  if (points.size > FEW_POINTS) return linesOf(text).filter((line) => points.has(pointOfKey(line)));
  return [...points].flatMap((point) => linesHolding(text, point).filter((line) => line.startsWith(point)));
}

export function linesHolding(text: string, piece: string): string[] {
  const lines: string[] = [];
  for (let at = text.indexOf(piece); at >= 0;) {
    const end = text.indexOf('\n', at);
    lines.push(text.slice(text.lastIndexOf('\n', at) + 1, end < 0 ? undefined : end));
    at = end < 0 ? -1 : text.indexOf(piece, end);
  }
  return lines;
}
