import { Button, Field, Input, makeStyles, mergeClasses, Select, tokens } from '@fluentui/react-components';
import { useState, type FormEvent, type ReactNode } from 'react';
import type { Text } from '../../base/wording';
import { previewName } from '../../export/file-name';
import { LINE_ENDS, parseSettings, settingProblems, type Settings } from '../../settings/settings';
import { ENCODINGS } from '../../validation/encoding';
import { useBusy, usePane, usePaneState } from '../components/context';
import { FileName } from '../components/file-name';
import { Loaded } from '../components/loaded';
import { useLayout } from '../components/styles';
import { ToolPage } from '../components/tool-page';
import { SETTINGS } from '../wording/settings';
import { TOOLS } from '../wording/tools';
import { LoweredCodes } from './lowered-codes';
import { changeSettings, loadSettings } from './settings';
import { changedKeys, changesOf, draftOf, inputOf, type TypedKey } from './settings-draft';

const useStyles = makeStyles({
  form: { rowGap: tokens.spacingVerticalXL },
  foot: {
    position: 'sticky',
    bottom: 0,
    padding: `${tokens.spacingVerticalS} 0`,
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
});

export function SettingsView(): ReactNode {
  const { t } = usePane();
  return (
    <ToolPage title={t(TOOLS.settings)}>
      <Loaded load={loadSettings}>{(settings) => <SettingsForm initial={settings} />}</Loaded>
    </ToolPage>
  );
}

function SettingsForm({ initial }: { readonly initial: Settings }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, run } = usePane();
  const busy = useBusy();
  const report = usePaneState((state) => state.checked?.report);
  const [applied, setApplied] = useState(() => draftOf(initial));
  const [draft, setDraft] = useState(applied);
  const input = inputOf(draft);
  const problems = settingProblems(input);

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (Object.keys(problems).length > 0)
      return event.currentTarget.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    void run(async (running) => {
      await changeSettings(running, changesOf(applied, draft, parseSettings(input)));
      setApplied(draft);
      running.notify({ intent: 'success', text: t(SETTINGS.applied) });
    });
  }

  const typed = (key: TypedKey, hint?: Text): ReactNode => (
    <Field label={t(SETTINGS[key])} hint={hint && t(hint)} validationMessage={problems[key] && t(problems[key])}>
      <Input
        value={draft[key]}
        autoComplete="off"
        spellCheck={false}
        onChange={(_, { value }) => setDraft({ ...draft, [key]: value })}
      />
    </Field>
  );
  const chosen = (key: TypedKey, values: typeof ENCODINGS | typeof LINE_ENDS): ReactNode => (
    <Field label={t(SETTINGS[key])}>
      <Select value={draft[key]} onChange={(_, { value }) => setDraft({ ...draft, [key]: value })}>
        {values.map((value) => (
          <option key={value} value={value}>
            {t(SETTINGS[value])}
          </option>
        ))}
      </Select>
    </Field>
  );
  const parts = {
    source: draft.source.trim(),
    batch: draft.batch.trim(),
    cad: draft.cad.trim() || undefined,
    supplier: draft.supplier.trim() || undefined,
  };

  return (
    <form noValidate className={mergeClasses(layout.stack, styles.form)} onSubmit={submit}>
      <section className={layout.stack}>
        <h3 className={layout.heading}>{t(SETTINGS.nameSection)}</h3>
        <div className={layout.card}>
          <FileName name={previewName(parts, report)} />
          <p className={layout.hint}>{t(SETTINGS.previewHint)}</p>
        </div>
        {typed('supplier', SETTINGS.fromRows)}
        {typed('cad', SETTINGS.fromRows)}
        {typed('source', SETTINGS.sourceHint)}
        {typed('batch', SETTINGS.batchHint)}
      </section>
      <section className={layout.stack}>
        <h3 className={layout.heading}>{t(SETTINGS.limitsSection)}</h3>
        {typed('quota', SETTINGS.unchecked)}
        {typed('portalLimit', SETTINGS.unchecked)}
      </section>
      <section className={layout.stack}>
        <h3 className={layout.heading}>{t(SETTINGS.formatSection)}</h3>
        <p className={layout.hint}>{t(SETTINGS.formatHint)}</p>
        {chosen('encoding', ENCODINGS)}
        {chosen('lineEnd', LINE_ENDS)}
        {typed('headerVersion')}
      </section>
      <LoweredCodes codes={draft.lowered} onChange={(lowered) => setDraft({ ...draft, lowered })} />
      <div className={mergeClasses(layout.row, styles.foot)}>
        <Button type="submit" appearance="primary" disabledFocusable={busy}>
          {t(SETTINGS.apply)}
        </Button>
        {changedKeys(applied, draft).length > 0 && <span className={layout.hint}>{t(SETTINGS.unapplied)}</span>}
      </div>
    </form>
  );
}
