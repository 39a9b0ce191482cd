/** Check with OMEGA, and Create: the gateway calls the web service, and the answers come in like any others. */
import { DmasError } from '../../../base/error';
import { pause, type Job } from '../../../base/job';
import { someOf } from '../../../base/wording';
import { selectedRows } from '../../../excel/host/selection';
import type { ChfOrder, ChfRunView } from '../../../protocol/chf';
import { placeReplies } from '../../answers/import-answers';
import { planExport, type ExportPlan } from '../../export/plan';
import { inspect } from '../../flows/inspect';
import { keepAndMark } from '../../flows/marks';
import { pickedRows, safeChoices, type Choices } from '../../review/choice';
import type { Run } from '../../state/pane';
import type { Checked } from '../../state/state';
import { EXPORT } from '../../wording/export';
import { REVIEW } from '../../wording/review';
import { changeLink, type ChfGoal } from '../link';
import { requireLedger } from '../team/update';
import { callGateway, Declined } from '../wire/call';
import { CHF } from '../wording/chf';
import { chfRowsOf, chfSheetOf, chosenChfRows } from './order';

const POLL_MS = 300;
const MOST_FAILURES = 5;
const START_PATIENCE_MS = 60_000;

/** What the user confirmed. */
export interface ChfConfirmation {
  readonly goal: ChfGoal;
  readonly checked: Checked;
  readonly choices: Choices;
  readonly rows: readonly number[];
  readonly recheck: boolean;
}

/** Opens the confirmation for the sheet on screen. Nothing reaches OMEGA yet. */
export async function reviewChf(run: Run, goal: ChfGoal): Promise<void> {
  const selecting = selectedRows().catch(() => undefined);
  const checked = await inspect(run);
  await requireLedger(run);
  const selected = await selecting;
  const choices = safeChoices(chfRowsOf(checked), selected?.sheetId === checked.sheet.id ? selected.spans : []);
  await confirmChf(run, goal, checked, await planOf(run, checked, choices));
}

/** Reads the sheet afresh, and calls OMEGA only if the very rows that were shown would leave. */
export async function sendChf(run: Run, shown: ChfConfirmation): Promise<void> {
  const { store, t } = run;
  const { goal, choices, rows, recheck } = shown;
  const checked = await inspect(run, shown.checked.sheet.id);
  await requireLedger(run);
  const plan = await planOf(run, checked, choices);
  const sheet = chfSheetOf(checked, rows);
  const due = new Set(chosenChfRows(plan).rows);
  if (!rows.every((row) => due.has(row)) || JSON.stringify(sheet) !== JSON.stringify(chfSheetOf(shown.checked, rows))) {
    run.notify({ intent: 'warning', title: t(EXPORT.nothingSent), text: t(REVIEW.changed) });
    return confirmChf(run, goal, checked, plan);
  }

  const picked = store.get().gateway?.me?.role === 'admin' ? pickedRows(checked, choices) : undefined;
  const resend = rows.filter((row) => picked?.has(row));
  const order = { ...sheet, goal, recheck, resend: resend.length > 0 ? resend : undefined };
  const ended = await followRun(run, order, run.stage(t(CHF[`${goal}Running`], { count: rows.length })));
  changeLink(run, { chf: undefined });
  if (!ended) return;
  if (ended.failure) run.notify({ intent: 'error', text: t(ended.failure.wording) });
  const held = ended.results.flatMap(({ row, held: why }) => (why ? row : []));
  if (held.length > 0) run.notify({ intent: 'warning', text: t(CHF.held, { count: held.length, rows: someOf(held) }) });
  const results = ended.results.filter((result) => !result.held);
  // After a cancel too, the answers that have come must reach their rows.
  const finishing: Run = { ...run, stage: (label) => run.stage(label, { cancellable: false }) };
  if (results.length === 0) return;
  store.set({ view: 'answers', imported: [] });
  await placeReplies(finishing, new Map([[{ kind: 'CHF', results }, t(CHF.service)]]), checked.sheet.id).catch(
    (error: unknown) => run.notify({ intent: 'warning', title: t(CHF.notPlaced), text: run.explain(error) }),
  );
}

function planOf(run: Run, checked: Checked, choices: Choices): Promise<ExportPlan> {
  return planExport(run, checked, 'ftp', choices, run.stage(run.t(EXPORT.choosing)));
}

async function confirmChf(run: Run, goal: ChfGoal, checked: Checked, plan: ExportPlan): Promise<void> {
  changeLink(run, ({ chf }) => ({ chf: { serial: (chf?.serial ?? 0) + 1, goal, sheetId: checked.sheet.id, plan } }));
  run.store.set({ view: 'exports', review: undefined });
  run.announce(`${run.t(CHF[goal])}.`);
  await keepAndMark(run, checked);
}

/** Undefined, once the user has been told why, if the run's end is not known. A cancel stops it after the rows under way. */
async function followRun(run: Run, order: ChfOrder, job: Job): Promise<ChfRunView | undefined> {
  const { t } = run;
  const name = [...crypto.getRandomValues(new Uint32Array(4))]
    .map((part) => part.toString(36).padStart(7, '0'))
    .join('');
  let body: ChfOrder | undefined = order;
  for (let [calls, failures] = [0, 0]; ; calls++) {
    try {
      const view = await (body
        ? callGateway(run, 'startChf', { name, body, patienceMs: START_PATIENCE_MS })
        : callGateway(run, job.signal?.aborted ? 'stopChf' : 'chfRun', { name }));
      if (view.finished) return view;
      job.onProgress?.(view.done / (view.total || 1));
      [body, failures] = [undefined, 0];
    } catch (error) {
      if (!(error instanceof DmasError)) throw error;
      const isUnknown = error instanceof Declined && error.status === 404 && !job.signal?.aborted;
      if ((error instanceof Declined && !isUnknown) || ++failures > MOST_FAILURES) {
        const isUnsent = calls === 0;
        const text = isUnsent ? run.explain(error) : `${run.explain(error)} ${t(CHF.lost)}`;
        run.notify({ intent: 'error', title: t(isUnsent ? EXPORT.nothingSent : CHF.lostTitle), text });
        return undefined;
      }
      // A gateway that was restarted goes by its ledger, which keeps any row from going twice unless that is forced.
      body = isUnknown ? { ...order, recheck: undefined, resend: undefined } : undefined;
    }
    await pause(POLL_MS * (1 + failures));
  }
}
