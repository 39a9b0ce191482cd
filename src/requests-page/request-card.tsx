import { mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { showDayOf } from '../base/calendar';
import type { FoundRequest } from '../protocol/requests';
import { describeTracked } from '../replies/wording/describe-tracked';
import type { Run } from '../taskpane/kernel/pane';
import { callGateway } from '../taskpane/team/call';
import { ConfirmButton } from '../taskpane/ui/confirm-button';
import { usePane } from '../taskpane/ui/context';
import { Disclosure } from '../taskpane/ui/disclosure';
import { StatusIcon } from '../taskpane/ui/status-icon';
import { useLayout } from '../taskpane/ui/styles';
import type { AttentionReason } from '../tracking/attention';
import { NEXT_STEPS } from '../tracking/attention-wording';
import { describeStage, FOUND } from '../tracking/found-wording';
import { RequestStory } from './request-story';
import { fetchAgain, useRole } from './state';
import { PAGE } from './wording';

interface Props {
  readonly request: FoundRequest;
  /** Leaves out what to do next, which a list above already says. */
  readonly isBrief?: boolean;
}

export function RequestCard({ request, isBrief }: Props): ReactNode {
  const layout = useLayout();
  const { t, language } = usePane();
  const isSender = useRole('sender');
  const { id, type, name, number, supplierReference, by, status, dealtWith } = request;
  const attention = isBrief ? undefined : request.attention;
  const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' · ');
  return (
    <li className={layout.card}>
      <div className={layout.row}>
        <h3 className={mergeClasses(layout.heading, layout.grow)}>
          {joined(name, type, request.pce ?? t(FOUND.noPce))}
        </h3>
        <strong>{describeStage(request, language)}</strong>
      </div>
      <p className={layout.hint}>
        {joined(showDayOf(request.sentAt), by, number && t(PAGE.number, { number }), supplierReference)}
      </p>
      {status && <p className={layout.text}>{describeTracked({ ...status, status: status.code }, language)}.</p>}
      {attention && (
        <p className={mergeClasses(layout.text, layout.labelled)}>
          <StatusIcon status="warning" />
          {t(NEXT_STEPS[attention])}
        </p>
      )}
      {dealtWith && (
        <p className={layout.text}>{t(FOUND.dealtWith, { by: dealtWith.by, date: showDayOf(dealtWith.at) })}</p>
      )}
      {attention && isSender && (
        <ConfirmButton
          key={attention}
          label={t(PAGE.markDealtWith)}
          hint={t(PAGE.markHint)}
          flow={(run) => markDealtWith(run, id, attention)}
        />
      )}
      <Disclosure label={t(PAGE.story)}>
        <RequestStory id={id} />
      </Disclosure>
    </li>
  );
}

async function markDealtWith(run: Run, id: string, attention: AttentionReason): Promise<void> {
  const { marked } = await callGateway(run, 'markDealtWith', { body: { requests: [{ id, attention }] } });
  fetchAgain(run);
  run.notify(
    marked > 0 ? { intent: 'success', text: run.t(PAGE.marked) } : { intent: 'warning', text: run.t(PAGE.changed) },
  );
}
