/** The facts of this computer and of the open workbook, as one. What the computer cannot keep is kept in memory. */
import { DmasError } from '../../base/error';
import { groupBy } from '../../base/groups';
import { nextTask, throwIfCancelled, type Job } from '../../base/job';
import { historyError } from './errors';
import {
  isFileFact,
  isPointFact,
  newFacts,
  pointOf,
  stampsOf,
  withoutDetails,
  type Fact,
  type FileFact,
  type PointFact,
} from './facts';
import type { CatchUp, ComputerStore, OpenComputer, Part, ReadPart, WorkbookStore } from './stores';

/** Office restarts a pane that is busy for five seconds, so a long history is copied in turns. */
const FACTS_AT_ONCE = 20_000;
/** Trying again will not cure these. Any other failure of Excel's stops the flow, rather than let it go on blind. */
const LASTING = ['EXCEL_FAILED', 'EXCEL_DENIED'];

export class FactStore {
  /** A new array whenever it changes. */
  fileFacts: readonly FileFact[] = [];
  /** It goes up when others have added facts. */
  version = 0;
  inWorkbook: ReadonlySet<string> = new Set();
  /** Absent if the browser refuses it, or if it cannot be read. */
  computer: ComputerStore | undefined;

  private isHeavy = false;
  private isAllOnComputer = false;
  /** The computer is not tried again while this pane is open. `problem` is absent if the browser keeps nothing. */
  private givenUp: { readonly problem?: DmasError } | undefined;
  private workbookFailure: DmasError | undefined;
  private damage: DmasError | undefined;
  private mayHaveLostFacts = false;
  private unstored: Fact[] = [];
  /** The workbook's own facts that it has yet to take. */
  private unwritten: Fact[] = [];
  private readonly parts = new Map<string, ReadPart & { readonly isOnComputer: boolean }>();
  private readonly damaged = new Map<string, DmasError>();
  /** All the facts on the points that were asked about, so that checking an edit does not read them again. */
  private readonly byPoint = new Map<string, PointFact[]>();

  constructor(
    private readonly workbook: WorkbookStore,
    private readonly openComputer: OpenComputer,
  ) {}

  /** Why some facts may be missing. */
  get unreadable(): DmasError | undefined {
    return this.workbookFailure ?? this.damage ?? this.givenUp?.problem;
  }

  /** Whether the computer has every fact. */
  get isDurable(): boolean {
    return this.computer !== undefined && this.unstored.length === 0;
  }

  get canLighten(): boolean {
    return this.isHeavy && this.isAllOnComputer && this.isDurable && this.unreadable === undefined;
  }

  async refresh(job: Job): Promise<void> {
    const [listing] = await Promise.allSettled([this.workbook.list(job), this.catchUp()]);
    if (this.mayHaveLostFacts) await this.learn(this.unwritten, [], job);
    this.mayHaveLostFacts = false;
    try {
      if (listing.status === 'rejected') throw listing.reason;
      this.isHeavy = listing.value.isHeavy;
      await this.takeIn(listing.value.parts, job);
      this.workbookFailure = undefined;
    } catch (error) {
      if (!(error instanceof DmasError && LASTING.includes(error.code))) throw error;
      this.workbookFailure = error;
    }
  }

  async factsOn(points: ReadonlySet<string>): Promise<PointFact[]> {
    const missing = [...points].filter((point) => !this.byPoint.has(point));
    if (missing.length > 0) {
      const stored = (await this.ask((computer) => computer.factsOn(missing))) ?? [];
      const found = groupBy([...stored, ...this.unstored.filter(isPointFact)], pointOf);
      for (const point of missing) this.byPoint.set(point, found.get(point) ?? []);
    }
    return [...points].flatMap((point) => this.byPoint.get(point) ?? []);
  }

  /** By `stamp`, or by `sdem`. */
  async factsIn(stamps: readonly string[]): Promise<PointFact[]> {
    const wanted = new Set<string | undefined>(stamps);
    const stored = (await this.ask((computer) => computer.factsIn(stamps))) ?? [];
    const isWanted = (fact: PointFact): boolean =>
      wanted.has(fact.stamp) || (fact.kind === 'status' && wanted.has(fact.sdem));
    return [...stored, ...this.unstored.filter(isPointFact)].filter(isWanted);
  }

  /** `own` are those of the facts that the workbook is to have too. */
  async add(facts: readonly Fact[], own: readonly Fact[], ifCaughtUp: boolean): Promise<void> {
    await this.keep(facts, [], ifCaughtUp);
    this.unwritten = [...this.unwritten, ...own.map(withoutDetails)];
    this.inWorkbook = new Set([...this.inWorkbook, ...stampsOf(own)]);
  }

  /** The workbook drops its oldest parts only if the computer has them. */
  async save(): Promise<DmasError | undefined> {
    // Such facts are not worth a part, nor the user's Ctrl+Z: they wait for the next one.
    if (this.unwritten.every(({ kind }) => kind === 'declared' || kind === 'transfer')) return undefined;
    if (this.workbookFailure) return this.workbookFailure;
    try {
      const areSafe = this.isDurable;
      const mayDrop = (part?: Part): boolean => (part ? this.parts.get(part.digest)?.isOnComputer === true : areSafe);
      await this.noteWritten(await this.workbook.append(this.unwritten, mayDrop), areSafe);
      this.unwritten = [];
      return undefined;
    } catch (error) {
      if (!(error instanceof DmasError)) throw error;
      return error;
    }
  }

  /** It does nothing if a co-author has done it first. */
  async lighten(job: Job): Promise<void> {
    if (this.canLighten) await this.noteWritten(await this.workbook.lighten(job), true);
    else if (this.isHeavy) throw this.unreadable ?? historyError('COMPUTER_HISTORY_FAILED');
  }

  async forget(point?: string): Promise<void> {
    if (this.givenUp?.problem) throw this.givenUp.problem;
    await this.ask((computer) => computer.forget(point));
    const isKept = (fact: Fact): boolean => point !== undefined && !(isPointFact(fact) && pointOf(fact) === point);
    this.unstored = this.unstored.filter(isKept);
    this.unwritten = this.unwritten.filter(isKept);
    if (this.computer) await this.catchUp();
    else this.startAgain([]);
  }

  private async catchUp(): Promise<void> {
    if (this.givenUp) return;
    const wasOpen = this.computer !== undefined;
    const reopen = async (): Promise<CatchUp | undefined> => (this.computer = await this.openComputer())?.catchUp();
    let news: CatchUp | undefined;
    try {
      // A browser closes the database when its storage is cleared, and Safari when it has been idle.
      news = await (this.computer?.catchUp().catch(reopen) ?? reopen());
      if (!news) this.givenUp = { problem: wasOpen ? historyError('COMPUTER_HISTORY_UNREAD') : undefined };
    } catch (error) {
      this.computer = undefined;
      this.givenUp = {
        problem: error instanceof DmasError ? error : historyError('COMPUTER_HISTORY_UNREAD', {}, error),
      };
    }
    if (news ? news.isAll : wasOpen) this.startAgain(news?.facts ?? []);
    else if (news?.hasChanged) {
      this.fileFacts = [...this.fileFacts, ...news.facts];
      this.byPoint.clear();
      this.version++;
    }
  }

  /** The computer may have lost facts, so the workbook's parts no longer count as read. */
  private startAgain(facts: readonly FileFact[]): void {
    this.fileFacts = [...facts, ...this.unstored.filter(isFileFact)];
    this.byPoint.clear();
    this.parts.clear();
    this.damaged.clear();
    this.mayHaveLostFacts = true;
    this.version++;
  }

  /** Reads those of the workbook's parts that this computer has not read before. */
  private async takeIn(parts: readonly Part[], job: Job): Promise<void> {
    const isUnread = ({ digest }: Part): boolean => !this.parts.has(digest) && !this.damaged.has(digest);
    if (parts.some(isUnread)) {
      this.version++;
      const known = await this.ask((computer) => computer.knownParts(parts.filter(isUnread)));
      for (const part of known ?? []) this.parts.set(part.digest, { ...part, isOnComputer: true });
      await this.readParts(parts.filter(isUnread), job);
    }
    this.damage = parts.flatMap(({ digest }) => this.damaged.get(digest) ?? [])[0];
    this.isAllOnComputer = parts.every(({ digest }) => this.parts.get(digest)?.isOnComputer);
    const stamps = parts.flatMap(({ digest }) => this.parts.get(digest)?.stamps ?? []);
    this.inWorkbook = new Set([...stamps, ...stampsOf(this.unwritten)]);
  }

  private async readParts(parts: readonly Part[], job: Job): Promise<void> {
    if (parts.length === 0) return;
    const contents = await this.workbook.read(parts, job);
    const read = parts.map(({ digest }, index) => ({ digest, stamps: stampsOf(contents[index]?.facts ?? []) }));
    // A damaged part is read, and reported, each time that the pane opens.
    const whole = read.filter((_, index) => !contents[index]?.problem);
    const isStored = await this.learn(
      contents.flatMap(({ facts }) => facts),
      whole,
      job,
    );
    read.forEach((part, index) => {
      const problem = contents[index]?.problem;
      if (problem) this.damaged.set(part.digest, problem);
      this.parts.set(part.digest, { ...part, isOnComputer: isStored && !problem });
    });
  }

  /** Keeps those of the facts that are new, and then notes the parts as read. Resolves as `keep` does. */
  private async learn(facts: readonly Fact[], parts: readonly ReadPart[], job: Job): Promise<boolean> {
    if (facts.length + parts.length === 0) return true;
    const inTurn = facts.length > FACTS_AT_ONCE ? [...groupBy(facts, ({ stamp }) => stamp).values()].flat() : facts;
    for (let from = 0; ; from += FACTS_AT_ONCE) {
      const some = inTurn.slice(from, from + FACTS_AT_ONCE);
      const news = newFacts(some, [...this.fileFacts, ...(await this.factsIn(stampsOf(some)))]);
      if (from + FACTS_AT_ONCE >= inTurn.length) return this.keep(news, parts, false);
      await this.keep(news, [], false);
      await nextTask();
      throwIfCancelled(job);
    }
  }

  private async noteWritten(parts: readonly ReadPart[], areSafe: boolean): Promise<void> {
    const isOnComputer = areSafe && (await this.keep([], parts, false));
    for (const part of parts) this.parts.set(part.digest, { ...part, isOnComputer });
  }

  /** Whether the computer has them now. They count either way. */
  private async keep(facts: readonly Fact[], parts: readonly ReadPart[], ifCaughtUp: boolean): Promise<boolean> {
    const isStored = await this.computer?.add([...this.unstored, ...facts], parts, ifCaughtUp).catch(() => undefined);
    if (isStored === false) throw historyError('JOURNAL_CHANGED');
    this.unstored = isStored ? [] : [...this.unstored, ...facts];
    if (facts.some(isFileFact)) this.fileFacts = [...this.fileFacts, ...facts.filter(isFileFact)];
    for (const fact of facts) if (isPointFact(fact)) this.byPoint.get(pointOf(fact))?.push(fact);
    return isStored === true;
  }

  /** To go on without facts that the computer has could send a request twice, so a failure stops the flow. */
  private async ask<Answer>(question: (computer: ComputerStore) => Promise<Answer>): Promise<Answer | undefined> {
    try {
      return this.computer && (await question(this.computer));
    } catch (cause) {
      throw historyError('COMPUTER_HISTORY_FAILED', {}, cause);
    }
  }
}
