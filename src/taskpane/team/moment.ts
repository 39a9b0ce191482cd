import { parisStamp, showDate, showTime } from '../../base/calendar';
import type { Translate } from '../../base/wording';
import { TEAM } from './wording/team';

/** An ISO instant, on Paris clocks. */
export function showMoment(instant: string, t: Translate): string {
  const stamp = parisStamp(new Date(instant));
  return t(TEAM.moment, { day: showDate(stamp), time: showTime(stamp) });
}
