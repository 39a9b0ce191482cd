/** The web service's results, as attempts. */
import { fromIsoDay, parisStamp } from '../base/calendar';
import type { ChfResult } from '../replies/chf-results';
import type { Attempt, Blame } from './attempt';
import { chfKey } from './request-key';

type CallStage = Pick<Attempt, 'stage' | 'unconfirmed'>;

const NEVER_LEFT: CallStage = { stage: 'refused', unconfirmed: true };
/** OMEGA finds the row admissible, but does not list its reading type among those that the point allows. */
const READING_TYPE: Blame = { field: 0, code: 'READING_TYPE' };
const BY_OUTCOME: ReadonlyMap<string, CallStage> = new Map<ChfResult['outcome'], CallStage>([
  ['admissible', { stage: 'new' }],
  ['created', { stage: 'accepted' }],
  ['toBook', { stage: 'needsAction' }],
  ['unknown', { stage: 'unknown' }],
  ['refused', { stage: 'refused' }],
]);

export function stageOfCall(outcome: string): CallStage {
  return BY_OUTCOME.get(outcome) ?? NEVER_LEFT;
}

/** A check that was cut off has created nothing. */
export function attemptOfResult(result: ChfResult): Attempt {
  const { pce, print, number, outcome, step } = result;
  const left = new Date(result.left ?? result.time);
  const stamp = parisStamp(left);
  return {
    ...{ key: chfKey(pce), print, requested: fromIsoDay(result.requestedDate), service: true, number },
    ...{ stamp, line: 0, time: left.getTime(), day: stamp.slice(0, 8) },
    ...(outcome === 'unknown' && step === 'check' ? NEVER_LEFT : stageOfCall(outcome)),
    ...(result.settled && { unconfirmed: true }),
    blames:
      outcome === 'refused'
        ? blamesOf(result)
        : outcome === 'admissible' && result.disallowedReadingType
          ? [READING_TYPE]
          : undefined,
  };
}

/** A refusal that names no field blames the row. */
function blamesOf({ messages, code = '' }: ChfResult): Blame[] {
  const codeIn = (text: string): string => /DEM_COH\d{1,6}/.exec(text)?.[0] ?? code.slice(0, 60);
  const fields = messages.flatMap(({ text, field = 0 }) =>
    field > 0 && field < 1e4 ? { field, code: codeIn(text) } : [],
  );
  return fields.length > 0 ? fields : [{ field: 0, code: codeIn(messages.map(({ text }) => text).join(' ')) }];
}
