import { Button, Field, Input, mergeClasses } from '@fluentui/react-components';
import { useState, type FormEvent, type ReactNode } from 'react';
import { canMark, type JournalEntry } from '../../tracking/journal';
import { showDate } from '../../base/calendar';
import { useBusy, usePane, usePaneState } from '../components/context';
import { FileName } from '../components/file-name';
import { Loaded } from '../components/loaded';
import { Message } from '../components/message';
import { PagedList } from '../components/paged-list';
import { RunButton } from '../components/run-button';
import { StatusIcon } from '../components/status-icon';
import { useLayout } from '../components/styles';
import { loadJournal } from '../flows/journal';
import { markExports } from './mark-exports';
import { ANSWERS } from '../wording/answers';
import { FINDINGS } from '../wording/findings';

const STATUSES = { exported: 'waiting', refused: 'error', accepted: 'success', neverSent: 'void' } as const;

export function PastExports(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const entries = usePaneState((state) => state.journal?.entries) ?? [];
  return (
    <Loaded load={loadJournal}>
      {({ unreadable }) => (
        <>
          {unreadable && <Message intent="warning">{t(unreadable.wording)}</Message>}
          {!unreadable && entries.length === 0 && <p className={layout.hint}>{t(ANSWERS.noExports)}</p>}
          {entries.length > 0 && (
            <PagedList items={[...entries].reverse()} className={mergeClasses(layout.plainList, layout.stack)}>
              {(entry) => <PastExport key={entry.name + entry.state} entry={entry} />}
            </PagedList>
          )}
        </>
      )}
    </Loaded>
  );
}

function PastExport({ entry }: { readonly entry: JournalEntry }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [accepting, setAccepting] = useState(false);
  const { name, stamp, channel, reference, marked } = entry;
  let state = t(ANSWERS[entry.state]);
  if (reference) state = t(ANSWERS.withReference, { state, reference });
  if (marked) state = t(ANSWERS.byUser, { state });
  const when = { day: showDate(stamp), time: `${stamp.slice(8, 10)}:${stamp.slice(10, 12)}` };
  return (
    <div role="group" aria-label={name} className={layout.card}>
      <p className={mergeClasses(layout.heading, layout.labelled)}>
        <StatusIcon status={STATUSES[entry.state]} />
        {state}
      </p>
      <p className={layout.hint}>
        {t(ANSWERS[channel], { ...when, requests: t(FINDINGS.requests, { count: entry.requests }) })}
      </p>
      <FileName name={name} />
      {marked && (
        <RunButton flow={(run) => markExports(run, [name], 'exported')} size="small" className={layout.start}>
          {t(ANSWERS.unmark)}
        </RunButton>
      )}
      {!marked && canMark(entry) && (
        <div className={layout.row}>
          {entry.state === 'exported' && (
            <RunButton flow={(run) => markExports(run, [name], 'neverSent')} size="small">
              {t(ANSWERS.markNeverSent)}
            </RunButton>
          )}
          <Button size="small" aria-expanded={accepting} onClick={() => setAccepting(!accepting)}>
            {t(ANSWERS.markAccepted)}
          </Button>
        </div>
      )}
      {accepting && <Acceptance name={name} />}
    </div>
  );
}

function Acceptance({ name }: { readonly name: string }): ReactNode {
  const layout = useLayout();
  const { t, run } = usePane();
  const busy = useBusy();
  const [reference, setReference] = useState('');
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    void run((running) => markExports(running, [name], 'accepted', reference));
  };
  return (
    <form className={layout.stack} onSubmit={submit}>
      <Field size="small" label={t(ANSWERS.reference)} hint={t(ANSWERS.referenceHint)}>
        <Input value={reference} autoComplete="off" onChange={(_, { value }) => setReference(value)} />
      </Field>
      <Button type="submit" size="small" appearance="primary" className={layout.start} disabledFocusable={busy}>
        {t(ANSWERS.confirm)}
      </Button>
    </form>
  );
}
