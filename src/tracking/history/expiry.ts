/** This computer forgets a request 13 months after it closed. One that is open or unknown stays. */
import { addDays } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import { attemptId, type Attempt } from '../attempt';
import { pairRecords } from '../pairing';
import type { Stage } from '../stages';
import { resolveAttempts } from './attempts';
import { ofKind, type PointFact } from './facts';
import type { FileState } from './files';
import type { ComputerStore } from './stores';

const KEPT_DAYS = 397;
const OPEN: readonly Stage[] = ['unknown', 'underWay', 'needsAction'];

/** Resolves to whether it found old facts to look at. */
export async function expire(
  store: ComputerStore,
  files: ReadonlyMap<string, FileState>,
  today: string,
): Promise<boolean> {
  const before = addDays(today, -KEPT_DAYS);
  const points = await store.takeOldPoints(before);
  if (points.length === 0) return false;
  await store.remove(points, (facts) => expiredFacts(facts, files, before));
  await store.removeEmptyFiles(before);
  return true;
}

function expiredFacts(facts: readonly PointFact[], files: ReadonlyMap<string, FileState>, before: string): PointFact[] {
  const isOld = ({ stage, day, requested = day, status }: Attempt): boolean =>
    !OPEN.includes(stage) && [day, requested, status?.changedOn ?? day].every((one) => one < before);
  const attempts = resolveAttempts(facts, files);
  const byId = groupBy(attempts, attemptId);
  const isOver = (attempt: Pick<Attempt, 'key' | 'stamp' | 'line'>): boolean =>
    (byId.get(attemptId(attempt)) ?? []).every(isOld);
  const records = pairRecords(attempts, ofKind(facts, 'status')).flatMap(({ attempt, records: some }) =>
    (attempt ? isOver(attempt) : some.every(({ status }) => status.published < before)) ? some : [],
  );
  return [...ofKind(facts, 'attempt').filter(isOver), ...records];
}
