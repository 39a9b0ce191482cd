import { Button, Field, Input, makeStyles, mergeClasses, Select, tokens } from '@fluentui/react-components';
import type { FormEvent, ReactNode } from 'react';
import type { Localised } from '../../../base/wording';
import { workbookFile } from '../../../excel/storage/workbook-file';
import { previewName } from '../../../export/file-name';
import { DECLARATIONS, type SettingKey } from '../../../settings/declarations';
import type { Setting } from '../../../settings/kinds';
import { settingProblems, type Settings } from '../../../settings/settings';
import { useBusy, usePane, useSlice } from '../../ui/context';
import { FileName } from '../../ui/file-name';
import { Loaded } from '../../ui/loaded';
import { useLayout } from '../../ui/styles';
import { EXPORT } from '../../workbook/wording/export';
import { SETTINGS } from './wording';
import { LoweredCodes } from './lowered-codes';
import { changeSettings, lastSettings, loadSettings } from '../../workbook/settings';
import { changesOf, draftValue, type Draft } from '../../../settings/draft';
import { check } from '../../workbook/check';
import { wired } from '../../workbook/wiring';
import { freeBatch } from '../../../tracking/history/exports';
import { settingsForm } from './state';

const useStyles = makeStyles({ form: { rowGap: tokens.spacingVerticalXL } });

type Section = NonNullable<Setting['form']>['section'];

const SECTIONS: Readonly<Record<Section, { readonly title: Localised; readonly hint?: Localised }>> = {
  name: { title: SETTINGS.nameSection },
  limits: { title: SETTINGS.limitsSection },
  format: { title: SETTINGS.formatSection, hint: SETTINGS.formatHint },
  lowered: { title: SETTINGS.loweredSection, hint: SETTINGS.loweredHint },
};

export function SettingsView(): ReactNode {
  return <Loaded load={loadSettings}>{(settings) => <SettingsForm initial={settings} />}</Loaded>;
}

function SettingsForm({ initial }: { readonly initial: Settings }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const pane = usePane();
  const { t, run } = pane;
  const store = settingsForm(pane);
  const files = useSlice(wired, ({ history }) => history?.files) ?? [];
  const busy = useBusy();
  const report = useSlice(check, (state) => state.checked?.report);
  const settings = useSlice(lastSettings, (state) => state.settings) ?? initial;
  const draft = useSlice(settingsForm, (state) => state.draft) ?? {};
  const changes = changesOf(settings, draft);
  const problems = settingProblems(changes);
  const edit = (edits: Draft): void =>
    store.set({
      draft: { ...draft, ...edits },
      isUnapplied: Object.keys(changesOf(settings, { ...draft, ...edits })).length > 0,
    });

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (Object.keys(problems).length > 0)
      return event.currentTarget.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    void run(async (running) => {
      const { keepsOurData } = await workbookFile();
      await changeSettings(running, changes);
      if (store.get().draft === draft) store.set({ draft: undefined, isUnapplied: false });
      if (keepsOurData) running.notify({ intent: 'success', text: t(SETTINGS.applied) });
      else running.notify({ intent: 'warning', text: t(EXPORT.saveAsXlsx) });
    });
  }

  function control([key, setting]: readonly [SettingKey, Setting]): ReactNode {
    if (!setting.form) return undefined;
    const { label, hint } = setting.form;
    const value = draft[key] ?? draftValue(settings, key);
    if (typeof value !== 'string')
      return <LoweredCodes key={key} label={t(label)} codes={value} onChange={(codes) => edit({ [key]: codes })} />;
    const onChange = (_: unknown, data: { value: string }): void => edit({ [key]: data.value });
    return (
      <Field key={key} label={t(label)} hint={hint && t(hint)} validationMessage={problems[key] && t(problems[key])}>
        {setting.kind === 'choice' ? (
          <Select value={value} onChange={onChange}>
            {Object.entries(setting.choices).map(([name, choice]) => (
              <option key={name} value={name}>
                {name === setting.default ? t(SETTINGS.byDefault, { choice }) : t(choice)}
              </option>
            ))}
          </Select>
        ) : (
          <Input value={value} autoComplete="off" spellCheck={false} onChange={onChange} />
        )}
      </Field>
    );
  }

  return (
    <form noValidate className={mergeClasses(layout.stack, styles.form)} onSubmit={submit}>
      {Object.entries(SECTIONS).map(([section, { title, hint }]) => (
        <section key={section} className={layout.stack}>
          <h3 className={layout.heading}>{t(title)}</h3>
          {hint && <p className={layout.hint}>{t(hint)}</p>}
          {section === 'name' && (
            <div className={layout.card}>
              <FileName
                name={previewName(
                  { ...settings, ...changes, batch: freeBatch(changes.batch ?? settings.batch, files) },
                  report,
                )}
              />
              <p className={layout.hint}>{t(SETTINGS.previewHint)}</p>
            </div>
          )}
          {DECLARATIONS.filter(([, { form }]) => form?.section === section).map(control)}
        </section>
      ))}
      <div className={mergeClasses(layout.row, layout.foot)}>
        <Button type="submit" appearance="primary" disabledFocusable={busy}>
          {t(SETTINGS.apply)}
        </Button>
        {Object.keys(changes).length > 0 && <span className={layout.hint}>{t(SETTINGS.unapplied)}</span>}
      </div>
    </form>
  );
}
