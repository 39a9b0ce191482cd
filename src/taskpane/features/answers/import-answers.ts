import { DmasError } from '../../../base/error';
import { throwIfCancelled } from '../../../base/job';
import { stampInName } from '../../../export/file-name';
import { readReplyFile } from '../../../replies/read-reply';
import type { Reply } from '../../../replies/reply';
import { fileNamed } from '../../../tracking/history/files';
import { factsOfDeposit } from '../../../tracking/import/facts-of-deposit';
import type { Run } from '../../kernel/pane';
import { readFile } from '../../kernel/read-file';
import { SHELL } from '../../kernel/wording/shell';
import { loadHistory } from '../../workbook/history';
import { placeReplies, showImported, startImport } from '../../workbook/replies';
import { ANSWERS } from './wording';

/**
 * Takes OMEGA's answers, and the files that were exported earlier or on another computer, into the history and onto
 * the rows of the sheet on screen. A file that cannot be read does not hold back the others.
 */
export async function importAnswers(run: Run, files: readonly File[]): Promise<void> {
  const { t } = run;
  startImport(run);
  const names = new Map<Reply, string>();
  let hasLearnt = false;
  for (const file of files) {
    const { name } = file;
    const job = run.step(t(SHELL.opening, { name }));
    try {
      const bytes = await readFile(file);
      const facts = stampInName(name) && (await factsOfDeposit(name, bytes, job));
      if (!facts) names.set(await readReplyFile(name, bytes, job), name);
      else {
        const history = await loadHistory(run, job);
        const isNew = fileNamed(history.view().files, name) === undefined;
        if ((await history.record(facts)) > 0) hasLearnt = true;
        showImported(run, {
          name,
          tone: 'info',
          text: t(isNew ? ANSWERS.learnt : ANSWERS.known, { count: facts.length - 1 }),
        });
      }
    } catch (error) {
      throwIfCancelled(job);
      if (!(error instanceof DmasError)) throw error;
      showImported(run, { name, tone: 'error', text: run.explain(error) });
    }
  }
  if (names.size > 0 || hasLearnt) await placeReplies(run, names);
}
