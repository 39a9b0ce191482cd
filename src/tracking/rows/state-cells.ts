/** What the State columns must hold, and so which of their cells to write. */
import { asUtc, dayOfUtc } from '../../base/calendar';
import { eachInSteps, phase, type Steps } from '../../base/steps';
import { LANGUAGES, type Language } from '../../base/wording';
import {
  isStateWord,
  STATE_COLUMNS,
  STATE_TITLES,
  STATES,
  type StateCells,
  type StateColumn,
} from '../../sheet/result-columns/state-columns';
import { attemptId } from '../attempt';
import { contentOf } from '../own-rows';
import { hasLeft } from '../stages';
import { blamedAttempt, columnOf, isDealtWith } from './blames';
import { dateThatMatters, describeRow, stateOf } from './describe-row';
import { detailHash, writeMark } from './marks';
import { markedIn, resultCells, type SheetScan, type TrackedRow, type TrackedSheet } from './track-sheet';

export interface StateWrites {
  /** By sheet row, the cells that differ from what the sheet holds. */
  readonly cells: ReadonlyMap<number, StateCells>;
  /** That of the columns' titles if they are there, so that colleagues do not take turns rewriting them. */
  readonly language: Language;
  /** The rows in which a cell was left as it is, because the user has typed in it. */
  readonly blocked: readonly number[];
}

type AllCells = Required<StateCells>;

const BLANK: AllCells = { state: '', number: '', date: '', detail: '', mark: '' };
const DAY_MS = 86_400_000;
const LONGEST_DETAIL = 2_000;

/**
 * A sheet gets the columns once one of its rows has an attempt.
 * @param sayNew Also write "To send" on rows that have nothing yet. Validate does not, as a write can take Ctrl+Z away.
 */
export function* stateWrites(sheet: TrackedSheet, preferred: Language, { sayNew = false } = {}): Steps<StateWrites> {
  const { scan, rows } = sheet;
  const { columns, headerRow = 0 } = scan.content.reading;
  const title = columns.find(({ use }) => use === 'state')?.title;
  const language = LANGUAGES.find((one) => STATE_TITLES.state[one] === title) ?? preferred;
  const cells = new Map<number, StateCells>();
  const blocked: number[] = [];
  const isTracked = ({ own, earlier, previousAttempt }: TrackedRow): boolean =>
    Boolean(own[0] ?? earlier ?? previousAttempt);
  if (title === undefined && scan.marks.size + scan.answers.size === 0 && !rows.some(isTracked)) {
    return { cells, language, blocked };
  }

  const read = cellReaders(scan);
  const isOurs = ownership(sheet);
  const write = (row: number, wanted: AllCells): void => {
    const differing = STATE_COLUMNS.filter((column) => read[column](row) !== wanted[column]);
    const free = differing.filter((column) => read[column](row) === '' || isOurs[column](read[column](row), row));
    if (differing.some((column) => wanted[column] !== '' && !free.includes(column))) blocked.push(row);
    if (free.length > 0) cells.set(row, Object.fromEntries(free.map((column) => [column, wanted[column]])));
  };
  const writeRequests = eachInSteps(rows, (tracked) => {
    const { row } = tracked.request;
    // Its State is the only evidence that there is.
    if (tracked.reason === 'unbacked') return;
    const wanted = cellsOf(tracked, sheet, language);
    const isUntouched = wanted.mark === '' && read.state(row) === '';
    write(row, isUntouched && !sayNew ? BLANK : wanted);
  });
  yield* phase(writeRequests, 0, 0.95);
  const requests = new Set(rows.map(({ request }) => request.row));
  const emptyOthers = eachInSteps(scan.grid.rows, (_, index) => {
    const row = (scan.grid.firstRow ?? 1) + index;
    if (row > headerRow && !requests.has(row) && (scan.marks.has(row) || isStateWord(read.state(row))))
      write(row, BLANK);
  });
  yield* phase(emptyOthers, 0.95, 1);
  return { cells, language, blocked };
}

function cellsOf(row: TrackedRow, sheet: TrackedSheet, language: Language): AllCells {
  const { own, previousAttempt, decision, request, candidate } = row;
  const blamed = blamedAttempt(row);
  const all = [...own, ...(previousAttempt ? [previousAttempt] : [])].filter(({ provisional }) => !provisional);
  const kept = all.filter((attempt) => hasLeft(attempt) || attempt === all.at(-1));
  const attempts = kept.map((attempt) => (blamed && attemptId(attempt) === attemptId(blamed) ? blamed : attempt));
  const open = (blamed?.blames ?? []).filter((blame) => !isDealtWith(blame, request));
  const columns = open.flatMap(({ field }) => columnOf(sheet.scan.content.reading, request, field) ?? []);
  const detail = describeRow(row, sheet, language)
    .replace(/\p{Cc}+/gu, ' ')
    .slice(0, LONGEST_DETAIL)
    .trim();
  const held = decision === 'held' ? contentOf(candidate) : undefined;
  return {
    state: STATES[stateOf(row)][language],
    number: row.shown?.number ?? '',
    date: dateThatMatters(row) ?? '',
    detail,
    mark: writeMark({ attempts, held, detail: detail === '' ? undefined : detailHash(detail) }, columns),
  };
}

function cellReaders(scan: SheetScan): Record<StateColumn, (row: number) => string> {
  const text = (column: StateColumn): ((row: number) => string) => resultCells(scan, column);
  const epoch = asUtc(scan.grid.date1904 ? '19040101' : '18991230').getTime();
  const dateText = text('date');
  const date = (row: number): string =>
    dateText(row)
      .replace(/^\d{5}$/, (serial) => dayOfUtc(new Date(epoch + Number(serial) * DAY_MS)))
      .replace(/^(\d\d)\/(\d\d)\/(\d{4})$/, '$3$2$1');
  return { state: text('state'), number: text('number'), date, detail: text('detail'), mark: text('mark') };
}

/** Whether a filled cell is one that we wrote, on that row or, since a sort may part the columns, on another. */
function ownership({ scan }: TrackedSheet): Record<StateColumn, (text: string, row: number) => boolean> {
  const bare = (number = ''): string => number.replace(/^0+/, '');
  const numbers = new Set(markedIn(scan).map(({ number }) => bare(number)));
  const details = new Set([...scan.marks.values()].map(({ detail }) => detail));
  return {
    state: isStateWord,
    number: (text) => numbers.has(bare(text)),
    date: (text) => /^[\d/.-]+$/.test(text),
    detail: (text) => details.has(detailHash(text)),
    mark: (_, row) => scan.marks.has(row),
  };
}
