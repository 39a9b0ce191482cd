/** What a pane tells the ledger: files that leave by hand, words, and OMEGA's answers. Order and repeats do not count. */
import { readName } from '../export/check/check-name';
import { isSameFile, stemOf } from '../export/file-name';
import { isStrayRefusal, noteVerdict } from '../omega/ftp/reports';
import type { Ledger } from '../omega/ledger/database';
import { depositsNamed, extendDeclared, insertDeposit, type RecordedDeposit } from '../omega/ledger/deposits';
import { keepReport } from '../omega/ledger/reports';
import { noteStatuses, settleByStatuses } from '../omega/ledger/statuses';
import { addWords, type SignedWord } from '../omega/ledger/words';
import type { Declaration } from '../protocol/deposits';
import { pointOfKey } from '../tracking/request-key';
import type { StatusRecord } from '../tracking/status-records';
import { callError } from './errors';
import { sentUnder } from './intake';
import type { Services } from './services';
import { authorOf, type User } from './users';

/** It records facts, so it objects to no request. A word that may not count is kept, and changes nothing. */
export function declareDeposit({ ledger, log }: Services, name: string, given: Declaration, user: User): void {
  if (!/^[\w.-]+$/.test(name) || !readName(`${stemOf(name)}.zip`)) throw callError('BAD_REQUEST');
  ledger.transaction(() => {
    const before = depositsNamed(ledger, name);
    const declared = recordFile(ledger, name, given, user);
    const hasNewWords = declared !== undefined && addWords(ledger, declared, wordsIn(given, user));
    const hasNewReports = addReports(ledger, name, given);
    settleByStatuses(ledger, [...new Set(given.lines.map(({ key }) => pointOfKey(key)))]);
    const after = depositsNamed(ledger, name);
    if (after.length > before.length || hasNewWords || hasNewReports) {
      log('declared', { user: user.name, file: name, state: after.at(-1)?.state });
    }
  });
}

export function addStatuses({ ledger, log }: Services, records: readonly StatusRecord[], user: User): void {
  if (!records.every(isWellFormed)) throw callError('BAD_REQUEST');
  noteStatuses(ledger, records);
  log('statuses', { user: user.name, records: records.length });
}

/** Undefined for a file that the ledger knows only as queued or sent, on which a pane's words have no say. */
function recordFile(ledger: Ledger, name: string, given: Declaration, user: User): RecordedDeposit | undefined {
  const declared = (): RecordedDeposit | undefined => depositsNamed(ledger, name).find((one) => one.declaredFor);
  const sentAt = new Date(Math.min(given.time, Date.now())).toISOString();
  const attempts = [...new Map(given.lines.map((one) => [`${one.key} ${one.line}`, one])).values()];
  const file = { sentAt, declaredFor: given.day, attempts };
  const known = declared();
  const sent = sentUnder(ledger, name);
  if (known) extendDeclared(ledger, known, file);
  // What `dmas send` is at work on may yet leave no trace.
  else if (sent === undefined || (sent.busy && !sent.queued)) {
    const untried = { state: 'declared', size: 0, tries: 0 } as const;
    insertDeposit(ledger, { ...file, ...untried, name, sentBy: user.name, updatedAt: Date.now() });
  }
  return declared();
}

function wordsIn({ words, state = 'exported', learnt: id = 0, reference }: Declaration, user: User): SignedWord[] {
  const unsigned = words ?? [{ id, says: state, replaces: [], reference, timed: true }];
  return unsigned.map((word) => ({ ...word, ...authorOf(user) }));
}

/** Passes over a report on another file, and a refusal that may be of a broken upload. False if none is new. */
function addReports(ledger: Ledger, name: string, { reports = [] }: Declaration): boolean {
  let isNews = false;
  for (const report of reports) {
    if (!isSameFile(report.file ?? name, name)) continue;
    if (report.kind === 'CRKO' && isStrayRefusal(ledger, name, report)) continue;
    // A report counts once: posted again, it must not settle a later copy of the file.
    if (!keepReport(ledger, name, report)) continue;
    noteVerdict(ledger, name, report);
    isNews = true;
  }
  return isNews;
}

/** The whole team's panes will be given its dates, and are to compute with them. */
function isWellFormed({ status, firstRequestedFor }: StatusRecord): boolean {
  const { code, reason = '', published, changedOn, requestedFor, scheduledFor, doneOn, notDoneOn } = status;
  const dates = [published, changedOn, requestedFor, scheduledFor, doneOn, notDoneOn, firstRequestedFor];
  return code.length <= 60 && reason.length <= 250 && dates.every((date = '') => /^\d{0,16}$/.test(date));
}
