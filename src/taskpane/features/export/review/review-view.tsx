/** What a review shows, whichever way its requests then leave. */
import { Button, Checkbox, mergeClasses } from '@fluentui/react-components';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { countCutOffs } from '../../../../tracking/history/exports';
import { pickedRows, withRowsOf } from '../../../../tracking/rows/choice';
import { wordingOf } from '../../../kernel/failure';
import { useLoaded, usePane, useSlice } from '../../../ui/context';
import { MessageBox } from '../../../ui/message';
import { RunButton } from '../../../ui/run-button';
import { StatusIcon } from '../../../ui/status-icon';
import { useLayout } from '../../../ui/styles';
import { check, type Checked } from '../../../workbook/check';
import { describeLoad } from '../../../workbook/wording/counts';
import { EXPORT } from '../../../workbook/wording/export';
import { confirmReview, planFor, reviewTitle } from '../export';
import { ExportsView } from '../exports-view';
import { Notes, WinterNote } from '../notes';
import { exporting, type Review } from '../state';
import { ContractChoice, RowPicks, ScopeChoice } from './row-choices';
import { useChoices } from './use-choices';
import { REVIEW } from './wording';

export function ReviewView(): ReactNode {
  const checked = useSlice(check, (state) => state.checked);
  const review = useSlice(exporting, (state) => state.review);
  if (!review || checked?.sheet.id !== review.sheetId) return <ExportsView />;
  return <Reviewing key={review.serial} checked={checked} review={review} />;
}

function Reviewing({ checked, review }: { readonly checked: Checked; readonly review: Review }): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t, show } = pane;
  const { destination, first } = review;
  const [choices, onChange] = useChoices(review.sheetId, first.choices);
  const [isOptionTicked, setOptionTicked] = useState(first.isOptionTicked);
  // Worked out again in memory whenever the choices or the sheet change.
  const { value: planned = first, error } = useLoaded(
    useCallback(
      (job) => planFor(pane, destination, checked, { choices, isOptionTicked }, job),
      [pane, destination, checked, choices, isOptionTicked],
    ),
  );
  const { plan, choice } = planned;
  const tracked = useMemo(() => withRowsOf(checked.tracked, destination.takes), [checked, destination]);
  const lostTicks = useMemo(() => choices.picks.size - pickedRows(tracked, choices).size, [tracked, choices]);
  const props = { tracked, revision: checked.revision, choices, choice, onChange };
  const title = reviewTitle(pane, destination, planned);
  const { invalid } = plan.leftOut;
  const cutOffs = countCutOffs(plan.requests);
  const isAllGone = tracked.rows.length > 0 && choice.due.report.requests.length + plan.leftOut.unchosen === 0;
  const isReady = plan.isReady && !error && planned.choices === choices && planned.isOptionTicked === isOptionTicked;
  return (
    <section aria-label={title} className={mergeClasses(layout.page, layout.stack)}>
      <h2 className={layout.title}>{title}</h2>
      <p className={layout.hint}>{t(isAllGone ? REVIEW.allGone : EXPORT.fromSheet, { name: checked.sheet.name })}</p>
      {lostTicks > 0 && <MessageBox intent="warning">{t(REVIEW.lostTicks, { count: lostTicks })}</MessageBox>}
      {invalid > 0 && (
        <MessageBox
          intent="warning"
          title={t(EXPORT.invalid, { count: invalid })}
          action={
            <Button size="small" onClick={() => show('findings')}>
              {t(REVIEW.seeErrors)}
            </Button>
          }
        >
          {t(REVIEW.invalid, { count: invalid })}
        </MessageBox>
      )}
      <Notes notes={plan.notes.filter(({ intent }) => intent !== 'error')} revision={checked.revision} />
      <WinterNote cutOffs={cutOffs} days={plan.days} />
      {plan.option && (
        <Checkbox label={plan.option} checked={isOptionTicked} onChange={() => setOptionTicked(!isOptionTicked)} />
      )}
      <ContractChoice {...props} />
      <ScopeChoice {...props} />
      <RowPicks {...props} decision="held" />
      <RowPicks {...props} decision="stays" />
      <div className={mergeClasses(layout.stack, layout.foot)}>
        {/* Whatever disables the button stands beside it. */}
        {error !== undefined && <MessageBox intent="error">{t(wordingOf(error))}</MessageBox>}
        <Notes notes={plan.notes.filter(({ intent }) => intent === 'error')} revision={checked.revision} />
        <p aria-live="polite" className={mergeClasses(cutOffs > 0 ? layout.title : layout.text, layout.labelled)}>
          {cutOffs > 0 && <StatusIcon large status="warning" />}
          {plan.requests.length > 0 ? describeLoad(plan.requests.length, cutOffs, t) : t(REVIEW.noneChosen)}
        </p>
        <div className={layout.row}>
          <RunButton
            appearance="primary"
            className={layout.grow}
            disabledFocusable={!isReady}
            flow={(run) => confirmReview(run, review, planned)}
          >
            {plan.label}
          </RunButton>
          <Button onClick={() => show('exports')}>{t(REVIEW.close)}</Button>
        </div>
      </div>
    </section>
  );
}
