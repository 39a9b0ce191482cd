/**
 * What a workbook has exported. It is kept in parts that never change: a save adds new ones, then removes those that
 * they replace. Parts merge in any order, so neither a save that is cut short nor two at once can lose anything.
 */
import * as z from 'zod/mini';
import { DmasError } from '../../base/error';
import { groupBy } from '../../base/groups';
import { runSteps, type Job } from '../../base/job';
import { eachInSteps } from '../../base/steps';
import { mergeAttempts, type Attempt } from '../attempt';
import { readAttempt, stampInText, writeAttempt, type Shared } from '../attempt-text';
import { pointOfKey } from '../request-key';
import { entrySchema, journalError, mergeEntries, sharedBy, type ExportEntry } from './entries';
import { linesHolding, linesOf, linesOnPoints, overflow, RECENT, shelfOf } from './shelves';
import { openVersion1 } from './version-1';

/** The part that lists the exports, as JSON. In version 1 it is the whole journal. */
export const EXPORTS = 'exports';

export interface Part {
  readonly id: string;
  readonly name: string;
}

export interface NewPart {
  readonly name: string;
  readonly text: string;
}

/** Where the parts are kept. Several may have one name. */
export interface PartStore {
  readonly list: (job: Job) => Promise<readonly Part[]>;
  readonly read: (parts: readonly Part[], job: Job) => Promise<readonly string[]>;
  /** Adds in the order given, and only then removes. Resolves to the ids of the new parts. */
  readonly write: (added: readonly NewPart[], removed: readonly Part[], job: Job) => Promise<readonly string[]>;
}

export interface JournalChanges {
  readonly entries?: readonly ExportEntry[];
  readonly attempts?: readonly Attempt[];
}

interface Content {
  readonly entries: readonly ExportEntry[];
  readonly lines: string;
}

const entriesSchema = z.array(entrySchema);
/** Failures that trying again will not cure. Any other one stops the work rather than let it go on blind. */
const LASTING = /^(JOURNAL_DAMAGED|JOURNAL_NEWER|EXCEL_FAILED|EXCEL_DENIED)$/;

export class Journal {
  /** Oldest first. A new array whenever one changes. */
  entries: readonly ExportEntry[] = [];
  /** Why what is stored cannot be read. It is then never written over, and only what was noted since counts. */
  unreadable: DmasError | undefined;

  private parts: readonly Part[] = [];
  private readonly contents = new Map<string, Content>();
  private shared = new Map<string, Shared>();
  /** Noted, and not stored yet. It counts for as long as this object lives. */
  private pending: { entries: ExportEntry[]; lines: string[] } = { entries: [], lines: [] };

  private saving: Promise<void> = Promise.resolve();

  constructor(private readonly store: PartStore) {}

  /** Catches up with what is stored. Call it before each use: a co-author may have exported. */
  async refresh(job: Job = {}): Promise<void> {
    this.unreadable = undefined;
    await this.guarded(async () => {
      this.parts = await this.store.list(job);
      const ids = new Set(this.parts.map(({ id }) => id));
      for (const id of this.contents.keys()) if (!ids.has(id)) this.contents.delete(id);
      await this.load(this.named([EXPORTS, RECENT]), job);
    });
    this.index();
  }

  /** Every attempt on these points, merged. */
  async attemptsOn(points: ReadonlySet<string>, job: Job = {}): Promise<Attempt[]> {
    const byShelf = groupBy(points, shelfOf);
    await this.guarded(() => this.load(this.named(byShelf.keys()), job));
    const lines = this.pending.lines.filter((line) => points.has(pointOfKey(line)));
    for (const part of this.named([EXPORTS, RECENT, ...byShelf.keys()])) {
      const some = byShelf.has(part.name) ? new Set(byShelf.get(part.name)) : points;
      for (const line of linesOnPoints(this.linesIn(part), some)) lines.push(line);
    }
    return this.attemptsOf(lines, job);
  }

  /** The attempts of one export, in the order of its lines. `likelyPoints` may spare reading the whole journal. */
  async attemptsIn(entry: ExportEntry, likelyPoints: ReadonlySet<string>, job: Job = {}): Promise<Attempt[]> {
    const piece = stampInText(entry.stamp);
    let attempts: Attempt[] = [];
    for (const parts of [[], this.named([...likelyPoints].map(shelfOf)), this.parts]) {
      await this.guarded(() => this.load(parts, job));
      const texts = [this.pending.lines.join('\n'), ...this.parts.map((part) => this.linesIn(part))];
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
    const ids = new Set(this.parts.map(({ id }) => id));
    if ((await this.store.list(job)).some(({ id }) => !ids.has(id))) throw journalError('JOURNAL_CHANGED');
  }

  /** Stores what was noted, if anything. If it throws, that still counts, and the next save tries again. */
  save(job: Job = {}): Promise<void> {
    const saved = this.saving.then(() => this.saveNow(job));
    this.saving = saved.catch(() => {});
    return saved;
  }

  private async saveNow(job: Job): Promise<void> {
    const [entries, lines] = [[...this.pending.entries], [...this.pending.lines]];
    const all = this.entries;
    if (entries.length + lines.length === 0) return;
    const heads = this.named([EXPORTS, RECENT]);
    const { staying, moving } = overflow(
      this.merged(
        heads.flatMap((part) => linesOf(this.linesIn(part))),
        lines,
      ),
    );
    await this.guarded(() => this.load(this.named(moving.keys()), job));
    if (this.unreadable) throw this.unreadable;

    const added: NewPart[] = [];
    const shelve = eachInSteps(
      [...moving],
      ([name, more]) => {
        const there = this.named([name]).flatMap((part) => linesOf(this.linesIn(part)));
        added.push({ name, text: this.merged(there, more).join('\n') });
      },
      1,
    );
    await runSteps(shelve, job);
    added.push({ name: RECENT, text: staying.join('\n') }, { name: EXPORTS, text: JSON.stringify(all) });
    const removed = [...heads, ...this.named(moving.keys())];
    const ids = await this.store.write(added, removed, job);

    const parts = added.map(({ name, text }, index) => {
      const id = ids[index] ?? '';
      this.contents.set(id, name === EXPORTS ? { entries: all, lines: '' } : { entries: [], lines: text });
      return { id, name };
    });
    this.parts = [...this.parts.filter((part) => !removed.includes(part)), ...parts];
    // What was noted meanwhile waits for the next save.
    this.pending = {
      entries: this.pending.entries.slice(entries.length),
      lines: this.pending.lines.slice(lines.length),
    };
  }

  private named(names: Iterable<string>): Part[] {
    const wanted = new Set(names);
    return this.parts.filter(({ name }) => wanted.has(name));
  }

  private linesIn({ id }: Part): string {
    return this.contents.get(id)?.lines ?? '';
  }

  private async load(parts: readonly Part[], job: Job): Promise<void> {
    const missing = parts.filter(({ id }) => !this.contents.has(id));
    const texts = missing.length === 0 ? [] : await this.store.read(missing, job);
    missing.forEach(({ id, name }, index) => this.contents.set(id, contentOfPart(name, texts[index] ?? '')));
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
    const stored = this.parts.flatMap(({ id }) => this.contents.get(id)?.entries ?? []);
    const versions = groupBy([...stored, ...this.pending.entries], ({ stamp }) => stamp);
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

function contentOfPart(name: string, text: string): Content {
  if (name !== EXPORTS) return { entries: [], lines: text };
  if (!text.startsWith('[')) return openVersion1(text);
  try {
    return { entries: entriesSchema.parse(JSON.parse(text)), lines: '' };
  } catch (cause) {
    throw journalError('JOURNAL_DAMAGED', {}, cause);
  }
}
