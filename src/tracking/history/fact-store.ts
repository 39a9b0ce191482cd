/** The facts of this computer and of the open workbook, as one. What the computer cannot keep is kept in memory. */
import { DmasError } from '../../base/error';
import { groupBy } from '../../base/groups';
import type { Job } from '../../base/job';
import { historyError } from './errors';
import {
  isFileFact,
  isPointFact,
  newFacts,
  pointOf,
  withoutDetails,
  type Fact,
  type FileFact,
  type PointFact,
} from './facts';
import type { CatchUp, ComputerStore, Part, ReadPart, WorkbookStore } from './stores';

export class FactStore {
  /** A new array whenever it changes. */
  fileFacts: readonly FileFact[] = [];
  /** It goes up when others have added facts. */
  version = 0;
  inWorkbook: ReadonlySet<string> = new Set();
  unreadable: DmasError | undefined;
  isHeavy = false;
  /** Absent if the browser refuses it. */
  computer: ComputerStore | undefined;

  private isRefused = false;
  private unstored: Fact[] = [];
  /** The workbook's own facts that it has yet to take. */
  private unwritten: Fact[] = [];
  private readonly parts = new Map<string, ReadPart & { readonly isOnComputer: boolean }>();
  private readonly damaged = new Map<string, DmasError>();
  /** All the facts on the points that were asked about, so that checking an edit does not read them again. */
  private readonly byPoint = new Map<string, PointFact[]>();

  constructor(
    private readonly workbook: WorkbookStore,
    private readonly openComputer: () => Promise<ComputerStore | undefined>,
  ) {}

  async refresh(job: Job): Promise<void> {
    const [{ parts, isHeavy }] = await Promise.all([this.workbook.list(job), this.catchUp()]);
    const isUnread = ({ digest }: Part): boolean => !this.parts.has(digest) && !this.damaged.has(digest);
    if (parts.some(isUnread)) {
      this.version++;
      const known = await this.ask((computer) => computer.knownParts(parts.filter(isUnread)));
      for (const part of known ?? []) this.parts.set(part.digest, { ...part, isOnComputer: true });
      await this.readParts(parts.filter(isUnread), job);
    }
    this.unreadable = parts.flatMap(({ digest }) => this.damaged.get(digest) ?? [])[0];
    this.isHeavy = isHeavy && parts.every(({ digest }) => this.parts.get(digest)?.isOnComputer);
    const stamps = parts.flatMap(({ digest }) => this.parts.get(digest)?.stamps ?? []);
    this.inWorkbook = new Set([...stamps, ...this.unwritten.flatMap(({ stamp }) => stamp ?? [])]);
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
    this.inWorkbook = new Set([...this.inWorkbook, ...own.flatMap(({ stamp }) => stamp ?? [])]);
  }

  /** The workbook drops its oldest parts only if the computer has them. */
  async save(): Promise<DmasError | undefined> {
    // Such facts are not worth a part, nor the user's Ctrl+Z: they wait for the next one.
    if (this.unwritten.every(({ kind }) => kind === 'declared' || kind === 'transfer')) return undefined;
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

  /** Whether the computer has every fact. */
  get isDurable(): boolean {
    return this.computer !== undefined && this.unstored.length === 0;
  }

  async lighten(job: Job): Promise<void> {
    await this.noteWritten(await this.workbook.lighten(job), true);
  }

  async forget(point?: string): Promise<void> {
    await this.ask((computer) => (point ? computer.remove([point], (facts) => facts) : computer.clear()));
    this.unstored = point ? this.unstored.filter((fact) => !isPointFact(fact) || pointOf(fact) !== point) : [];
    this.startAgain([]);
  }

  private async catchUp(): Promise<void> {
    const ask = async (): Promise<CatchUp | undefined> => {
      if (!this.isRefused) this.computer ??= await this.openComputer();
      this.isRefused = this.computer === undefined;
      return this.computer?.catchUp();
    };
    const wasOpen = this.computer !== undefined;
    const drop = (): undefined => (this.computer = undefined);
    // A browser closes the database when its storage is cleared, and Safari when it has been idle.
    const news = await ask().catch(() => (drop(), ask().catch(drop)));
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
    this.version++;
  }

  private async readParts(parts: readonly Part[], job: Job): Promise<void> {
    const contents = parts.length === 0 ? [] : await this.workbook.read(parts, job);
    const read: ReadPart[] = [];
    const facts = parts.flatMap(({ digest }, index) => {
      const content = contents[index] ?? [];
      if (content instanceof DmasError) return (this.damaged.set(digest, content), []);
      read.push({ digest, stamps: [...new Set(content.flatMap(({ stamp }) => stamp ?? []))] });
      return content;
    });
    if (read.length === 0) return;
    const known = [...this.fileFacts, ...(await this.factsIn([...new Set(read.flatMap(({ stamps }) => stamps))]))];
    const isOnComputer = await this.keep(newFacts(facts, known), read, false);
    for (const part of read) this.parts.set(part.digest, { ...part, isOnComputer });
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
