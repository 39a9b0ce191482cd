import { parisStamp } from '../base/calendar';

const issued = new Set<string>();

/**
 * The first stamp from `now` on that this program has not given out and that is not `taken`. A clock can stand still
 * between two files, or go back, as Paris clocks do each October; a file would then overwrite another on the server.
 */
export function freshStamp(now: Date, taken: ReadonlySet<string>): { stamp: string; time: number } {
  for (let time = now.getTime(); ; time += 10) {
    const stamp = parisStamp(new Date(time));
    if (issued.has(stamp) || taken.has(stamp)) continue;
    issued.add(stamp);
    return { stamp, time };
  }
}
