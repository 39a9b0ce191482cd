import { mergeClasses } from '@fluentui/react-components';
import { ArrowSync16Regular, DocumentTable16Regular } from '@fluentui/react-icons';
import { useEffect, useMemo, type ReactNode } from 'react';
import { parisToday } from '../../base/calendar';
import { finish } from '../../base/steps';
import { describeStanding } from '../../tracking/rows/describe-standing';
import { followUp, followUpReport } from '../../tracking/rows/follow-up';
import { usePane, usePaneState } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { PagedList } from '../components/paged-list';
import { RequestLine } from '../components/request-line';
import { RunButton } from '../components/run-button';
import { useLayout } from '../components/styles';
import { inspect } from '../flows/inspect';
import { offerReport } from '../flows/report';
import { UpdateStatuses } from '../gateway/parts';
import type { Flow } from '../state/pane';
import { currentCheck } from '../state/revision';
import type { Checked } from '../state/state';
import { FINDINGS } from '../wording/findings';
import { FOLLOW_UP } from '../wording/follow-up';
import { StageChart } from './stage-chart';

const refresh: Flow = async (run) => void (await inspect(run));

/** Where the requests of the sheet on screen stand. It only reads. */
export function FollowUpView(): ReactNode {
  const layout = useLayout();
  const { store, t, run } = usePane();
  const checked = usePaneState((state) => state.checked);
  useEffect(() => {
    const state = store.get();
    const last = currentCheck(state);
    // What is late depends on the day, and a pane may stay open for days.
    const holds = last?.tracked.today === parisToday() && (state.place?.sheetId ?? last.sheet.id) === last.sheet.id;
    if (!holds) void run(refresh);
  }, [store, run]);
  return (
    <div className={layout.page}>
      <h2 className={layout.title}>{checked ? t(FOLLOW_UP.of, { name: checked.sheet.name }) : t(FOLLOW_UP.title)}</h2>
      {checked ? <Standings checked={checked} /> : <RefreshButton />}
    </div>
  );
}

function RefreshButton(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  if (usePaneState(({ gateway }) => gateway !== undefined)) return <UpdateStatuses />;
  return (
    <RunButton flow={refresh} size="small" icon={<ArrowSync16Regular />} className={layout.start}>
      {t(FOLLOW_UP.refresh)}
    </RunButton>
  );
}

function Standings({ checked: { tracked, revision } }: { readonly checked: Checked }): ReactNode {
  const layout = useLayout();
  const { t, language } = usePane();
  const found = useMemo(() => finish(followUp(tracked, language)), [tracked, language]);
  const lists = [
    { name: 'failed', rows: found.failed },
    { name: 'needAction', rows: found.needAction },
    { name: 'late', rows: [...found.late.keys()] },
  ] as const;
  const filled = lists.filter(({ rows }) => rows.length > 0);
  return (
    <>
      <StageChart counts={found.counts} />
      <div className={layout.row}>
        <RefreshButton />
        <RunButton
          flow={(run) => offerReport(run, FOLLOW_UP.reportName, followUpReport(tracked, found, language))}
          size="small"
          icon={<DocumentTable16Regular />}
        >
          {t(FINDINGS.makeReport)}
        </RunButton>
      </div>
      {filled.length === 0 && <p className={layout.text}>{t(FOLLOW_UP.allWell)}</p>}
      {filled.map(({ name, rows }) => (
        <Disclosure key={name} label={t(FOLLOW_UP[name], { count: rows.length })} startsOpen={rows.length <= 10}>
          <PagedList items={rows} className={mergeClasses(layout.plainList, layout.stack)}>
            {(row) => (
              <RequestLine revision={revision} request={row.request}>
                {name === 'late' && `${found.late.get(row)} `}
                {describeStanding(row, tracked, language)}
              </RequestLine>
            )}
          </PagedList>
        </Disclosure>
      ))}
    </>
  );
}
