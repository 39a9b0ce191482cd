import { parisStamp, showDate, showTime } from '../../base/calendar';
import type { Localised, Text } from '../../base/wording';
import { wording } from '../../base/wording';
import { differingCount, type DepositState, type RecordedDeposit } from '../../omega/ledger/deposits';
import type { Context } from '../context';
import type { Span, Style } from './output';

const STATES: Readonly<Record<DepositState, Localised & { readonly style: Style }>> = {
  declared: { fr: 'exporté, à déposer à la main', en: 'exported, to be deposited by hand', style: 'warning' },
  reserved: { fr: 'sur le point de partir', en: 'about to leave', style: 'warning' },
  unknown: { fr: 'arrivée incertaine', en: 'arrival unknown', style: 'warning' },
  delivered: { fr: 'déposé, en attente du compte rendu', en: 'deposited, awaiting its report', style: 'success' },
  accepted: { fr: 'accepté', en: 'accepted', style: 'success' },
  refused: { fr: 'refusé', en: 'refused', style: 'error' },
  'not-sent': { fr: 'non envoyé', en: 'not sent', style: 'error' },
};

const TEXTS = wording({
  details: { fr: 'le {date} à {time}, demandes : {requests}', en: '{date} at {time}, requests: {requests}' },
  sentBy: { fr: ', envoyé par {user}', en: ', sent by {user}' },
  exportedBy: { fr: ', exporté par {user}', en: ', exported by {user}' },
  queuedBy: { fr: ', mis en attente d’envoi par {user}', en: ', queued by {user}' },
  counted: { fr: ' (OMEGA en compte {counted})', en: ' (OMEGA counts {counted})' },
  forcedBy: { fr: ', forcé par {user}', en: ', forced by {user}' },
  overdue: { fr: ' (depuis plus de 24 heures)', en: ' (for over 24 hours)' },
  settledBy: { fr: ' (tranché à la main par {user})', en: ' (settled by hand by {user})' },
  byHand: { fr: ' (tranché à la main)', en: ' (settled by hand)' },
});

export function stateSpan(state: DepositState, { language }: Context): Span {
  return { text: STATES[state][language], style: STATES[state].style };
}

export function depositLine(deposit: RecordedDeposit, context: Context): Span[] {
  const stamp = parisStamp(new Date(deposit.sentAt));
  const time = showTime(stamp);
  const { text } = context;
  const { name, requests, sentBy, settledBy } = deposit;
  const sender = sentBy === undefined ? '' : text(senderText(deposit), { user: sentBy });
  const counted = differingCount(deposit);
  const settler = settledBy === undefined ? text(TEXTS.byHand) : text(TEXTS.settledBy, { user: settledBy });
  return [
    `${name}  ${text(TEXTS.details, { date: showDate(stamp), time, requests })}${sender}  `,
    stateSpan(deposit.state, context),
    deposit.reference === undefined ? '' : ` ${deposit.reference}`,
    { text: counted === undefined ? '' : text(TEXTS.counted, { counted }), style: 'warning' },
    deposit.by === 'user' ? settler : '',
    { text: deposit.overdue ? text(TEXTS.overdue) : '', style: 'error' },
  ];
}

function senderText({ declaredFor, forced, state, queued, tries }: RecordedDeposit): Text<'user'> {
  if (declaredFor !== undefined) return TEXTS.exportedBy;
  if (forced) return TEXTS.forcedBy;
  return state === 'reserved' || (queued && tries === 0) ? TEXTS.queuedBy : TEXTS.sentBy;
}

export function depositJson(deposit: RecordedDeposit): object {
  const { name, sentAt, requests, state, by, reference, sentBy, settledBy, forced, overdue } = deposit;
  const flags = { forced: forced || undefined, overdue: overdue || undefined };
  return {
    name,
    sentAt,
    requests,
    counted: differingCount(deposit),
    state,
    by,
    reference,
    sentBy,
    settledBy,
    ...flags,
  };
}
