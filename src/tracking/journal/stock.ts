/** The parts that a store holds, and the contents of those that have been read. A part never changes, so is read once. */
import { groupBy } from '../../base/groups';
import type { Job } from '../../base/job';
import type { ExportEntry } from './entries';
import { baseName, contentOfPart, type NewPart, type Part, type PartContent, type PartStore } from './parts';
import { sieveName } from './shelves';
import { mayHold } from './sieve';

export class Stock {
  parts: readonly Part[] = [];
  private readonly contents = new Map<string, PartContent>();

  constructor(private readonly store: PartStore) {}

  async relist(job: Job): Promise<void> {
    this.parts = await this.store.list(job);
    const ids = new Set(this.parts.map(({ id }) => id));
    for (const id of this.contents.keys()) if (!ids.has(id)) this.contents.delete(id);
  }

  /** Whether the store has gained a part since it was listed. */
  async hasGrown(job: Job): Promise<boolean> {
    const ids = new Set(this.parts.map(({ id }) => id));
    return (await this.store.list(job)).some(({ id }) => !ids.has(id));
  }

  named(names: Iterable<string>): Part[] {
    const wanted = new Set(names);
    return this.parts.filter((part) => wanted.has(baseName(part)));
  }

  /** Undefined until it is loaded. */
  contentOf({ id }: Part): PartContent | undefined {
    return this.contents.get(id);
  }

  linesIn(part: Part): string {
    return this.contentOf(part)?.lines ?? '';
  }

  entriesIn(parts: readonly Part[]): ExportEntry[] {
    return parts.flatMap((part) => this.contentOf(part)?.entries ?? []);
  }

  async load(parts: readonly Part[], job: Job): Promise<void> {
    const missing = parts.filter((part) => !this.contentOf(part));
    const texts = missing.length === 0 ? [] : await this.store.read(missing, job);
    missing.forEach(({ id, name }, index) => this.contents.set(id, contentOfPart({ name, text: texts[index] ?? '' })));
  }

  /** Loads the parts with these names, but for those whose sieve shows that they hold none of that name's points. */
  async loadHolding(points: ReadonlyMap<string, readonly string[]>, job: Job): Promise<void> {
    const unread = this.named(points.keys()).filter((part) => !this.contentOf(part));
    const byName = groupBy(this.parts, ({ name }) => name);
    const sievesOf = ({ name }: Part): readonly Part[] | undefined => byName.get(sieveName(name));
    const first = unread.flatMap((part) => sievesOf(part) ?? part);
    await this.load(first, job);
    const isLetThrough = (part: Part): boolean | undefined =>
      sievesOf(part)?.some((sieve) => points.get(baseName(part))?.some((one) => mayHold(this.linesIn(sieve), one)));
    await this.load(unread.filter(isLetThrough), job);
  }

  /** `entries` are those that the added list of exports holds. */
  async replace(removed: readonly Part[], added: readonly NewPart[], entries: ExportEntry[], job: Job): Promise<void> {
    const ids = await this.store.write(added, removed, job);
    const parts = added.map((part, index) => {
      const id = ids[index] ?? '';
      this.contents.set(id, contentOfPart(part, entries));
      return { id, name: part.name };
    });
    this.parts = [...this.parts.filter((part) => !removed.includes(part)), ...parts];
  }
}
