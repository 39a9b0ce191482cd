import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { FolderOpen20Regular } from '@fluentui/react-icons';
import { useRef, type ChangeEvent, type ReactNode } from 'react';
import type { Flow } from '../kernel/pane';
import { useBusy, usePane } from './context';
import { useLayout } from './styles';

interface Props {
  readonly hint: string;
  readonly label: string;
  readonly accept: string;
  readonly multiple?: boolean;
  readonly flowFor: (files: readonly File[]) => Flow;
}

const useStyles = makeStyles({
  zone: {
    display: 'grid',
    justifyItems: 'center',
    rowGap: tokens.spacingVerticalS,
    padding: tokens.spacingHorizontalM,
    textAlign: 'center',
    backgroundColor: tokens.colorNeutralBackground2,
    border: `${tokens.strokeWidthThin} dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
  },
});

/** Invites a drop, which the whole pane takes, and offers the system's file dialog. */
export function FilePicker({ hint, label, accept, multiple, flowFor }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { run } = usePane();
  const busy = useBusy();
  const input = useRef<HTMLInputElement>(null);
  const take = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const files = [...(target.files ?? [])];
    // Or choosing the same file again would raise no event.
    target.value = '';
    if (files.length > 0) void run(flowFor(files));
  };
  return (
    <div className={styles.zone}>
      <p className={layout.hint}>{hint}</p>
      <Button icon={<FolderOpen20Regular />} disabledFocusable={busy} onClick={() => input.current?.click()}>
        {label}
      </Button>
      <input ref={input} type="file" hidden accept={accept} multiple={multiple} onChange={take} />
    </div>
  );
}
