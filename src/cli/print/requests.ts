import { parisStamp, showDate } from '../../base/calendar';
import { wording } from '../../base/wording';
import type { FoundRequest, SearchAnswer } from '../../protocol/requests';
import { STATES } from '../../sheet/result-columns/state-columns';
import { NEXT_STEPS } from '../../tracking/attention-wording';
import type { Context } from '../context';
import type { Span } from './output';

const TEXTS = wording({
  none: { fr: 'Aucune demande ne correspond.', en: 'No request matches.' },
  noPce: { fr: '(PCE non conservé)', en: '(PCE not kept)' },
  queued: { fr: 'En attente d’envoi', en: 'Queued' },
  neverSent: { fr: 'Non envoyée', en: 'Not sent' },
  elsewhere: { fr: 'faite ailleurs', en: 'made elsewhere' },
  service: { fr: 'web service', en: 'web service' },
  dealtWith: { fr: 'Traitée par {by} le {date}.', en: 'Dealt with by {by} on {date}.' },
  more: { fr: 'Pour la suite, ajoutez --after {next}', en: 'For more, add --after {next}' },
  statuses: { fr: 'Derniers statuts d’OMEGA : {date}.', en: 'OMEGA’s latest statuses: {date}.' },
  noStatuses: {
    fr: 'Le registre n’a reçu aucun statut d’OMEGA (SDEM) : il ignore ce que devient une demande acceptée.',
    en: 'The ledger has had no status from OMEGA (SDEM): it does not know what becomes of an accepted request.',
  },
});

export function printRequests({ requests, next, freshness }: SearchAnswer, context: Context): void {
  const { stdout, text } = context;
  const { statusesPublished: published } = freshness;
  if (requests.length === 0) stdout.line(text(TEXTS.none));
  stdout.lines(requests.flatMap((request) => linesOf(request, context)));
  if (next !== undefined) stdout.line(text(TEXTS.more, { next }));
  const age = published ? text(TEXTS.statuses, { date: showDate(published) }) : text(TEXTS.noStatuses);
  stdout.line({ text: age, style: 'faint' });
}

function linesOf(request: FoundRequest, context: Context): Span[][] {
  const { text } = context;
  const { pce = text(TEXTS.noPce), type, number, name, supplierReference, by, attention, dealtWith } = request;
  const way = request.file ?? text(request.elsewhere ? TEXTS.elsewhere : TEXTS.service);
  const facts = [type, stateOf(request, context), number, name, supplierReference, dayOf(request.sentAt), by, way];
  const lines: Span[][] = [[{ text: pce, style: 'strong' }, ...facts.flatMap((fact) => (fact ? `  ${fact}` : []))]];
  if (attention) lines.push(['  ', { text: text(NEXT_STEPS[attention]), style: 'warning' }]);
  if (dealtWith) lines.push(['  ', text(TEXTS.dealtWith, { by: dealtWith.by, date: dayOf(dealtWith.at) })]);
  return lines;
}

function stateOf({ stage, queued, unconfirmed }: FoundRequest, { text, language }: Context): string {
  if (queued) return text(TEXTS.queued);
  return stage === 'refused' && unconfirmed ? text(TEXTS.neverSent) : STATES[stage][language];
}

function dayOf(time: string): string {
  return showDate(parisStamp(new Date(time)));
}
