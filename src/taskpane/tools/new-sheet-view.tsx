import { Field, Select } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { createTemplateSheet } from '../../excel/write/template';
import { TEMPLATE_KINDS, templateOf, type TemplateKind } from '../../sheet/template';
import { valueLabel } from '../../validation/guide/value-labels';
import { usePane } from '../components/context';
import { RunButton } from '../components/run-button';
import { useLayout } from '../components/styles';
import { ToolPage } from '../components/tool-page';
import type { Run } from '../state/pane';
import { SETUP } from '../setup/wording';
import { TOOLS } from '../wording/tools';

export function NewSheetView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [kind, setKind] = useState<TemplateKind>('mixed');
  const labelOf = (choice: TemplateKind): string => {
    const meaning = valueLabel('type', choice);
    return meaning ? `${choice} – ${t(meaning)}` : t(choice === 'OPRE' ? SETUP.opre : SETUP.mixed);
  };
  return (
    <ToolPage title={t(TOOLS.newSheet)}>
      <p className={layout.text}>{t(SETUP.templateIntro)}</p>
      <Field label={t(SETUP.templateKind)}>
        <Select
          value={kind}
          onChange={(_, { value }) => setKind(TEMPLATE_KINDS.find((choice) => choice === value) ?? kind)}
        >
          {TEMPLATE_KINDS.map((choice) => (
            <option key={choice} value={choice}>
              {labelOf(choice)}
            </option>
          ))}
        </Select>
      </Field>
      <RunButton flow={(run) => addTemplateSheet(run, kind)} appearance="primary" className={layout.start}>
        {t(SETUP.create)}
      </RunButton>
    </ToolPage>
  );
}

export async function addTemplateSheet(run: Run, kind: TemplateKind): Promise<void> {
  const { store, t, language } = run;
  run.stage(t(SETUP.creating), { cancellable: false });
  const { name } = await createTemplateSheet(templateOf(kind, language));
  store.set({ view: 'findings', checked: undefined });
  run.notify({ intent: 'success', text: t(SETUP.created, { name }) });
}
