/** The history of a pane with no gateway: what this computer and the open workbook know. */
import { parisToday } from '../../base/calendar';
import type { DmasError } from '../../base/error';
import { groupBy } from '../../base/groups';
import { runSteps, throwIfCancelled, type Job } from '../../base/job';
import type { Localised } from '../../base/wording';
import { attemptId, withDetailsOf, type Attempt } from '../attempt';
import { byAuthority } from '../claims';
import { pointOfKey } from '../request-key';
import { newRecords } from '../status-records';
import { resolveInSteps } from './attempts';
import { historyError } from './errors';
import { expire } from './expiry';
import type { FactStore } from './fact-store';
import {
  factOfAttempt,
  isFileFact,
  newFacts,
  ofKind,
  pointOf,
  type Fact,
  type FileFact,
  type PointFact,
} from './facts';
import { fileStates, trackedFiles, type FileState, type LedgerFile } from './files';
import type { History, HistoryView, Recording } from './history';
import type { LedgerCopy } from './stores';

export class LocalHistory implements History {
  /** A subclass that has a ledger to ask replaces it. */
  protected copy: LedgerCopy = { attempts: new Map(), files: [] };

  private readonly listeners = new Set<() => void>();
  private shown: HistoryView | undefined;
  private resolved: {
    facts?: readonly FileFact[];
    ledger?: readonly LedgerFile[];
    states: Map<string, FileState>;
    files: HistoryView['files'];
  } = { states: new Map(), files: [] };
  private tidiedOn: string | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(protected readonly store: FactStore) {}

  readonly view = (): HistoryView => (this.shown ??= this.describe());

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  async refresh(job: Job = {}): Promise<void> {
    await this.inTurn(async () => {
      await this.store.refresh(job);
      const { computer } = this.store;
      if (!computer || this.tidiedOn === parisToday()) return;
      this.tidiedOn = parisToday();
      // What could not be dropped today is only kept longer.
      if (await expire(computer, this.states(), this.tidiedOn).catch(() => false)) await this.store.refresh(job);
    });
  }

  async attemptsOn(points: ReadonlySet<string>, job: Job = {}, marked: readonly Attempt[] = []): Promise<Attempt[]> {
    const resolve = async (): Promise<Attempt[]> => {
      const facts = await this.readInTurn(() => this.store.factsOn(points), job);
      return runSteps(resolveInSteps([...points], facts, this.states(), this.copy.attempts), { signal: job.signal });
    };
    const known = await resolve();
    if (marked.length === 0) return known;
    // A mark goes when its row is typed over, so what it alone tells is recorded first.
    const byId = groupBy(known, attemptId);
    const isKnown = (mark: Attempt): boolean | undefined =>
      byId
        .get(attemptId(mark))
        ?.some((one) => byAuthority(one, mark) >= 0 && (mark.number ?? one.number) === one.number);
    const news = marked.filter((mark) => !isKnown(mark)).map(factOfAttempt);
    const added = news.length > 0 ? await this.record(news, { own: !this.store.computer }) : 0;
    return withDetails(added > 0 ? await resolve() : known, marked);
  }

  async pointsIn(stamps: readonly string[], job?: Job): Promise<Set<string>> {
    return new Set((await this.factsIn(stamps, job)).map(pointOf));
  }

  save(): Promise<DmasError | undefined> {
    return this.inTurn(() => this.store.save());
  }

  share(_stamps: readonly string[]): Promise<Localised | undefined> {
    return Promise.resolve(undefined);
  }

  async forget(point?: string): Promise<void> {
    await this.inTurn(async () => {
      await this.store.forget(point);
      const attempts = new Map(point ? [...this.copy.attempts].filter(([other]) => other !== point) : []);
      this.copy = { attempts, files: point ? this.copy.files : [] };
      await this.store.refresh({});
    });
  }

  async lighten(job: Job = {}): Promise<void> {
    await this.refresh(job);
    await this.inTurn(() => this.store.lighten(job));
    await this.refresh(job);
  }

  record(facts: readonly Fact[], { own, ifVersion }: Recording = {}): Promise<number> {
    return this.inTurn(async () => {
      const { store } = this;
      if (ifVersion !== undefined) await store.refresh({});
      if (ifVersion !== undefined && ifVersion !== store.version) throw historyError('JOURNAL_CHANGED');
      const statuses = ofKind(facts, 'status');
      const attempts = ofKind(facts, 'attempt');
      // The lines of a new file need no look at what is known.
      const made = new Set(newFacts(ofKind(facts, 'file'), store.fileFacts).map(({ stamp }) => stamp));
      const lines = attempts.filter(({ stamp }) => made.has(stamp) && !this.states().has(stamp));
      const others = lines.length === attempts.length ? [] : attempts;
      const known = await store.factsOn(
        new Set([...statuses.map(pointOf), ...others.map(({ key }) => pointOfKey(key))]),
      );
      const news = [
        ...(others.length > 0 ? newFacts(others, known) : lines),
        ...newRecords(statuses, ofKind(known, 'status')),
        ...newFacts(facts.filter(isFileFact), store.fileFacts),
      ];
      const owned = own ? news : news.filter(({ stamp = '' }) => store.inWorkbook.has(stamp));
      if (news.length > 0) await store.add(news, owned, ifVersion !== undefined);
      return news.length;
    });
  }

  protected factsIn(stamps: readonly string[], job: Job = {}): Promise<PointFact[]> {
    return this.readInTurn(() => this.store.factsIn(stamps), job);
  }

  protected states(): ReadonlyMap<string, FileState> {
    const { fileFacts: facts } = this.store;
    if (facts !== this.resolved.facts || this.copy.files !== this.resolved.ledger) {
      const states = fileStates(facts, this.copy.files);
      this.resolved = { facts, ledger: this.copy.files, states, files: trackedFiles(states) };
    }
    return this.resolved.states;
  }

  protected describe(): HistoryView {
    const { inWorkbook, version, isDurable, unreadable, canLighten } = this.store;
    this.states();
    return { files: this.resolved.files, inWorkbook, version, isDurable, unreadable, canLighten };
  }

  protected changed(): void {
    this.shown = undefined;
    for (const listener of this.listeners) listener();
  }

  /** A view gives up its reads when a flow starts, so that a click does not wait behind them. */
  private readInTurn<Result>(read: () => Promise<Result>, job: Job): Promise<Result> {
    return this.inTurn(() => {
      throwIfCancelled(job);
      return read();
    }, false);
  }

  /** Views read while flows write, so the stores are used by one at a time. */
  private inTurn<Result>(work: () => Promise<Result>, changes = true): Promise<Result> {
    const done = this.turn.then(work).finally(() => changes && this.changed());
    this.turn = done.catch(() => {});
    return done;
  }
}

/** Adds what only a mark or a reply tells: a status's comment, OMEGA's words, the blamed values. It changes no stage. */
export function withDetails(attempts: readonly Attempt[], versions: readonly Attempt[]): Attempt[] {
  const detailed = groupBy(
    versions.filter(({ status, blames, said }) => status ?? blames ?? said),
    attemptId,
  );
  if (detailed.size === 0) return [...attempts];
  return attempts.map((attempt) =>
    (detailed.get(attemptId(attempt)) ?? [])
      .filter((other) => byAuthority(attempt, other) === 0 && (other.number ?? attempt.number) === attempt.number)
      .reduce(withDetailsOf, attempt),
  );
}
