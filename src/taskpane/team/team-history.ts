/**
 * The history of a pane that has a gateway. The ledger judges every file and call that it has acknowledged. The pane
 * posts its outbox, asks, and keeps a copy of the answer for when the gateway is down.
 */
import { addDays, parisToday } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import type { Job } from '../../base/job';
import type { Localised } from '../../base/wording';
import { MOST_FILES, MOST_POINTS } from '../../protocol/attempts';
import type { DepositView } from '../../protocol/deposits';
import type { Attempt } from '../../tracking/attempt';
import { isOmegasWord } from '../../tracking/claims';
import { isPlaceholder } from '../../tracking/history/attempts';
import type { FactStore } from '../../tracking/history/fact-store';
import { factOfAttempt, type Fact } from '../../tracking/history/facts';
import type { TrackedFile } from '../../tracking/history/files';
import type { HistoryView } from '../../tracking/history/history';
import { LocalHistory } from '../../tracking/history/local-history';
import { factsOfReport } from '../../tracking/import/facts-of-replies';
import { QUIET_DAYS } from '../../tracking/life-cycle';
import { pointOfKey } from '../../tracking/request-key';
import type { Context } from '../kernel/pane';
import { historyOf } from '../workbook/wiring';
import { callGateway, Declined, greetGateway, ignoreExpectedError } from './call';
import { link } from './link';
import { declarationOf, outboxOf, statusesOf } from '../../protocol/outbox';
import { TEAM } from './wording/team';

/** How long a check waits for a sign of life, and how long once the gateway is known to be down. */
const GREETING_MS = { usual: 4_000, down: 1_500 };
/** A check does not wait for a long outbox, which counts all the same. */
const POSTED_BEFORE_A_CHECK = 5;
/** The copy keeps the newest of each. */
const KEPT = { points: 20_000, files: 2_000 };

export async function teamHistoryOf(pane: Context): Promise<TeamHistory> {
  return (await historyOf(pane)) as TeamHistory;
}

export class TeamHistory extends LocalHistory {
  /** The run of the web service that this pane is at work on. Any other that has no end is closed. */
  activeRun: string | undefined;

  /** Since the last `refresh`. */
  private asked = new Set<string>();
  private reach: HistoryView['ledger'];
  private notReceived: ReadonlySet<string> = new Set();
  private readonly rejected = new Set<string>();
  private hasReadCopy = false;
  private talking: Promise<unknown> = Promise.resolve();

  constructor(
    store: FactStore,
    private readonly pane: Context,
  ) {
    super(store);
  }

  override async refresh(job?: Job): Promise<void> {
    this.asked = new Set();
    this.reach = undefined;
    await super.refresh(job);
    if (this.hasReadCopy) return;
    this.hasReadCopy = true;
    this.copy = (await this.store.computer?.ledgerCopy().catch(() => undefined)) ?? this.copy;
    this.changed();
  }

  override async attemptsOn(
    points: ReadonlySet<string>,
    job: Job = {},
    marked: readonly Attempt[] = [],
  ): Promise<Attempt[]> {
    await this.oneAtATime(async () => {
      const unasked = [...points].filter((point) => !this.asked.has(point));
      if (unasked.length === 0 || this.reach === 'unavailable') return;
      const isAsked = await this.consult(unasked, marked, { signal: job.signal }).catch(ignoreExpectedError);
      this.reach = isAsked ? 'asked' : 'unavailable';
      this.changed();
    });
    return super.attemptsOn(points, job, marked);
  }

  override async share(stamps: readonly string[]): Promise<Localised | undefined> {
    const { status, me } = link(this.pane).get();
    if (status === 'ready') await this.oneAtATime(() => this.postOutbox(stamps)).catch(ignoreExpectedError);
    if (!outboxOf(this.states()).some(([stamp]) => stamps.includes(stamp))) return undefined;
    return me?.role === 'viewer' ? TEAM.viewerUndeclared : TEAM.undeclared;
  }

  /** Posts the whole outbox, and asks after the files that may have news. It throws if the gateway cannot be asked. */
  catchUp(job: Job = {}): Promise<void> {
    return this.oneAtATime(async () => {
      await this.postOutbox();
      await this.ask([], this.awaitedFiles(), job);
    });
  }

  /** The gateway has taken a file, or declined it: what it had said of those points no longer holds. */
  noteOffer(view?: DepositView): Promise<void> {
    this.asked = new Set();
    return this.oneAtATime(() => this.hear(view ? [view] : [], new Map()));
  }

  /** The files that the ledger may yet have news of, oldest first. One that was given up may have been on its way. */
  awaitedFiles(): TrackedFile[] {
    const quietBefore = addDays(parisToday(), -QUIET_DAYS);
    const isAwaited = (file: TrackedFile): boolean =>
      isOmegasWord(file)
        ? file.reports.length === 0 && file.day >= parisToday()
        : file.day > quietBefore || file.stage === 'unknown';
    return this.view().files.filter(isAwaited).slice(-MOST_FILES);
  }

  protected override describe(): HistoryView {
    const { day = '', quotaLeft: left } = link(this.pane).get().me ?? {};
    const teamQuota = left === undefined ? undefined : { day, left };
    return { ...super.describe(), ledger: this.reach, notReceived: this.notReceived, teamQuota };
  }

  private async consult(points: readonly string[], marked: readonly Attempt[], job: Job): Promise<true> {
    const isFirst = this.reach === undefined;
    const isDown = link(this.pane).get().status === 'down';
    if (isFirst) await greetGateway(this.pane, { ...job, timeoutMs: isDown ? GREETING_MS.down : GREETING_MS.usual });
    await this.postOutbox(
      outboxOf(this.states())
        .slice(0, POSTED_BEFORE_A_CHECK)
        .map(([stamp]) => stamp),
    );

    // A run is closed before its points are asked about, so that the answer is final.
    const known = [...(await super.attemptsOn(new Set(points))), ...marked];
    const open = new Set(known.filter(isPlaceholder).map(({ stamp }) => stamp));
    const ended: string[] = [];
    for (const name of this.mayPost() ? open : []) {
      if (name === this.activeRun || this.states().get(name)?.kinds.has('runEnd')) continue;
      if ((await callGateway(this.pane, 'closeChf', { ...job, name })).ended) ended.push(name);
    }
    const ofRuns = [
      ...(await this.pointsIn(ended)),
      ...known.flatMap(({ stamp, key }) => (ended.includes(stamp) ? pointOfKey(key) : [])),
    ];
    await this.ask([...new Set([...points, ...ofRuns])], isFirst ? this.awaitedFiles() : [], job);
    const calls = ofRuns
      .flatMap((point) => this.copy.attempts.get(point) ?? [])
      .filter(({ service, provisional }) => service && !provisional);
    if (ended.length > 0)
      await this.record([...calls.map(factOfAttempt), ...ended.map((stamp): Fact => ({ kind: 'runEnd', stamp }))], {
        own: true,
      });
    return true;
  }

  private async ask(points: readonly string[], files: readonly TrackedFile[], job: Job): Promise<void> {
    const { asked } = this;
    for (let at = 0; at < points.length || (at === 0 && files.length > 0); at += MOST_POINTS) {
      const body = { points: points.slice(at, at + MOST_POINTS), files: at === 0 ? files.map(({ name }) => name) : [] };
      const { attempts, files: views = [] } = await callGateway(this.pane, 'attempts', { ...job, body });
      const found = groupBy(attempts, ({ key }) => pointOfKey(key));
      if (at === 0 && files.length > 0) {
        const absent = files.filter(
          ({ stamp, stage }) => stage === 'unknown' && !views.some((view) => view.stamp === stamp),
        );
        this.notReceived = new Set(absent.map(({ stamp }) => stamp));
      }
      await this.hear(views, new Map(body.points.map((point) => [point, found.get(point) ?? []])));
      for (const point of body.points) asked.add(point);
    }
  }

  /** Replaces that part of the copy. What OMEGA or its server has said is also recorded, since it can never change. */
  private async hear(views: readonly DepositView[], answered: ReadonlyMap<string, readonly Attempt[]>): Promise<void> {
    const states = this.states();
    const facts = views.flatMap(({ name, stamp, stage, reply }): Fact[] => {
      if (!states.get(stamp)?.made) return [];
      return reply ? factsOfReport(reply, stamp, name) : stage === 'sent' ? [{ kind: 'transfer', stamp }] : [];
    });
    const heard = views.map(({ reply: _, ...view }) => ({
      ...view,
      knew: states.get(view.stamp)?.isDeclared ? states.get(view.stamp)?.digest : undefined,
    }));
    const replaced = new Set([...views, ...[...answered.values()].flat()].map(({ stamp }) => stamp));
    const { files, attempts } = this.copy;
    const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
    const byStamp = (a: { stamp: string }, b: { stamp: string }): number => a.stamp.localeCompare(b.stamp);
    const newFiles = [...files.filter(({ stamp }) => !replaced.has(stamp)), ...heard]
      .sort(byStamp)
      .slice(-Math.max(KEPT.files, heard.length));
    const changes = [...answered].filter(([point, some]) => !isSame(attempts.get(point) ?? [], some));
    const hasNewFiles = !isSame(files, newFiles);
    if (hasNewFiles || changes.length > 0) {
      const changed = new Set(changes.map(([point]) => point));
      const all = [
        ...[...attempts].filter(([point]) => !changed.has(point)),
        ...changes.filter(([, some]) => some.length > 0),
      ];
      this.copy = { files: hasNewFiles ? newFiles : files, attempts: new Map(all) };
      // Without its copy, a pane whose gateway is down still has the rows' marks, and says that it could not ask.
      void this.store.computer
        ?.keepLedgerCopy({ ...this.copy, attempts: new Map(all.slice(-KEPT.points)) })
        .catch(() => {});
    }
    this.notReceived = new Set([...this.notReceived].filter((stamp) => !replaced.has(stamp)));
    await this.record(facts);
  }

  /** @param stamps Default: all of it. */
  private async postOutbox(stamps?: readonly string[]): Promise<void> {
    for (const [stamp, state] of this.mayPost() ? outboxOf(this.states()) : []) {
      if (stamps?.includes(stamp) === false || this.rejected.has(stamp + state.digest)) continue;
      const { made, digest } = state;
      const facts = await this.factsIn([stamp]);
      try {
        const view =
          made &&
          (await callGateway(this.pane, 'declare', { name: made.name, body: declarationOf(made, state, facts) }));
        for (const body of made ? [] : statusesOf(facts)) await callGateway(this.pane, 'addStatuses', { body });
        await this.record([{ kind: 'declared', stamp, digest }]);
        if (view) await this.hear([view], new Map());
      } catch (error) {
        // One that the gateway will not have must not keep back the others.
        if (!(error instanceof Declined && [400, 409, 413, 422].includes(error.status))) throw error;
        this.rejected.add(stamp + digest);
      }
    }
  }

  private mayPost(): boolean {
    const role = link(this.pane).get().me?.role;
    return role !== undefined && role !== 'viewer';
  }

  /** So that an older answer never replaces a newer one. */
  private oneAtATime(work: () => Promise<void>): Promise<void> {
    const done = this.talking.then(work);
    this.talking = done.catch(() => {});
    return done;
  }
}
