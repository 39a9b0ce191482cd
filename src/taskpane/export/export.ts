import { checkExport } from '../../export/check-export';
import { countRepeats, withoutRepeats } from '../../tracking/answers/repeats';
import { historyOf } from '../../tracking/journal';
import { describeFinding } from '../../validation/describe';
import { inspect, type Inspection } from '../flows/inspect';
import { isOvertaken } from '../flows/journal';
import { markSheet } from '../flows/marks';
import type { Run } from '../state/pane';
import { isOutOfDate } from '../state/revision';
import type { ExportChoices, Question } from '../state/state';
import { EXPORT } from '../wording/export';
import { makeFiles } from './make-files';

/** Checks a sheet afresh, the one on screen by default, and exports exactly what was checked. */
export async function exportSheet(run: Run, choices: ExportChoices, sheetId?: string): Promise<void> {
  const inspection = await inspect(run, sheetId);
  try {
    await exportInspected(run, inspection, choices);
  } catch (error) {
    if (!isOvertaken(error)) throw error;
    // A co-author has just exported, perhaps these very requests: look again, with their export in view.
    await exportInspected(run, await inspect(run, inspection.sheet.id), choices);
  }
}

async function exportInspected(run: Run, inspection: Inspection, choices: ExportChoices): Promise<void> {
  const { store, t, language } = run;
  const { settings, loaded } = inspection;
  const sheetId = inspection.sheet.id;
  const { channel, split } = choices;
  if (isOnOffer(run, inspection, choices)) {
    store.set({ view: 'file' });
    return run.notify({ intent: 'info', text: t(EXPORT.sameAsReady) });
  }

  await markSheet(run, inspection);
  const { errors, requests } = inspection.report;
  if (errors > 0) {
    store.set({ view: 'findings' });
    return run.notify({ intent: 'error', title: t(EXPORT.refusedTitle), text: t(EXPORT.refused, { count: errors }) });
  }

  const repeats = countRepeats(inspection.report);
  const others = requests.length - repeats;
  const leaveOut = choices.repeats === 'leaveOut';
  const agreed = typeof choices.repeats === 'object' ? choices.repeats.resend === repeats : leaveOut && others > 0;
  if (repeats > 0 && !agreed) {
    return ask(run, { kind: 'repeats', sheetId, choices, repeats, others }, t(EXPORT.repeatsTitle, { count: repeats }));
  }

  const report = leaveOut ? withoutRepeats(inspection.report) : inspection.report;
  const check = checkExport(report, { channel, settings, history: historyOf(loaded.journal), split });
  if (check.offer) {
    const excess = check.report.findings.filter(({ severity }) => severity === 'error');
    const reasons = excess.map((finding) => describeFinding(finding, language));
    return ask(run, { kind: 'split', sheetId, choices, reasons, parts: check.offer }, t(EXPORT.splitTitle));
  }
  await makeFiles(run, inspection, report, choices);
}

/** A second click with nothing changed must show the same file, not make its twin. */
function isOnOffer({ store }: Run, { revision }: Inspection, { channel, repeats }: ExportChoices): boolean {
  const state = store.get();
  const { offer } = state;
  if (repeats !== undefined || offer?.channel !== channel || offer.partial) return false;
  return offer.revision.sheetId === revision.sheetId && !isOutOfDate(state, offer.revision);
}

function ask(run: Run, question: Question, spoken: string): void {
  run.store.set({ question, view: 'file' });
  run.announce(spoken);
}
