/** The warning before a request goes a second time. */
import { showDate } from '../../base/calendar';
import { eachInSteps, phase, type Steps } from '../../base/steps';
import type { Grid } from '../../sheet/grid';
import type { SheetReport } from '../../sheet/reading';
import { readAnswer } from '../../sheet/result-columns/answer-column';
import type { Finding } from '../../validation/finding';
import { messages, saying } from '../../validation/finding';
import { F } from '../../validation/guide/fields';
import { withFindings, type Report } from '../../validation/report';
import { valueOf } from '../../validation/request';
import { isLive, type Journal, type JournalEntry } from '../journal';
import { keyOfLine, linesOf } from '../journal-lines';
import { requestKey } from '../request-key';
import { answerCell, columnOf } from './answer-cells';
import { isWithOmega } from './precedence';

const MESSAGES = messages({
  alreadyExported: {
    fr: 'Cette demande a déjà été exportée le {date}, dans {name}, qui n’a pas encore de réponse. N’exportez que les autres ou, si ce fichier n’a pas été déposé, marquez-le comme jamais envoyé.',
    en: 'This request was already exported on {date}, in {name}, which has no answer yet. Export only the others or, if that file was not deposited, mark it as never sent.',
  },
  alreadyAccepted: {
    fr: 'Cette demande a déjà été exportée le {date}, dans {name}, qui a été accepté. N’exportez que les autres, sauf si vous voulez la refaire.',
    en: 'This request was already exported on {date}, in {name}, which was accepted. Export only the others, unless you mean to make it again.',
  },
  alreadyAnswered: {
    fr: 'D’après la réponse notée sur cette ligne, OMEGA a ou peut avoir cette demande depuis le {date}. N’exportez que les autres, sauf si vous voulez la refaire.',
    en: 'Going by the answer on this row, OMEGA has or may have had this request since {date}. Export only the others, unless you mean to make it again.',
  },
});

const CODE = 'CTRL_ALREADY_EXPORTED';

type Why = Pick<Finding, 'message' | 'params'>;

/**
 * Warns on each request that is in an accepted or unanswered export, or whose answer cell says that OMEGA has it,
 * as after the web service created it, or when its row was copied from another workbook.
 */
export function* checkRepeats(report: SheetReport, grid: Grid, journal: Journal): Steps<SheetReport> {
  const { requests, reading } = report;
  const live = journal.entries.filter(isLive);
  if (live.length === 0 && !reading.columns.some(({ use }) => use === 'answer')) return report;
  const exported = new Map<string, Why>();
  for (const [turn, entry] of live.entries()) {
    const why = whyExported(entry);
    const note = eachInSteps(linesOf(entry), (line) => exported.set(keyOfLine(line), why));
    yield* phase(note, (0.3 * turn) / live.length, (0.3 * (turn + 1)) / live.length);
  }

  const findings: Finding[] = [];
  const look = eachInSteps(requests, (request) => {
    const { row } = request;
    const key = requestKey(request);
    const why = exported.get(key) ?? whyAnswered(answerCell(grid, reading, row), key);
    const field = request.layout.slotById[F.pce.id]?.number;
    if (!why || field === undefined) return;
    const cell = { row, field, name: F.pce.name, column: columnOf(reading, field), value: valueOf(request, F.pce) };
    findings.push({ code: CODE, severity: 'warning', ...why, ...cell });
  });
  yield* phase(look, 0.3, 1);
  return withFindings(report, findings);
}

export function countRepeats({ findings }: Report): number {
  return findings.filter(({ code }) => code === CODE).length;
}

/** "Export only the others": the report without the requests that `checkRepeats` warned of, nor their findings. */
export function withoutRepeats<R extends Report>(report: R): R {
  const repeated = new Set(report.findings.filter(({ code }) => code === CODE).map(({ row }) => row));
  const dropped = report.findings.filter(({ row }) => repeated.has(row));
  const errors = dropped.filter(({ severity }) => severity === 'error').length;
  return {
    ...report,
    requests: report.requests.filter(({ row }) => !repeated.has(row)),
    findings: report.findings.filter(({ row }) => !repeated.has(row)),
    errors: report.errors - errors,
    warnings: report.warnings - (dropped.length - errors),
  };
}

function whyExported({ state, stamp, name }: JournalEntry): Why {
  const message = state === 'accepted' ? MESSAGES.alreadyAccepted : MESSAGES.alreadyExported;
  return saying(message, { date: showDate(stamp), name });
}

function whyAnswered(text: string, key: string): Why | undefined {
  const answer = readAnswer(text);
  if (answer?.request !== key || !isWithOmega(answer)) return undefined;
  return saying(MESSAGES.alreadyAnswered, { date: showDate(answer.sent) });
}
