import { parisStamp, showDate } from '../../base/calendar';
import type { Localised } from '../../base/wording';
import { wording } from '../../base/wording';
import type { DepositState, RecordedDeposit } from '../../omega/ftp/deposit-record';
import type { Context } from '../context';
import type { Span, Style } from './output';

const STATES: Readonly<Record<DepositState, Localised & { readonly style: Style }>> = {
  unknown: { fr: 'arrivée incertaine', en: 'arrival unknown', style: 'warning' },
  delivered: { fr: 'déposé, en attente du compte rendu', en: 'deposited, awaiting its report', style: 'success' },
  accepted: { fr: 'accepté', en: 'accepted', style: 'success' },
  refused: { fr: 'refusé', en: 'refused', style: 'error' },
  'not-sent': { fr: 'non envoyé', en: 'not sent', style: 'error' },
};

const TEXTS = wording({
  details: { fr: 'le {date} à {time}, demandes : {requests}', en: '{date} at {time}, requests: {requests}' },
  byHand: { fr: ' (tranché à la main)', en: ' (settled by hand)' },
});

export function stateSpan(state: DepositState, { language }: Context): Span {
  return { text: STATES[state][language], style: STATES[state].style };
}

export function depositLine(deposit: RecordedDeposit, context: Context): Span[] {
  const stamp = parisStamp(new Date(deposit.sentAt));
  const time = `${stamp.slice(8, 10)}:${stamp.slice(10, 12)}`;
  return [
    `${deposit.name}  ${context.text(TEXTS.details, { date: showDate(stamp), time, requests: deposit.keys.length })}  `,
    stateSpan(deposit.state, context),
    deposit.reference === undefined ? '' : ` ${deposit.reference}`,
    deposit.by === 'user' ? context.text(TEXTS.byHand) : '',
  ];
}

export function depositJson({ name, sentAt, keys, state, by, reference }: RecordedDeposit): object {
  return { name, sentAt, requests: keys.length, state, by, reference };
}
