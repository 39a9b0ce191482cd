import { mergeClasses } from '@fluentui/react-components';
import { ArrowSync16Regular, DocumentTable16Regular } from '@fluentui/react-icons';
import { useCallback, useEffect, type ReactNode } from 'react';
import { parisToday } from '../../../base/calendar';
import { describeFollowed, followUpReport, namesOf } from '../../../tracking/rows/follow-up';
import { wordingOf } from '../../kernel/failure';
import { offerReport } from '../../kernel/offer-report';
import { SHELL } from '../../kernel/wording/shell';
import { useLoaded, usePane, useSlice } from '../../ui/context';
import { Disclosure } from '../../ui/disclosure';
import { MessageBox } from '../../ui/message';
import { PagedList } from '../../ui/paged-list';
import { RowLine } from '../../ui/row-line';
import { RunButton } from '../../ui/run-button';
import { useLayout } from '../../ui/styles';
import { check, currentCheck, type Checked } from '../../workbook/check';
import { goToRow } from '../../workbook/go-to-row';
import { inspect } from '../../workbook/inspect';
import { followSheet, updateStatuses } from './follow-up';
import { StageChart } from './stage-chart';
import { FOLLOW_UP } from './wording';

/** Where the requests of the sheet on screen stand. Opening it only reads. */
export function FollowUpView(): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const checked = useSlice(check, (state) => state.checked);
  useEffect(() => {
    const state = check(pane).get();
    const last = currentCheck(state);
    // What is late depends on the day, and a pane may stay open for days.
    const holds = last?.tracked.today === parisToday() && (state.place?.sheetId ?? last.sheet.id) === last.sheet.id;
    if (!holds) void pane.run(async (run) => void (await inspect(run)));
  }, [pane]);
  return (
    <div className={layout.page}>
      <h2 className={layout.title}>{checked ? t(FOLLOW_UP.of, { name: checked.sheet.name }) : t(FOLLOW_UP.title)}</h2>
      <RunButton flow={updateStatuses} size="small" icon={<ArrowSync16Regular />} className={layout.start}>
        {t(FOLLOW_UP.update)}
      </RunButton>
      {checked && <Requests checked={checked} />}
    </div>
  );
}

function Requests({ checked }: { readonly checked: Checked }): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t, language } = pane;
  const { value, error } = useLoaded(
    useCallback(async (job) => ({ found: await followSheet(pane, checked, job), ...checked }), [pane, checked]),
  );
  if (!value) return error ? <MessageBox intent="error">{t(wordingOf(error))}</MessageBox> : <span hidden aria-busy />;
  const { found, tracked, revision } = value;
  const lists = {
    failed: found.failed,
    needAction: found.needAction,
    late: [...found.late.keys()],
    rowless: found.rowless,
  };
  const filled = (['failed', 'needAction', 'late', 'rowless'] as const).filter((name) => lists[name].length > 0);
  return (
    <>
      <StageChart counts={found.counts} />
      {filled.every((name) => name === 'rowless') && <p className={layout.text}>{t(FOLLOW_UP.allWell)}</p>}
      {filled.map((name) => (
        <Disclosure
          key={name}
          label={t(FOLLOW_UP[name], { count: lists[name].length })}
          startsOpen={lists[name].length <= 10}
        >
          <PagedList items={lists[name]} className={mergeClasses(layout.plainList, layout.stack)}>
            {(one) => (
              <RowLine
                row={one.row?.request.row}
                names={Object.values(namesOf(one))}
                onSelect={(row) => goToRow(pane, revision, row)}
              >
                {name === 'late' && `${found.late.get(one)} `}
                {describeFollowed(one, tracked, language)}
              </RowLine>
            )}
          </PagedList>
        </Disclosure>
      ))}
      <RunButton
        flow={(run) => offerReport(run, FOLLOW_UP.reportName, followUpReport(tracked, found, language))}
        size="small"
        icon={<DocumentTable16Regular />}
        className={layout.start}
      >
        {t(SHELL.makeReport)}
      </RunButton>
    </>
  );
}
