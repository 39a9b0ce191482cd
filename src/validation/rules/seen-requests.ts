import { fnv1a } from '../../base/hash';
import type { Layout } from '../guide/layout';
import type { Request } from '../request';

/**
 * The requests met so far. It is a hash table of fixed size, because a `Map` that grows to 100,000
 * strings takes as long as all the rules together.
 */
export class SeenRequests {
  /** Each request's rank, from 1; 0 marks a free place. */
  private readonly table: Int32Array;
  private count = 0;
  /** By rank. The requests themselves are not kept, so that their memory can be freed. */
  private readonly hashes: Int32Array;
  private readonly rows: Int32Array;
  private readonly pces: string[];
  private readonly details: string[];
  private readonly layouts: Layout[];

  constructor(capacity: number) {
    const ranks = capacity + 1;
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(ranks * 2)));
    this.hashes = new Int32Array(ranks);
    this.rows = new Int32Array(ranks);
    this.pces = Array<string>(ranks);
    this.details = Array<string>(ranks);
    this.layouts = Array<Layout>(ranks);
  }

  /** The row of the first request with this one's type, PCE and distinguishing value; undefined if this one is new. */
  earlierRow({ row, layout }: Request, pce: string, detail: string): number | undefined {
    const hash = fnv1a(pce) ^ fnv1a(detail);
    const mask = this.table.length - 1;
    let place = (hash ^ (hash >>> 15)) & mask;
    for (let rank; (rank = this.table[place]); place = (place + 1) & mask) {
      if (this.hashes[rank] !== hash || this.layouts[rank] !== layout) continue;
      if (this.pces[rank] === pce && this.details[rank] === detail) return this.rows[rank];
    }
    const rank = (this.table[place] = ++this.count);
    this.hashes[rank] = hash;
    this.rows[rank] = row;
    this.pces[rank] = pce;
    this.details[rank] = detail;
    this.layouts[rank] = layout;
    return undefined;
  }
}
