import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { ChevronDown16Regular, ChevronRight16Regular } from '@fluentui/react-icons';
import { useState, type ReactNode } from 'react';
import { useLayout } from './styles';

interface Props {
  readonly label: string;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

const useStyles = makeStyles({
  button: {
    alignSelf: 'flex-start',
    justifyContent: 'flex-start',
    minWidth: 0,
    padding: 0,
    border: 'none',
    minHeight: '24px',
    textAlign: 'start',
    fontWeight: tokens.fontWeightSemibold,
  },
});

export function Disclosure({ label, startsOpen = false, children }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const [open, setOpen] = useState(startsOpen);
  return (
    <div className={layout.stack}>
      <Button
        appearance="transparent"
        size="small"
        className={styles.button}
        icon={open ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {label}
      </Button>
      {open && children}
    </div>
  );
}
