import { Button, Field, Input, mergeClasses } from '@fluentui/react-components';
import { ArrowDownload20Regular } from '@fluentui/react-icons';
import { useId, useMemo, useState, type FormEvent, type ReactNode } from 'react';
import { showDate, showTime } from '../../base/calendar';
import { canMark, type ExportEntry } from '../../tracking/journal/entries';
import { useBusy, usePane, usePaneState } from '../components/context';
import { FileName } from '../components/file-name';
import { MessageBox } from '../components/message';
import { RunButton } from '../components/run-button';
import { SaveLink } from '../components/save-link';
import { StatusIcon } from '../components/status-icon';
import { useLayout } from '../components/styles';
import { describeLoad } from '../wording/counts';
import { EXPORT } from '../wording/export';
import { FINDINGS } from '../wording/findings';
import { PAST } from '../wording/past-exports';
import { hasLostRows, markPastExport, noteDownload, saveAgain } from './saving';

const STATUSES = { exported: 'waiting', refused: 'error', accepted: 'success', neverSent: 'void' } as const;

interface Props {
  readonly entry: ExportEntry;
  /** Whether it has just been made, so that its state goes without saying. */
  readonly isLatest?: boolean;
}

/** One exported file, and what can still be done with it. */
export function ExportCard({ entry, isLatest }: Props): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const nameId = useId();
  const { name, stamp, day, channel, reference, marked, source } = entry;
  let state = t(PAST[entry.state]);
  if (reference) state = t(PAST.withReference, { state, reference });
  if (marked) state = t(PAST.byUser, { state });
  // The first release did not count cut-offs.
  const requests = source
    ? describeLoad(entry.requests, entry.cutOffs, t)
    : t(FINDINGS.requests, { count: entry.requests });
  const isForLater = entry.state === 'exported' && day > stamp.slice(0, 8);
  const made = t(PAST[channel], { day: showDate(stamp), time: showTime(stamp) });
  return (
    <div role="group" aria-label={name} className={layout.card}>
      {!isLatest && (
        <p className={mergeClasses(layout.heading, layout.labelled)}>
          <StatusIcon status={STATUSES[entry.state]} />
          {state}
        </p>
      )}
      <p className={isLatest ? layout.heading : layout.text}>
        {isForLater ? t(EXPORT.depositOn, { requests, day: showDate(day) }) : requests}
      </p>
      <p className={layout.hint}>
        {[source && t(EXPORT.fromSheet, { name: source.sheetName }), !isLatest && made].filter(Boolean).join(' · ')}
      </p>
      <FileName id={nameId} name={name} />
      {entry.state === 'exported' && source && <Saving entry={entry} isLatest={isLatest} nameId={nameId} />}
      <UserWords entry={entry} isLatest={isLatest} />
    </div>
  );
}

function Saving({ entry, isLatest, nameId }: Props & { readonly nameId: string }): ReactNode {
  const layout = useLayout();
  const { t, run } = usePane();
  const { name, channel, downloaded, overtakenBy } = entry;
  const download = usePaneState(({ downloads }) => downloads.find((file) => file.name === name));
  const checked = usePaneState((state) => state.checked);
  const isStale = useMemo(() => hasLostRows(entry, checked), [entry, checked]);
  const told = <p className={layout.hint}>{t(downloaded ? PAST.downloaded : PAST.notDownloaded)}</p>;
  if (overtakenBy) {
    return (
      <MessageBox intent="error" title={t(PAST.overtakenTitle)}>
        {t(PAST.overtaken, { name: overtakenBy })}
      </MessageBox>
    );
  }
  if (isStale) {
    return (
      <>
        {told}
        <MessageBox intent="warning" title={t(PAST.staleTitle)}>
          {t(PAST.stale)}
        </MessageBox>
      </>
    );
  }
  const look = { appearance: isLatest && !downloaded ? 'primary' : 'secondary', 'aria-describedby': nameId } as const;
  return (
    <>
      {told}
      {download ? (
        <SaveLink {...look} download={download} onClick={() => downloaded ?? void run((on) => noteDownload(on, name))}>
          {t(channel === 'ftp' ? EXPORT.saveZip : EXPORT.saveCsv)}
        </SaveLink>
      ) : (
        <RunButton {...look} icon={<ArrowDownload20Regular />} flow={(on) => saveAgain(on, entry)}>
          {t(downloaded ? PAST.saveAgain : channel === 'ftp' ? EXPORT.saveZip : EXPORT.saveCsv)}
        </RunButton>
      )}
    </>
  );
}

function UserWords({ entry, isLatest }: Props): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [accepting, setAccepting] = useState(false);
  const { name, state, channel, marked } = entry;
  if (marked) {
    return (
      <RunButton flow={(run) => markPastExport(run, name, 'exported')} size="small" className={layout.start}>
        {t(PAST.unmark)}
      </RunButton>
    );
  }
  if (!canMark(entry)) return null;
  return (
    <>
      <div className={layout.row}>
        {state === 'exported' && (
          <RunButton flow={(run) => markPastExport(run, name, 'neverSent')} size="small">
            {t(PAST.markNeverSent)}
          </RunButton>
        )}
        {(!isLatest || channel === 'portal') && (
          <Button size="small" aria-expanded={accepting} onClick={() => setAccepting(!accepting)}>
            {t(PAST.markAccepted)}
          </Button>
        )}
      </div>
      {accepting && <Acceptance name={name} />}
    </>
  );
}

function Acceptance({ name }: { readonly name: string }): ReactNode {
  const layout = useLayout();
  const { t, run } = usePane();
  const busy = useBusy();
  const [reference, setReference] = useState('');
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    void run((running) => markPastExport(running, name, 'accepted', reference));
  };
  return (
    <form className={layout.stack} onSubmit={submit}>
      <Field size="small" label={t(PAST.reference)} hint={t(PAST.referenceHint)}>
        <Input value={reference} autoComplete="off" onChange={(_, { value }) => setReference(value)} />
      </Field>
      <Button type="submit" size="small" appearance="primary" className={layout.start} disabledFocusable={busy}>
        {t(PAST.confirm)}
      </Button>
    </form>
  );
}
