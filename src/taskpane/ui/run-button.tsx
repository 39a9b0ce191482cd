import { Button, type ButtonProps } from '@fluentui/react-components';
import type { MouseEvent, ReactNode } from 'react';
import type { Flow } from '../kernel/pane';
import { useBusy, usePane } from './context';

type Props = Extract<ButtonProps, { as?: 'button' }> & { readonly flow: Flow };

/** Starts a flow. While one runs, it is disabled but keeps the focus. */
export function RunButton({ flow, ...props }: Props): ReactNode {
  const { run } = usePane();
  const busy = useBusy();
  const start = (event: MouseEvent): void => {
    event.stopPropagation();
    // A quick run can end between the two clicks of a double click, and leave another button under the pointer.
    if (event.detail <= 1) void run(flow);
  };
  return <Button {...props} disabledFocusable={busy || props.disabledFocusable} onClick={start} />;
}
