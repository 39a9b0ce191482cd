import { mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { showDate, showTime } from '../../../base/calendar';
import type { ExportEntry } from '../../../tracking/journal/entries';
import { OutcomeDetails } from '../../answers/imported-file';
import { usePane, usePaneState } from '../../components/context';
import { FileName } from '../../components/file-name';
import { RunButton } from '../../components/run-button';
import { StatusIcon, type IconKind } from '../../components/status-icon';
import { useLayout } from '../../components/styles';
import { describeLoad } from '../../wording/counts';
import { EXPORT } from '../../wording/export';
import { PAST } from '../../wording/past-exports';
import { maySend } from '../link';
import { entryAsHeard } from '../team/news';
import { SEND, SENT, SENT_HINTS } from '../wording/send';
import { resolveLost } from './send';

const STATUSES: Readonly<Record<keyof typeof SENT, IconKind>> = {
  offered: 'warning',
  missing: 'warning',
  queued: 'waiting',
  sent: 'waiting',
  overdue: 'warning',
  unknown: 'warning',
  accepted: 'success',
  refused: 'error',
  neverSent: 'void',
};

/** A file that was handed to the gateway. Only the gateway or OMEGA says what became of it, never the user. */
export function SentCard({ entry }: { readonly entry: ExportEntry }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const { name, stamp, requests, cutOffs, source } = entry;
  const heard = usePaneState(({ gateway }) => gateway?.heard[name]);
  const refusal = usePaneState(({ gateway }) => gateway?.refusals[name]);
  const canResolve = usePaneState(maySend);
  const { state, gateway, reference, marked } = entryAsHeard(entry, heard?.view);
  let shown: keyof typeof SENT =
    state !== 'exported' ? state : gateway === 'declined' ? 'neverSent' : (gateway ?? 'sent');
  if (shown === 'offered' && heard) shown = 'missing';
  if (shown === 'sent' && heard?.view?.overdue) shown = 'overdue';
  let title = t(SENT[shown]);
  if (reference) title = t(PAST.withReference, { state: title, reference });
  if (marked && state === 'accepted') title = t(PAST.byUser, { state: title });
  const { problem } = heard?.view ?? {};
  const details = refusal && 'outcome' in refusal && <OutcomeDetails {...refusal} />;
  const when = t(SEND.when, { day: showDate(stamp), time: showTime(stamp) });
  return (
    <div role="group" aria-label={name} className={layout.card}>
      <p aria-live="polite" className={mergeClasses(layout.heading, layout.labelled)}>
        <StatusIcon status={STATUSES[shown]} />
        {title}
      </p>
      <p className={layout.text}>{describeLoad(requests, cutOffs, t)}</p>
      {details || <p className={layout.hint}>{t(problem?.wording ?? SENT_HINTS[shown])}</p>}
      {shown === 'missing' && canResolve && (
        <div className={layout.row}>
          <RunButton appearance="primary" flow={(run) => resolveLost(run, name, 'send')}>
            {t(SEND.sendSame)}
          </RunButton>
          <RunButton flow={(run) => resolveLost(run, name, 'giveUp')}>{t(SEND.giveUp)}</RunButton>
        </div>
      )}
      <p className={layout.hint}>
        {source && `${t(EXPORT.fromSheet, { name: source.sheetName })} · `}
        {when}
      </p>
      <FileName name={name} />
    </div>
  );
}
