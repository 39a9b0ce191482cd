/** Check with OMEGA, and Create: the gateway calls the web service, and the answers come in like any others. */
import { DmasError } from '../../base/error';
import { pause, type Job } from '../../base/job';
import { someOf } from '../../base/wording';
import { freshStamp } from '../../export/stamp';
import type { ChfOrder, ChfRunView } from '../../protocol/chf';
import { identityOf } from '../../tracking/attempt';
import { factOfAttempt } from '../../tracking/history/facts';
import type { TrackedRow } from '../../tracking/rows/track-sheet';
import { contentOf } from '../../tracking/own-rows';
import { F } from '../../validation/guide/fields';
import { valueOf, type Request } from '../../validation/request';
import { uncancellable, type Run } from '../kernel/pane';
import type { Checked } from '../workbook/check';
import type { Destination, Note } from '../workbook/destination';
import { saveHistory } from '../workbook/history';
import { inspect } from '../workbook/inspect';
import { restateRows } from '../workbook/make-files';
import { keepAndMark } from '../workbook/marks';
import { placeReplies, startImport } from '../workbook/replies';
import { EXPORT } from '../workbook/wording/export';
import { callGateway, Declined, requireLedger } from './call';
import { environmentOfPage } from './link';
import { repeatsIn } from './repeats';
import { teamHistoryOf } from './team-history';
import { CHF } from './wording/chf';
import { SEND } from './wording/send';
import { chfSheetOf, chosenChfRequests } from '../../protocol/chf-order';

const POLL_MS = 300;
const MOST_FAILURES = 5;
const TIMEOUT_MS = 60_000;

export function webService(goal: ChfOrder['goal']): Destination {
  const name = goal === 'check' ? EXPORT.chfCheck : EXPORT.chfCreate;
  return {
    sends: true,
    title: ({ t }) => t(name),
    takes: ({ layout }) => layout.type === 'CHF',

    async plan(pane, checked, choice, recheck, { signal }) {
      const { t } = pane;
      await requireLedger(pane, checked);
      const chosen = chosenChfRequests(choice);
      // The gateway applies the web service's own rules, and calls nobody.
      const body = chfSheetOf(checked.tracked.scan, checked.options, chosen);
      const { findings } =
        chosen.length > 0
          ? await callGateway(pane, 'validateChf', { body, signal, timeoutMs: TIMEOUT_MS })
          : { findings: [] };
      const faulty = new Set(findings.flatMap(({ row, severity }) => (severity === 'error' ? [row] : [])));
      const valid = chosen.filter(({ row }) => !faulty.has(row));

      // Asking again about a refused row that has not changed would leave another trace.
      const blamed = (stage: string): TrackedRow[] =>
        choice.tracked.rows.filter(
          ({ shown, candidate, request }) =>
            shown?.service &&
            shown.stage === stage &&
            shown.blames &&
            contentOf(shown) === contentOf(candidate) &&
            valid.includes(request),
        );
      const refused = blamed('refused').map(({ request }) => request);
      const requests = recheck ? valid : valid.filter((request) => !refused.includes(request));
      const warned = goal === 'create' ? blamed('new').map(({ request }) => request.row) : [];
      const repeats = repeatsIn(pane, choice.tracked, requests);
      const count = requests.length;
      const notes: (Note | false)[] = [
        { title: t(SEND.environment, { environment: environmentOfPage() ?? '' }) },
        choice.tracked.rows.length === 0 && { text: t(CHF.none, { name: checked.sheet.name }) },
        warned.length > 0 && {
          intent: 'warning',
          text: t(CHF.readingType, { count: warned.length, rows: someOf(warned) }),
        },
        count > 0 && { intent: 'warning', title: t(CHF.traceTitle), text: `${t(CHF.trace)} ${t(CHF[`${goal}Does`])}` },
        findings.length > 0 && {
          title: t(CHF.findings, { count: findings.length }),
          items: findings.map(({ row, message }) => ({ row, text: message })),
          isOpen: true,
        },
      ];
      const sheet = chfSheetOf(checked.tracked.scan, checked.options, requests);
      const listed = (rows: readonly number[]): number[] | undefined => (rows.length > 0 ? [...rows] : undefined);
      const order = {
        ...sheet,
        goal,
        recheck: recheck && refused.length > 0,
        resend: listed(repeats.forced),
        again: listed(repeats.again),
        warned,
      };
      return {
        requests,
        leftOut: { ...choice.leftOut, invalid: choice.due.report.requests.length - valid.length },
        days: [],
        notes: [...repeats.notes, ...notes.filter((note) => note !== false)],
        label: count > 0 ? t(CHF[`${goal}Confirm`], { count }) : t(name),
        option: refused.length > 0 ? t(CHF.recheck, { count: refused.length }) : undefined,
        isReady: count > 0 && repeats.isAllowed && !faulty.has(undefined),
        signature: JSON.stringify(order),
        deliver: (run) => call(run, checked, requests, order),
      };
    },
  };
}

async function call(run: Run, checked: Checked, requests: readonly Request[], order: ChfOrder): Promise<void> {
  const { t } = run;
  const history = await teamHistoryOf(run);
  const { stamp, time } = freshStamp(new Date(), new Set());
  // After a cancel too, the answers that have come must reach their rows.
  const finishing = uncancellable(run);
  history.activeRun = stamp;
  let ended: ChfRunView | undefined;
  try {
    if (order.goal === 'create') {
      // Until the ledger says what came of each, they are unknown, in the history and on their rows.
      const shared = { stamp, line: 1, time, day: stamp.slice(0, 8), stage: 'unknown', service: true } as const;
      const facts = requests.map((request) =>
        factOfAttempt({ ...identityOf(request), ...shared, pce: valueOf(request, F.pce) }),
      );
      await history.record(facts, { own: true, ifVersion: checked.history.version });
      await saveHistory(run);
      await restateRows(finishing, checked);
    }
    ended = await followRun(run, stamp, order, run.step(t(CHF[`${order.goal}Running`], { count: requests.length })));
  } finally {
    history.activeRun = undefined;
  }

  if (ended?.failure) run.notify({ intent: 'error', text: t(ended.failure.wording) });
  const held = ended?.results.flatMap(({ row, held: why }) => (why ? row : [])) ?? [];
  if (held.length > 0) run.notify({ intent: 'warning', text: t(CHF.held, { count: held.length, rows: someOf(held) }) });
  const results = ended?.results.filter((result) => !result.held) ?? [];
  try {
    if (results.length > 0) {
      startImport(run);
      await placeReplies(finishing, new Map([[{ kind: 'CHF', results }, t(EXPORT.chfService)]]), checked.sheet.id);
    } else {
      run.show('exports');
      await keepAndMark(finishing, await inspect(finishing, checked.sheet.id), { statesFirst: true });
    }
  } catch (error) {
    run.notify({ intent: 'warning', title: t(CHF.notPlaced), text: run.explain(error) });
  }
}

/** Undefined, once the user has been told why, if the run's end is not known. A cancel stops it after the rows under way. */
async function followRun(run: Run, name: string, order: ChfOrder, job: Job): Promise<ChfRunView | undefined> {
  const { t } = run;
  let body: ChfOrder | undefined = order;
  let failures = 0;
  for (let calls = 0; ; calls++) {
    try {
      const view = await (body
        ? callGateway(run, 'startChf', { name, body, timeoutMs: TIMEOUT_MS })
        : callGateway(run, job.signal?.aborted ? 'stopChf' : 'chfRun', { name }));
      if (view.finished) return view;
      job.onProgress?.(view.done / (view.total || 1));
      body = undefined;
      failures = 0;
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
