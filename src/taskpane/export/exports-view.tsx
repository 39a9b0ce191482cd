import { Divider, mergeClasses } from '@fluentui/react-components';
import { Globe20Regular, TaskListLtr20Regular } from '@fluentui/react-icons';
import { useEffect, useState, type ReactNode } from 'react';
import type { Localised } from '../../base/wording';
import type { ExportEntry } from '../../tracking/journal/entries';
import { useBusy, usePane, usePaneState } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { MessageBox } from '../components/message';
import { PagedList } from '../components/paged-list';
import { RunButton } from '../components/run-button';
import { useLayout } from '../components/styles';
import { loadJournal } from '../flows/journal';
import { maySend } from '../gateway/link';
import { ChfActions, ChfConfirm, LastSending, SendConfirm, SentFileCard } from '../gateway/parts';
import { wordingOf } from '../state/failure';
import { EXPORT } from '../wording/export';
import { PAST } from '../wording/past-exports';
import { exportSheet, reviewSheet } from './export';
import { ExportCard } from './export-card';
import { ExportOutcome } from './export-result';
import { ExportReview } from './export-review';

export function ExportsView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const checked = usePaneState((state) => state.checked);
  const review = usePaneState((state) => state.review);
  const result = usePaneState((state) => state.result);
  const entries = usePaneState((state) => state.exports);
  const chf = usePaneState((state) => state.gateway?.chf);
  const callsService = usePaneState((state) => maySend(state, 'chf'));
  const problem = useJournal();

  const isReviewing = checked && checked.sheet.id === (review ?? chf)?.sheetId;
  const isLatest = ({ name, state }: ExportEntry): boolean =>
    !isReviewing && result?.names.includes(name) === true && (state === 'exported' || result.sent === true);
  const latest = entries?.filter(isLatest) ?? [];
  const waiting = entries?.filter((entry) => entry.state === 'exported' && !isLatest(entry)) ?? [];
  const settled = entries?.filter((entry) => entry.state !== 'exported' && !isLatest(entry)) ?? [];
  const Reviewing = review?.sends ? SendConfirm : ExportReview;
  const Result = result?.sent ? LastSending : ExportOutcome;
  const hasNews = isReviewing || latest.length > 0;
  return (
    <div className={layout.page}>
      {isReviewing && review && <Reviewing key={review.serial} checked={checked} first={review.plan} />}
      {isReviewing && !review && chf && <ChfConfirm key={chf.serial} checked={checked} review={chf} />}
      {result && latest.length > 0 && <Result result={result} files={latest} />}
      {hasNews && <Divider />}
      {!isReviewing && (
        <div className={layout.row}>
          <RunButton flow={(run) => reviewSheet(run, 'ftp')} icon={<TaskListLtr20Regular />}>
            {t(EXPORT.chooseRows)}
          </RunButton>
          <RunButton flow={(run) => exportSheet(run, 'portal')} icon={<Globe20Regular />}>
            {t(EXPORT.exportPortal)}
          </RunButton>
        </div>
      )}
      {!isReviewing && callsService && <ChfActions />}
      {problem && <MessageBox intent="warning">{t(problem)}</MessageBox>}
      {!problem && entries?.length === 0 && !hasNews && <p className={layout.text}>{t(PAST.none)}</p>}
      {waiting.length > 0 && (
        <>
          <h2 className={layout.title}>{t(PAST.waiting, { count: waiting.length })}</h2>
          <p className={layout.hint}>{t(PAST.onlyOnce)}</p>
          <Cards entries={waiting} />
        </>
      )}
      {settled.length > 0 && (
        <Disclosure label={t(PAST.title, { count: settled.length })} startsOpen={!hasNews}>
          <Cards entries={settled} />
        </Disclosure>
      )}
    </div>
  );
}

function Cards({ entries }: { readonly entries: readonly ExportEntry[] }): ReactNode {
  const layout = useLayout();
  return (
    <PagedList items={[...entries].reverse()} className={mergeClasses(layout.plainList, layout.stack)}>
      {(entry) =>
        entry.gateway ? (
          <SentFileCard key={entry.name} entry={entry} />
        ) : (
          <ExportCard key={entry.name + entry.state} entry={entry} />
        )
      }
    </PagedList>
  );
}

/**
 * Catches up with the journal when the view opens, and gives the reason if it cannot. Never during a flow, which reads
 * it itself and must be able to tell whether it has changed since.
 */
function useJournal(): Localised | undefined {
  const pane = usePane();
  const busy = useBusy();
  const [hasRun, setHasRun] = useState(busy);
  const [problem, setProblem] = useState<Localised>();
  useEffect(() => {
    if (busy || hasRun) {
      setHasRun(true);
      return setProblem(undefined);
    }
    const controller = new AbortController();
    const { signal } = controller;
    loadJournal(pane, { signal }).then(
      ({ unreadable }) => setProblem(unreadable?.wording),
      (error: unknown) => signal.aborted || setProblem(wordingOf(error)),
    );
    return () => controller.abort();
  }, [pane, busy, hasRun]);
  return problem;
}
