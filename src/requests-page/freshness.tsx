import type { ReactNode } from 'react';
import { showDate } from '../base/calendar';
import type { SearchAnswer } from '../protocol/requests';
import { showMoment } from '../taskpane/team/moment';
import { usePane } from '../taskpane/ui/context';
import { MessageBox } from '../taskpane/ui/message';
import { useLayout } from '../taskpane/ui/styles';
import { FOUND } from '../tracking/found-wording';
import { PAGE } from './wording';

/** How old the list may be. It never says "up to date": only OMEGA knows that. */
export function Freshness({ asOf, statusesPublished, fetchesStatuses, problem }: SearchAnswer['freshness']): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const statuses = statusesPublished ? t(FOUND.statuses, { date: showDate(statusesPublished) }) : t(FOUND.noStatuses);
  return (
    <>
      {problem && (
        <MessageBox intent="warning" title={t(PAGE.notFetching)}>
          {t(problem.wording)}
        </MessageBox>
      )}
      {fetchesStatuses === false && <MessageBox intent="warning">{t(PAGE.noSdemDir)}</MessageBox>}
      <p className={layout.hint}>{`${t(PAGE.asOf, { when: showMoment(asOf, t) })} ${statuses}`}</p>
    </>
  );
}
