/** From facts to attempts: the one function that gives each request its stage. */
import { timeOfStamp } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import { ROWS_PER_STEP, type Steps } from '../../base/steps';
import { attemptId, byDeparture, mergeAttempts, type Attempt } from '../attempt';
import { byAuthority, isOmegasWord, type Claim } from '../claims';
import { withStatuses } from '../pairing';
import { ofKind, pointOf, type FactOf, type PointFact } from './facts';
import { blamesByLine, dayOfFile, type FileState } from './files';

/** What the lines of one file share. */
interface Shared {
  readonly file: Partial<Attempt> & Pick<Attempt, 'time' | 'day'>;
  readonly state?: FileState;
  readonly replaced: ReadonlySet<number>;
  readonly blamesOf: ReturnType<typeof blamesByLine>;
}

/**
 * The order of the facts does not count.
 * @param facts All those on some points.
 * @param ledger A ledger's last answer about the same points, if there is one.
 */
export function resolveAttempts(
  facts: readonly PointFact[],
  files: ReadonlyMap<string, FileState>,
  ledger: readonly Attempt[] = [],
): Attempt[] {
  const inLedger = new Map(ledger.map((attempt) => [attemptId(attempt), attempt]));
  const versions: Attempt[] = [];
  const given: (Attempt | FactOf<'attempt'>)[] = [...ofKind(facts, 'attempt'), ...ledger];
  for (const [stamp, lines] of groupBy(given, (one) => one.stamp)) {
    const shared = sharedBy(stamp, files.get(stamp));
    for (const line of lines) {
      if (isPlaceholder(line) && shared.state?.kinds.has('runEnd')) continue;
      versions.push(...versionsOf(line, shared, inLedger.get(attemptId(line))));
    }
  }
  return withStatuses(mergeAttempts(versions), ofKind(facts, 'status'));
}

/** The same for many points, a few hundred at a time. `ledger` is by point. */
export function* resolveInSteps(
  points: readonly string[],
  facts: readonly PointFact[],
  files: ReadonlyMap<string, FileState>,
  ledger: ReadonlyMap<string, readonly Attempt[]>,
): Steps<Attempt[]> {
  const byPoint = groupBy(facts, pointOf);
  const found: Attempt[][] = [];
  for (let at = 0; at < points.length; at += ROWS_PER_STEP) {
    yield at / points.length;
    const some = points.slice(at, at + ROWS_PER_STEP);
    const inLedger = some.flatMap((point) => ledger.get(point) ?? []);
    found.push(
      resolveAttempts(
        some.flatMap((point) => byPoint.get(point) ?? []),
        files,
        inLedger,
      ),
    );
  }
  return found.flat().sort(byDeparture);
}

/** A row of a web-service run, recorded before the run began. Its stamp names the run. A real call has line 0. */
export function isPlaceholder({ service, line }: Pick<Attempt, 'service' | 'line'>): boolean {
  return service === true && line > 0;
}

function sharedBy(stamp: string, state: FileState | undefined): Shared {
  const { made, claim, ledger, words = [], reports = [] } = state ?? {};
  const file = {
    time: made?.time ?? timeOfStamp(stamp),
    day: made ? dayOfFile(made, claim) : stamp.slice(0, 8),
    file: made?.name ?? ledger?.name,
  };
  const errors = claim?.stage === 'refused' && !claim.unconfirmed ? reports.flatMap((one) => one.errors ?? []) : [];
  return { file, state, replaced: new Set(words.flatMap(({ replaces }) => replaces)), blamesOf: blamesByLine(errors) };
}

/** What the line's own fact claims, unless that has been overruled, and what its file's facts do. */
function versionsOf(given: Attempt | FactOf<'attempt'>, shared: Shared, inLedger: Attempt | undefined): Attempt[] {
  const { key, print, requested, stamp, line, sender, service, pce, cells, stage, word } = given;
  const state = service || 'elsewhere' in given ? undefined : shared.state;
  const { time = shared.file.time, day = shared.file.day } = given;
  const named = { key, print, requested, stamp, line, time, day, sender, service, pce, cells };
  const identity = { ...named, file: state && shared.file.file };
  const versions: Attempt[] = [];
  if (stage !== undefined) {
    const own: Attempt & { kind?: string } = { ...identity, ...given, time, day, stage };
    delete own.kind;
    const judge: Claim | undefined = state?.ledger ? state.claim : inLedger;
    const isOverruled = judge !== undefined && byAuthority(own, judge) > 0 && !isOmegasWord(own);
    if (!isOverruled && !(word !== undefined && shared.replaced.has(word))) versions.push(own);
  }
  if (state?.claim) {
    const queued = state.ledger?.queued || undefined;
    versions.push({
      ...identity,
      ...state.claim,
      day: state.made ? shared.file.day : day,
      queued,
      blames: shared.blamesOf(line),
    });
  }
  return versions.length > 0 || inLedger ? versions : [{ ...identity, stage: 'exported' }];
}
