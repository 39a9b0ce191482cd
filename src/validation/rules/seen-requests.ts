import { fnv1a } from '../../base/hash';
import { F } from '../guide/fields';
import { TELLING_FIELD } from '../guide/same-request';
import { valueOf, type Request } from '../request';

interface Key extends Pick<Request, 'row' | 'layout'> {
  readonly pce: string;
  readonly telling: string;
}

/**
 * The requests met so far. It is a hash table of fixed size, because a `Map` that grows to 100,000
 * strings takes as long as all the rules together.
 */
export class SeenRequests {
  /** By rank, minus one. The requests themselves are not kept, so that their memory can be freed. */
  private readonly keys: Key[] = [];
  /** Pairs of a request's hash and its rank, from 1; a rank of 0 marks a free place. */
  private readonly table: Int32Array;

  constructor(capacity: number) {
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(capacity * 4 + 4)));
  }

  /** The row of the first request that is the same as this one; undefined if this one is new. */
  earlierRow(request: Request): number | undefined {
    const { row, layout } = request;
    const pce = valueOf(request, F.pce);
    const telling = tellingValue(request);
    const hash = fnv1a(pce) ^ fnv1a(telling);
    const mask = this.table.length - 2;
    for (let place = (hash ^ (hash >>> 15)) & mask; ; place = (place + 2) & mask) {
      const rank = this.table[place + 1] ?? 0;
      if (rank === 0) {
        this.table[place] = hash;
        this.table[place + 1] = this.keys.push({ row, layout, pce, telling });
        return undefined;
      }
      const earlier = this.table[place] === hash ? this.keys[rank - 1] : undefined;
      if (earlier?.layout === layout && earlier.pce === pce && earlier.telling === telling) return earlier.row;
    }
  }
}

function tellingValue(request: Request): string {
  const { type } = request.layout;
  const field = type && TELLING_FIELD[type];
  return field === undefined ? '' : valueOf(request, field);
}
