import { showDayOf } from '../base/calendar';
import { translator, type Language } from '../base/wording';
import type { DepositView } from '../protocol/deposits';
import type { Story } from '../protocol/requests';
import { describeChfResult } from '../replies/wording/describe-chf-result';
import { describeError } from '../replies/wording/describe-reply';
import { describeTracked } from '../replies/wording/describe-tracked';
import { showMoment } from '../taskpane/team/moment';
import { FOUND } from '../tracking/found-wording';
import { STORY } from './wording';

/** What happened to a request, a sentence for each step. */
export function tellStory({ request, file, call, statuses, dealtWith }: Story, language: Language): string[] {
  const t = translator(language);
  const { elsewhere, queued, by = '?', sentAt, line } = request;
  const way = elsewhere ? 'elsewhere' : queued ? 'queued' : file?.declared ? 'exported' : call ? 'called' : 'sent';
  const ofCall = call && describeChfResult({ ...call, pce: call.pce ?? '' }, language, { forClerk: true });
  const who = { by, when: showMoment(sentAt, t) };
  return [
    way === 'elsewhere' ? t(STORY.elsewhere, { when: who.when }) : t(STORY[way], who),
    ...(file ? ofFile(file, line, language) : []),
    ...(ofCall ? [`${ofCall.status}.`, ...ofCall.details] : []),
    ...statuses.map((status) => `${describeTracked({ ...status, status: status.code }, language)}.`),
    ...dealtWith.map(({ by, at }) => t(FOUND.dealtWith, { by, date: showDayOf(at) })),
  ];
}

function ofFile(file: DepositView, line: number | undefined, language: Language): string[] {
  const t = translator(language);
  const { stage, unconfirmed, settledBy, reference = '?', reply, problem } = file;
  const date = showDayOf(file.learnt);
  const why = problem ? [t(problem.wording)] : [];
  if (stage === 'refused' && !unconfirmed) {
    const errors = reply?.kind === 'CRKO' ? reply.errors.filter((error) => (error.line ?? line) === line) : [];
    return [t(STORY.refused, { date }), ...errors.map((error) => describeError(error, language))];
  }
  if (stage === 'accepted' && !unconfirmed) return [t(STORY.accepted, { date, reference })];
  if (settledBy && (stage === 'accepted' || stage === 'refused'))
    return [t(stage === 'accepted' ? STORY.saidAccepted : STORY.saidNotTaken, { by: settledBy, date })];
  return stage === 'refused' ? [t(STORY.neverLeft), ...why] : why;
}
