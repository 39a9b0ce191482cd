/** The flows that the first screen can start. Their code, and the rules with it, is fetched at the first click. */
import type { Command } from '../../excel/host/ribbon';
import type { Flow, Run } from '../state/pane';
import { currentCheck, editsToFollow } from '../state/revision';
import { SHELL } from '../wording/shell';
import { unlessCancelled } from './unless-cancelled';

const DEPOSIT_NAME = /^(DMAS|OPRE)_.*\.zip$/i;

export const validate: Flow = async (run) => (await fetched(run, import('./validate'))).validateSheet(run);

export const exportForFtp: Flow = async (run) =>
  (await fetched(run, import('../export/export'))).exportSheet(run, 'ftp');

export const sendToOmega: Flow = async (run) => (await fetched(run, import('../gateway/send/send'))).reviewSending(run);

/** Goes to the next finding, after a Validate if those at hand are not for the sheet as it is on screen. */
const nextFinding: Flow = async (run) => {
  const { store } = run;
  const state = store.get();
  const usable = editsToFollow(state) ? state.checked : currentCheck(state);
  if (!usable || (state.place && state.place.sheetId !== usable.sheet.id)) await validate(run);
  else if (usable !== currentCheck(state))
    await (await fetched(run, import('./recheck'))).recheck(run, run.stage(run.t(SHELL.working)));
  const { report, faults = [] } = store.get().checked ?? {};
  const count = (report?.findings.length ?? 0) + faults.length;
  store.set({ view: 'findings', wantsNext: count > 0 });
};

/** What the ribbon and the shortcuts start. */
export const COMMANDS: Readonly<Record<Command, Flow>> = { validate, export: exportForFtp, nextFinding };

/** Files dropped anywhere on the pane are answers, unless they are a deposit, or a view asks for something else. */
export function takeFiles(files: readonly File[]): Flow {
  return async (run) => {
    const { view } = run.store.get();
    const isPreset = (view === 'presets' || view === 'setup') && files.every(({ name }) => /\.json$/i.test(name));
    if (isPreset) return (await fetched(run, import('../setup/presets-view'))).openPresetFiles(run, files);
    const isDeposit = view === 'deposit' || files.every(({ name }) => DEPOSIT_NAME.test(name));
    if (isDeposit) return (await fetched(run, import('../tools/check-zip'))).checkZip(run, files);
    return (await fetched(run, import('../answers/import-answers'))).importAnswers(run, files);
  };
}

function fetched<Module>(run: Run, module: Promise<Module>): Promise<Module> {
  return unlessCancelled(run.stage(run.t(SHELL.working)), module);
}
