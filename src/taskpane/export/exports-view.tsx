import { Divider, mergeClasses } from '@fluentui/react-components';
import { Globe20Regular, TaskListLtr20Regular } from '@fluentui/react-icons';
import { useEffect, useState, type ReactNode } from 'react';
import type { Localised } from '../../base/wording';
import type { ExportEntry } from '../../tracking/journal/entries';
import { useBusy, usePane, usePaneState } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { Message } from '../components/message';
import { PagedList } from '../components/paged-list';
import { RunButton } from '../components/run-button';
import { useLayout } from '../components/styles';
import { loadJournal } from '../flows/journal';
import { wordingOf } from '../state/failure';
import { EXPORT } from '../wording/export';
import { PAST } from '../wording/past-exports';
import { exportSheet, reviewSheet } from './export';
import { ExportCard } from './export-card';
import { ExportResult } from './export-result';
import { ExportReview } from './export-review';

export function ExportsView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const checked = usePaneState((state) => state.checked);
  const review = usePaneState((state) => state.review);
  const result = usePaneState((state) => state.result);
  const entries = usePaneState((state) => state.exports);
  const problem = useJournal();

  const isReviewing = review && checked?.sheet.id === review.sheetId;
  const unanswered = entries?.filter(({ state }) => state === 'exported') ?? [];
  const latest = isReviewing ? [] : unanswered.filter(({ name }) => result?.names.includes(name));
  const waiting = unanswered.filter((entry) => !latest.includes(entry));
  const settled = entries?.filter(({ state }) => state !== 'exported') ?? [];
  const hasNews = isReviewing || latest.length > 0;
  return (
    <div className={layout.page}>
      {isReviewing && <ExportReview key={review.serial} checked={checked} first={review.plan} />}
      {result && latest.length > 0 && <ExportResult result={result} files={latest} />}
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
      {problem && <Message intent="warning">{t(problem)}</Message>}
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
      {(entry) => <ExportCard key={entry.name + entry.state} entry={entry} />}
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
