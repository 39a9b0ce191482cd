import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { useEffect, useState, type ReactNode } from 'react';
import { showDate } from '../../base/calendar';
import { countCutOffs } from '../../tracking/journal/exports';
import { describeFinding } from '../../validation/describe';
import { usePane } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { Message } from '../components/message';
import { RunButton } from '../components/run-button';
import { GUTTER, useLayout } from '../components/styles';
import type { Choices } from '../review/choice';
import { ContractChoice, RowPicks, ScopeChoice } from '../review/row-choices';
import { useChoices } from '../review/use-choices';
import type { Checked } from '../state/state';
import { describeLoad } from '../wording/counts';
import { EXPORT } from '../wording/export';
import { FINDINGS } from '../wording/findings';
import { REVIEW } from '../wording/review';
import { exportReviewed } from './export';
import { Warnings, WinterNote } from './export-result';
import { canExport, planExport, type Plan } from './plan';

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

export function ExportReview({ checked, first }: { readonly checked: Checked; readonly first: Plan }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { store, t, language, show } = usePane();
  const [choices, onChange] = useChoices(checked.sheet.id, first.choices);
  const plan = usePlan(checked, choices, first);
  const { report, leftOut, size } = plan;
  const count = report.requests.length;
  const cutOffs = countCutOffs(report.requests);
  const props = { checked, choices, choice: plan, onChange };
  const isDue = checked.report.requests.length > 0;
  const errors = count > 0 ? size.report.findings.filter(({ severity }) => severity === 'error') : [];
  const seeErrors = (
    <Button size="small" onClick={() => show('findings')}>
      {t(REVIEW.seeErrors)}
    </Button>
  );
  return (
    <section aria-label={t(REVIEW.title)} className={layout.stack}>
      <h2 className={layout.title}>{t(isDue ? REVIEW.title : REVIEW.nothingDue)}</h2>
      <p className={layout.hint}>{t(isDue ? EXPORT.fromSheet : REVIEW.allGone, { name: checked.sheet.name })}</p>
      {leftOut.invalid > 0 && (
        <Message intent="warning" title={t(EXPORT.invalid, { count: leftOut.invalid })} action={seeErrors}>
          {t(REVIEW.invalid, { count: leftOut.invalid })}
        </Message>
      )}
      {errors.length > 0 && (
        <Message intent={size.offer ? 'warning' : 'error'} title={size.offer && t(REVIEW.splitTitle)}>
          {errors.map((finding) => describeFinding(finding, language)).join(' ')}
        </Message>
      )}
      <Split plan={plan} />
      <ContractChoice {...props} />
      <ScopeChoice {...props} />
      <RowPicks {...props} decision="held" />
      <RowPicks {...props} decision="stays" />
      <div className={mergeClasses(layout.stack, styles.decision)}>
        <WinterNote cutOffs={cutOffs} days={size.offer?.map(({ day }) => day) ?? [checked.tracked.today]} />
        <p aria-live="polite" className={layout.text}>
          {count > 0 ? describeLoad(count, cutOffs, t) : t(REVIEW.noneChosen)}
        </p>
        <div className={layout.row}>
          <RunButton
            appearance="primary"
            className={styles.confirm}
            disabledFocusable={!canExport(plan) || plan.choices !== choices}
            flow={(run) => exportReviewed(run, checked.sheet.id, plan)}
          >
            {size.offer
              ? t(REVIEW.split, { count: size.offer.length, day: showDate(size.offer[0]?.day ?? '') })
              : count === 0
                ? t(REVIEW.export)
                : t(plan.channel === 'ftp' ? REVIEW.exportFtp : REVIEW.exportPortal, { count })}
          </RunButton>
          <Button onClick={() => store.set({ review: undefined })}>{t(REVIEW.close)}</Button>
        </div>
      </div>
    </section>
  );
}

function Split({ plan: { size } }: { readonly plan: Plan }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const { offer, late } = size;
  if (!offer) return null;
  return (
    <>
      <Disclosure label={t(REVIEW.parts, { count: offer.length })} startsOpen={offer.length <= 5}>
        <ol className={mergeClasses(layout.hint, layout.bullets)}>
          {offer.map(({ requests, day }, index) => (
            <li key={index}>
              {t(EXPORT.depositOn, { requests: t(FINDINGS.requests, { count: requests }), day: showDate(day) })}
            </li>
          ))}
        </ol>
      </Disclosure>
      <Warnings label={t(REVIEW.late, { count: late.length })} findings={late} startsOpen />
    </>
  );
}

/** What the choices come to, worked out again in memory whenever they or the sheet change. */
function usePlan(checked: Checked, choices: Choices, first: Plan): Plan {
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
