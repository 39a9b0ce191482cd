import { Button, Field, Input, Link, makeStyles, mergeClasses, Select, tokens } from '@fluentui/react-components';
import { useEffect, useMemo, useRef, useState, type FormEvent, type ReactNode } from 'react';
import type { FixedValues, Preset } from '../../../settings/preset';
import type { Settings } from '../../../settings/settings';
import { looksLikePce } from '../../../sheet/columns/clues';
import type { ColumnSurvey } from '../../../sheet/preset/survey';
import type { SheetReport } from '../../../sheet/reading';
import { TEMPLATE_KINDS } from '../../../sheet/template';
import { useBusy, usePane, useSlice } from '../../ui/context';
import { MessageBox } from '../../ui/message';
import { useLayout } from '../../ui/styles';
import { validateSheet } from '../../workbook/validate';
import { fieldLabel, kindLabel } from './choices';
import { ColumnsStep } from './columns-step';
import {
  gapsOf,
  hasColumn,
  presetOf,
  STEPS,
  tryDraft,
  withGuesses,
  withKind,
  wordsToAsk,
  type SetupDraft,
  type Step,
} from '../../../sheet/preset/draft';
import { keepPreset, rememberPreset, unusedName } from '../../workbook/known-presets';
import { RowPreviews } from './row-preview';
import { gapProblem, MissingStep, WordsStep } from './values-steps';
import { SETUP } from './wording';
import { setupForm } from './state';

/** The sheet that is being set up. */
export interface Subject {
  readonly sheet: { readonly id: string; readonly name: string };
  readonly survey: ColumnSurvey;
  readonly settings: Settings;
  readonly known: readonly Preset[];
  /** The user's login and codes, as far as they are known. */
  readonly account: FixedValues;
  /** The sheet's own preset. */
  readonly editing?: Preset;
  /** Whether its rows already have a type and a PCE. */
  readonly isRead: boolean;
  readonly initial: SetupDraft;
}

export interface StepProps {
  readonly subject: Subject;
  readonly draft: SetupDraft;
  readonly trial: SheetReport | undefined;
  /** Set once the user has tried to go on: only then is an empty answer pointed out. */
  readonly insists: boolean;
  readonly onChange: (draft: SetupDraft) => void;
}

const FORWARD = {
  type: SETUP.next,
  columns: SETUP.confirmColumns,
  missing: SETUP.confirmValues,
  words: SETUP.confirmWords,
  review: SETUP.finish,
};
const BODIES = { type: TypeStep, columns: ColumnsStep, missing: MissingStep, words: WordsStep, review: ReviewStep };

const useStyles = makeStyles({
  form: { rowGap: tokens.spacingVerticalM },
  heading: { outlineStyle: 'none', scrollMarginTop: '100vh' },
  buttons: { justifyContent: 'space-between', flexDirection: 'row-reverse' },
});

/** A sheet that is already read opens where there is something to do. Only the columns' step can confirm a guess. */
export function startingDraft({ initial, survey, settings, isRead, editing }: Subject): SetupDraft {
  if (!isRead) return initial;
  const trial = tryDraft(initial, survey, settings);
  const isNewWord = wordsToAsk(initial, survey).some(({ meaning }) => meaning === undefined);
  const hasGap = gapsOf(initial, trial).some((gap) => gapProblem(gap, initial, trial)?.blocks);
  if (editing && isNewWord && !hasGap) return { ...initial, step: 'words' };
  return { ...withKind(initial, initial.kind ?? 'mixed', survey), step: 'columns' };
}

export function Wizard({ subject }: { readonly subject: Subject }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const pane = usePane();
  const { t, run } = pane;
  const store = setupForm(pane);
  const busy = useBusy();
  const { sheet, survey, settings, account, initial, editing } = subject;
  const draft = useSlice(setupForm, (state) => (state.draft?.key === initial.key ? state.draft : initial));
  const trial = useMemo(() => tryDraft(draft, survey, settings), [draft, survey, settings]);
  const [attempts, setAttempts] = useState(0);
  const form = useRef<HTMLFormElement>(null);
  const onChange = (next: SetupDraft): void => store.set({ draft: next });
  const { step } = draft;
  const at = STEPS.indexOf(step);

  useEffect(() => {
    const heading = form.current?.querySelector('h3');
    heading?.scrollIntoView();
    if (document.hasFocus()) heading?.focus({ preventScroll: true });
  }, [step]);
  useEffect(() => {
    if (attempts > 0) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [attempts]);

  const unplaced = (['pce', ...(draft.kind === 'mixed' ? ['type' as const] : [])] as const).find(
    (name) => !hasColumn(draft, name),
  );
  const hasGap = gapsOf(draft, trial).some((gap) => gapProblem(gap, draft, trial)?.blocks);
  const isBlocked = {
    type: draft.kind === undefined,
    columns: unplaced !== undefined,
    missing: hasGap,
    words: false,
    review: nameProblem(subject, draft) !== undefined,
  }[step];

  function goTo(next: Step | undefined, from = draft): void {
    setAttempts(0);
    onChange({ ...from, step: next ?? step });
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (isBlocked) return setAttempts(attempts + 1);
    if (step === 'columns') {
      const name = draft.name || unusedName(kindLabel(draft.kind ?? 'mixed', t), subject.known);
      return goTo('missing', withGuesses({ ...draft, name, suggested: new Set() }, survey, settings, account));
    }
    if (step === 'missing' && wordsToAsk(draft, survey).length === 0) return goTo('review');
    // A word can bring in another type, and so other mandatory fields.
    if (step === 'words' && hasGap) return goTo('missing');
    if (step !== 'review') return goTo(STEPS[at + 1]);
    void run(async (running) => {
      const preset = await keepPreset(running, presetOf(draft), sheet.id, draft.name.trim());
      rememberPreset(running, preset);
      store.set({ draft: undefined });
      if (!editing) running.notify({ intent: 'success', text: t(SETUP.kept, { name: preset.name }) });
      await validateSheet(running, sheet.id);
    });
  }

  const Body = BODIES[step];
  return (
    <form ref={form} noValidate className={mergeClasses(layout.stack, styles.form)} onSubmit={submit}>
      <h3 tabIndex={-1} className={mergeClasses(layout.heading, styles.heading)}>
        {t(SETUP.step, { number: at + 1, total: STEPS.length, title: SETUP[step] })}
      </h3>
      <Body subject={subject} draft={draft} trial={trial} insists={attempts > 0} onChange={onChange} />
      <div className={mergeClasses(layout.stack, layout.foot)}>
        {attempts > 0 && step === 'columns' && unplaced && (
          <div role="alert">
            <MessageBox intent="error">{t(SETUP.columnNeeded, { field: fieldLabel(unplaced, t) })}</MessageBox>
          </div>
        )}
        <div className={mergeClasses(layout.row, styles.buttons)}>
          <Button type="submit" appearance="primary" disabledFocusable={busy}>
            {t(FORWARD[step])}
          </Button>
          {at > 0 && <Button onClick={() => goTo(STEPS[at - 1])}>{t(SETUP.back)}</Button>}
        </div>
      </div>
    </form>
  );
}

function TypeStep({ subject, draft, insists, onChange }: StepProps): ReactNode {
  const layout = useLayout();
  const { t, show } = usePane();
  const { sheet, survey, isRead } = subject;
  const choose = (value: string): void => {
    const kind = TEMPLATE_KINDS.find((choice) => choice === value);
    if (kind) onChange(withKind(draft, kind, survey));
  };
  return (
    <>
      <p className={layout.text}>{t(isRead ? SETUP.knownSheet : SETUP.unknownSheet, { name: sheet.name })}</p>
      {!survey.columns.some(({ cells }) => cells.some(looksLikePce)) && (
        <MessageBox intent="warning">{t(SETUP.noPceSeen)}</MessageBox>
      )}
      <Field label={t(SETUP.kind)} validationMessage={insists && !draft.kind ? t(SETUP.kindNeeded) : undefined}>
        <Select value={draft.kind ?? ''} onChange={(_, { value }) => choose(value)}>
          {!draft.kind && <option value="">{t(SETUP.choose)}</option>}
          {TEMPLATE_KINDS.filter((kind) => kind !== 'mixed').map((kind) => (
            <option key={kind} value={kind}>
              {kindLabel(kind, t)}
            </option>
          ))}
          <option value="mixed">{t(SETUP.byColumn)}</option>
        </Select>
      </Field>
      <Link as="button" type="button" className={layout.start} onClick={() => show('presets')}>
        {t(SETUP.havePreset)}
      </Link>
    </>
  );
}

function nameProblem({ settings, editing }: Subject, draft: SetupDraft): 'nameNeeded' | 'nameTaken' | undefined {
  const name = draft.name.trim();
  if (name === '') return 'nameNeeded';
  return name !== editing?.name && settings.presets?.some((other) => other.name === name) ? 'nameTaken' : undefined;
}

function ReviewStep({ subject, draft, trial, onChange }: StepProps): ReactNode {
  const { t } = usePane();
  const { settings, editing, survey } = subject;
  const problem = nameProblem(subject, draft);
  const isSame = editing !== undefined && draft.name.trim() === editing.name;
  const others = isSame
    ? Object.values(settings.sheets ?? {}).filter(({ preset }) => preset === editing.name).length - 1
    : 0;
  const requests = trial?.requests.filter(({ row }) => row <= survey.lastTopRow) ?? [];
  return (
    <>
      <Field
        label={t(SETUP.name)}
        hint={others > 0 ? t(SETUP.sharedBy, { count: others }) : t(SETUP.nameHint)}
        validationMessage={problem && t(SETUP[problem])}
      >
        <Input
          value={draft.name}
          maxLength={80}
          autoComplete="off"
          onChange={(_, { value }) => onChange({ ...draft, name: value })}
        />
      </Field>
      {trial ? (
        <RowPreviews requests={requests} reading={trial.reading} />
      ) : (
        <MessageBox intent="warning">{t(SETUP.noRequest)}</MessageBox>
      )}
    </>
  );
}
