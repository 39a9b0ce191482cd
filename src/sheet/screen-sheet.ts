import { finish } from '../base/steps';
import { Checker, fileContext } from '../validation/check';
import { F } from '../validation/guide/fields';
import { withFindings, type CountedReport } from '../validation/report';
import { valueOf, type Request } from '../validation/request';
import { checkSheet, repeatedColumns } from './check-sheet';
import type { Grid } from './grid';
import { FindingPlacer } from './place-findings';
import { openSheet } from './read-sheet';
import type { Reading, SheetOptions } from './reading';

const ROWS_SAMPLED = 500;

type Screened = CountedReport & { readonly reading: Reading };

/**
 * The findings of `checkSheet`, for a caller who has no use for the requests. Each row is read, checked and forgotten,
 * which spares the memory and about a sixth of the time.
 */
export function screenSheet(grid: Grid, options: SheetOptions = {}): Screened {
  return (grid.rows.length > ROWS_SAMPLED && inOnePass(grid, options)) || finish(checkSheet(grid, options));
}

/**
 * Rules compare a row with the file's commonest supplier code, CAD and OPRE date, which are taken here from the first
 * rows. Undefined if most of the sheet turns out to have other values.
 */
function inOnePass(grid: Grid, options: SheetOptions): Screened | undefined {
  const { rows } = grid;
  const sheet = openSheet(grid, options);
  const sample = rows.slice(0, ROWS_SAMPLED).flatMap((cells, index) => sheet.read(cells, index) ?? []);
  if (sample.length === 0) return undefined;
  const file = fileContext(sheet.flux, sample, options, rows.length);
  const guesses = [
    ...(options.supplier ? [] : [{ field: F.supplier, value: file.supplier, votes: 0 }]),
    ...(options.cad ? [] : [{ field: F.cad, value: file.cad, votes: 0 }]),
    ...(sheet.flux === 'OPRE' ? [{ field: F.requestedDate, value: file.commonDate, votes: 0 }] : []),
  ];
  if (guesses.some(({ value }) => value === '')) return undefined;

  const placer = new FindingPlacer(sheet);
  const checker = new Checker(sheet.flux, file, options, placer.place);
  let count = 0;
  const take = (request: Request | undefined): void => {
    if (request === undefined) return;
    count++;
    for (const guess of guesses) if (valueOf(request, guess.field) === guess.value) guess.votes++;
    checker.check(request);
  };
  sample.forEach(take);
  for (let index = ROWS_SAMPLED; index < rows.length; index++) take(sheet.read(rows[index] ?? [], index));
  if (guesses.some(({ votes }) => votes * 2 <= count)) return undefined;

  const reading = sheet.reading();
  const report = { ...checker.outcome(), requests: { length: count }, reading };
  return withFindings(report, [...repeatedColumns(reading), ...placer.rest(count)]);
}
