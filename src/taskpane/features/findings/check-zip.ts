import { checkDeposit } from '../../../export/check/check-deposit';
import { readFile } from '../../kernel/read-file';
import { loadSettings } from '../../workbook/settings';
import type { Run } from '../../kernel/pane';
import { describeCounts, describeScope } from '../../workbook/wording/counts';
import { TOOLS } from '../../kernel/wording/tools';
import { SHELL } from '../../kernel/wording/shell';
import { findings } from './state';

/** Judges a finished deposit ZIP. It changes nothing in the workbook. */
export async function checkZip(run: Run, [file, ...others]: readonly File[]): Promise<void> {
  const { t } = run;
  findings(run).set({ deposit: undefined });
  if (!file || others.length > 0) return run.notify({ intent: 'error', text: t(TOOLS.oneZip) });
  const { name } = file;
  const job = run.step(t(SHELL.opening, { name }));
  const settings = await loadSettings(run, job);
  const report = await checkDeposit(name, await readFile(file), { ...settings, ...job });
  findings(run).set({ deposit: { name, report } });
  run.announce(`${describeCounts(report, t)}. ${describeScope(report, name, t)}.`);
}
