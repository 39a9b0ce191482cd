import { Button, makeStyles, mergeClasses, ProgressBar, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { currentCheck, editsToFollow } from '../state/revision';
import { SHELL } from '../wording/shell';
import { useBusy, usePane, usePaneState } from '../components/context';
import { onDemand } from '../components/on-demand';
import { StatusIcon } from '../components/status-icon';
import { GUTTER, NOTICES_HEIGHT, useLayout } from '../components/styles';
import { GatewayLine } from '../gateway/parts';

const FieldHelp = onDemand(async () => (await import('../field-help/field-help')).FieldHelp, { quiet: true });

const useStyles = makeStyles({
  // With the header, it leaves the findings half the pane, and their summary a few lines.
  extras: {
    display: 'flex',
    flexDirection: 'column',
    maxHeight: `max(72px, 50vh - 190px - var(${NOTICES_HEIGHT}))`,
    '&[hidden]': { display: 'none' },
  },
  outOfDate: {
    padding: `${tokens.spacingVerticalSNudge} ${GUTTER}`,
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorStatusWarningBackground1,
  },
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
  const styles = useStyles();
  const busy = useBusy();
  const helpful = usePaneState(
    ({ place, view }) => place !== undefined && (view === 'findings' || view === 'newSheet'),
  );
  const isServed = usePaneState(({ gateway }) => gateway !== undefined);
  return (
    <>
      <div hidden={busy} className={styles.extras}>
        {isServed && <GatewayLine />}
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
  const layout = useLayout();
  const { t } = usePane();
  const shown = usePaneState((state) => {
    const showsResults = state.view === 'findings' || state.view === 'followUp';
    return showsResults && !!state.checked && !currentCheck(state) && !editsToFollow(state);
  });
  return (
    <div aria-live="polite">
      {shown && (
        <p className={mergeClasses(layout.hint, layout.labelled, styles.outOfDate)}>
          <StatusIcon status="warning" />
          {t(SHELL.outOfDate)}
        </p>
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
