/** Send to OMEGA: an export whose file goes to the gateway in place of the user's downloads. */
import { DmasError } from '../../base/error';
import { pause } from '../../base/job';
import { someOf } from '../../base/wording';
import { shareRequests } from '../../export/split';
import type { QueryOf } from '../../protocol/routes';
import type { Fact } from '../../tracking/history/facts';
import type { TrackedFile } from '../../tracking/history/files';
import { newWordId } from '../../tracking/words';
import { valueLabel } from '../../validation/guide/value-labels';
import { countByType } from '../../validation/report';
import type { Run } from '../kernel/pane';
import { defineSlice } from '../kernel/store';
import type { Destination, Note, Plan } from '../workbook/destination';
import { loadHistory, saveHistory } from '../workbook/history';
import { makeFiles, remakeFile, restateRows, sizeUp } from '../workbook/make-files';
import { notesOn } from '../workbook/notes';
import { noteSeen } from '../workbook/seen';
import { restateFile, sheetIdOf } from '../workbook/validate';
import { EXPORT } from '../workbook/wording/export';
import { callGateway, Declined, ignoreExpectedError, requireLedger } from './call';
import { environmentOfPage, link } from './link';
import { expectAnswer, sheetPrintOf } from './news';
import { repeatsIn } from './repeats';
import { teamHistoryOf } from './team-history';
import { SEND } from './wording/send';

const TRIES = 3;
const RETRY_MS = 500;
const UPLOAD_TIMEOUT_MS = 120_000;
const MOST_FINDINGS = 3;

/** The last file whose answer was lost, so that trying again does not depend on its rows. */
const unanswered = defineSlice<{ readonly name?: string; readonly bytes?: Uint8Array }>({});

export const gatewayFtp: Destination = {
  sends: true,

  async plan(pane, checked, choice) {
    const { t } = pane;
    await requireLedger(pane, checked);
    const { today, scan } = checked.tracked;
    const { offer, notes, report: sized } = sizeUp(pane, checked, choice.report, 'ftp');
    // What the quota does not let leave today stays due.
    const all = choice.report.requests;
    const requests = offer ? (shareRequests(all, offer).find(({ day }) => day === today)?.requests ?? []) : all;
    const report = { ...choice.report, requests };
    const later = all.length - requests.length;
    const { before, details, seen } = notesOn(pane, checked, report);
    const repeats = repeatsIn(pane, choice.tracked, requests);
    const { quotaLeft } = link(pane).get().me ?? {};
    const types = [...countByType(requests)].sort(([a], [b]) => Number(b === 'COUP') - Number(a === 'COUP'));
    const items = types.map(([type, count]) => ({
      text:
        report.flux === 'OPRE'
          ? `${count} OPRE`
          : t(SEND.ofType, { count, type, label: valueLabel('type', type) ?? '' }),
    }));
    const summary: Note[] = [
      { title: t(SEND.environment, { environment: environmentOfPage() ?? '' }) },
      { title: t(SEND.byType), items, isOpen: true },
      {
        text: [t(SEND.final), quotaLeft !== undefined && t(SEND.quota, { count: quotaLeft })].filter(Boolean).join(' '),
      },
    ];
    const overQuota: Note[] = later > 0 ? [{ intent: 'warning', text: t(SEND.overQuota, { count: later }) }] : [];

    const deliver: Plan['deliver'] = async (run, show) => {
      const more = { byGateway: true, sheetPrint: sheetPrintOf(scan) };
      const { files, nextBatch } = await makeFiles(run, checked, { ...choice, report }, 'ftp', more);
      await saveHistory(run);
      expectAnswer(run, checked.sheet.id);
      const query =
        repeats.forced.length > 0
          ? { force: 'true' as const }
          : repeats.again.length > 0
            ? { again: 'true' as const }
            : undefined;
      for (const file of files) {
        const declined = await put(run, file.name, file.bytes, query, false);
        if (declined) await noteNeverSent(run, file.stamp, [{ kind: 'declined', stamp: file.stamp }]);
        if (declined)
          tellDeclined(
            run,
            declined,
            requests.map(({ row }) => row),
          );
        else noteSeen(run, seen);
      }
      show({ names: files.map(({ name }) => name), downloads: [], notes: [] });
      await restateRows(run, checked, nextBatch);
    };

    return {
      requests,
      leftOut: { ...choice.leftOut, unchosen: choice.leftOut.unchosen + later },
      days: [today],
      notes: [...repeats.notes, ...before, ...overQuota, ...notes, ...(requests.length > 0 ? summary : []), ...details],
      label: requests.length === 0 ? t(SEND.send) : t(SEND.confirm, { count: requests.length }),
      isReady: requests.length > 0 && repeats.isAllowed && (offer !== undefined || sized.errors === 0),
      signature: `${choice.contents} ${later} ${repeats.forced.length}`,
      deliver,
    };
  },

  async sendFile(run, file) {
    const lost = unanswered(run).get();
    if (file.byGateway && !(await isStillMissing(run, file))) return restateFile(run, file);
    const bytes = (lost.name === file.name ? lost.bytes : undefined) ?? (await remakeFile(run, file));
    expectAnswer(run, sheetIdOf(run, file));
    // Never forced: what an administrator saw when it was made may be long out of date.
    const declined = await put(run, file.name, bytes, { again: 'true' }, true);
    if (declined && file.byGateway) await noteNeverSent(run, file.stamp);
    if (declined) tellDeclined(run, declined, []);
    await restateFile(run, file);
  },

  async giveUp(run, file) {
    if (await isStillMissing(run, file)) await noteNeverSent(run, file.stamp);
    await restateFile(run, file);
  },
};

async function isStillMissing(run: Run, { stamp }: TrackedFile): Promise<boolean> {
  const job = run.step(run.t(SEND.asking));
  await loadHistory(run, job);
  const history = await teamHistoryOf(run);
  await history.catchUp(job);
  return history.view().notReceived?.has(stamp) === true;
}

/**
 * Puts a file on the gateway, and gives its refusal if it certainly does not have the file. The same bytes under the
 * same name are one deposit however often they are put, so a lost answer is simply asked for again.
 * @param mayHaveIt An earlier try may have reached the gateway.
 */
async function put(
  run: Run,
  name: string,
  body: Uint8Array,
  query: QueryOf<'send'> | undefined,
  mayHaveIt: boolean,
): Promise<Declined | undefined> {
  run.step(run.t(SEND.sending), { cancellable: false });
  const history = await teamHistoryOf(run);
  for (let tries = 1; ; tries++) {
    try {
      let view = await callGateway(run, 'send', { name, body, query, timeoutMs: UPLOAD_TIMEOUT_MS });
      // The upload usually follows within a second, and waiting for it spares the rows a second write.
      for (let looks = 0; looks < 8 && view.queued && !view.problem; looks++) {
        await pause(200);
        view = (await callGateway(run, 'deposit', { name }).catch(ignoreExpectedError)) ?? view;
        if (link(run).get().status !== 'ready') break;
      }
      return void (await history.noteOffer(view));
    } catch (error) {
      if (!(error instanceof DmasError)) throw error;
      const isDeclined = error instanceof Declined;
      if (!isDeclined && tries < TRIES) {
        await pause(RETRY_MS * tries);
        continue;
      }
      await history.noteOffer();
      // Only a verdict on the file itself also speaks for a try whose answer was lost.
      if (isDeclined && (error.status === 409 || error.status === 422 || (tries === 1 && !mayHaveIt))) return error;
      // The file's card says that it is not confirmed, for as long as that is true.
      unanswered(run).set({ name, bytes: body });
      return void run.explain(error);
    }
  }
}

async function noteNeverSent(run: Run, stamp: string, more: readonly Fact[] = []): Promise<void> {
  await (
    await teamHistoryOf(run)
  ).record([...more, { kind: 'word', stamp, id: newWordId(), says: 'neverSent', replaces: [] }]);
  await saveHistory(run);
}

/** @param rows The sheet row of each request of the file. */
function tellDeclined(run: Run, error: Declined, rows: readonly number[]): void {
  const { t } = run;
  const findings = (error.body.findings ?? []).filter(({ severity }) => severity === 'error');
  // The gateway counts the lines of the file, whose first is its header.
  const named = findings.flatMap(({ row = 0 }) => rows[row - 2] ?? []);
  const details = findings.slice(0, MOST_FINDINGS).map(({ message }) => message);
  const text = [
    run.explain(error),
    ...(named.length > 0 ? [t(SEND.rows, { count: named.length, rows: someOf(named) })] : []),
    ...new Set(details),
  ].join(' ');
  const title = t(EXPORT.nothingSent);
  run.notify({ intent: 'error', title: text.includes(title) ? undefined : title, text });
}
