import { Button, makeStyles, ProgressBar, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { SHELL } from '../kernel/wording/shell';
import { useBusy, usePane, useSlice } from '../ui/context';
import { onDemand } from '../ui/on-demand';
import { GUTTER, NOTICES_HEIGHT } from '../ui/styles';
import { screen } from '../kernel/screen';
import { TOOLS } from '../kernel/wording/tools';
import { FooterLine } from '../ui/footer-line';
import { check, currentCheck, editsToFollow } from '../workbook/check';
import { settingsForm } from '../features/settings/state';
import { environmentOfPage } from '../team/link';

const FieldHelp = onDemand(async () => (await import('../features/findings/field-help/field-help')).FieldHelp, {
  quiet: true,
});

const GatewayLine = onDemand(async () => (await import('../team/status-line')).StatusLine, { quiet: true });

const useStyles = makeStyles({
  // With the header, it leaves the findings half the pane, and their summary a few lines.
  extras: {
    display: 'flex',
    flexDirection: 'column',
    maxHeight: `max(72px, 50vh - 190px - var(${NOTICES_HEIGHT}))`,
    '&[hidden]': { display: 'none' },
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
  const { t, show } = usePane();
  const view = useSlice(screen, (state) => state.view);
  const hasPlace = useSlice(check, ({ place }) => place !== undefined);
  const isOutOfDate = useSlice(check, (state) => !!state.checked && !currentCheck(state) && !editsToFollow(state));
  const isUnapplied = useSlice(settingsForm, (state) => state.isUnapplied);
  return (
    <>
      <div hidden={busy} className={styles.extras}>
        {environmentOfPage() !== undefined && <GatewayLine />}
        <FooterLine text={isUnapplied && view !== 'settings' && t(TOOLS.unapplied)}>
          <Button size="small" onClick={() => show('settings')}>
            {t(SHELL.see)}
          </Button>
        </FooterLine>
        {/* Above the list, it would be out of sight while the user works down the findings. */}
        <FooterLine text={isOutOfDate && (view === 'findings' || view === 'followUp') && t(SHELL.outOfDate)} />
        {hasPlace && (view === 'findings' || view === 'newSheet') && <FieldHelp />}
      </div>
      <Progress />
    </>
  );
}

function Progress(): ReactNode {
  const styles = useStyles();
  const { t, cancel } = usePane();
  const running = useSlice(screen, (state) => state.running);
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
