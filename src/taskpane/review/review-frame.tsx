/** What a review shows, whichever way its requests then leave. */
import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { useEffect, useState, type ReactNode } from 'react';
import { countCutOffs } from '../../tracking/journal/exports';
import { describeFinding } from '../../validation/describe';
import type { Request } from '../../validation/request';
import { usePane } from '../components/context';
import { MessageBox } from '../components/message';
import { RunButton } from '../components/run-button';
import { GUTTER, useLayout } from '../components/styles';
import { WinterNote } from '../export/export-result';
import { planExport, type ExportPlan } from '../export/plan';
import type { Flow } from '../state/pane';
import type { Checked } from '../state/state';
import { describeLoad } from '../wording/counts';
import { EXPORT } from '../wording/export';
import { REVIEW } from '../wording/review';
import type { Choices } from './choice';
import { ContractChoice, RowPicks, ScopeChoice, type ChoiceProps } from './row-choices';

const useStyles = makeStyles({
  // In sight however long the lists above it are.
  decision: {
    position: 'sticky',
    bottom: 0,
    margin: `0 calc(-1 * ${GUTTER})`,
    padding: `${tokens.spacingVerticalS} ${GUTTER}`,
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}`,
  },
  confirm: { flexGrow: 1 },
});

interface Confirming {
  readonly label: string;
  readonly isReady: boolean;
  readonly flow: Flow;
}

interface FrameProps extends Omit<ChoiceProps, 'choice'>, Confirming {
  readonly title: string;
  readonly hint: string;
  readonly plan: ExportPlan;
  /** Those of the plan's that leave, and the days on which they do. */
  readonly requests: readonly Request[];
  readonly days?: readonly string[];
  /** What is particular to that way out. */
  readonly children: ReactNode;
}

export function ReviewFrame({
  title,
  hint,
  plan,
  requests,
  days,
  label,
  isReady,
  flow,
  children,
  ...rest
}: FrameProps): ReactNode {
  const layout = useLayout();
  const { store, t, language, show } = usePane();
  const { report, leftOut, size } = plan;
  const cutOffs = countCutOffs(requests);
  const props = { ...rest, choice: plan };
  const isBarred = report.requests.length > 0 && !size.offer;
  const errors = isBarred ? size.report.findings.filter(({ severity }) => severity === 'error') : [];
  const seeErrors = (
    <Button size="small" onClick={() => show('findings')}>
      {t(REVIEW.seeErrors)}
    </Button>
  );
  return (
    <section aria-label={title} className={layout.stack}>
      <h2 className={layout.title}>{title}</h2>
      <p className={layout.hint}>{hint}</p>
      {leftOut.invalid > 0 && (
        <MessageBox intent="warning" title={t(EXPORT.invalid, { count: leftOut.invalid })} action={seeErrors}>
          {t(REVIEW.invalid, { count: leftOut.invalid })}
        </MessageBox>
      )}
      {errors.length > 0 && (
        <MessageBox intent="error">{errors.map((finding) => describeFinding(finding, language)).join(' ')}</MessageBox>
      )}
      {children}
      <ContractChoice {...props} />
      <ScopeChoice {...props} />
      <RowPicks {...props} decision="held" />
      <RowPicks {...props} decision="stays" />
      <DecisionBar
        summary={requests.length > 0 ? describeLoad(requests.length, cutOffs, t) : t(REVIEW.noneChosen)}
        label={label}
        isReady={isReady && plan.choices === rest.choices}
        flow={flow}
        onClose={() => store.set({ review: undefined })}
      >
        <WinterNote cutOffs={cutOffs} days={days ?? [rest.checked.tracked.today]} />
      </DecisionBar>
    </section>
  );
}

interface DecisionProps extends Confirming {
  readonly summary: string;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

export function DecisionBar({ summary, label, isReady, flow, onClose, children }: DecisionProps): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t } = usePane();
  return (
    <div className={mergeClasses(layout.stack, styles.decision)}>
      {children}
      <p aria-live="polite" className={layout.text}>
        {summary}
      </p>
      <div className={layout.row}>
        <RunButton appearance="primary" className={styles.confirm} disabledFocusable={!isReady} flow={flow}>
          {label}
        </RunButton>
        <Button onClick={onClose}>{t(REVIEW.close)}</Button>
      </div>
    </div>
  );
}

/** What the choices come to, worked out again in memory whenever they or the sheet change. */
export function usePlan(checked: Checked, choices: Choices, first: ExportPlan): ExportPlan {
  const pane = usePane();
  const [plan, setPlan] = useState(first);
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    planExport(pane, checked, first.channel, choices, { signal }).then(
      (next) => signal.aborted || setPlan(next),
      (error: unknown) => signal.aborted || pane.fail(error),
    );
    return () => controller.abort();
  }, [pane, checked, first, choices]);
  return plan;
}
