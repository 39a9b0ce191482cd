/**
 * What a workbook has exported. It is kept in parts that never change: a save adds new ones, then removes those that
 * they replace. Parts merge in any order, so neither a save that is cut short nor two at once can lose anything.
 */
import { DmasError } from '../../base/error';
import { groupBy } from '../../base/groups';
import { runSteps, type Job } from '../../base/job';
import { eachInSteps } from '../../base/steps';
import { mergeAttempts, type Attempt } from '../attempt';
import { readAttempt, stampInText, writeAttempt, type Shared } from '../attempt-text';
import { pointOfKey } from '../request-key';
import { journalError, mergeEntries, sharedBy, type ExportEntry } from './entries';
import { baseName, EXPORTS, LONG, type NewPart, type Part, type PartStore } from './parts';
import {
  homeOf,
  lengthOf,
  linesHolding,
  linesOf,
  linesOnPoints,
  PILE,
  RECENT,
  shelfOf,
  sievedParts,
  sieveName,
} from './shelves';
import { Stock } from './stock';

export interface JournalChanges {
  readonly entries?: readonly ExportEntry[];
  readonly attempts?: readonly Attempt[];
}

/** Failures that trying again will not cure. Any other one stops the work rather than let it go on blind. */
const LASTING = /^(JOURNAL_DAMAGED|JOURNAL_NEWER|EXCEL_FAILED|EXCEL_DENIED)$/;

export class Journal {
  /** Oldest first. A new array whenever one changes. */
  entries: readonly ExportEntry[] = [];
  /** Why what is stored cannot be read. It is then never written over, and only what was noted since counts. */
  unreadable: DmasError | undefined;

  private readonly stock: Stock;
  private shared = new Map<string, Shared>();
  /** Noted, and not stored yet. It counts for as long as this object lives. */
  private pending: { entries: ExportEntry[]; lines: string[] } = { entries: [], lines: [] };

  private saving: Promise<void> = Promise.resolve();

  constructor(store: PartStore) {
    this.stock = new Stock(store);
  }

  /** Catches up with what is stored. Call it before each use: a co-author may have exported. */
  async refresh(job: Job = {}): Promise<void> {
    const before = this.unreadable ? undefined : this.listsOfExports();
    this.unreadable = undefined;
    await this.guarded(async () => {
      await this.stock.relist(job);
      await this.stock.load(this.stock.named([EXPORTS, RECENT]), job);
    });
    if (before !== this.listsOfExports()) this.index();
  }

  /** Every attempt on these points, merged. */
  async attemptsOn(points: ReadonlySet<string>, job: Job = {}): Promise<Attempt[]> {
    const places = placesOf(points);
    await this.guarded(() => this.stock.loadHolding(places, job));
    const lines = this.pending.lines.filter((line) => points.has(pointOfKey(line)));
    for (const part of this.stock.named([EXPORTS, RECENT, ...places.keys()])) {
      if (!this.stock.contentOf(part)) continue;
      const some = new Set(places.get(baseName(part)) ?? points);
      for (const line of linesOnPoints(this.stock.linesIn(part), some)) lines.push(line);
    }
    return this.attemptsOf(lines, job);
  }

  /** The attempts of one export, in the order of its lines. `likelyPoints` may spare reading the whole journal. */
  async attemptsIn(entry: ExportEntry, likelyPoints: ReadonlySet<string>, job: Job = {}): Promise<Attempt[]> {
    const piece = stampInText(entry.stamp);
    let attempts: Attempt[] = [];
    const widenings = [
      () => Promise.resolve(),
      () => this.stock.loadHolding(placesOf(likelyPoints), job),
      () => this.stock.load(this.stock.parts, job),
    ];
    for (const widen of widenings) {
      await this.guarded(widen);
      const texts = [this.pending.lines.join('\n'), ...this.stock.parts.map((part) => this.stock.linesIn(part))];
      attempts = await this.attemptsOf(
        texts.flatMap((text) => linesHolding(text, piece)),
        job,
      );
      if (new Set(attempts.map(({ line }) => line)).size >= entry.requests) break;
    }
    return attempts;
  }

  /** Takes changes into account at once. `save` stores them. */
  note({ entries = [], attempts = [] }: JournalChanges): void {
    this.pending.entries.push(...entries);
    if (entries.length > 0) this.index();
    for (const attempt of attempts) this.pending.lines.push(this.lineOf(attempt));
  }

  /** Those of the merged `attempts` that say more than `known`, which came from this journal. */
  newsAmong(attempts: readonly Attempt[], known: readonly Attempt[]): Attempt[] {
    const lines = new Set(known.map((attempt) => this.lineOf(attempt)));
    return attempts.filter((attempt) => !lines.has(this.lineOf(attempt)));
  }

  /** Throws `JOURNAL_CHANGED` if someone else has saved since `refresh`: what was decided since may double a request. */
  async confirmUnchanged(job: Job = {}): Promise<void> {
    if (this.unreadable) return;
    if (await this.stock.hasGrown(job)) throw journalError('JOURNAL_CHANGED');
  }

  /** Stores what was noted, if anything. If it throws, that still counts, and the next save tries again. */
  save(job: Job = {}): Promise<void> {
    const saved = this.saving.then(() => this.saveNow(job));
    this.saving = saved.catch(() => {});
    return saved;
  }

  private async saveNow(job: Job): Promise<void> {
    const [entries, lines] = [[...this.pending.entries], [...this.pending.lines]];
    if (entries.length + lines.length === 0) return;
    const left = this.headsToLeave(entries, lines);
    const heads = this.stock.named([EXPORTS, RECENT]).filter((part) => !left.includes(part));
    const stampsLeft = new Set(this.stock.entriesIn(left).map(({ stamp }) => stamp));
    const listed = this.entries.filter(({ stamp }) => !stampsLeft.has(stamp));
    const recent = this.merged(this.linesOfAll(heads), lines);
    const { added, removed } = await this.putAway(recent, job);
    if (this.unreadable) throw this.unreadable;
    added.push({ name: EXPORTS, text: JSON.stringify(listed) });
    await this.stock.replace([...heads, ...removed], added, listed, job);
    // What was noted meanwhile waits for the next save.
    this.pending = {
      entries: this.pending.entries.slice(entries.length),
      lines: this.pending.lines.slice(lines.length),
    };
  }

  /**
   * A small save rewrites the short parts alone, until they are long in their turn. It never leaves two versions of an
   * export, since the order of the parts could not tell which is the later.
   */
  private headsToLeave(entries: readonly ExportEntry[], lines: readonly string[]): Part[] {
    const heads = this.stock.named([EXPORTS, RECENT]);
    const long = heads.filter((part) => this.stock.contentOf(part)?.isLong);
    const short = heads.filter((part) => !long.includes(part));
    const written = new Set([...this.stock.entriesIn(short), ...entries].map(({ stamp }) => stamp));
    const isSmall = lengthOf(lines) < LONG;
    const isTidy = new Set(long.map(({ name }) => name)).size === long.length;
    return isSmall && isTidy && !this.stock.entriesIn(long).some(({ stamp }) => written.has(stamp)) ? long : [];
  }

  /** The parts that take the recent lines, and the piles and shelves that those replace. */
  private async putAway(recent: string[], job: Job): Promise<{ added: NewPart[]; removed: Part[] }> {
    const piles = this.stock.named([PILE]);
    const home = homeOf(recent, piles.length);
    if (home === RECENT) return { added: [{ name: RECENT, text: recent.join('\n') }], removed: [] };
    if (home === PILE) return { added: sievedParts(PILE, recent), removed: [] };

    await this.guarded(() => this.stock.load(piles, job));
    const moving = groupBy([...this.linesOfAll(piles), ...recent], (line) => shelfOf(pointOfKey(line)));
    await this.guarded(() => this.stock.load(this.stock.named(moving.keys()), job));
    const added: NewPart[] = [];
    const shelve = ([name, more]: [string, string[]]): void => {
      added.push(...sievedParts(name, this.merged(this.linesOfAll(this.stock.named([name])), more)));
    };
    await runSteps(eachInSteps([...moving], shelve, 1), job);
    const emptied = [PILE, ...moving.keys()];
    return { added, removed: [...this.stock.named(emptied), ...this.stock.named(emptied.map(sieveName))] };
  }

  private linesOfAll(parts: readonly Part[]): string[] {
    return parts.flatMap((part) => linesOf(this.stock.linesIn(part)));
  }

  private listsOfExports(): string {
    return this.stock
      .named([EXPORTS])
      .flatMap((part) => (this.stock.contentOf(part) ? part.id : []))
      .join();
  }

  private async guarded(read: () => Promise<void>): Promise<void> {
    try {
      if (!this.unreadable) await read();
    } catch (error) {
      if (!(error instanceof DmasError && LASTING.test(error.code))) throw error;
      this.unreadable = error;
    }
  }

  private index(): void {
    const versions = groupBy(
      [...this.stock.entriesIn(this.stock.parts), ...this.pending.entries],
      ({ stamp }) => stamp,
    );
    this.entries = [...versions.values()].map((some) => some.reduce(mergeEntries)).sort((a, b) => a.time - b.time);
    this.shared = new Map(this.entries.map((entry) => [entry.stamp, sharedBy(entry)]));
  }

  /** A journal outlives its rows, so it keeps nothing that describes a customer or their meter. */
  private lineOf(attempt: Attempt): string {
    const { code, published, sequence, changedOn, scheduledFor, doneOn, notDoneOn, reason } = attempt.status ?? {};
    const status = attempt.status && { code, published, sequence, changedOn, scheduledFor, doneOn, notDoneOn, reason };
    const blames = attempt.blames?.map(({ field, code }) => ({ field, code }));
    return writeAttempt({ ...attempt, status, blames, said: undefined } as Attempt, this.shared.get(attempt.stamp));
  }

  private readLine(line: string): Attempt | undefined {
    return readAttempt(line, (stamp) => this.shared.get(stamp));
  }

  private async attemptsOf(lines: readonly string[], job: Job): Promise<Attempt[]> {
    const attempts: Attempt[] = [];
    const readAll = eachInSteps(lines, (line) => {
      const attempt = this.readLine(line);
      if (attempt === undefined) return;
      attempts.push(attempt);
      // One that was taken from a mark has a stage of its own, which its file's may have overtaken.
      const shared = this.shared.get(attempt.stamp);
      if (shared && !attempt.status && shared.learnt !== attempt.learnt)
        attempts.push({ ...attempt, ...shared, blames: undefined });
    });
    await runSteps(readAll, job);
    return mergeAttempts(attempts);
  }

  /** One line for each attempt. A line whose export a co-author has yet to send stays as it is. */
  private merged(lines: readonly string[], more: readonly string[]): string[] {
    const touched = new Set(more.map(pointOfKey));
    const kept = lines.filter((line) => !touched.has(pointOfKey(line)));
    const open = [...lines.filter((line) => touched.has(pointOfKey(line))), ...more];
    for (const versions of groupBy(open, pointOfKey).values()) {
      const attempts = versions.length === 1 ? [undefined] : versions.map((line) => this.readLine(line));
      kept.push(...versions.filter((_, index) => attempts[index] === undefined));
      for (const attempt of mergeAttempts(attempts.filter((read) => read !== undefined)))
        kept.push(this.lineOf(attempt));
    }
    return [...new Set(kept)];
  }
}

/** The points that each pile or shelf is to be asked about. */
function placesOf(points: ReadonlySet<string>): Map<string, readonly string[]> {
  return new Map([...groupBy(points, shelfOf), [PILE, [...points]]]);
}
