/** The calls for one row (section 2.1 of the web-service guide), each entered in the record before and after. */
import { setTimeout as sleep } from 'node:timers/promises';
import { toIsoDay } from '../../base/calendar';
import type { ChfResult } from '../../replies/chf-results';
import { fingerprint } from '../../tracking/fingerprint';
import { F } from '../../validation/guide/fields';
import { recordOf, valueOf, type Request } from '../../validation/request';
import { bodyOf, type Step } from './body';
import type { CallResult } from './call-result';
import type { Attempt } from './record';
import type { ChfSettings } from './settings';
import type { Service } from './soap/service';

const FIRST_RETRY_MS = 500;

export interface Dialogue {
  readonly service: Service;
  readonly settings: ChfSettings;
  /** Resolves to false if the record could not be written. */
  readonly note: (attempt: Attempt) => Promise<boolean>;
}

export async function converse(dialogue: Dialogue, goal: Step, request: Request): Promise<ChfResult> {
  const check = await attempt(dialogue, 'check', request, {});
  if (goal === 'check' || check.outcome !== 'admissible') return check;
  // What the check said of the site still holds. So does a remark with a code, which is a non-blocking DEM_COH.
  const { allowedReadingTypes, forcedDate, mhsIndex } = check;
  const messages = check.messages.filter(({ text }) => text.includes('DEM_'));
  return attempt(dialogue, 'create', request, { allowedReadingTypes, forcedDate, mhsIndex, messages });
}

/** The result of a row that the record holds back. */
export function recall({ result, row }: Attempt, request: Request): ChfResult {
  const changed = result.outcome !== 'unknown' && row !== fingerprintOf(request);
  return { ...result, earlier: true, ...(changed && { changed }) };
}

/** The result of a row that the run did not get to. */
export function notReached(step: Step, request: Request): ChfResult {
  return resultOf(step, request, { outcome: 'notSent', cause: 'stopped', messages: [] });
}

async function attempt(
  { service, settings, note }: Dialogue,
  step: Step,
  request: Request,
  known: Partial<CallResult>,
): Promise<ChfResult> {
  const row = fingerprintOf(request);
  const complete = (verdict: CallResult): ChfResult =>
    resultOf(step, request, { ...known, ...verdict, messages: [...(known.messages ?? []), ...verdict.messages] });

  for (let retry = 0; ; retry++) {
    const pending = complete({ outcome: 'unknown', cause: 'unfinished', messages: [] });
    if (!(await note({ result: pending, row }))) return notReached(step, request);
    const result = complete(await service.call(step, bodyOf(step, request, settings)));
    await note({ result, row });
    // A certificate that was turned down would be turned down again.
    if (result.cause !== 'connection' || retry >= settings.retries) return result;
    await sleep(FIRST_RETRY_MS * 2 ** retry);
  }
}

function resultOf(step: Step, request: Request, verdict: CallResult): ChfResult {
  const readingType = valueOf(request, F.readingType);
  return {
    pce: valueOf(request, F.pce),
    requestedDate: toIsoDay(valueOf(request, F.requestedDate)),
    time: new Date().toISOString(),
    step,
    ...verdict,
    ...(verdict.allowedReadingTypes?.includes(readingType) === false && { disallowedReadingType: readingType }),
  };
}

function fingerprintOf(request: Request): string {
  return fingerprint(recordOf(request), 12);
}
