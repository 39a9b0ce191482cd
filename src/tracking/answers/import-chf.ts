/** The web service's results, onto the CHF rows. They were not exported, so the journal plays no part. */
import { chfKey } from '../request-key';
import { parisStamp } from '../../base/calendar';
import { F } from '../../validation/guide/fields';
import { fill, type Language } from '../../base/wording';
import { valueOf } from '../../validation/request';
import { eachInSteps, type Steps } from '../../base/steps';
import type { ChfResult } from '../../replies/chf-results';
import { describeChfResult } from '../../replies/wording/describe-chf-result';
import { rowsWithKey, type Match } from './match-rows';
import type { Outcome } from './outcome';
import { place, type Incoming, type Placing } from './placing';
import { CHECK_UNKNOWN } from './precedence';
import type { ChfReply } from '../../replies/reply';
import { TRACKING_WORDS } from '../../replies/wording/tracking-wording';

export function importChf({ results }: ChfReply, placing: Placing, outcome: Outcome): Steps<void> {
  return eachInSteps(results, (result) => {
    const request = chfKey(result.pce);
    const incoming: Incoming = {
      kind: 'chf',
      status: result.outcome === 'unknown' && result.step === 'check' ? CHECK_UNKNOWN : result.outcome,
      request,
      sent: parisStamp(new Date(result.time)),
      published: '',
      summary: summaryOf(result, placing.language),
      blamed: result.outcome === 'refused' ? blamedBy(result) : [],
    };
    const lost = { type: 'CHF', pce: result.pce, answer: incoming.summary };
    place(placing, outcome, matchOf(result, request, placing), incoming, lost);
  });
}

function matchOf({ requestedDate }: ChfResult, key: string, { rows, sheet }: Placing): Match {
  const all = rowsWithKey(rows, key);
  const day = requestedDate.replaceAll('-', '');
  const isThatDay = (index: number): boolean => {
    const request = sheet.content.requests[index];
    return request !== undefined && valueOf(request, F.requestedDate) === day;
  };
  const [index, other] = all.length > 1 ? all.filter(isThatDay) : all;
  if (index !== undefined && other === undefined) return { index };
  return all.length === 0 ? 'gone' : 'indistinguishable';
}

function summaryOf(result: ChfResult, language: Language): string {
  const { status, details } = describeChfResult(result, language);
  const number = result.number ? `, ${fill(TRACKING_WORDS.number, language, { text: result.number })}` : '';
  return [`${status}${number}.`, ...details].join(' ');
}

/** A refusal that names no field blames the row. */
function blamedBy({ messages, code = '' }: ChfResult): Incoming['blamed'] {
  const codeIn = (text: string): string => /DEM_COH\d{1,6}/.exec(text)?.[0] ?? code.slice(0, 60);
  const fields = messages.flatMap(({ text, field = 0 }) =>
    field > 0 && field < 1e4 ? { field, code: codeIn(text) } : [],
  );
  return fields.length > 0 ? fields : [{ field: 0, code: codeIn(messages.map(({ text }) => text).join(' ')) }];
}
