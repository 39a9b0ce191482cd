import { LIMITS } from '../../base/limits';
import type { Archive, ArchiveEntry } from '../zip';
import { damaged, decodeEntities, readXml } from './xml';

export interface Relation {
  readonly id: string;
  /** The last word of its type, such as `worksheet`, which is the same in strict and in transitional workbooks. */
  readonly kind: string;
  readonly path: string;
}

/** The parts of a workbook. They are found through its relationships, since writers name them as they please. */
export class Parts {
  private readonly entries: ReadonlyMap<string, ArchiveEntry>;

  constructor(archive: Archive) {
    this.entries = new Map(archive.entries.map((entry) => [resolve('', entry.name), entry]));
  }

  get(path: string): ArchiveEntry {
    const entry = this.entries.get(path);
    if (entry === undefined) throw damaged({ name: path });
    return entry;
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  /** The parts that a part points to. The empty path stands for the package itself. */
  async relationsOf(path: string): Promise<Relation[]> {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const part = this.entries.get(`${folder}_rels/${path.slice(folder.length)}.rels`);
    if (part === undefined) return [];
    const relations: Relation[] = [];
    await readXml(part, {
      open(name, attributes) {
        const { Id = '', Type = '', Target = '', TargetMode } = attributes();
        const kind = Type.slice(Type.lastIndexOf('/') + 1);
        if (name !== 'Relationship' || TargetMode === 'External' || kind === 'hyperlink') return;
        relations.push({ id: Id, kind, path: resolve(folder, decodeEntities(Target)) });
        if (relations.length > LIMITS.archiveEntries) throw damaged(part);
      },
    });
    return relations;
  }
}

/** Part names have no letter case, and some writers put backslashes in them. */
function resolve(folder: string, target: string): string {
  const segments: string[] = [];
  for (const segment of (/^[/\\]/.test(target) ? target : folder + target).toLowerCase().split(/[/\\]/)) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}
