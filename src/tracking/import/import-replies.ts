/** Records OMEGA's replies in a history, and says what each has changed. */
import { groupBy } from '../../base/groups';
import { runSteps, type Job } from '../../base/job';
import type { Language } from '../../base/wording';
import { isSameFile, stampInName } from '../../export/file-name';
import type { Acceptance, ChfReply, Refusal, Reply, Tracking } from '../../replies/reply';
import { describeChfResult } from '../../replies/wording/describe-chf-result';
import { describeCode } from '../../replies/wording/describe-reply';
import { describeTracked } from '../../replies/wording/describe-tracked';
import { attemptId, type Attempt } from '../attempt';
import { byAuthority, isOmegasWord, strongest } from '../claims';
import { fingerprint } from '../fingerprint';
import { lookInto } from '../history/doubles';
import { factOfAttempt, type Fact } from '../history/facts';
import { blamesByLine, blamesMissingLine, firstLine, type TrackedFile } from '../history/files';
import type { History, Recording } from '../history/history';
import { withDetails } from '../history/local-history';
import { contentOf } from '../own-rows';
import { pairRecords, withStatus } from '../pairing';
import { chfKey, pointKey, pointOfKey, typeOfKey } from '../request-key';
import { describeAttempt } from '../rows/describe-row';
import { judgeSheet, trackWithHistory, type SheetScan, type TrackedRow, type TrackedSheet } from '../rows/track-sheet';
import { hasLeft } from '../stages';
import { keptRecord, lastOfEachDay, recordOf } from '../status-records';
import { callOfResult, factsOfReport } from './facts-of-replies';
import { emptyOutcome, type Outcome, type RequestAnswer } from './outcome';

export interface Import {
  /** The sheet, with the answers on its rows. Absent if none was given. */
  readonly tracked?: TrackedSheet;
  /** One for each reply, in the order given. */
  readonly outcomes: readonly Outcome[];
}

interface Work {
  readonly history: History;
  readonly sheet?: TrackedSheet;
  readonly today: string;
  readonly language: Language;
}

/** An SDEM file may name an export only by the reference that a CROK brings, so reports go first. */
const ORDER: readonly Reply['kind'][] = ['CRKO', 'CROK', 'CHF', 'SDEM'];
const LONGEST_WORDS = 1_500;

/** The history has just been refreshed. `scan` is the sheet on screen, if it holds requests. */
export async function importReplies(
  replies: readonly Reply[],
  scan: SheetScan | undefined,
  history: History,
  { today, language }: Pick<Work, 'today' | 'language'>,
  job: Job = {},
): Promise<Import> {
  const sheet = scan && (await trackWithHistory(scan, history, today, job));
  const work: Work = { history, sheet, today, language };
  const outcomes = replies.map(emptyOutcome);
  /** The attempts as each reply gives them, with details that a history does not keep. */
  const answers = new Map<Outcome, Attempt[]>();
  for (const outcome of [...outcomes].sort((a, b) => ORDER.indexOf(a.reply.kind) - ORDER.indexOf(b.reply.kind))) {
    const { reply } = outcome;
    if (reply.kind === 'SDEM') answers.set(outcome, await takeStatuses(reply, outcome, work));
    else if (reply.kind === 'CHF') answers.set(outcome, await takeResults(reply, outcome, work));
    else answers.set(outcome, await takeReport(reply, outcome, work));
  }
  const fresh = [...answers.values()].flat();
  const marked = sheet && (await trackWithHistory(sheet.scan, history, today, job));
  const tracked = marked && (await runSteps(judgeSheet(marked.scan, withDetails(marked.known, fresh), today), job));
  const now = await history.attemptsOn(new Set(fresh.map(({ key }) => pointOfKey(key))), job);
  const tally = tallier(now, tracked?.rows ?? [], language);
  for (const [outcome, attempts] of answers) for (const attempt of attempts) tally(outcome, attempt);
  return { tracked, outcomes };
}

async function record(facts: readonly Fact[], outcome: Outcome, work: Work, how?: Recording): Promise<void> {
  const added = await work.history.record(facts, how);
  if (added === 0 && facts.length > 0 && outcome.verdict === 'imported') outcome.verdict = 'alreadyImported';
}

async function takeReport(report: Refusal | Acceptance, outcome: Outcome, work: Work): Promise<Attempt[]> {
  const { history, sheet } = work;
  const name = report.file ?? '';
  const stamp = stampInName(name);
  const file = history.view().files.find((one) => one.stamp === stamp);
  if (stamp === undefined || (file && !isSameFile(file.name, name))) return ((outcome.verdict = 'unknownExport'), []);

  const points = new Set([...(await history.pointsIn([stamp])), ...(sheet?.scan.points ?? [])]);
  const lines = (await history.attemptsOn(points)).filter((one) => one.stamp === stamp && !one.service);
  const facts = factsOfReport(report, stamp, name);
  if (!file && lines.length === 0) outcome.verdict = 'unknownExport';
  else if (report.kind === 'CRKO') {
    // A file deposited twice gets two reports. The refusal must not release requests that OMEGA holds.
    if (lines.some((line) => hasLeft(line) && isOmegasWord(line))) outcome.verdict = 'overtaken';
    else if (file && facts.some((fact) => blamesMissingLine(fact, file))) outcome.verdict = 'mismatch';
    const first = firstLine(file ?? { channel: 'ftp' });
    outcome.fileErrors = report.errors.filter(
      ({ line = 0 }) => line < first || line >= first + (file?.requests ?? Infinity),
    );
  } else if (file) {
    if (report.requests !== file.requests) outcome.exported = file.requests;
    outcome.firstReference = file.references.find((other) => other !== report.reference);
  }
  if (outcome.verdict === 'mismatch') return [];
  const isAboutLines = outcome.verdict === 'imported';
  await record(facts, outcome, work);
  if (!isAboutLines) return [];
  if (file && report.kind === 'CROK') await noteCopies(file, outcome, work);
  const claim = { stage: report.kind === 'CROK' ? 'accepted' : 'refused', reference: facts[0]?.reference } as const;
  const blamesOf = blamesByLine(report.kind === 'CRKO' ? report.errors : []);
  return [...new Map(lines.map((line) => [line.line, line])).values()].map(({ key, print, line, time, day, pce }) => {
    return { key, print, stamp, line, time, day, pce, ...claim, blames: blamesOf(line) };
  });
}

async function takeStatuses(tracking: Tracking, outcome: Outcome, work: Work): Promise<Attempt[]> {
  const { history, language } = work;
  const records = lastOfEachDay(tracking).map((request) => ({
    ...recordOf(request, tracking),
    pce: request.pce,
    request,
  }));
  const before = await history.attemptsOn(new Set(records.map(({ point }) => point)));
  const sdem = `${tracking.published}-${fingerprint(JSON.stringify(records.map(({ point, number, status }) => [point, number, status.code])), 8)}`;
  const facts: Fact[] = [];
  const answered: Attempt[] = [];
  for (const { records: some, attempt, ambiguous } of pairRecords(before, records)) {
    const own = attempt && !attempt.elsewhere ? attempt : undefined;
    for (const { request: _, ...kept } of some)
      facts.push({ ...keptRecord(kept), kind: 'status', sdem, ...(own && { stamp: own.stamp }) });
    const latest = strongest(some.map((one) => ({ ...one, stage: 'underWay' as const })));
    if (!latest) continue;
    const { type, pce } = latest.request;
    if (own) answered.push(withStatus(own, latest));
    else
      outcome[ambiguous ? 'alike' : 'foreign'].push({ type, pce, answer: describeTracked(latest.request, language) });
  }
  // OMEGA follows up only what it accepted, so a status stands in for a CROK that was never imported.
  const references = new Map(answered.map(({ stamp, reference }) => [stamp, reference]));
  const files = history
    .view()
    .files.filter((file) => references.has(file.stamp) && !(isOmegasWord(file) && hasLeft(file)));
  for (const { stamp, name } of files)
    facts.push({ kind: 'report', stamp, name, verdict: 'accepted', reference: references.get(stamp) });
  await record(facts, outcome, work);
  if (facts.length > 0) await history.record([{ kind: 'sdem', stamp: sdem }]);
  for (const file of files) await noteCopies(file, outcome, work);
  return answered;
}

async function takeResults({ results }: ChfReply, outcome: Outcome, work: Work): Promise<Attempt[]> {
  const before = await work.history.attemptsOn(new Set(results.map(({ pce }) => pointKey(pce))));
  const rows = groupBy(work.sheet?.scan.candidates ?? [], ({ key }) => key);
  const calls = groupBy(
    before.filter(({ service }) => service),
    ({ key }) => key,
  );
  const answered = results.map((result): Attempt => {
    const key = chfKey(result.pce);
    const { isAmbiguous, ...call } = callOfResult(result, rows.get(key) ?? [], calls.get(key) ?? []);
    const { status, details } = describeChfResult(result, work.language, { forClerk: true });
    const said = [`${status}.`, ...details].join(' ').slice(0, LONGEST_WORDS);
    if (isAmbiguous) outcome.alike.push({ type: 'CHF', pce: result.pce, answer: said });
    return { ...call, said };
  });
  await record(answered.map(factOfAttempt), outcome, work, { own: true });
  return answered;
}

async function noteCopies({ stamp }: TrackedFile, outcome: Outcome, { history, today }: Work): Promise<void> {
  const file = history.view().files.find((one) => one.stamp === stamp);
  for (const { name, isAccepted, isMeant } of file ? (await lookInto(history, file, today)).doubles : []) {
    if (name && !isMeant && !outcome.copies.some((copy) => copy.name === name))
      outcome.copies.push({ name, accepted: isAccepted });
  }
}

/** Counts an attempt, as a reply gives it, in that reply's outcome. `now` is all that is known once it is recorded. */
function tallier(
  now: readonly Attempt[],
  rows: readonly TrackedRow[],
  language: Language,
): (outcome: Outcome, attempt: Attempt) => void {
  const owners = new Map(
    rows.flatMap((row) => [...row.own, ...(row.shown ? [row.shown] : [])].map((one) => [attemptId(one), row])),
  );
  const versions = groupBy(now, attemptId);
  const lastLeft = new Map(now.filter(hasLeft).map(({ key, time }) => [key, time]));
  return (outcome, attempt) => {
    const { key, line, stage, blames, time, pce } = attempt;
    const row = owners.get(attemptId(attempt));
    const stands = versions
      .get(attemptId(attempt))
      ?.some(
        (one) =>
          byAuthority(one, attempt) <= 0 ||
          (!!attempt.status && one.stage === stage && one.status?.code === attempt.status.code),
      );
    const hasLeftSince =
      !hasLeft(attempt) &&
      ((lastLeft.get(key) ?? 0) > time || row?.own.some((other) => other.time > time && hasLeft(other)));
    if (!stands || hasLeftSince) return void outcome.stale++;
    outcome.stages[stage] = (outcome.stages[stage] ?? 0) + 1;
    const isTrouble =
      blames !== undefined ||
      stage === 'failed' ||
      stage === 'needsAction' ||
      stage === 'unknown' ||
      (attempt.service && stage === 'refused');
    if (row && contentOf(row.candidate) !== contentOf(attempt)) outcome.edited++;
    if (row && !isTrouble) return;
    const codes = attempt.said ? [] : (blames ?? []).map(({ code }) => describeCode(code, language));
    const answer = [describeAttempt(attempt, language), ...codes].join(' ');
    const item: RequestAnswer = { row: row?.request.row, line: line || undefined, type: typeOfKey(key), pce, answer };
    if (isTrouble) outcome.troubles.push(item);
    if (!row && !outcome.alike.some((other) => other.pce === pce && attempt.service)) outcome.gone.push(item);
  };
}
