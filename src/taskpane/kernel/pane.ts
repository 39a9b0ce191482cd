/** The pane runs one flow at a time, and turns whatever that throws into a notice. */
import type { Job } from '../../base/job';
import { translator, type Language, type Translate } from '../../base/wording';
import type { ExcelHost } from '../../excel/host/start';
import { traceOf, wordingOf } from './failure';
import { addNotice, dismissNotice, screenStore, type Notice, type Screen, type View } from './screen';
import type { SliceHolder, Store } from './store';
import { FAILURES } from './wording/failures';
import { SHELL } from './wording/shell';

/** What flows, components and background work have in common. */
export interface Context extends SliceHolder {
  readonly host: ExcelHost;
  readonly language: Language;
  readonly t: Translate;
  /** Goes to another view. Outside a run, it leaves behind what the last one had to say. */
  readonly show: (view: View) => void;
  /** Shows a message and has it read out, which a run does when it ends. */
  readonly notify: (notice: Notice) => void;
  /** Has something that a view shows read out. */
  readonly announce: (text: string) => void;
  /** Notes a failure for the diagnostics, and gives its words. */
  readonly explain: (error: unknown) => string;
}

/** One run of a flow. */
export interface Run extends Context {
  /** Starts a step, which has its own label and progress bar. */
  readonly step: (label: string, options?: { readonly cancellable: boolean }) => Job;
}

/** Something that the user asked for, from the click to the result. */
export type Flow = (run: Run) => Promise<void>;

/** Ends a flow whose sheet must first be set up. It is no failure: the pane shows the set-up, which resumes the flow. */
export class SetupRequired extends Error {}

/** The same run, for steps that must end even after a cancel. */
export function uncancellable(run: Run): Run {
  return { ...run, step: (label) => run.step(label, { cancellable: false }) };
}

export interface Pane extends Context {
  /** Does nothing while another flow runs. It never rejects. A flow that is `unasked` leaves the notices on screen. */
  readonly run: (flow: Flow, options?: { readonly unasked: boolean }) => Promise<void>;
  readonly cancel: () => void;
  /** The flow that the notices on screen come from. */
  readonly lastFlow: () => Flow;
  /** The flow that `SetupRequired` ended, until the user goes to another view. */
  readonly interrupted: () => Flow | undefined;
  /** Shows a failure that happened outside a run. */
  readonly fail: (error: unknown) => void;
}

export function createPane(host: ExcelHost): Pane {
  const holder = { slices: new Map() };
  const store = screenStore(holder);
  const t = translator(host.language);
  let controller: AbortController | undefined;
  let spoken: string[] = [];
  let lastFlow: Flow = async () => {};
  let interrupted: Flow | undefined;

  const announce = (text: string): void => (controller ? void spoken.push(text) : store.set({ announcement: text }));
  const context: Context = {
    ...holder,
    host,
    language: host.language,
    t,
    announce,
    show(view) {
      if (!controller) dismissNotice(holder);
      interrupted = undefined;
      store.set({ view });
    },
    notify(notice) {
      addNotice(holder, notice);
      announce(notice.title ? `${notice.title}. ${notice.text}` : notice.text);
    },
    explain(error) {
      store.set({ lastError: `${new Date().toISOString()} ${traceOf(error)}` });
      return t(wordingOf(error));
    },
  };

  const run: Pane['run'] = async (flow, options) => {
    if (controller) return;
    controller = new AbortController();
    const { signal } = controller;
    spoken = [];
    if (!options?.unasked) {
      lastFlow = flow;
      dismissNotice(holder);
    }
    store.set({ running: { label: t(SHELL.working), cancellable: false } });
    try {
      await flow({
        ...context,
        step: (label, how) => startStep(store, label, how?.cancellable === false ? undefined : signal),
      });
    } catch (error) {
      if (signal.aborted) context.notify({ intent: 'info', text: t(FAILURES.cancelled) });
      else if (error instanceof SetupRequired) {
        interrupted = flow;
        store.set({ view: 'setup', interruptions: store.get().interruptions + 1 });
      } else context.notify({ intent: 'error', text: context.explain(error), retry: true });
    } finally {
      controller = undefined;
      store.set({ running: undefined, announcement: spoken.join(' ') });
    }
  };

  return {
    ...context,
    run,
    cancel: () => controller?.abort(),
    lastFlow: () => lastFlow,
    interrupted: () => interrupted,
    fail: (error) => context.notify({ intent: 'error', text: context.explain(error) }),
  };
}

/** The bar of a step only goes forward, so it rests while a later pass of the same step catches up. */
function startStep(store: Store<Screen>, label: string, signal: AbortSignal | undefined): Job {
  const running = { label, cancellable: signal !== undefined };
  store.set({ running });
  let shown = 0;
  return {
    signal,
    onProgress(share) {
      if (share - shown < 0.01 || store.get().running?.label !== label) return;
      shown = share;
      store.set({ running: { ...running, share: Math.min(share, 1) } });
    },
  };
}
