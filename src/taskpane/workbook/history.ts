import type { Job } from '../../base/job';
import { openComputerHistory } from '../../excel/storage/computer-history';
import { workbookHistory } from '../../excel/storage/workbook-history';
import { FactStore } from '../../tracking/history/fact-store';
import type { History } from '../../tracking/history/history';
import type { Context, Run } from '../kernel/pane';
import { SHELL } from '../kernel/wording/shell';
import { historyOf } from './wiring';
import { EXPORT } from './wording/export';

/** This computer's storage and the open workbook's. */
export function openFactStore({ host }: Pick<Context, 'host'>): FactStore {
  return new FactStore(workbookHistory(), () => openComputerHistory(host.partitionKey));
}

/** The history, with whatever a co-author or another pane has added. */
export async function loadHistory(pane: Context, job?: Job): Promise<History> {
  const history = await historyOf(pane);
  await history.refresh(job);
  return history;
}

/** Writes the workbook's own facts in it, and says so if that fails or if some of its history cannot be read. */
export async function saveHistory(run: Run): Promise<void> {
  const { t } = run;
  run.step(t(SHELL.working), { cancellable: false });
  const history = await historyOf(run);
  const error = await history.save();
  const { unreadable, isDurable } = history.view();
  if (unreadable) run.notify({ intent: 'warning', title: t(EXPORT.historyUnread), text: run.explain(unreadable) });
  else if (error)
    run.notify({ intent: isDurable ? 'info' : 'warning', title: t(EXPORT.historyNotKept), text: run.explain(error) });
}
