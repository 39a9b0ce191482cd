import { Field, Input, mergeClasses, Radio, RadioGroup } from '@fluentui/react-components';
import { useEffect, useState, type ReactNode } from 'react';
import { callWordSchema } from '../../../protocol/chf';
import type { DepositView } from '../../../protocol/deposits';
import type { AnswerOf } from '../../../protocol/routes';
import { useBusy, usePane } from '../../components/context';
import { FileName } from '../../components/file-name';
import { MessageBox } from '../../components/message';
import { PagedList } from '../../components/paged-list';
import { RunButton } from '../../components/run-button';
import { useLayout } from '../../components/styles';
import { wordingOf } from '../../state/failure';
import type { Flow, Run } from '../../state/pane';
import { FINDINGS } from '../../wording/findings';
import { callGateway } from '../wire/call';
import { SENT } from '../wording/send';
import { SETTLE } from '../wording/team';
import { showMoment } from './moment';

type Items = AnswerOf<'openItems'>;

const WORDS = ['accepted', 'refused', 'not-sent'] as const;

/** For an administrator: the whole team's sendings that are overdue, stuck or of unknown outcome. */
export function OpenItems(): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const busy = useBusy();
  const [found, setFound] = useState<{ items: Items } | { error: unknown }>();
  useEffect(() => {
    if (busy) return;
    const controller = new AbortController();
    const { signal } = controller;
    callGateway(pane, 'openItems', { signal }).then(
      (items) => setFound({ items }),
      (error: unknown) => signal.aborted || setFound({ error }),
    );
    return () => controller.abort();
  }, [pane, busy]);
  if (!found) return null;
  if ('error' in found) return <MessageBox intent="warning">{t(wordingOf(found.error))}</MessageBox>;
  const items = [...found.items.deposits, ...found.items.calls];
  return (
    <>
      <h3 className={layout.title}>{t(SETTLE.title, { count: items.length })}</h3>
      <p className={layout.hint}>{t(items.length === 0 ? SETTLE.none : SETTLE.intro)}</p>
      <PagedList items={items} className={mergeClasses(layout.plainList, layout.stack)}>
        {(item) =>
          'pce' in item ? <OpenCall key={item.pce} call={item} /> : <OpenDeposit key={item.name} deposit={item} />
        }
      </PagedList>
    </>
  );
}

function OpenDeposit({ deposit }: { readonly deposit: DepositView }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [state, setState] = useState<(typeof WORDS)[number]>();
  const { name, queued, stage, by, sentAt, requests, problem } = deposit;
  const what = t(FINDINGS.requests, { count: requests });
  return (
    <div role="group" aria-label={name} className={layout.card}>
      <p className={layout.heading}>{t(SENT[queued ? 'queued' : stage === 'unknown' ? 'unknown' : 'overdue'])}</p>
      <p className={layout.text}>{t(SETTLE.by, { what, by, when: showMoment(sentAt, t) })}</p>
      <FileName name={name} />
      {problem && <p className={layout.hint}>{t(problem.wording)}</p>}
      <RadioGroup aria-label={t(SETTLE.found)} value={state ?? ''}>
        {WORDS.filter((word) => !queued || word === 'not-sent').map((word) => (
          <Radio
            key={word}
            value={word}
            label={t(SETTLE[queued ? 'withdraw' : word])}
            onChange={() => setState(word)}
          />
        ))}
      </RadioGroup>
      <Settle call={state && ((run) => callGateway(run, 'settleDeposit', { name, body: { state } }))} />
    </div>
  );
}

function OpenCall({ call: { pce, by, sentAt } }: { readonly call: Items['calls'][number] }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [word, setWord] = useState<'created' | 'notCreated'>();
  const [number, setNumber] = useState('');
  const what = t(SETTLE.call, { pce });
  const body = word && callWordSchema.safeParse({ pce, created: word === 'created' ? number.trim() : undefined }).data;
  return (
    <div role="group" aria-label={what} className={layout.card}>
      <p className={layout.heading}>{t(SENT.unknown)}</p>
      <p className={layout.text}>{t(SETTLE.by, { what, by, when: showMoment(sentAt, t) })}</p>
      <RadioGroup aria-label={t(SETTLE.found)} value={word ?? ''}>
        {(['created', 'notCreated'] as const).map((one) => (
          <Radio key={one} value={one} label={t(SETTLE[one])} onChange={() => setWord(one)} />
        ))}
      </RadioGroup>
      {word === 'created' && (
        <Field size="small" label={t(SETTLE.number)}>
          <Input value={number} autoComplete="off" onChange={(_, { value }) => setNumber(value)} />
        </Field>
      )}
      <Settle call={body && ((run) => callGateway(run, 'settleCall', { body }))} />
    </div>
  );
}

/** With no `call`, the administrator has not said enough yet. */
function Settle({ call }: { readonly call?: (run: Run) => Promise<unknown> }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const flow: Flow = async (run) => {
    await call?.(run);
    run.notify({ intent: 'success', text: t(SETTLE.settled) });
  };
  return (
    <RunButton flow={flow} size="small" appearance="primary" className={layout.start} disabledFocusable={!call}>
      {t(SETTLE.settle)}
    </RunButton>
  );
}
