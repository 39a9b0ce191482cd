import { CompoundButton, makeStyles, mergeClasses, tokens, type CompoundButtonProps } from '@fluentui/react-components';
import {
  Beaker20Regular,
  BookQuestionMark20Regular,
  BookmarkMultiple20Regular,
  ColumnEdit20Regular,
  Eraser20Regular,
  Eye20Regular,
  FolderSearch20Regular,
  PlugConnected20Regular,
  Settings20Regular,
  Stethoscope20Regular,
  TableAdd20Regular,
  TableResizeColumn20Regular,
} from '@fluentui/react-icons';
import type { ReactElement, ReactNode } from 'react';
import { useBusy, usePane, usePaneState } from '../components/context';
import { guideLink } from '../components/guide-link';
import { useLayout } from '../components/styles';
import { unmarkSheet } from '../flows/marks';
import { showAllColumns } from '../setup/hidden-columns';
import { SETUP } from '../setup/wording';
import type { Tool } from '../state/state';
import { SHELL } from '../wording/shell';
import { TOOLS } from '../wording/tools';

const useStyles = makeStyles({
  list: { padding: tokens.spacingHorizontalXS },
  choice: {
    boxSizing: 'border-box',
    width: '100%',
    justifyContent: 'flex-start',
    padding: tokens.spacingHorizontalMNudge,
  },
  icon: { width: '20px', height: '20px', fontSize: '20px' },
});

export function MoreView(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, language, run, show } = usePane();
  const busy = useBusy();
  const isServed = usePaneState(({ gateway }) => gateway !== undefined);
  const choice = (label: string, hint: string, icon: ReactElement, props: CompoundButtonProps): ReactNode => (
    <li>
      <CompoundButton
        appearance="subtle"
        className={styles.choice}
        icon={{ className: styles.icon, children: icon }}
        secondaryContent={hint}
        {...props}
      >
        {label}
      </CompoundButton>
    </li>
  );
  const tool = (view: Tool, icon: ReactElement): ReactNode =>
    choice(t(TOOLS[view]), t(TOOLS[`${view}Hint`]), icon, { onClick: () => show(view) });
  return (
    <ul className={mergeClasses(layout.plainList, styles.list)}>
      {tool('newSheet', <TableAdd20Regular />)}
      {choice(t(SETUP.showColumns), t(SETUP.showColumnsHint), <TableResizeColumn20Regular />, {
        disabledFocusable: busy,
        onClick: () => void run(showAllColumns),
      })}
      {choice(t(TOOLS.clearMarks), t(TOOLS.clearMarksHint), <Eraser20Regular />, {
        disabledFocusable: busy,
        onClick: () => void run(unmarkSheet),
      })}
      {tool('setup', <ColumnEdit20Regular />)}
      {tool('presets', <BookmarkMultiple20Regular />)}
      {tool('preview', <Eye20Regular />)}
      {tool('deposit', <FolderSearch20Regular />)}
      {isServed && tool('gateway', <PlugConnected20Regular />)}
      {tool('settings', <Settings20Regular />)}
      {choice(t(SHELL.guide), t(TOOLS.guideHint), <BookQuestionMark20Regular />, { as: 'a', ...guideLink(language) })}
      {tool('excelCheck', <Beaker20Regular />)}
      {tool('diagnostics', <Stethoscope20Regular />)}
    </ul>
  );
}
