import { dateSerial } from '../src/excel/read/date-system';
import type { Cell } from '../src/sheet/grid';
import { layoutOf } from '../src/validation/guide/layouts';
import { sampleRows } from './rows';

const COMMENT = 42;

/**
 * A header, then `count` requests as a sheet holds them, with date cells and number cells. `wrong` of them, evenly
 * spread, have a `;` in their comment, for which a fix is offered.
 */
export function datedRows(count: number, wrong: number): Cell[][] {
  const [header = [], ...rows] = sampleRows(count, false);
  const step = wrong === 0 ? undefined : Math.floor(count / wrong);
  const typed = rows.map((cells, row) => {
    const { slots } = layoutOf('DMAS', cells[0] ?? '');
    return cells.map((value, index): Cell => {
      if (index === COMMENT && step !== undefined && row % step === 0) return 'sonner ; attendre';
      if (value !== '' && slots[index]?.kind === 'date') return { value: dateSerial(value, false), format: 'm/d/yyyy' };
      return slots[index]?.name === 'car' && value !== '' ? Number(value) : value;
    });
  });
  return [header, ...typed];
}
