/** Where each row of a sheet stands, by what the sheet shows and by what a journal or a ledger knows. */
import { groupBy } from '../../base/groups';
import { runSteps, subJob, type Job } from '../../base/job';
import { eachInSteps, phase, type Steps } from '../../base/steps';
import { cellAt, textOf, type Grid } from '../../sheet/grid';
import type { Reading, ResultColumn, SheetContent } from '../../sheet/reading';
import { readAnswer, type Answer } from '../../sheet/result-columns/answer-column';
import { STATES } from '../../sheet/result-columns/state-columns';
import { PCE_FORM } from '../../validation/cells/forms';
import { F } from '../../validation/guide/fields';
import { valueOf, type Request } from '../../validation/request';
import { identityOf, mergeAttempts, type Attempt } from '../attempt';
import type { Journal } from '../journal/journal';
import { decide, type Decision, type Standing } from '../life-cycle';
import type { Candidate } from '../own-rows';
import { pointOfKey } from '../request-key';
import { attemptOfAnswer, readMark, type RowMark } from './marks';

export interface ReadSheet {
  readonly grid: Grid;
  readonly content: SheetContent;
}

/** What a sheet itself says. Marks and answers are by sheet row, and include those of rows that were emptied. */
export interface Survey extends ReadSheet {
  readonly candidates: readonly Candidate[];
  readonly marks: ReadonlyMap<number, RowMark>;
  readonly answers: ReadonlyMap<number, Answer>;
  /** The points whose attempts `trackSheet` needs. */
  readonly points: ReadonlySet<string>;
}

export interface TrackedRow extends Standing {
  readonly request: Request;
  readonly candidate: Candidate;
}

export interface TrackedSheet {
  readonly survey: Survey;
  /** What a journal or a ledger knew, and what the sheet's own cells did. */
  readonly known: readonly Attempt[];
  readonly marked: readonly Attempt[];
  readonly today: string;
  /** One for each request, in the sheet's order. */
  readonly rows: readonly TrackedRow[];
}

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

export function* surveySheet(sheet: ReadSheet): Steps<Survey> {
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
  yield* phase(readMarks, 0, 0.3);

  const candidates: Candidate[] = [];
  const identify = eachInSteps(content.requests, (request) => {
    const { row, struck, layout } = request;
    const { key, print, requested } = identityOf(request);
    const nameless = layout.type === undefined || !PCE_FORM.test(valueOf(request, F.pce));
    const showsLeft = BARRING.has(stateAt(row)) || (markAt(row) + answerAt(row)).includes('{omega');
    const unbacked = showsLeft && !marks.has(row) && !answers.has(row);
    candidates.push({ key, print, requested, struck, nameless, unbacked, mark: marks.get(row) });
    points.add(pointOfKey(key));
  });
  yield* phase(identify, 0.3, 1);
  return { grid, content, candidates, marks, answers, points };
}

/**
 * @param known Every attempt on `survey.points` that is known from elsewhere.
 * @param picked The sheet rows that the user sends on purpose.
 */
export function* trackSheet(
  survey: Survey,
  known: readonly Attempt[],
  today: string,
  picked: ReadonlySet<number> = new Set(),
): Steps<TrackedSheet> {
  const { requests } = survey.content;
  const migrated = migrateAnswers(survey, known);
  const candidates = survey.candidates.map((candidate, index) => {
    const attempt = migrated.get(requests[index]?.row ?? 0);
    const { attempts = [], held } = candidate.mark ?? {};
    return attempt ? { ...candidate, mark: { attempts: [attempt, ...attempts], held } } : candidate;
  });
  const marked = [...migrated.values(), ...[...survey.marks.values()].flatMap(({ attempts }) => attempts)];
  const positions = new Set(
    picked.size === 0 ? [] : requests.flatMap(({ row }, index) => (picked.has(row) ? index : [])),
  );
  const standings = yield* decide(candidates, [...marked, ...known], today, positions);
  const rows = standings.map((standing, index) => {
    return { ...standing, request: requests[index], candidate: candidates[index] } as TrackedRow;
  });
  return { survey, known, marked, today, rows };
}

/** An answer cell of version 1 does not tell whether its row was edited: with no journal, the row is what was sent. */
function migrateAnswers({ answers, candidates, content }: Survey, known: readonly Attempt[]): Map<number, Attempt> {
  const migrated = new Map<number, Attempt>();
  if (answers.size === 0) return migrated;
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

/**
 * Tracks a sheet by a journal that has just been refreshed. What the sheet alone knew is noted in the journal, so save
 * that before writing marks: a mark goes when its row is typed over.
 * @param more Attempts from a reply or a ledger, which may hold details that a journal does not keep. They are noted
 * too: a row that a colleague's request holds must stay held when the ledger cannot be asked.
 */
export async function trackWithJournal(
  survey: Survey,
  journal: Journal,
  today: string,
  job: Job = {},
  more: readonly Attempt[] = [],
): Promise<TrackedSheet> {
  const known = await journal.attemptsOn(survey.points, subJob(job, 0, 0.4));
  const tracked = await runSteps(trackSheet(survey, [...more, ...known], today), subJob(job, 0.4, 1));
  if (tracked.marked.length + more.length > 0) {
    journal.note({ attempts: journal.newsAmong(mergeAttempts([...tracked.marked, ...more, ...known]), known) });
  }
  return tracked;
}

export function rowsThat(decision: Decision, { rows }: TrackedSheet): TrackedRow[] {
  return rows.filter((row) => row.decision === decision);
}
