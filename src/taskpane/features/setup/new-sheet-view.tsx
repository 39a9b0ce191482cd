import { Field, Select } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { createTemplateSheet } from '../../../excel/write/template';
import { FIXABLE_FIELDS, type FixedValues } from '../../../settings/preset';
import type { Settings } from '../../../settings/settings';
import { TEMPLATE_KINDS, templateOf, type TemplateKind } from '../../../sheet/template';
import { usePane } from '../../ui/context';
import { Disclosure } from '../../ui/disclosure';
import { Loaded } from '../../ui/loaded';
import { RunButton } from '../../ui/run-button';
import { useLayout } from '../../ui/styles';
import { loadSettings } from '../../workbook/settings';
import { kindLabel } from './choices';
import { slotsOf } from '../../../sheet/preset/draft';
import { showAllColumns } from './hidden-columns';
import { accountOf, keepPreset, knownPresets, rememberPreset } from '../../workbook/known-presets';
import { FixedField } from './values-steps';
import { SETUP } from './wording';
import type { Run } from '../../kernel/pane';
import { showResults } from '../../workbook/check';

const ACCOUNT: readonly string[] = ['login', 'supplier', 'cad'];

export function NewSheetView(): ReactNode {
  return <Loaded load={loadSettings}>{(settings) => <TemplateForm settings={settings} />}</Loaded>;
}

function TemplateForm({ settings }: { readonly settings: Settings }): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const [kind, setKind] = useState<TemplateKind>('mixed');
  const [account] = useState(() => accountOf(knownPresets(pane, settings), settings));
  const [typed, setTyped] = useState<FixedValues>(account);
  const [isMade, setMade] = useState(false);
  const fixable = slotsOf(kind).filter(({ name, presence, values }) => {
    const isCommon = kind !== 'mixed' && presence === 'required' && values !== undefined;
    return (
      FIXABLE_FIELDS.includes(name) && name !== 'type' && name !== 'preheating' && (isCommon || ACCOUNT.includes(name))
    );
  });
  const fixed = Object.fromEntries(
    fixable.flatMap(({ name, values }) => {
      const value = typed[name]?.trim();
      return value && (values?.includes(value) ?? true) ? [[name, value]] : [];
    }),
  );
  const create = async (run: Run): Promise<void> => {
    await addTemplateSheet(run, kind, fixed);
    setMade(true);
  };

  if (isMade) {
    return (
      <>
        <p className={layout.text}>{t(SETUP.usualColumns)}</p>
        <RunButton flow={showAllColumns} className={layout.start}>
          {t(SETUP.showColumns)}
        </RunButton>
      </>
    );
  }
  return (
    <>
      <p className={layout.text}>{t(SETUP.templateIntro)}</p>
      <Field label={t(SETUP.templateKind)}>
        <Select
          value={kind}
          onChange={(_, { value }) => setKind(TEMPLATE_KINDS.find((choice) => choice === value) ?? kind)}
        >
          {TEMPLATE_KINDS.map((choice) => (
            <option key={choice} value={choice}>
              {kindLabel(choice, t)}
            </option>
          ))}
        </Select>
      </Field>
      <Disclosure label={t(SETUP.sameOnEveryRow)} startsOpen={Object.values(account).some(Boolean)}>
        <p className={layout.hint}>{t(SETUP.sameOnEveryRowHint)}</p>
        {fixable.map((slot) => (
          <FixedField
            key={slot.name}
            slot={slot}
            value={slot.values ? (fixed[slot.name] ?? '') : (typed[slot.name] ?? '')}
            onChange={(value) => setTyped({ ...typed, [slot.name]: value })}
          />
        ))}
      </Disclosure>
      <RunButton flow={create} appearance="primary" className={layout.start}>
        {t(SETUP.create)}
      </RunButton>
    </>
  );
}

async function addTemplateSheet(run: Run, kind: TemplateKind, fixed: FixedValues): Promise<void> {
  const { t, language } = run;
  run.step(t(SETUP.creating), { cancellable: false });
  const template = templateOf(kind, language, fixed);
  const { id, name } = await createTemplateSheet(template);
  if (template.preset) {
    const preset = { ...template.preset, name: t(SETUP.templatePreset, { name: template.name }) };
    rememberPreset(run, await keepPreset(run, preset, id));
  }
  showResults(run, undefined);
  run.notify({ intent: 'success', text: t(SETUP.created, { name }) });
}
