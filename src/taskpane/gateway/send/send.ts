/** Send to OMEGA: an export whose file goes to the gateway in place of the user's downloads. */
import { DmasError } from '../../../base/error';
import { pause } from '../../../base/job';
import type { DepositView } from '../../../protocol/deposits';
import { shareRequests } from '../../../export/split';
import { entryNamed, learntAfter, type ExportEntry } from '../../../tracking/journal/entries';
import type { Request } from '../../../validation/request';
import { exportReviewed, exportSheet } from '../../export/export';
import { buildFiles, restateRows } from '../../export/make-files';
import type { ExportPlan } from '../../export/plan';
import { readSheetOf, remakeFile } from '../../export/saving';
import { showCheck } from '../../flows/inspect';
import { journalOf, keepJournal, keepJournalOrWarn, loadJournal } from '../../flows/journal';
import { keepAndMark } from '../../flows/marks';
import { freeTextNotes } from '../../setup/detour';
import type { Run } from '../../state/pane';
import type { Checked } from '../../state/state';
import { EXPORT } from '../../wording/export';
import { changeLink } from '../link';
import { declareExports } from '../team/declare';
import { askAboutFile, entryAsHeard, noteHeard } from '../team/news';
import { requireLedger, sheetPrintOf } from '../team/update';
import { callGateway, Declined, greetGateway, shrugOff } from '../wire/call';
import { SEND } from '../wording/send';

const TRIES = 3;
const RETRY_MS = 500;
const UPLOAD_PATIENCE_MS = 120_000;
const MOST_FINDINGS = 3;
const MOST_DECLARED = 5;

/** The bytes of the files whose answer was lost, so that trying again does not depend on their rows. */
const unanswered = new Map<string, Uint8Array>();

/** Always stops at the confirmation. */
export async function reviewSending(run: Run): Promise<void> {
  await greetGateway(run, run.stage(run.t(SEND.asking)));
  await exportSheet(run, 'ftp', true);
}

/** What the quota lets leave today. The rest stays due. */
export function leavingToday({ report, size }: ExportPlan, today: string): readonly Request[] {
  if (!size.offer) return report.requests;
  return shareRequests(report.requests, size.offer).find(({ day }) => day === today)?.requests ?? [];
}

export function sendReviewed(run: Run, sheetId: string, shown: ExportPlan): Promise<void> {
  return exportReviewed(run, sheetId, shown, sendPlan);
}

async function sendPlan(run: Run, checked: Checked, whole: ExportPlan): Promise<void> {
  const { store, t } = run;
  await requireLedger(run);
  // A file that the user has just given up must not hold these requests back.
  await declareExports(run, MOST_DECLARED).catch(shrugOff);
  const requests = leavingToday(whole, checked.tracked.today);
  const unchosen = whole.leftOut.unchosen + whole.report.requests.length - requests.length;
  const report = { ...whole.report, requests };
  const plan = { ...whole, report, size: { report, late: [] }, leftOut: { ...whole.leftOut, unchosen } };
  const { files, entries, attempts, nextBatch } = await buildFiles(run, checked, plan);
  const [[file], [made]] = [files, entries];
  if (!file || !made) return;

  const entry: ExportEntry = { ...made, gateway: 'offered', sheetPrint: sheetPrintOf(checked.tracked.survey) };
  journalOf(run).note({ entries: [entry], attempts: attempts.map((attempt) => ({ ...attempt, stage: 'unknown' })) });
  await keepJournal(run);
  changeLink(run, { quietEdits: store.get().sheetEdits, sentFrom: checked.sheet.id });
  const force = plan.picked > 0 && store.get().gateway?.me?.role === 'admin';
  const isDeclined = await offer(run, entry, file.bytes, { force });
  await keepJournalOrWarn(run);

  // The confirmation has shown them.
  if (!isDeclined) await freeTextNotes(run, checked.sheet.id, report);
  const { channel, leftOut } = plan;
  const result = { sheetId: checked.sheet.id, channel, names: [entry.name], notes: [], warnings: [], leftOut };
  store.set({ view: 'exports', review: undefined, result: { ...result, recorded: true, sent: true } });
  // A colleague may have been quicker, and the rows must then say so.
  if (isDeclined) changeLink(run, { asked: undefined });
  else run.announce(t(SEND.handedOver));
  await restateRows(run, checked, nextBatch, true);
}

interface Terms {
  readonly force?: boolean;
  /** An earlier try may have reached the gateway. */
  readonly mayHaveIt?: boolean;
}

/**
 * Puts a file on the gateway and notes what came of it. True if the gateway certainly does not have it. The same bytes
 * under the same name are one deposit however often they are put, so a lost answer is simply asked for again.
 */
async function offer(run: Run, entry: ExportEntry, bytes: Uint8Array, { force, mayHaveIt }: Terms): Promise<boolean> {
  const { t } = run;
  const { name } = entry;
  const query = force ? ({ force: 'true' } as const) : undefined;
  run.stage(t(SEND.sending), { cancellable: false });
  unanswered.set(name, bytes);
  for (let tries = 1; ; tries++) {
    try {
      const view = await callGateway(run, 'send', { name, body: bytes, query, patienceMs: UPLOAD_PATIENCE_MS });
      await noteTaken(run, entry, view);
      return false;
    } catch (error) {
      if (!(error instanceof DmasError)) throw error;
      // Only a verdict on the file itself also speaks for a try whose answer was lost.
      if (error instanceof Declined && (error.status === 409 || error.status === 422 || (tries === 1 && !mayHaveIt))) {
        noteDeclined(run, entry, error);
        return true;
      }
      if (error instanceof Declined || tries === TRIES) {
        run.notify({ intent: 'warning', title: t(SEND.lostTitle), text: run.explain(error) });
        return false;
      }
      await pause(RETRY_MS * tries);
    }
  }
}

/** The upload usually follows within a second, and waiting for it spares the rows a second write. */
async function noteTaken(run: Run, entry: ExportEntry, taken: DepositView): Promise<void> {
  unanswered.delete(entry.name);
  noteHeard(run, entry.name, taken);
  let view = taken;
  for (let looks = 0; looks < 8 && view.queued && !view.problem; looks++) {
    await pause(200);
    view = (await askAboutFile(run, entry.name).catch(shrugOff)) ?? { ...view, queued: false };
  }
  // An answer that is already there comes in with its report, like any other.
  const stage = view.stage === 'exported' || view.stage === 'unknown' ? view.stage : 'sent';
  journalOf(run).note({ entries: [entryAsHeard(entry, { ...view, stage })] });
}

function noteDeclined(run: Run, entry: ExportEntry, error: Declined): void {
  const { t } = run;
  noteNeverSent(run, { ...entry, gateway: 'declined' });
  const findings = (error.body.findings ?? []).filter(({ severity }) => severity === 'error').slice(0, MOST_FINDINGS);
  const details = findings.map(({ code, message }) => `${code} – ${message}`);
  const [text, title] = [[run.explain(error), ...details].join(' '), t(EXPORT.nothingSent)];
  run.notify({ intent: 'error', title: text.includes(title) ? undefined : title, text });
}

function noteNeverSent(run: Run, entry: ExportEntry): void {
  unanswered.delete(entry.name);
  journalOf(run).note({
    entries: [{ ...entry, state: 'neverSent', marked: true, learnt: learntAfter(entry, new Date()) }],
  });
}

/**
 * For a file whose answer was lost: sends the very same file, or frees its rows. Either only once the gateway has said
 * that it does not have it.
 */
export async function resolveLost(run: Run, name: string, choice: 'send' | 'giveUp'): Promise<void> {
  const job = run.stage(run.t(SEND.asking));
  const entry = entryNamed((await loadJournal(run, job)).entries, name);
  if (entry?.gateway === 'offered' && entry.state === 'exported' && !(await askAboutFile(run, name, job))) {
    if (choice === 'giveUp') noteNeverSent(run, entry);
    else {
      const source = await readSheetOf(run, entry.source?.sheetId);
      const bytes = unanswered.get(name) ?? (await remakeFile(run, entry, source));
      changeLink(run, { quietEdits: run.store.get().sheetEdits, sentFrom: source.sheet.id });
      // Never forced: what an administrator saw when they first sent it may be long out of date.
      await offer(run, entry, bytes, { mayHaveIt: true });
    }
    await keepJournalOrWarn(run);
  }
  const checked = await showCheck(run, await readSheetOf(run, entry?.source?.sheetId));
  await keepAndMark(run, checked, { statesFirst: true });
}
