import { parisStamp, showDate } from '../../../base/calendar';
import type { Translate } from '../../../base/wording';
import { TEAM } from '../wording/team';

/** An ISO instant, on Paris clocks. */
export function showMoment(instant: string, t: Translate): string {
  const stamp = parisStamp(new Date(instant));
  return t(TEAM.moment, { day: showDate(stamp), time: `${stamp.slice(8, 10)}:${stamp.slice(10, 12)}` });
}
