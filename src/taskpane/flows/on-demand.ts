/** The flows that the first screen can start. Their code, and the rules with it, is fetched at the first click. */
import type { Flow, Run } from '../state/pane';
import { SHELL } from '../wording/shell';
import { unlessCancelled } from './unless-cancelled';

const DEPOSIT_NAME = /^(DMAS|OPRE)_.*\.zip$/i;

export const validate: Flow = async (run) => (await fetched(run, import('./validate'))).validateSheet(run);

export const exportForFtp: Flow = async (run) =>
  (await fetched(run, import('../export/export'))).exportSheet(run, 'ftp');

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
