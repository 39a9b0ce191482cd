/** Export, step by step: read afresh, choose the requests, ask if there is something to decide, deliver. */
import { historyError } from '../../../tracking/history/errors';
import { runSteps, type Job } from '../../../base/job';
import { selectedRows } from '../../../excel/host/selection';
import { countCutOffs } from '../../../tracking/history/exports';
import { chooseRequests, safeChoices, withRowsOf, type Choices } from '../../../tracking/rows/choice';
import type { Context, Run } from '../../kernel/pane';
import type { Checked } from '../../workbook/check';
import type { Destination, DestinationName } from '../../workbook/destination';
import { inspect } from '../../workbook/inspect';
import { keepAndMark } from '../../workbook/marks';
import { destinationOf } from '../../workbook/wiring';
import { describeLoad } from '../../workbook/wording/counts';
import { EXPORT } from '../../workbook/wording/export';
import { REVIEW } from './review/wording';
import { openReview, showResult, type Planned, type Review } from './state';

type Asking = Omit<Review, 'serial'>;

/** Exports what is due in the sheet on screen, in one click if there is nothing to decide or to be told first. */
export function exportSheet(run: Run, name: DestinationName): Promise<void> {
  return mindingOthers(async () => {
    const { t } = run;
    const { checked, asking } = await planSafely(run, name);
    const { sends, takes } = asking.destination;
    const { plan } = asking.first;
    const { invalid, otherContract, unchosen } = plan.leftOut;
    // Held and old rows are no reason to ask, unless there is nothing else.
    const isPlain =
      plan.isReady && invalid + otherContract + unchosen === 0 && !plan.notes.some(({ intent }) => intent);
    if (isPlain && !sends) return deliver(run, checked, asking);
    const { requests, errors } = checked.due.valid;
    const isAllWrong = requests.length > 0 ? errors > 0 : invalid > 0 && otherContract === 0;
    if (!isAllWrong || takes) return ask(run, checked, asking);
    run.show('findings');
    const text = t(EXPORT.refused, { count: checked.report.errors });
    run.notify({ intent: 'error', title: t(sends ? EXPORT.nothingSent : EXPORT.nothingExported), text });
    await keepAndMark(run, checked);
  });
}

/** Opens the review, for a user who wants to choose. */
export async function reviewSheet(run: Run, name: DestinationName, sheetId?: string): Promise<void> {
  const { checked, asking } = await planSafely(run, name, sheetId);
  await ask(run, checked, asking);
}

/** Reads the sheet afresh, and delivers only if the very requests that the review showed would leave. */
export function confirmReview(run: Run, review: Asking, shown: Planned): Promise<void> {
  return mindingOthers(async () => {
    const { t } = run;
    const { destination, sheetId } = review;
    const checked = await inspect(run, sheetId);
    const first = await planFor(run, destination, checked, shown, run.step(t(EXPORT.choosing)));
    const told = new Set(shown.plan.notes.map(({ title, text }) => title ?? text));
    const hasNews = first.plan.notes.some(({ intent, title, text }) => intent && !told.has(title ?? text));
    if (first.plan.isReady && first.plan.signature === shown.plan.signature && !hasNews)
      return deliver(run, checked, { ...review, first });
    const title = t(destination.sends ? EXPORT.nothingSent : EXPORT.nothingExported);
    run.notify({ intent: 'warning', title, text: t(REVIEW.changed) });
    await ask(run, checked, { ...review, first });
  });
}

export async function planFor(
  pane: Context,
  destination: Destination,
  checked: Checked,
  { choices, isOptionTicked }: { readonly choices: Choices; readonly isOptionTicked: boolean },
  job: Job,
): Promise<Planned> {
  const choice = await runSteps(chooseRequests(checked, choices, destination.takes), job);
  return { choices, isOptionTicked, choice, plan: await destination.plan(pane, checked, choice, isOptionTicked, job) };
}

/** The heading says whether anything would leave, as the button under it does. */
export function reviewTitle(pane: Context, { sends, title }: Destination, { plan, choice }: Planned): string {
  const isDue = plan.requests.length + choice.due.report.requests.length + plan.leftOut.unchosen > 0;
  const words = isDue ? (sends ? REVIEW.sendTitle : REVIEW.title) : sends ? REVIEW.nothingToSend : REVIEW.nothingDue;
  return title?.(pane) ?? pane.t(words);
}

async function planSafely(
  run: Run,
  name: DestinationName,
  sheetId?: string,
): Promise<{ checked: Checked; asking: Asking }> {
  const destination = await destinationOf(run, name);
  // A chart or a shape may be what is selected.
  const selecting = selectedRows().catch(() => undefined);
  const checked = await inspect(run, sheetId);
  const selected = await selecting;
  const choices = safeChoices(
    withRowsOf(checked.tracked, destination.takes),
    selected?.sheetId === checked.sheet.id ? selected.spans : [],
  );
  const first = await planFor(
    run,
    destination,
    checked,
    { choices, isOptionTicked: false },
    run.step(run.t(EXPORT.choosing)),
  );
  return { checked, asking: { sheetId: checked.sheet.id, name, destination, first } };
}

async function ask(run: Run, checked: Checked, asking: Asking): Promise<void> {
  openReview(run, asking);
  run.show('review');
  run.announce(`${reviewTitle(run, asking.destination, asking.first)}.`);
  await keepAndMark(run, checked);
}

async function deliver(run: Run, { revision }: Checked, { name, destination, first: { plan } }: Asking): Promise<void> {
  const { t } = run;
  await plan.deliver(run, (delivery) => {
    showResult(run, { ...delivery, revision, name, leftOut: plan.leftOut });
    run.show('exports');
    const title = destination.sends ? t(EXPORT.handedOver) : t(EXPORT.readyTitle, { count: delivery.names.length });
    const load = describeLoad(plan.requests.length, countCutOffs(plan.requests), t);
    run.announce([`${title}.`, `${load}.`, ...delivery.notes.flatMap(({ text }) => text ?? [])].join(' '));
  });
}

/** A co-author or another pane has just exported, perhaps these very requests: look again, with that in view. */
async function mindingOthers(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!historyError.is(error, 'JOURNAL_CHANGED')) throw error;
    await work();
  }
}
