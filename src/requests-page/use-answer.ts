import { useCallback } from 'react';
import type { Job } from '../base/job';
import type { AnswerOf, BodyOf } from '../protocol/routes';
import { wordingOf } from '../taskpane/kernel/failure';
import { callGateway } from '../taskpane/team/call';
import { useLoaded, usePane } from '../taskpane/ui/context';
import { useRound } from './state';

/** The gateway's answer, or why there is none. It is asked again when `body` is another object, and after `fetchAgain`. */
export function useAnswer<Name extends 'search' | 'story'>(
  route: Name,
  body: BodyOf<Name>,
): { answer?: AnswerOf<Name>; failure?: string; isCurrent: boolean } {
  const pane = usePane();
  const round = useRound();
  const { value, error, isCurrent } = useLoaded(
    useCallback(
      async (job: Job) => ({ round, answer: await callGateway(pane, route, { ...job, body }) }),
      [pane, route, body, round],
    ),
  );
  return { answer: value?.answer, failure: error === undefined ? undefined : pane.t(wordingOf(error)), isCurrent };
}
