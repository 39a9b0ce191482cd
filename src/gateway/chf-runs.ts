/** Calls to the web service, which outlast the HTTP call that asks for them. The ledger has every outcome. */
import { createHash } from 'node:crypto';
import type { DmasError } from '../base/error';
import { runSteps } from '../base/job';
import type { Language } from '../base/wording';
import { chfError } from '../omega/chf/errors';
import { runChf } from '../omega/chf/run';
import type { ChfSettings } from '../omega/chf/settings';
import { checkChfSheet, type ChfReport } from '../omega/chf/sheet/check-sheet';
import { closeRun, isRunClosed } from '../omega/ledger/calls';
import type { ChfOrder, ChfRunView, ChfSheet } from '../protocol/chf';
import { causeInWords } from './causes';
import { callError, channelMissing, laterError } from './errors';
import { factsOfFailure } from './log';
import { asUnreadable, faultyRows } from './rejection';
import type { Services } from './services';
import { toWireProblem } from './views';

const ID = /^[\w-]{16,64}$/;
/** How long the results of a finished run stay in memory. */
const KEPT_MS = 3_600_000;

interface TeamRun {
  readonly id: string;
  /** A hash of the request's body, which tells a retry from other rows under the same id. */
  readonly digest: string;
  readonly cancel: AbortController;
  readonly view: Omit<ChfRunView, 'failure'>;
  failure?: DmasError;
}

export class ChfRuns {
  /** By user and id: nobody sees another's. */
  private readonly runs = new Map<string, TeamRun>();
  private readonly working = new Set<Promise<void>>();

  constructor(private readonly services: Services) {}

  check({ grid, options }: ChfSheet): Promise<ChfReport> {
    const { rules } = this.services;
    return runSteps(checkChfSheet(grid, this.settings, { ...options, ...rules })).catch(asUnreadable);
  }

  /** False if this run had begun already. */
  async start(user: string, id: string, order: ChfOrder): Promise<boolean> {
    const { ledger, stopping } = this.services;
    if (!ID.test(id)) throw callError('BAD_REQUEST');
    const report = await this.check(order);
    if (report.errors > 0) throw faultyRows(report);
    const key = `${user}/${id}`;
    const digest = createHash('sha256').update(JSON.stringify(order)).digest('hex');
    const known = this.runs.get(key);
    if (known && known.digest !== digest) throw callError('RUN_TAKEN');
    if (known) return false;
    // Nothing is awaited from here on, so a closure comes either before this test or once the run is at work.
    if (isRunClosed(ledger, id)) throw callError('RUN_CLOSED');

    // A repeated run doubles no row unless it overrides the ledger, so an id's overrides count only the first time.
    const overrides = order.recheck === true || Boolean(order.resend?.length) || Boolean(order.again?.length);
    const forces = overrides && !ledger.isProcessed(`run/${key}`);
    if (forces) ledger.markProcessed(`run/${key}`);
    const view = { done: 0, total: report.requests.length, finished: false, results: [] };
    const run: TeamRun = { id, digest, view, cancel: new AbortController() };
    if (stopping.aborted) run.cancel.abort();
    this.runs.set(key, run);
    const asked = forces ? order : { ...order, recheck: undefined, resend: undefined, again: undefined };
    const work = this.carryOut(run, user, asked, report).finally(() => {
      this.working.delete(work);
      setTimeout(() => this.runs.delete(key), KEPT_MS).unref();
    });
    this.working.add(work);
    return true;
  }

  view(user: string, id: string, language: Language): ChfRunView {
    const { view, failure } = this.find(user, id);
    return { ...view, failure: failure && toWireProblem(failure, language) };
  }

  /** The rows under way get their answers, and no other is begun. */
  cancel(user: string, id: string): void {
    this.find(user, id).cancel.abort();
  }

  /** No call of that run starts from now on, whoever began it. False while one is still waiting for OMEGA's answer. */
  close(id: string): boolean {
    if (!ID.test(id)) throw callError('BAD_REQUEST');
    closeRun(this.services.ledger, id);
    const working = [...this.runs.values()].filter((run) => run.id === id && !run.view.finished);
    for (const { cancel } of working) cancel.abort();
    return working.length === 0;
  }

  async cancelAll(): Promise<void> {
    for (const { cancel } of this.runs.values()) cancel.abort();
    await Promise.all(this.working);
  }

  private get settings(): ChfSettings {
    if (!this.services.chf) throw channelMissing('chf');
    return this.services.chf;
  }

  private find(user: string, id: string): TeamRun {
    const run = this.runs.get(`${user}/${id}`);
    if (run === undefined) throw callError('RUN_UNKNOWN');
    return run;
  }

  private async carryOut(run: TeamRun, user: string, order: ChfOrder, report: ChfReport): Promise<void> {
    const { goal, recheck, resend, again, warned } = order;
    const { view, cancel } = run;
    const onProgress = (done: number, total: number): void => void Object.assign(view, { done, total });
    const options = { user, recheck, resend, again, warned, run: run.id, onProgress, signal: cancel.signal };
    const { results, failure } = await runChf(goal, report, this.settings, options).catch((failure: unknown) => {
      return { results: [], failure };
    });
    view.results = results.map((result, index) => ({ ...result, row: report.requests[index]?.row ?? 0 }));
    view.finished = true;
    const facts = { user, goal, rows: report.requests.length, done: view.done, forced: resend?.length };
    this.services.log('chf-run', { ...facts, ...(failure ? factsOfFailure(failure) : {}) });
    if (!failure) return;
    run.failure = chfError.is(failure, 'CHF_UNAUTHORISED')
      ? laterError('RUN_UNAUTHORISED')
      : laterError('RUN_FAILED', { cause: causeInWords(failure) }, failure);
  }
}
