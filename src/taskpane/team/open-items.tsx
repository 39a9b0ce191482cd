import { Field, Input, mergeClasses, Radio, RadioGroup } from '@fluentui/react-components';
import { useCallback, useState, type ReactNode } from 'react';
import { callWordSchema } from '../../protocol/chf';
import type { DepositView } from '../../protocol/deposits';
import type { AnswerOf } from '../../protocol/routes';
import { useLoaded, usePane, useSlice } from '../ui/context';
import { FileName } from '../ui/file-name';
import { MessageBox } from '../ui/message';
import { PagedList } from '../ui/paged-list';
import { RunButton } from '../ui/run-button';
import { useLayout } from '../ui/styles';
import { FILE_STATES } from '../../tracking/history/file-wording';
import { wordingOf } from '../kernel/failure';
import type { Flow, Run } from '../kernel/pane';
import { FINDINGS } from '../workbook/wording/findings';
import { callGateway } from './call';
import { SETTLE } from './wording/team';
import { showMoment } from './moment';
import { link } from './link';
import { type Localised } from '../../base/wording';

type Items = AnswerOf<'openItems'>;

const WORDS = ['accepted', 'refused', 'not-sent'] as const;

/** For an administrator: the whole team's sendings that are overdue, stuck or of unknown outcome. */
export function OpenItems(): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  // It changes when one is settled, here or by a colleague.
  const toSettle = useSlice(link, (state) => state.toSettle);
  const { value, error } = useLoaded(
    useCallback((job) => (void toSettle, callGateway(pane, 'openItems', job)), [pane, toSettle]),
  );
  if (!value) return error !== undefined && <MessageBox intent="warning">{t(wordingOf(error))}</MessageBox>;
  const items = [...value.deposits, ...value.calls];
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
      <p className={layout.heading}>
        {t(FILE_STATES[queued ? 'queued' : stage === 'unknown' ? 'unknown' : 'overdue'])}
      </p>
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
      <p className={layout.heading}>{t(FILE_STATES.unknown)}</p>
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
      <Settle missing={word && SETTLE.numberFirst} call={body && ((run) => callGateway(run, 'settleCall', { body }))} />
    </div>
  );
}

/** With no `call`, the administrator has not said enough yet, and `missing` tells what. */
function Settle({
  call,
  missing = SETTLE.sayFirst,
}: {
  call?: (run: Run) => Promise<unknown>;
  missing?: Localised;
}): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const flow: Flow = async (run) => {
    await call?.(run);
    run.notify({ intent: 'success', text: t(SETTLE.settled) });
  };
  return (
    <>
      {!call && <p className={layout.hint}>{t(missing)}</p>}
      <RunButton flow={flow} size="small" appearance="primary" className={layout.start} disabledFocusable={!call}>
        {t(SETTLE.settle)}
      </RunButton>
    </>
  );
}
