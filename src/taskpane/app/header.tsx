import { makeStyles, Tab, TabList, tokens } from '@fluentui/react-components';
import { CheckmarkCircle20Regular, FolderZip20Regular, Send20Regular } from '@fluentui/react-icons';
import type { KeyboardEvent, ReactNode } from 'react';
import { exportTo, validate } from './commands';
import { SHELL } from '../kernel/wording/shell';
import { usePane, useSlice } from '../ui/context';
import { RunButton } from '../ui/run-button';
import { GUTTER } from '../ui/styles';
import { isTool, screen, TABS, type Tab as TabName, type View } from '../kernel/screen';
import { PANEL_ID } from '../ui/use-panel';
import { wired } from '../workbook/wiring';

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
  tabs: { flexWrap: 'wrap', justifyContent: 'space-between', padding: `0 ${tokens.spacingHorizontalS}` },
  // Fluent's own padding would send the last tab to a second line.
  tab: { paddingInline: 0 },
});

function tabOf(view: View): TabName {
  return isTool(view) ? 'more' : view === 'review' ? 'exports' : view;
}

export function tabId(view: View): string {
  return `tab-${tabOf(view)}`;
}

export function Header(): ReactNode {
  const styles = useStyles();
  const { t, show } = usePane();
  const selected = useSlice(screen, (state) => tabOf(state.view));
  const sends = useSlice(wired, ({ offered }) => offered[0] === 'send');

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
          appearance={sends ? 'secondary' : 'primary'}
          icon={<CheckmarkCircle20Regular />}
          className={styles.action}
        >
          {t(SHELL.validate)}
        </RunButton>
        <RunButton
          flow={exportTo(sends ? 'send' : 'ftp')}
          appearance={sends ? 'primary' : 'secondary'}
          icon={sends ? <Send20Regular /> : <FolderZip20Regular />}
          className={styles.action}
        >
          {t(sends ? SHELL.send : SHELL.exportFtp)}
        </RunButton>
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
