import type { Field, Kind } from '../../validation/guide/fields';
import type { Cell } from '../grid';

/** A column of these has few different values, in no order. Any other either repeats the row above or is all different. */
const FEW_VALUES: ReadonlySet<Kind | undefined> = new Set(['code', 'date', 'month', 'day']);
const MOST_KNOWN = 2000;

/** The cells of one column that have been read and found sound, so that an equal cell is not read again. */
export class KnownCells {
  private last = '';
  private lastValue = '';
  private readonly values: Map<Cell, string> | undefined;
  /** What a mailing postal code means depends on its row's country. */
  private readonly dependsOnRow: boolean;

  constructor(field: Field | undefined) {
    this.values = FEW_VALUES.has(field?.kind) || field?.name === 'login' ? new Map() : undefined;
    this.dependsOnRow = field?.name === 'mailPostalCode';
  }

  get(cell: Cell): string | undefined {
    return typeof cell === 'string' && cell === this.last ? this.lastValue : this.values?.get(cell);
  }

  /** Gives the value back. */
  remember(cell: Cell, value: string): string {
    if (this.dependsOnRow || typeof cell === 'object') return value;
    if (typeof cell === 'string') {
      this.last = cell;
      this.lastValue = value;
    }
    if (this.values !== undefined && this.values.size < MOST_KNOWN) this.values.set(cell, value);
    return value;
  }
}
