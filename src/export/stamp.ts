import { parisStamp } from '../base/calendar';

const issued = new Set<string>();

/**
 * The first stamp from `now` on that this program has not given out and that is not `taken`. A clock can stand still
 * between two files, or go back, as Paris clocks do each October; a file would then overwrite another on the server.
 */
export function freshStamp(now: Date, taken: ReadonlySet<string>): string {
  for (let time = now.getTime(); ; time += 10) {
    const stamp = parisStamp(new Date(time));
    if (issued.has(stamp) || taken.has(stamp)) continue;
    issued.add(stamp);
    return stamp;
  }
}

/** The date whose UTC clock reads as the stamp, or as the `AAAAMMJJ` day, does. */
export function asUtc(stamp: string): Date {
  const part = (from: number, to: number): number => Number(stamp.slice(from, to));
  return new Date(Date.UTC(part(0, 4), part(4, 6) - 1, part(6, 8), part(8, 10), part(10, 12), part(12, 14)));
}
