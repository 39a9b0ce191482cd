import { Button, Field, Input } from '@fluentui/react-components';
import { useState, type FormEvent, type ReactNode } from 'react';
import type { Run } from '../kernel/pane';
import { SHELL } from '../kernel/wording/shell';
import { useBusy, usePane } from './context';
import { useLayout } from './styles';

interface Props {
  readonly label: string;
  /** What to know before confirming. */
  readonly hint: string;
  /** The label of a text to ask for. */
  readonly field?: string;
  readonly flow: (run: Run, text: string) => Promise<void>;
}

/** A button that opens a small form, whose own button starts the flow. */
export function ConfirmButton({ label, hint, field, flow }: Props): ReactNode {
  const layout = useLayout();
  const { t, run } = usePane();
  const busy = useBusy();
  const [text, setText] = useState<string>();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    void run((running) => flow(running, text ?? '').then(() => setText(undefined)));
  };
  return (
    <>
      <Button
        size="small"
        className={layout.start}
        aria-expanded={text !== undefined}
        onClick={() => setText(text === undefined ? '' : undefined)}
      >
        {label}
      </Button>
      {text !== undefined && (
        <form className={layout.stack} style={{ width: '100%' }} onSubmit={submit}>
          {field ? (
            <Field size="small" label={field} hint={hint}>
              <Input value={text} autoComplete="off" onChange={(_, { value }) => setText(value)} />
            </Field>
          ) : (
            <p className={layout.hint}>{hint}</p>
          )}
          <Button type="submit" size="small" appearance="primary" className={layout.start} disabledFocusable={busy}>
            {t(SHELL.confirm)}
          </Button>
        </form>
      )}
    </>
  );
}
