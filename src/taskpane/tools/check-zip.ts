import { checkDeposit } from '../../export/check/check-deposit';
import { readFile } from '../flows/read-file';
import { loadSettings } from '../settings/settings';
import type { Run } from '../state/pane';
import { ANSWERS } from '../wording/answers';
import { describeCounts, describeScope } from '../wording/counts';
import { TOOLS } from '../wording/tools';

/** Judges a finished deposit ZIP. It changes nothing in the workbook. */
export async function checkZip(run: Run, [file, ...others]: readonly File[]): Promise<void> {
  const { store, t } = run;
  store.set({ view: 'deposit', deposit: undefined });
  if (!file || others.length > 0) return run.notify({ intent: 'error', text: t(TOOLS.oneZip) });
  const { name } = file;
  const job = run.stage(t(ANSWERS.opening, { name }));
  const settings = await loadSettings(run, job);
  const report = await checkDeposit(name, await readFile(file), { ...settings, ...job });
  store.set({ deposit: { name, report } });
  run.announce(`${describeCounts(report, t)}. ${describeScope(report, name, t)}.`);
}
