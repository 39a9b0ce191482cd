import { Button, Spinner } from '@fluentui/react-components';
import { useEffect, useState, type ReactNode } from 'react';
import { wordingOf } from '../kernel/failure';
import type { Pane } from '../kernel/pane';
import { SHELL } from '../kernel/wording/shell';
import { usePane } from './context';
import { MessageBox } from './message';
import { useLayout } from './styles';

interface Props<Value> {
  /** The same function at every render. It must only read. */
  readonly load: (pane: Pane) => Promise<Value>;
  /** Show nothing while waiting, nor after a failure. */
  readonly quiet?: boolean;
  readonly children: (value: Value) => ReactNode;
}

/** Shows its children once `load` has given its value, or else why it failed and a way to try again. */
export function Loaded<Value>({ load, quiet, children }: Props<Value>): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const [result, setResult] = useState<{ value: Value } | { error: unknown }>();
  const waiting = result === undefined;
  useEffect(() => {
    if (!waiting) return;
    load(pane).then(
      (value) => setResult({ value }),
      (error: unknown) => setResult({ error }),
    );
  }, [load, pane, waiting]);

  if (result && 'value' in result) return children(result.value);
  if (quiet) return waiting && <span hidden aria-busy />;
  const retry = (
    <Button size="small" onClick={() => setResult(undefined)}>
      {t(SHELL.retry)}
    </Button>
  );
  return (
    <div className={layout.page} aria-busy={waiting}>
      {result ? (
        <MessageBox intent="error" action={retry}>
          {t(wordingOf(result.error))}
        </MessageBox>
      ) : (
        <Spinner size="tiny" delay={300} label={t(SHELL.working)} />
      )}
    </div>
  );
}
