import { mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { valueLabel } from '../../../validation/guide/value-labels';
import { countByType } from '../../../validation/report';
import { usePane, usePaneState } from '../../components/context';
import { MessageBox } from '../../components/message';
import { StatusIcon } from '../../components/status-icon';
import { useLayout } from '../../components/styles';
import { reviewTitle } from '../../export/export';
import { exportNotes } from '../../export/export-notes';
import { Warnings } from '../../export/export-result';
import { canExport, type ExportPlan } from '../../export/plan';
import { ReviewFrame, usePlan } from '../../review/review-frame';
import { useChoices } from '../../review/use-choices';
import { unannouncedText } from '../../setup/detour';
import type { Checked } from '../../state/state';
import { EXPORT } from '../../wording/export';
import { REVIEW } from '../../wording/review';
import { SEND } from '../wording/send';
import { leavingToday, sendReviewed } from './send';

/** The one confirmation: what leaves, and for which of OMEGA's environments. */
export function SendReview({ checked, first }: { readonly checked: Checked; readonly first: ExportPlan }): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const link = usePaneState((state) => state.gateway);
  const [choices, onChange] = useChoices(checked.sheet.id, first.choices);
  const plan = usePlan(checked, choices, first);
  const requests = leavingToday(plan, checked.tracked.today);
  const [count, later] = [requests.length, plan.report.requests.length - requests.length];
  const isDue = checked.report.requests.length > 0;
  const types = [...countByType(requests)].sort(([a], [b]) => Number(b === 'COUP') - Number(a === 'COUP'));
  const { environment = '', me } = link ?? {};
  const warnings = plan.report.findings.filter(({ severity }) => severity === 'warning');
  const notes = [
    ...unannouncedText(checked.settings, checked.sheet.id, plan.report, pane.language),
    ...exportNotes(pane, checked, { ...plan, picked: 0 }),
  ];
  return (
    <ReviewFrame
      {...{ checked, choices, onChange, plan, requests }}
      title={t(reviewTitle(checked, true))}
      hint={t(isDue ? EXPORT.fromSheet : SEND.allGone, { name: checked.sheet.name })}
      label={count === 0 ? t(SEND.send) : t(SEND.confirm, { count })}
      isReady={count > 0 && canExport(plan)}
      flow={(run) => sendReviewed(run, checked.sheet.id, plan)}
    >
      {count > 0 && (
        <div className={layout.card}>
          <p className={layout.heading}>{t(SEND.environment, { environment })}</p>
          <ul aria-label={t(SEND.byType)} className={layout.plainList}>
            {types.map(([type, some]) => (
              <li key={type} className={mergeClasses(layout.labelled, type === 'COUP' && layout.heading)}>
                {type === 'COUP' && <StatusIcon status="warning" />}
                {type === 'COUP'
                  ? t(SEND.cutOffs, { count: some })
                  : plan.report.flux === 'OPRE'
                    ? `${some} OPRE`
                    : t(SEND.ofType, { count: some, type, label: valueLabel('type', type) ?? '' })}
              </li>
            ))}
          </ul>
          <p className={layout.hint}>
            {t(SEND.final)} {me?.quotaLeft !== undefined && t(SEND.quota, { count: me.quotaLeft })}
          </p>
        </div>
      )}
      {later > 0 && <MessageBox intent="warning">{t(SEND.overQuota, { count: later })}</MessageBox>}
      <Warnings label={t(REVIEW.late, { count: plan.size.late.length })} findings={plan.size.late} startsOpen />
      {plan.picked > 0 && (
        <MessageBox intent="warning">{t(me?.role === 'admin' ? SEND.forced : SEND.notForced)}</MessageBox>
      )}
      {count > 0 &&
        notes.map((note) => (
          <p key={note} className={layout.hint}>
            {note}
          </p>
        ))}
      <Warnings label={t(SEND.warnings, { count: warnings.length })} findings={warnings} />
    </ReviewFrame>
  );
}
