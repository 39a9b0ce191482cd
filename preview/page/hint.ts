import { showDate } from '../../src/base/calendar';
import { localise, type Localised } from '../../src/base/wording';
import type { LoopState } from '../controls';
import { POINTS } from '../omega/points';
import { TEXTS } from './texts';

/** What to try next, given what has just happened at the stand-in OMEGA. Undefined if nothing has. */
export function hintAfter(before: LoopState, now: LoopState, isFirstSample: boolean): Localised | undefined {
  if (now.published && now.published !== before.published) {
    return localise(TEXTS.published, { day: showDate(now.published) });
  }
  if (isFirstSample && now.calls > before.calls) return TEXTS.called;
  if (now.requests > before.requests) return TEXTS.accepted;
  return isFirstSample && now.files > before.files
    ? localise(TEXTS.refused, { pce: POINTS.notReadRemotely })
    : undefined;
}
