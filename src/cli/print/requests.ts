import { showDate, showDayOf } from '../../base/calendar';
import { wording } from '../../base/wording';
import type { FoundRequest, SearchAnswer } from '../../protocol/requests';
import { NEXT_STEPS } from '../../tracking/attention-wording';
import { describeStage, FOUND } from '../../tracking/found-wording';
import type { Context } from '../context';
import type { Span } from './output';

const TEXTS = wording({
  elsewhere: { fr: 'faite ailleurs', en: 'made elsewhere' },
  service: { fr: 'web service', en: 'web service' },
  more: { fr: 'Pour la suite, ajoutez --after {next}', en: 'For more, add --after {next}' },
});

export function printRequests({ requests, next, freshness }: SearchAnswer, context: Context): void {
  const { stdout, text } = context;
  const { statusesPublished: published } = freshness;
  if (requests.length === 0) stdout.line(text(FOUND.none));
  stdout.lines(requests.flatMap((request) => linesOf(request, context)));
  if (next !== undefined) stdout.line(text(TEXTS.more, { next }));
  const age = published ? text(FOUND.statuses, { date: showDate(published) }) : text(FOUND.noStatuses);
  stdout.line({ text: age, style: 'faint' });
}

function linesOf(request: FoundRequest, context: Context): Span[][] {
  const { text } = context;
  const { pce = text(FOUND.noPce), type, number, name, supplierReference, by, attention, dealtWith } = request;
  const way = request.file ?? text(request.elsewhere ? TEXTS.elsewhere : TEXTS.service);
  const facts = [
    type,
    describeStage(request, context.language),
    number,
    name,
    supplierReference,
    showDayOf(request.sentAt),
    by,
    way,
  ];
  const lines: Span[][] = [[{ text: pce, style: 'strong' }, ...facts.flatMap((fact) => (fact ? `  ${fact}` : []))]];
  if (attention) lines.push(['  ', { text: text(NEXT_STEPS[attention]), style: 'warning' }]);
  if (dealtWith) lines.push(['  ', text(FOUND.dealtWith, { by: dealtWith.by, date: showDayOf(dealtWith.at) })]);
  return lines;
}
