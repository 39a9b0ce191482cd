import { mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { showDate } from '../../base/calendar';
import { describeFinding } from '../../validation/describe';
import { usePane } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { MessageBox } from '../components/message';
import { useLayout } from '../components/styles';
import { ReviewFrame, usePlan } from '../review/review-frame';
import { useChoices } from '../review/use-choices';
import type { Checked } from '../state/state';
import { EXPORT } from '../wording/export';
import { FINDINGS } from '../wording/findings';
import { REVIEW } from '../wording/review';
import { exportReviewed, reviewTitle } from './export';
import { Warnings } from './export-result';
import { canExport, type ExportPlan } from './plan';

export function ExportReview({ checked, first }: { readonly checked: Checked; readonly first: ExportPlan }): ReactNode {
  const { t } = usePane();
  const [choices, onChange] = useChoices(checked.sheet.id, first.choices);
  const plan = usePlan(checked, choices, first);
  const { requests } = plan.report;
  const { offer } = plan.size;
  const count = requests.length;
  const whole =
    count === 0 ? t(REVIEW.export) : t(plan.channel === 'ftp' ? REVIEW.exportFtp : REVIEW.exportPortal, { count });
  return (
    <ReviewFrame
      {...{ checked, choices, onChange, plan, requests }}
      days={offer?.map(({ day }) => day)}
      title={t(reviewTitle(checked, false))}
      hint={t(checked.report.requests.length > 0 ? EXPORT.fromSheet : REVIEW.allGone, { name: checked.sheet.name })}
      label={offer ? t(REVIEW.split, { count: offer.length, day: showDate(offer[0]?.day ?? '') }) : whole}
      isReady={canExport(plan)}
      flow={(run) => exportReviewed(run, checked.sheet.id, plan)}
    >
      <Split plan={plan} />
    </ReviewFrame>
  );
}

function Split({ plan: { size } }: { readonly plan: ExportPlan }): ReactNode {
  const layout = useLayout();
  const { t, language } = usePane();
  const { offer, late } = size;
  if (!offer) return null;
  const errors = size.report.findings.filter(({ severity }) => severity === 'error');
  return (
    <>
      <MessageBox intent="warning" title={t(REVIEW.splitTitle)}>
        {errors.map((finding) => describeFinding(finding, language)).join(' ')}
      </MessageBox>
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
