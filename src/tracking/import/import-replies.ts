/** Replies to attempts, and attempts to rows. */
import { fromIsoDay } from '../../base/calendar';
import { groupBy } from '../../base/groups';
import { subJob, type Job } from '../../base/job';
import type { Language } from '../../base/wording';
import { stemOf } from '../../export/file-name';
import type { ChfResult } from '../../replies/chf-results';
import type { Acceptance, ChfReply, Refusal, Reply, Tracking } from '../../replies/reply';
import { describeChfResult } from '../../replies/wording/describe-chf-result';
import { describeCode } from '../../replies/wording/describe-reply';
import { describeTracked } from '../../replies/wording/describe-tracked';
import { attemptId, mergeAttempts, type Attempt } from '../attempt';
import { attemptOfResult } from '../calls';
import { canMark, entryNamed, type ExportEntry } from '../journal/entries';
import { laterCopies } from '../journal/exports';
import type { Journal } from '../journal/journal';
import { contentOf, type Candidate } from '../own-rows';
import { pointKey, typeOfKey } from '../request-key';
import { describeAttempt } from '../rows/describe-standing';
import { trackWithJournal, type Survey, type TrackedRow, type TrackedSheet } from '../rows/track-sheet';
import { hasLeft } from '../stages';
import { pairStatuses } from '../statuses';
import { emptyOutcome, type Outcome, type RequestAnswer } from './outcome';
import { accepted, entryOfAttempts, reported, withReport } from './reports';

export interface Import {
  /** The sheet, with the answers on its rows. */
  readonly tracked: TrackedSheet;
  /** One for each reply, in the order given. */
  readonly outcomes: readonly Outcome[];
}

interface Setting {
  readonly today: string;
  readonly language: Language;
  /** What a ledger knows of the sheet's points. */
  readonly more?: readonly Attempt[];
}

interface Work {
  readonly journal: Journal;
  readonly sheet: TrackedSheet;
  readonly language: Language;
  readonly job: Job;
  /** What the replies so far have said, with the details that a journal does not keep. */
  readonly fresh: Attempt[];
}

/** An attempt as a reply gives it. */
interface Answered {
  readonly attempt: Attempt;
  readonly pce?: string;
  readonly news: 'new' | 'same' | 'stale';
}

/** An SDEM file may name an export only by the reference that a CROK brings, so reports go first. */
const ORDER: readonly Reply['kind'][] = ['CRKO', 'CROK', 'CHF', 'SDEM'];
const LONGEST_WORDS = 1_500;

/** Notes what the replies say in the journal, which has just been refreshed. The caller saves it, and writes the rows. */
export async function importReplies(
  replies: readonly Reply[],
  survey: Survey,
  journal: Journal,
  { today, language, more = [] }: Setting,
  job: Job = {},
): Promise<Import> {
  const sheet = await trackWithJournal(survey, journal, today, subJob(job, 0, 0.3));
  const work: Work = { journal, sheet, language, job: { signal: job.signal }, fresh: [] };
  const outcomes = replies.map(emptyOutcome);
  const answers = new Map<Outcome, Answered[]>();
  for (const outcome of [...outcomes].sort((a, b) => ORDER.indexOf(a.reply.kind) - ORDER.indexOf(b.reply.kind))) {
    const { reply } = outcome;
    const before = journal.entries;
    const take =
      reply.kind === 'SDEM'
        ? takeStatuses(reply, outcome, work)
        : reply.kind === 'CHF'
          ? takeResults(reply, outcome, work)
          : takeReport(reply, outcome, work);
    const answered = await take;
    answers.set(outcome, answered);
    const isKnown = answered.some(({ news }) => news === 'same') && !answered.some(({ news }) => news === 'new');
    if (isKnown && journal.entries === before) outcome.verdict = 'alreadyImported';
  }
  const tracked = await trackWithJournal(survey, journal, today, subJob(job, 0.7, 1), [...more, ...work.fresh]);
  const owners = new Map<string, TrackedRow>();
  for (const row of tracked.rows) {
    for (const attempt of row.shown && row.shown === row.former ? [row.shown] : row.own)
      owners.set(attemptId(attempt), row);
  }
  const lastLeft = new Map(
    mergeAttempts(tracked.known)
      .filter(hasLeft)
      .map(({ key, time }) => [key, time]),
  );
  for (const [outcome, answered] of answers)
    for (const one of answered) tally(outcome, one, owners, lastLeft, language);
  return { tracked, outcomes };
}

async function takeReport(report: Refusal | Acceptance, outcome: Outcome, work: Work): Promise<Answered[]> {
  const { journal, sheet } = work;
  const name = report.file ?? '';
  const stamp = stampOf(name, journal);
  const marked = mergeAttempts(sheet.marked.filter((attempt) => attempt.stamp === stamp && !attempt.service));
  const entry = entryNamed(journal.entries, name) ?? entryOfAttempts(name, marked, report);
  if (entry === undefined) outcome.verdict = 'unknownExport';
  const changed = entry && withReport(entry, report, outcome, sheet.today);
  if (!entry || !changed || outcome.verdict !== 'imported') return [];
  const before = await journal.attemptsIn(entry, sheet.survey.points, work.job);
  await noteEntry(entry, changed, outcome, work);
  const attempts = reported(
    [...new Map(before.map((attempt) => [attemptId(attempt), attempt])).values()],
    changed,
    report,
  );
  return noteAttempts(
    attempts.map((attempt) => ({ attempt })),
    before,
    work,
  );
}

async function takeStatuses(tracking: Tracking, outcome: Outcome, work: Work): Promise<Answered[]> {
  const { journal, language, sheet } = work;
  const before = await journal.attemptsOn(new Set(tracking.requests.map(({ pce }) => pointKey(pce))), work.job);
  const stamps = new Map(
    [...new Set(tracking.requests.map(({ file }) => file))].map((file = '') => [file, stampOf(file, journal)]),
  );
  const paired: Omit<Answered, 'news'>[] = [];
  for (const { record, attempt, unpaired = 'foreign' } of pairStatuses(tracking, before, (file) => stamps.get(file))) {
    if (attempt) paired.push({ attempt, pce: record.pce });
    else outcome[unpaired].push({ type: record.type, pce: record.pce, answer: describeTracked(record, language) });
  }
  // OMEGA follows up only what it accepted, so a status stands in for a CROK that was never imported.
  const references = new Map(paired.map(({ attempt }) => [attempt.stamp, attempt.reference]));
  for (const entry of journal.entries.filter(({ stamp }) => references.has(stamp))) {
    const reference = (canMark(entry) ? undefined : entry.reference) ?? references.get(entry.stamp);
    if (canMark(entry) || reference !== entry.reference)
      await noteEntry(entry, accepted(entry, reference, sheet.today), outcome, work);
  }
  return noteAttempts(paired, before, work);
}

async function takeResults({ results }: ChfReply, outcome: Outcome, work: Work): Promise<Answered[]> {
  const before = await work.journal.attemptsOn(new Set(results.map(({ pce }) => pointKey(pce))), work.job);
  const rows = groupBy(work.sheet.survey.candidates, ({ key }) => key);
  const calls = groupBy(
    before.filter(({ service }) => service),
    ({ key }) => key,
  );
  const given = results.flatMap((result) => {
    const { status, details } = describeChfResult(result, work.language);
    const said = [`${status}.`, ...details].join(' ').slice(0, LONGEST_WORDS);
    const made = { ...attemptOfResult(result), said };
    const prints = result.print ? [result.print] : printsFitting(result, rows.get(made.key) ?? []);
    if (prints.length > 1) outcome.alike.push({ type: 'CHF', pce: result.pce, answer: said });
    const attempt = {
      ...made,
      ...sameCall(result, made, calls.get(made.key) ?? []),
      print: prints.length > 1 ? undefined : prints[0],
    };
    return { attempt, pce: result.pce };
  });
  return noteAttempts(given, before, work);
}

/** A result of the first release names its row by PCE and date alone. */
function printsFitting({ requestedDate, changed }: ChfResult, rows: readonly Candidate[]): string[] {
  const fitting = changed ? [] : rows.filter(({ requested }) => requested === fromIsoDay(requestedDate));
  return [...new Set(fitting.map(({ print }) => print))];
}

/** Nor does it say which call it settles; but none was made on a PCE while the outcome of the last was unknown. */
function sameCall({ left, settled }: ChfResult, made: Attempt, calls: readonly Attempt[]): Partial<Attempt> {
  const settles = settled === true || (made.stage !== 'new' && !made.unconfirmed);
  const open =
    left === undefined && settles
      ? calls.find(({ stage, time }) => stage === 'unknown' && time < made.time)
      : undefined;
  return open ? { stamp: open.stamp, line: open.line, time: open.time, day: open.day } : {};
}

/** The stamp in a file's name, unless an export of another name has it. */
function stampOf(name: string, { entries }: Journal): string | undefined {
  const stamp = /^(?:DMAS|OPRE)_(\d{16})_/i.exec(stemOf(name))?.[1];
  return entryNamed(entries, name) || !entries.some((entry) => entry.stamp === stamp) ? stamp : undefined;
}

async function noteEntry(
  entry: ExportEntry,
  changed: ExportEntry,
  outcome: Outcome,
  { journal, sheet, job }: Work,
): Promise<void> {
  if (changed !== entry) journal.note({ entries: [changed] });
  if (changed.state !== 'accepted' || (entry.state !== 'refused' && entry.state !== 'neverSent')) return;
  for (const copy of await laterCopies(changed, journal, sheet.survey.points, job)) {
    journal.note({ entries: [{ ...copy, overtakenBy: entry.name }] });
    outcome.copies.push({ name: copy.name, accepted: copy.state === 'accepted' });
  }
}

function noteAttempts(
  given: readonly Omit<Answered, 'news'>[],
  before: readonly Attempt[],
  { journal, fresh }: Work,
): Answered[] {
  const known = groupBy(before, attemptId);
  const telling = ({ stage, status, number, blames }: Attempt): string =>
    [
      stage,
      status?.code,
      status?.published,
      status?.changedOn,
      number,
      blames?.map(({ field, code }) => field + code),
    ].join();
  return given.map(({ attempt, pce }) => {
    const versions = known.get(attemptId(attempt)) ?? [];
    const merged = mergeAttempts([...versions, attempt]);
    const changes = journal.newsAmong(merged, versions);
    journal.note({ attempts: changes.filter(({ status, blames, service }) => status ?? blames ?? service) });
    fresh.push(attempt);
    const holds = merged.some(
      (one) => one.stage === attempt.stage && one.status?.published === attempt.status?.published,
    );
    const isKnown = versions.some((one) => telling(one) === telling(attempt));
    return { attempt, pce, news: isKnown ? 'same' : holds ? 'new' : 'stale' };
  });
}

function tally(
  outcome: Outcome,
  { attempt, pce, news }: Answered,
  owners: ReadonlyMap<string, TrackedRow>,
  lastLeft: ReadonlyMap<string, number>,
  language: Language,
): void {
  const { key, line, stage, blames, time } = attempt;
  const row = owners.get(attemptId(attempt));
  const hasLeftSince =
    !hasLeft(attempt) &&
    ((lastLeft.get(key) ?? 0) > time || row?.own.some((other) => other.time > time && hasLeft(other)));
  if (news === 'stale' || hasLeftSince) return void outcome.stale++;
  outcome.stages[stage] = (outcome.stages[stage] ?? 0) + 1;
  const isTrouble = blames !== undefined || stage === 'failed' || stage === 'needsAction' || stage === 'unknown';
  if (row && contentOf(row.candidate) !== contentOf(attempt)) outcome.edited++;
  if (row && !isTrouble) return;
  const codes = attempt.said ? [] : (blames ?? []).map(({ code }) => describeCode(code, language));
  const answer = [describeAttempt(attempt, language), ...codes].join(' ');
  const item: RequestAnswer = { row: row?.request.row, line: line || undefined, type: typeOfKey(key), pce, answer };
  if (isTrouble) outcome.troubles.push(item);
  if (!row && !outcome.alike.some((other) => other.pce === pce && attempt.service)) outcome.gone.push(item);
}
