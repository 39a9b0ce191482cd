import { Button, makeStyles, ProgressBar, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { currentCheck } from '../state/revision';
import { SHELL } from '../wording/shell';
import { useBusy, usePane, usePaneState } from '../components/context';
import { Message } from '../components/message';
import { onDemand } from '../components/on-demand';
import { GUTTER } from '../components/styles';

const FieldHelp = onDemand(async () => (await import('../field-help/field-help')).FieldHelp, { quiet: true });

const useStyles = makeStyles({
  outOfDate: { padding: tokens.spacingHorizontalXS },
  progress: { backgroundColor: tokens.colorNeutralBackground2 },
  line: {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    columnGap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} ${GUTTER}`,
  },
  label: { ...typographyStyles.caption1, minWidth: 0 },
});

/** At the foot of the pane, so that nothing moves under the pointer when a run starts. */
export function Footer(): ReactNode {
  const busy = useBusy();
  const helpful = usePaneState(({ place, view }) => place !== undefined && view === 'findings');
  return (
    <>
      <div hidden={busy}>
        <OutOfDate />
        {helpful && <FieldHelp />}
      </div>
      <Progress />
    </>
  );
}

/** Here rather than above the list, where it would be out of sight while the user works down the findings. */
function OutOfDate(): ReactNode {
  const styles = useStyles();
  const { t } = usePane();
  const shown = usePaneState((state) => state.view === 'findings' && !!state.checked && !currentCheck(state));
  return (
    <div aria-live="polite">
      {shown && (
        <div className={styles.outOfDate}>
          <Message intent="warning" title={t(SHELL.outOfDateTitle)}>
            {t(SHELL.outOfDate)}
          </Message>
        </div>
      )}
    </div>
  );
}

function Progress(): ReactNode {
  const styles = useStyles();
  const { t, cancel } = usePane();
  const running = usePaneState((state) => state.running);
  if (!running) return null;
  return (
    <div className={styles.progress}>
      <ProgressBar
        key={running.label}
        value={running.share}
        shape="square"
        thickness="large"
        aria-label={running.label}
      />
      <div className={styles.line}>
        <span className={styles.label}>{running.label}</span>
        <Button size="small" disabledFocusable={!running.cancellable} onClick={cancel}>
          {t(SHELL.cancel)}
        </Button>
      </div>
    </div>
  );
}
