import { createTemplateSheet } from '../../excel/write/template';
import { templateOf, type TemplateKind } from '../../sheet/template';
import type { Run } from '../state/pane';
import { TOOLS } from '../wording/tools';

export async function addTemplateSheet(run: Run, kind: TemplateKind): Promise<void> {
  const { store, t, language } = run;
  run.stage(t(TOOLS.creating), { cancellable: false });
  const { name } = await createTemplateSheet(templateOf(kind, language));
  store.set({ view: 'findings', checked: undefined });
  run.notify({ intent: 'success', text: t(TOOLS.created, { name }) });
}
