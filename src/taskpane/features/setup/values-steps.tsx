/** The two steps that give values: those that no column has, and those that the sheet words its own way. */
import { Field, Input, Select } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import type { Localised } from '../../../base/wording';
import { couldBeCustomers, FIXABLE_FIELDS } from '../../../settings/preset';
import { fixedValueProblem } from '../../../sheet/place-findings';
import type { SheetReport } from '../../../sheet/reading';
import { FIELD_WORDING } from '../../../validation/guide/field-wording';
import { F } from '../../../validation/guide/fields';
import type { Slot } from '../../../validation/guide/layout';
import { usePane } from '../../ui/context';
import { MessageBox } from '../../ui/message';
import { useLayout } from '../../ui/styles';
import { codeLabel, fieldLabel } from './choices';
import {
  gapsOf,
  hasColumn,
  slotsOf,
  withWord,
  wordsToAsk,
  type Gap,
  type SetupDraft,
} from '../../../sheet/preset/draft';
import type { StepProps } from './wizard';
import { SETUP } from './wording';

interface Problem {
  readonly text: Localised;
  /** It would spoil every row. */
  readonly blocks?: boolean;
}

export function gapProblem(
  { slot, mandatory }: Gap,
  draft: SetupDraft,
  trial: SheetReport | undefined,
): Problem | undefined {
  const isFixed = draft.fixed[slot.name]?.trim() || trial?.reading.fixed.some(({ name }) => name === slot.name);
  if (!isFixed) return mandatory ? { text: SETUP.valueNeeded, blocks: true } : undefined;
  const finding = trial?.findings.find(({ name, column }) => name === slot.name && column === undefined);
  const text = finding && fixedValueProblem(finding);
  return (
    text && { text, blocks: finding.severity === 'error' && (finding.params?.count ?? 0) === trial?.requests.length }
  );
}

interface FixedProps {
  readonly slot: Slot;
  readonly value: string;
  readonly hint?: Localised;
  readonly problem?: Problem;
  readonly onChange: (value: string) => void;
}

export function FixedField({ slot: { name, values }, value, hint, problem, onChange }: FixedProps): ReactNode {
  const { t } = usePane();
  return (
    <Field
      label={fieldLabel(name, t)}
      hint={[FIELD_WORDING[name].help, hint].flatMap((text) => (text ? t(text) : [])).join(' ')}
      validationState={problem && (problem.blocks ? 'error' : 'warning')}
      validationMessage={problem && t(problem.text)}
    >
      {values ? (
        <Select value={value} onChange={(_, data) => onChange(data.value)}>
          <option value="">{t(SETUP.choose)}</option>
          {(value === '' || values.includes(value) ? values : [value, ...values]).map((code) => (
            <option key={code} value={code}>
              {codeLabel(name, code, t)}
            </option>
          ))}
        </Select>
      ) : (
        <Input value={value} autoComplete="off" spellCheck={false} onChange={(_, data) => onChange(data.value)} />
      )}
    </Field>
  );
}

export function MissingStep({ draft, trial, insists, onChange }: StepProps): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const gaps = gapsOf(draft, trial);
  const fix = (name: string, value: string): void => onChange({ ...draft, fixed: { ...draft.fixed, [name]: value } });
  const more = slotsOf(draft.kind ?? 'mixed').filter(
    ({ name, presence }) =>
      presence !== 'required' &&
      FIXABLE_FIELDS.includes(name) &&
      !hasColumn(draft, name) &&
      !gaps.some(({ slot }) => slot.name === name),
  );
  return (
    <>
      <p className={layout.text}>{t(gaps.length > 0 ? SETUP.missingIntro : SETUP.nothingMissing)}</p>
      {gaps.map((gap) => {
        const { slot, mandatory } = gap;
        const value = draft.fixed[slot.name] ?? '';
        if (!FIXABLE_FIELDS.includes(slot.name)) {
          return (
            <MessageBox key={slot.name} intent="warning">
              {t(SETUP.ownColumn, { field: fieldLabel(slot.name, t) })}
            </MessageBox>
          );
        }
        const isAsked = !mandatory && value === '' && trial?.findings.some(({ name }) => name === slot.name);
        return (
          <FixedField
            key={slot.name}
            slot={slot}
            value={value}
            hint={isAsked ? SETUP.someRows : mandatory && couldBeCustomers(slot.name) ? SETUP.eachRow : undefined}
            problem={insists || value !== '' ? gapProblem(gap, draft, trial) : undefined}
            onChange={(given) => fix(slot.name, given)}
          />
        );
      })}
      <Field label={t(SETUP.addFixed)}>
        <Select appearance="filled-darker" value="" onChange={(_, { value }) => fix(value, '')}>
          <option value="">{t(SETUP.choose)}</option>
          {more.map(({ name }) => (
            <option key={name} value={name}>
              {fieldLabel(name, t)}
            </option>
          ))}
        </Select>
      </Field>
    </>
  );
}

/** No code is spelt so. */
const UNKNOWN = '?';

export function WordsStep({ subject, draft, onChange }: StepProps): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const words = wordsToAsk(draft, subject.survey);
  const slots = slotsOf(hasColumn(draft, 'type') && draft.kind !== 'OPRE' ? 'mixed' : (draft.kind ?? 'mixed'));
  const groups = words.filter(({ name }, at) => words.findIndex((word) => word.name === name) === at);
  return (
    <>
      <p className={layout.text}>{t(words.length > 0 ? SETUP.wordsIntro : SETUP.noWords)}</p>
      {groups.map(({ name, title }) => {
        const codes = slots.find((slot) => slot.name === name)?.values ?? F[name].values ?? [];
        return (
          <section key={name} className={layout.stack}>
            <h4 className={layout.heading}>{t(SETUP.wordsOf, { field: fieldLabel(name, t), title })}</h4>
            {words
              .filter((word) => word.name === name)
              .map((word) => (
                <Field key={word.word} label={t(SETUP.word, { word: word.word })}>
                  <Select
                    value={word.meaning ?? UNKNOWN}
                    onChange={(_, { value }) => onChange(withWord(draft, word, value === UNKNOWN ? undefined : value))}
                  >
                    <option value={UNKNOWN}>{t(SETUP.unknownWord)}</option>
                    {[...new Set([...codes, word.meaning ?? ''])].filter(Boolean).map((code) => (
                      <option key={code} value={code}>
                        {codeLabel(name, code, t)}
                      </option>
                    ))}
                    <option value="">{t(SETUP.emptyWord)}</option>
                  </Select>
                </Field>
              ))}
          </section>
        );
      })}
    </>
  );
}
