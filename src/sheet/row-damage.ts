/** What is wrong with a row as a whole, which its values do not show. */
import { groupBy } from '../base/groups';
import { messages, saying, type Finding } from '../validation/finding';
import { F } from '../validation/guide/fields';
import type { Request } from '../validation/request';
import { cellText, isFilled, type Cells } from './columns/clues';
import type { Plan } from './columns/plan';
import { sheetError } from './errors';
import { DELIMITERS, type Grid, type StruckCell } from './grid';

const MESSAGES = messages({
  movedValues: {
    fr: 'Cette ligne a {found} champs au lieu de {expected} : une de ses valeurs contient sans doute le séparateur, et les suivantes ont changé de colonne. Retirez ce séparateur dans le fichier CSV, ou mettez la valeur entre guillemets.',
    en: 'This row has {found} fields instead of {expected}: one of its values probably holds the separator, and those after it have changed column. Remove that separator in the CSV file, or put the value in quotes.',
  },
  struckText: {
    fr: '« {value} » est barré, en tout ou en partie, mais partirait en entier. Effacez ce qui est barré, ou retirez le barré.',
    en: '“{value}” is struck through, wholly or in part, yet all of it would leave. Delete what is struck, or remove the strike-through.',
  },
});

const ROWS_SAMPLED = 50;
const FEWEST_FIELDS = 4;

/** Refuses a CSV file that was opened or pasted with the wrong separator, so that each row is in one cell. */
export function refuseOneColumn(rows: readonly Cells[]): void {
  const sample: Cells[] = [];
  for (const cells of rows) if (cells.some(isFilled) && sample.push(cells) === ROWS_SAMPLED) break;
  const delimiter = DELIMITERS.find((mark) => {
    const unsplit = sample.filter((cells) => {
      const first = cells.find(isFilled);
      // The commas of a text may have cut the row into a few more cells.
      const fields = typeof first === 'string' ? first.split(mark).length : 0;
      return fields >= FEWEST_FIELDS && fields > cells.filter(isFilled).length * 2;
    });
    return unsplit.length * 2 > sample.length;
  });
  if (delimiter !== undefined)
    throw sheetError('SHEET_ONE_COLUMN', { delimiter: delimiter === '\t' ? 'Tab' : delimiter });
}

/** Gives a function that adds to a request what its row shows, by the row's index in the grid. */
export function rowInspector(grid: Grid, plan: Plan): (request: Request, index: number) => Request {
  const expected = expectedFields(grid, plan);
  const struckByRow = groupBy(grid.struck ?? [], ({ row }) => row);
  return (request, index) => {
    const found = grid.fieldCounts?.[index] ?? 0;
    if (found > expected) {
      const words = saying(MESSAGES.movedValues, { found, expected });
      return { ...request, notes: [{ code: 'CTRL_FIELD_COUNT', severity: 'error', ...words, row: request.row }] };
    }
    const struck = struckByRow.size === 0 ? undefined : struckByRow.get(request.row);
    return struck === undefined ? request : withStrikes(request, grid.rows[index] ?? [], struck, grid, plan);
  };
}

/** As many as the header has, unless every row has more for a reason of its own, such as a final separator. */
function expectedFields({ rows, fieldCounts }: Grid, plan: Plan): number {
  if (fieldCounts === undefined) return Infinity;
  const inGuideOrder = Math.max(...plan.columns.map(({ use, index }) => (use === 'field' ? index + 1 : 0)));
  const titled = plan.header === undefined ? inGuideOrder : (fieldCounts[plan.header] ?? 0);
  const fullRows = [...rows.keys()].filter(
    (index) => index >= plan.firstDataRow && (fieldCounts[index] ?? 0) >= titled && rows[index]?.length,
  );
  const fewest = fullRows.reduce((least, index) => Math.min(least, fieldCounts[index] ?? 0), Infinity);
  const shortest = fullRows.filter((index) => fieldCounts[index] === fewest);
  if (plan.header === undefined) return fewest;
  return shortest.length > 1 && shortest.every((index) => (rows[index]?.length ?? 0) <= titled) ? fewest : titled;
}

/** A row is struck when its type or its PCE is, or half of its cells. Short of that, each struck value is named. */
function withStrikes(request: Request, cells: Cells, struck: readonly StruckCell[], grid: Grid, plan: Plan): Request {
  const { row, layout } = request;
  const filled = plan.columns.filter(
    ({ use, index }) => (use === 'field' || use === 'ignored') && isFilled(cells[index]),
  );
  const hits = filled.flatMap(({ index, field }) => {
    const strike = struck.find(({ column }) => column === index + (grid.firstColumn ?? 1));
    return strike ? [{ index, slot: layout.slots[(field ?? 0) - 1], whole: !strike.partly }] : [];
  });
  const wholly = hits.filter(({ whole }) => whole);
  const namesRequest = wholly.some(({ slot }) => slot?.id === F.type.id || slot?.id === F.pce.id);
  if (namesRequest || wholly.length * 2 >= filled.length) return { ...request, struck: true };

  const notes = hits.flatMap(({ index, slot }): Finding[] => {
    if (slot === undefined || request.notes?.some(({ name, severity }) => name === slot.name && severity === 'error'))
      return [];
    const where = { row, field: slot.number, name: slot.name, value: cellText(cells[index]) };
    return [{ code: 'CTRL_STRUCK_TEXT', severity: 'warning', message: MESSAGES.struckText, ...where }];
  });
  return notes.length === 0 ? request : { ...request, notes: [...(request.notes ?? []), ...notes] };
}
