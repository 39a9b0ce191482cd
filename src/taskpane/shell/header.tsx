import { makeStyles, mergeClasses, Tab, TabList, tokens } from '@fluentui/react-components';
import { CheckmarkCircle20Regular, FolderZip20Regular } from '@fluentui/react-icons';
import type { KeyboardEvent, ReactNode } from 'react';
import { exportForFtp, sendToOmega, validate } from '../flows/on-demand';
import { maySend } from '../gateway/link';
import { TABS, type View } from '../state/state';
import { SHELL } from '../wording/shell';
import { usePane, usePaneState } from '../components/context';
import { RunButton } from '../components/run-button';
import { GUTTER } from '../components/styles';

export const PANEL_ID = 'panel';

/** Fluent's own arrow keys work through hidden tab stops, which accessibility audits refuse; `moveAlong` replaces them. */
const WITHOUT_HIDDEN_STOPS = { 'data-tabster': undefined };

const useStyles = makeStyles({
  header: { borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
  actions: {
    display: 'flex',
    flexWrap: 'wrap',
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalM} ${GUTTER} ${tokens.spacingVerticalXS}`,
  },
  action: { flexGrow: 1, whiteSpace: 'nowrap' },
  // Three buttons keep to one line, which leaves the findings their height.
  tight: { minWidth: 0, paddingInline: tokens.spacingHorizontalSNudge, fontSize: tokens.fontSizeBase200 },
  tabs: { flexWrap: 'wrap', justifyContent: 'space-between', padding: `0 ${tokens.spacingHorizontalS}` },
  // Fluent's own padding would send the last tab to a second line.
  tab: { paddingInline: 0 },
});

function tabOf(view: View): (typeof TABS)[number] {
  return TABS.find((tab) => tab === view) ?? 'more';
}

export function tabId(view: View): string {
  return `tab-${tabOf(view)}`;
}

export function Header(): ReactNode {
  const styles = useStyles();
  const { t, show } = usePane();
  const selected = usePaneState((state) => tabOf(state.view));
  const sends = usePaneState(maySend);
  const action = mergeClasses(styles.action, sends && styles.tight);

  function moveAlong(event: KeyboardEvent): void {
    const at = TABS.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    const tab = to === undefined ? undefined : TABS.at(to % TABS.length);
    if (tab === undefined) return;
    event.preventDefault();
    show(tab);
    document.getElementById(tabId(tab))?.focus();
  }

  return (
    <header className={styles.header}>
      <div className={styles.actions}>
        <RunButton
          flow={validate}
          appearance="primary"
          icon={sends ? null : <CheckmarkCircle20Regular />}
          className={action}
        >
          {t(SHELL.validate)}
        </RunButton>
        <RunButton flow={exportForFtp} icon={sends ? null : <FolderZip20Regular />} className={action}>
          {t(SHELL.exportFtp)}
        </RunButton>
        {sends && (
          <RunButton flow={sendToOmega} className={action}>
            {t(SHELL.send)}
          </RunButton>
        )}
      </div>
      <TabList
        {...WITHOUT_HIDDEN_STOPS}
        size="small"
        aria-label={t(SHELL.views)}
        className={styles.tabs}
        selectedValue={selected}
        onKeyDown={moveAlong}
      >
        {TABS.map((tab) => (
          <Tab
            key={tab}
            value={tab}
            className={styles.tab}
            id={tabId(tab)}
            aria-controls={PANEL_ID}
            tabIndex={tab === selected ? 0 : -1}
            onClick={() => show(tab)}
          >
            {t(SHELL[tab])}
          </Tab>
        ))}
      </TabList>
    </header>
  );
}
