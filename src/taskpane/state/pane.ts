import type { Job } from '../../base/job';
import type { Language } from '../../base/wording';
import { translator, type Translate } from '../../base/wording';
import type { ExcelHost } from '../../excel/host/start';
import { FAILURES } from '../wording/failures';
import { SHELL } from '../wording/shell';
import { withdrawDownload } from './download';
import { traceOf, wordingOf } from './failure';
import { INITIAL_STATE, type Notice, type PaneState, type View } from './state';
import { createStore, type Store } from './store';

/** What flows and components have in common. */
interface Surroundings {
  readonly host: ExcelHost;
  readonly language: Language;
  readonly t: Translate;
  readonly store: Store<PaneState>;
}

/** One run of a flow. */
export interface Run extends Surroundings {
  /** Starts a step that has its own label and progress bar. */
  readonly stage: (label: string, options?: { readonly cancellable: boolean }) => Job;
  /** Shows a message, and has it read out when the run ends. */
  readonly notify: (notice: Notice) => void;
  /** Has a result that a view shows read out when the run ends. */
  readonly announce: (text: string) => void;
  /** Notes a failure that the flow goes on from, and gives its words. */
  readonly explain: (error: unknown) => string;
}

/** Something that the user asked for, from the click to the result. */
export type Flow = (run: Run) => Promise<void>;

/** Thrown to end a flow that needs the user's word first. It is no failure: the pane shows the view that asks. */
export class Detour extends Error {
  constructor(readonly view: View) {
    super(view);
  }
}

export interface Pane extends Surroundings {
  /** Does nothing while another flow runs. It never rejects: a failure becomes a notice. */
  readonly run: (flow: Flow) => Promise<void>;
  readonly cancel: () => void;
  /** The flow that the notices on screen come from. */
  readonly lastFlow: () => Flow;
  /** The flow that a `Detour` ended, for the view that it led to. */
  readonly interrupted: () => Flow | undefined;
  /** Goes to another view, leaving behind what the last run had to say. */
  readonly show: (view: View) => void;
  /** Shows a failure that happened outside a run. */
  readonly fail: (error: unknown) => void;
}

export function createPane(host: ExcelHost): Pane {
  const store = createStore(INITIAL_STATE);
  const t = translator(host.language);
  const surroundings = { host, language: host.language, t, store };
  let controller: AbortController | undefined;
  let lastFlow: Flow = async () => {};
  let interrupted: Flow | undefined;

  const explain = (error: unknown): string => {
    store.set({ lastError: `${new Date().toISOString()} ${traceOf(error)}` });
    return t(wordingOf(error));
  };

  function clearNotices(): void {
    for (const { save } of store.get().notices) if (save) withdrawDownload(save.download);
    store.set({ notices: [] });
  }

  function show(view: View): void {
    if (!controller) clearNotices();
    interrupted = undefined;
    store.set({ view });
  }

  async function run(flow: Flow): Promise<void> {
    if (controller) return;
    const { signal } = (controller = new AbortController());
    lastFlow = flow;
    const spoken: string[] = [];
    const notify = (notice: Notice): void => {
      store.set({ notices: [...store.get().notices, notice] });
      spoken.push(notice.title ? `${notice.title}. ${notice.text}` : notice.text);
    };
    clearNotices();
    store.set({ running: { label: t(SHELL.working), cancellable: false } });
    try {
      await flow({
        ...surroundings,
        stage: (label, options) => startStage(store, label, options?.cancellable === false ? undefined : signal),
        notify,
        announce: (text) => spoken.push(text),
        explain,
      });
    } catch (error) {
      if (signal.aborted) notify({ intent: 'info', text: t(FAILURES.cancelled) });
      else if (error instanceof Detour) {
        interrupted = flow;
        store.set({ view: error.view, checked: undefined, detours: store.get().detours + 1 });
      } else notify({ intent: 'error', text: explain(error), retry: true });
    } finally {
      controller = undefined;
      store.set({ running: undefined, announcement: spoken.join(' ') });
    }
  }

  function fail(error: unknown): void {
    const text = explain(error);
    const others = store.get().notices.filter((notice) => notice.text !== text);
    store.set({ notices: [...others, { intent: 'error', text }], announcement: text });
  }

  return {
    ...surroundings,
    run,
    show,
    cancel: () => controller?.abort(),
    lastFlow: () => lastFlow,
    interrupted: () => interrupted,
    fail,
  };
}

function startStage(store: Store<PaneState>, label: string, signal: AbortSignal | undefined): Job {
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
