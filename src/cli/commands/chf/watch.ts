import { wording } from '../../../base/wording';
import type { CallStep } from '../../../omega/chf/body';
import { runChf, type ChfRun, type RunOptions } from '../../../omega/chf/run';
import type { ChfSettings } from '../../../omega/chf/settings';
import type { ChfReport } from '../../../omega/chf/sheet/check-sheet';
import type { Context } from '../../context';

const PROGRESS_EVERY_MS = 2_000;
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

const TEXTS = wording({
  starting: {
    fr: 'Lignes à envoyer à OMEGA : {total}. Une vérification refusée y crée elle aussi une demande, au statut 022 ou 023.',
    en: 'Rows to send to OMEGA: {total}. A refused check creates a request there too, with status 022 or 023.',
  },
  stopping: {
    fr: 'Arrêt dès que les lignes en cours auront leur réponse. Interrompre à nouveau rendrait leur issue inconnue.',
    en: 'Stopping once the rows under way have their answers. Interrupting again would leave their outcome unknown.',
  },
  progress: { fr: '{done} sur {total}', en: '{done} of {total}' },
});

/** Shows progress, and turns the first Ctrl+C into an orderly stop. */
export async function runWatched(
  goal: CallStep,
  report: ChfReport,
  settings: ChfSettings,
  options: RunOptions,
  context: Context,
): Promise<ChfRun> {
  const { stderr, text } = context;
  let shown = 0;
  const onProgress = (done: number, total: number): void => {
    if (total === 0 || (done < total && Date.now() - shown < PROGRESS_EVERY_MS)) return;
    shown = Date.now();
    stderr.line(text(done === 0 ? TEXTS.starting : TEXTS.progress, { done, total }));
  };
  const stop = new AbortController();
  const release = (): void => STOP_SIGNALS.forEach((signal) => process.off(signal, interrupt));
  const interrupt = (): void => {
    release();
    stderr.line(text(TEXTS.stopping));
    stop.abort();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
  return runChf(goal, report, settings, { ...options, onProgress, signal: stop.signal }).finally(release);
}
