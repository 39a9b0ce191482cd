/** Where each row of a sheet stands, by what the sheet shows and by what a history or a ledger knows. */
import { groupBy } from '../../base/groups';
import { runSteps, type Job } from '../../base/job';
import { eachInSteps, type Steps } from '../../base/steps';
import { checkContent } from '../../sheet/check-sheet';
import { cellAt, textOf, type Grid } from '../../sheet/grid';
import type { Reading, ResultColumn, SheetContent, SheetOptions } from '../../sheet/reading';
import { readAnswer, type Answer } from '../../sheet/result-columns/answer-column';
import { STATES } from '../../sheet/result-columns/state-columns';
import { PCE_FORM } from '../../validation/cells/forms';
import { F } from '../../validation/guide/fields';
import { valueOf, type Request } from '../../validation/request';
import { identityOf, type Attempt } from '../attempt';
import type { History } from '../history/history';
import { judgeRows, withMarks, type Decision, type RowDecision } from '../life-cycle';
import type { Candidate } from '../own-rows';
import { pointOfKey } from '../request-key';
import { hasLeft } from '../stages';
import { attemptOfAnswer, readMark, type RowMark } from './marks';

export interface ReadSheet {
  readonly grid: Grid;
  readonly content: SheetContent;
}

/** What a sheet itself says. Marks and answers are by sheet row, and include those of rows that were emptied. */
export interface SheetScan extends ReadSheet {
  readonly candidates: readonly Candidate[];
  readonly marks: ReadonlyMap<number, RowMark>;
  readonly answers: ReadonlyMap<number, Answer>;
  /** Once the sheet is tracked, the attempts that its answer cells of version 1 tell of. */
  readonly answered?: readonly Attempt[];
  /** The points whose attempts `trackSheet` needs. */
  readonly points: ReadonlySet<string>;
}

export interface TrackedRow extends RowDecision {
  readonly request: Request;
  readonly candidate: Candidate;
}

export interface TrackedSheet {
  readonly scan: SheetScan;
  /** Every attempt on the sheet's points, oldest first. */
  readonly known: readonly Attempt[];
  readonly today: string;
  /** One for each request, in the sheet's order. */
  readonly rows: readonly TrackedRow[];
}

/** The errors of a row whose only fault may be that it is for another supplier code or CAD than the others. */
export const CONTRACT_CODES: readonly string[] = ['RG_FE_FOU_A2_045', 'CTRL_SUPPLIER'];

const { new: toSend, refused } = STATES;
const BARRING: ReadonlySet<string> = new Set(
  Object.values(STATES).flatMap((state) => (state === toSend || state === refused ? [] : [state.fr, state.en])),
);

/** Whether a sheet has a column that may show rows to have left. */
export function showsStates({ columns }: Reading): boolean {
  return columns.some(({ use }) => use === 'mark' || use === 'state' || use === 'answer');
}

/** Reads one of our columns, which gives nothing if the sheet lacks it. */
export function resultCells({ grid, content }: ReadSheet, use: ResultColumn): (row: number) => string {
  const column = content.reading.columns.find((other) => other.use === use)?.column;
  return column === undefined ? () => '' : (row) => textOf(cellAt(grid, row, column)).trim();
}

/** With `options`, it also finds the errors that tell which of two rows with the same request can go. */
export function* scanSheet(sheet: ReadSheet, options?: SheetOptions): Steps<SheetScan> {
  const { grid, content } = sheet;
  const [markAt, answerAt, stateAt] = [
    resultCells(sheet, 'mark'),
    resultCells(sheet, 'answer'),
    resultCells(sheet, 'state'),
  ];
  const marks = new Map<number, RowMark>();
  const answers = new Map<number, Answer>();
  const points = new Set<string>();
  const readMarks = eachInSteps(grid.rows, (_, index) => {
    const row = (grid.firstRow ?? 1) + index;
    const mark = markAt(row) === '' ? undefined : readMark(markAt(row));
    const answer = answerAt(row) === '' ? undefined : readAnswer(answerAt(row));
    if (mark) marks.set(row, mark);
    if (answer) answers.set(row, answer);
    if (answer) points.add(pointOfKey(answer.request));
    for (const { key } of mark?.attempts ?? []) points.add(pointOfKey(key));
  });
  yield* readMarks;

  const candidates: Candidate[] = [];
  const identify = eachInSteps(content.requests, (request) => {
    const { row, struck, layout } = request;
    const { key, print, requested } = identityOf(request);
    const nameless = layout.type === undefined || !PCE_FORM.test(valueOf(request, F.pce));
    const showsLeft = BARRING.has(stateAt(row)) || (markAt(row) + answerAt(row)).includes('{omega');
    const markMissing = showsLeft && !marks.has(row) && !answers.has(row);
    const pceField = layout.slotById[F.pce.id]?.number;
    candidates.push({ key, print, requested, struck, nameless, markMissing, pceField, mark: marks.get(row) });
    points.add(pointOfKey(key));
  });
  yield* identify;
  return {
    grid,
    content,
    candidates: options ? yield* withInvalidTwins(candidates, content, options) : candidates,
    marks,
    answers,
    points,
  };
}

function* withInvalidTwins(candidates: Candidate[], content: SheetContent, options: SheetOptions): Steps<Candidate[]> {
  const unsent = candidates.flatMap(({ key, mark }, index) => (mark?.attempts.some(hasLeft) ? [] : { key, index }));
  const twins = [...groupBy(unsent, ({ key }) => key).values()].filter(({ length }) => length > 1).flat();
  if (twins.length === 0) return candidates;
  const requests = twins.flatMap(({ index }) => content.requests[index] ?? []).sort((a, b) => a.row - b.row);
  const { findings } = yield* checkContent({ ...content, requests }, options);
  const wrong = new Set(
    findings
      .filter(({ severity, code }) => severity === 'error' && !CONTRACT_CODES.includes(code))
      .map(({ row }) => row),
  );
  return candidates.map((one, index) =>
    wrong.has(content.requests[index]?.row ?? 0) ? { ...one, invalid: true } : one,
  );
}

/**
 * Tracks a sheet by its own marks and by what a ledger knows.
 * @param known Every attempt on `scan.points` that is known from elsewhere.
 * @param picked The sheet rows that the user sends on purpose.
 */
export function trackSheet(
  scan: SheetScan,
  known: readonly Attempt[],
  today: string,
  picked?: ReadonlySet<number>,
): Steps<TrackedSheet> {
  const migrated = withAnswersAsMarks(scan, known);
  return judgeSheet(migrated, withMarks(known, markedIn(migrated)), today, picked);
}

/** Tracks a sheet by a history that has just been refreshed, and that records what the sheet's marks alone tell. */
export async function trackWithHistory(
  scan: SheetScan,
  history: History,
  today: string,
  job: Job = {},
): Promise<TrackedSheet> {
  const migrated =
    scan.answers.size === 0 ? scan : withAnswersAsMarks(scan, await history.attemptsOn(scan.points, job));
  return runSteps(judgeSheet(migrated, await history.attemptsOn(scan.points, job, markedIn(migrated)), today), job);
}

/** @param known These have the last word over the rows' marks. */
export function* judgeSheet(
  scan: SheetScan,
  known: readonly Attempt[],
  today: string,
  picked: ReadonlySet<number> = new Set(),
): Steps<TrackedSheet> {
  const { candidates, content } = scan;
  const positions = new Set(
    picked.size === 0 ? [] : content.requests.flatMap(({ row }, index) => (picked.has(row) ? index : [])),
  );
  const decisions = yield* judgeRows(candidates, known, today, positions);
  const rows = decisions.map((decided, index) => {
    return { ...decided, request: content.requests[index], candidate: candidates[index] } as TrackedRow;
  });
  return { scan, known, today, rows };
}

/** The attempts that the sheet's cells tell of, those of emptied rows included. */
export function markedIn({ marks, answered = [] }: SheetScan): Attempt[] {
  return [...answered, ...[...marks.values()].flatMap(({ attempts }) => attempts)];
}

function withAnswersAsMarks(scan: SheetScan, known: readonly Attempt[]): SheetScan {
  if (scan.answers.size === 0 || scan.answered) return scan;
  const migrated = migrateAnswers(scan, known);
  const candidates = scan.candidates.map((candidate, index) => {
    const attempt = migrated.get(scan.content.requests[index]?.row ?? 0);
    const { attempts = [], held } = candidate.mark ?? {};
    return attempt ? { ...candidate, mark: { attempts: [attempt, ...attempts], held } } : candidate;
  });
  return { ...scan, candidates, answered: [...migrated.values()] };
}

/** An answer cell of version 1 does not tell whether its row was edited: with no history, the row is what was sent. */
function migrateAnswers({ answers, candidates, content }: SheetScan, known: readonly Attempt[]): Map<number, Attempt> {
  const migrated = new Map<number, Attempt>();
  const sent = groupBy(known, ({ key, stamp }) => key + stamp);
  const byKey = groupBy(candidates, ({ key }) => key);
  const byRow = new Map(content.requests.map(({ row }, index) => [row, candidates[index]]));
  for (const twins of groupBy(answers, ([, answer]) => answer.request + answer.sent).values()) {
    for (const [turn, [row, answer]] of twins.entries()) {
      const holders = byKey.get(answer.request) ?? [];
      const print = (holders.find((holder) => holder === byRow.get(row)) ?? holders[turn])?.print;
      const lines = sent.get(answer.request + answer.sent) ?? [];
      const [line] = lines.splice(
        Math.max(
          0,
          lines.findIndex((attempt) => attempt.print === print),
        ),
        1,
      );
      migrated.set(row, attemptOfAnswer(answer, line ?? { line: turn, print }));
    }
  }
  return migrated;
}

export function rowsThat(decision: Decision, { rows }: TrackedSheet): TrackedRow[] {
  return rows.filter((row) => row.decision === decision);
}
