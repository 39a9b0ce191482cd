/**
 * How a journal's attempts are spread over its parts, one on each line. New ones go into one small part. When that is
 * full, some move to the shelf of their point. A long shelf has a sieve, which spares reading it for a point that is not
 * there. A few rows thus read, and an export writes, a small share of a year.
 */
import { groupBy } from '../../base/groups';
import { fnv1a } from '../../base/hash';
import { pointOfKey } from '../request-key';
import type { NewPart } from './parts';
import { sieveOf } from './sieve';

export const RECENT = 'recent';
const SHELVES = 128;
/** A shorter shelf is not worth the round trip for its sieve. */
const SIEVED_LENGTH = 16_000;
/** In characters: some 3,000 attempts. */
const RECENT_LENGTH = 128_000;
/** Up to this many points, searching a text for each is quicker than going through its lines. */
const FEW_POINTS = 24;

/** It is stored, so it can never change. */
export function shelfOf(point: string): string {
  return `shelf${(fnv1a(point) >>> 8) % SHELVES}`;
}

/** A shelf and its sieve end in the same digest, so that a sieve never speaks for another version of the shelf. */
export function shelfParts(shelf: string, lines: readonly string[]): NewPart[] {
  const text = lines.join('\n');
  if (text.length < SIEVED_LENGTH) return [{ name: shelf, text }];
  const name = `${shelf}_${(fnv1a(text) >>> 0).toString(36)}`;
  return [
    { name: sieveName(name), text: sieveOf(lines.map(pointOfKey)) },
    { name, text },
  ];
}

export function sieveName(shelf: string): string {
  return shelf.replace('shelf', 'sieve');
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

/** The lines that stay among the recent ones, and those that move, by shelf: the fullest shelves first. */
export function overflow(lines: string[]): { staying: string[]; moving: Map<string, string[]> } {
  const lengthOf = (some: readonly string[]): number => some.reduce((total, line) => total + line.length + 1, 0);
  let excess = lengthOf(lines) - RECENT_LENGTH;
  const moving = new Map<string, string[]>();
  if (excess <= 0) return { staying: lines, moving };
  const byShelf = [...groupBy(lines, (line) => shelfOf(pointOfKey(line)))].sort((a, b) => b[1].length - a[1].length);
  for (const [shelf, some] of byShelf) {
    if (excess <= 0) break;
    moving.set(shelf, some);
    excess -= lengthOf(some);
  }
  return { staying: byShelf.slice(moving.size).flatMap(([, some]) => some), moving };
}
