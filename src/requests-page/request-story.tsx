import { mergeClasses, Spinner } from '@fluentui/react-components';
import { useMemo, type ReactNode } from 'react';
import type { Run } from '../taskpane/kernel/pane';
import { callGateway } from '../taskpane/team/call';
import { ConfirmButton } from '../taskpane/ui/confirm-button';
import { usePane } from '../taskpane/ui/context';
import { Disclosure } from '../taskpane/ui/disclosure';
import { FileName } from '../taskpane/ui/file-name';
import { MessageBox } from '../taskpane/ui/message';
import { useLayout } from '../taskpane/ui/styles';
import { fetchAgain, useRole } from './state';
import { tellStory } from './tell-story';
import { useAnswer } from './use-answer';
import { PAGE } from './wording';

const ERASURE_TIMEOUT_MS = 120_000;

export function RequestStory({ id }: { readonly id: string }): ReactNode {
  const layout = useLayout();
  const { t, language } = usePane();
  const isAdmin = useRole('admin');
  const { answer: story, failure } = useAnswer(
    'story',
    useMemo(() => ({ id }), [id]),
  );
  if (failure) return <MessageBox intent="error">{failure}</MessageBox>;
  if (!story) return <Spinner size="tiny" aria-label={t(PAGE.searching)} aria-busy />;
  const { pce, file, line } = story.request;
  return (
    <>
      <ul className={layout.bullets}>
        {tellStory(story, language).map((sentence, index) => (
          <li key={index}>{sentence}</li>
        ))}
      </ul>
      {file && (
        <p className={layout.hint}>
          {line ? t(PAGE.lineOfFile, { line: String(line) }) : t(PAGE.file)} <FileName name={file} />
        </p>
      )}
      {story.record && (
        <Disclosure label={t(PAGE.record)}>
          <p className={mergeClasses(layout.text, layout.code)}>{story.record}</p>
        </Disclosure>
      )}
      {isAdmin && pce && (
        <ConfirmButton label={t(PAGE.erase)} hint={t(PAGE.eraseHint, { pce })} flow={(run) => erase(run, pce)} />
      )}
    </>
  );
}

async function erase(run: Run, pce: string): Promise<void> {
  const { t } = run;
  const { erased, callsInDoubt } = await callGateway(run, 'erase', { body: { pce }, timeoutMs: ERASURE_TIMEOUT_MS });
  fetchAgain(run);
  run.notify({ intent: 'success', title: t(PAGE.erased, { count: erased }), text: t(PAGE.remains) });
  if (callsInDoubt > 0) run.notify({ intent: 'warning', text: t(PAGE.callsInDoubt) });
}
