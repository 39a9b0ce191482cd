/** The flows that the first screen can start. Their code, and the rules with it, is fetched at the first click. */
import type { Command } from '../../excel/host/ribbon';
import type { Flow, Run } from '../kernel/pane';
import { screen } from '../kernel/screen';
import { unlessCancelled } from '../kernel/unless-cancelled';
import { SHELL } from '../kernel/wording/shell';
import type { DestinationName } from '../workbook/destination';

export const validate: Flow = async (run) => (await fetched(run, import('../workbook/validate'))).validateSheet(run);

export function exportTo(name: DestinationName): Flow {
  return async (run) => (await fetched(run, import('../features/export/export'))).exportSheet(run, name);
}

/** What the ribbon and the shortcuts start. */
export const COMMANDS: Readonly<Record<Command, Flow>> = {
  validate,
  export: exportTo('ftp'),
  send: exportTo('send'),
  nextFinding: async (run) => (await fetched(run, import('../features/findings/next-finding'))).goToNextFinding(run),
};

/** Files dropped anywhere on the pane are for the history, unless the view asks for something else. */
export function takeFiles(files: readonly File[]): Flow {
  return async (run) => {
    const { view } = screen(run).get();
    const isPreset = (view === 'presets' || view === 'setup') && files.every(({ name }) => /\.json$/i.test(name));
    if (isPreset) return (await fetched(run, import('../features/setup/presets-view'))).openPresetFiles(run, files);
    if (view === 'deposit') return (await fetched(run, import('../features/findings/check-zip'))).checkZip(run, files);
    return (await fetched(run, import('../features/answers/import-answers'))).importAnswers(run, files);
  };
}

function fetched<Module>(run: Run, module: Promise<Module>): Promise<Module> {
  return unlessCancelled(run.step(run.t(SHELL.working)), module);
}
