import { Button, Spinner, mergeClasses } from '@fluentui/react-components';
import { useMemo, useState, type ReactNode } from 'react';
import type { SearchQuery } from '../protocol/requests';
import { dismissNotice } from '../taskpane/kernel/screen';
import { usePane } from '../taskpane/ui/context';
import { MessageBox } from '../taskpane/ui/message';
import { useLayout } from '../taskpane/ui/styles';
import { FOUND } from '../tracking/found-wording';
import { Freshness } from './freshness';
import { RequestCard } from './request-card';
import { SearchForm } from './search-form';
import { fetchAgain } from './state';
import { useAnswer } from './use-answer';
import { PAGE } from './wording';

const PAGE_SIZE = 20;

/** Those that need a person come first, unless somebody is being looked up. */
export function RequestList(): ReactNode {
  const pane = usePane();
  const [query, setQuery] = useState<SearchQuery>({});
  const search = (next: SearchQuery): void => {
    dismissNotice(pane);
    setQuery(next);
    fetchAgain(pane);
  };
  const isNarrowed = Object.values(query).some((value) => value !== undefined);
  return (
    <>
      <SearchForm onSearch={search} />
      {/* The key keeps one search's requests from standing under the next one's words. */}
      <Sections key={JSON.stringify(query)} query={query} isNarrowed={isNarrowed} />
    </>
  );
}

function Sections({ query, isNarrowed }: { readonly query: SearchQuery; readonly isNarrowed: boolean }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const title = t(isNarrowed ? PAGE.found : PAGE.all);
  const isLookUp = query.text !== undefined;
  const needing = useMemo(() => ({ ...query, attention: true }), [query]);
  const { answer, failure } = useAnswer(
    'search',
    useMemo(() => ({ ...query, limit: 1 }), [query]),
  );
  if (failure) return <MessageBox intent="error">{failure}</MessageBox>;
  if (!answer) return <Spinner aria-label={t(PAGE.searching)} aria-busy />;
  return (
    <>
      <Freshness {...answer.freshness} />
      {!isLookUp && (
        <section aria-label={t(PAGE.needsPerson)} className={layout.stack}>
          <h2 className={layout.title}>{t(PAGE.needsPerson)}</h2>
          <Requests query={needing} whenNone={t(isNarrowed ? FOUND.none : PAGE.nobodyNeeded)} />
        </section>
      )}
      <section aria-label={title} className={layout.stack}>
        <h2 className={layout.title}>{title}</h2>
        <Requests query={query} isBrief={!isLookUp} whenNone={t(FOUND.none)} />
      </section>
    </>
  );
}

interface Props {
  readonly query: SearchQuery;
  readonly after?: string;
  readonly isBrief?: boolean;
  readonly whenNone?: string;
}

/** One page of requests and, once it is asked for, the next. */
function Requests({ query, after, isBrief, whenNone }: Props): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [wantsMore, setWantsMore] = useState(false);
  const { answer, failure, isCurrent } = useAnswer(
    'search',
    useMemo(() => ({ ...query, after, limit: PAGE_SIZE }), [query, after]),
  );
  if (failure) return <MessageBox intent="error">{failure}</MessageBox>;
  if (!answer) return <Spinner size="small" aria-label={t(PAGE.searching)} aria-busy />;
  const { requests, next } = answer;
  if (requests.length === 0 && next === undefined) return whenNone && <p className={layout.text}>{whenNone}</p>;
  return (
    <>
      <ul aria-busy={!isCurrent} className={mergeClasses(layout.plainList, layout.stack)}>
        {requests.map((request) => (
          <RequestCard key={request.id} request={request} isBrief={isBrief} />
        ))}
      </ul>
      {next !== undefined &&
        (wantsMore ? (
          <Requests query={query} after={next} isBrief={isBrief} />
        ) : (
          <Button className={layout.start} onClick={() => setWantsMore(true)}>
            {t(PAGE.more)}
          </Button>
        ))}
    </>
  );
}
