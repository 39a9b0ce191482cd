import { CompoundButton, makeStyles, mergeClasses, tokens, type CompoundButtonProps } from '@fluentui/react-components';
import {
  Beaker20Regular,
  BookQuestionMark20Regular,
  BookmarkMultiple20Regular,
  ColumnEdit20Regular,
  Eraser20Regular,
  Eye20Regular,
  FolderSearch20Regular,
  History20Regular,
  PlugConnected20Regular,
  Settings20Regular,
  Stethoscope20Regular,
  TableAdd20Regular,
  TableResizeColumn20Regular,
} from '@fluentui/react-icons';
import type { ReactElement, ReactNode } from 'react';
import { useBusy, usePane } from '../ui/context';
import { guideLink } from '../ui/guide-link';
import { useLayout } from '../ui/styles';
import { unmarkSheet } from '../workbook/marks';
import { showAllColumns } from '../features/setup/hidden-columns';
import { SETUP } from '../features/setup/wording';
import { SHELL } from '../kernel/wording/shell';
import { TOOLS } from '../kernel/wording/tools';
import { type Tool } from '../kernel/screen';
import { Disclosure } from '../ui/disclosure';
import { environmentOfPage } from '../team/link';
import { type Flow } from '../kernel/pane';

const useStyles = makeStyles({
  list: { padding: tokens.spacingHorizontalXS },
  support: { padding: `0 ${tokens.spacingHorizontalM} ${tokens.spacingVerticalM}` },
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
  const isServed = environmentOfPage() !== undefined;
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
  const action = (flow: Flow): CompoundButtonProps => ({ disabledFocusable: busy, onClick: () => void run(flow) });
  return (
    <>
      <ul className={mergeClasses(layout.plainList, styles.list)}>
        {tool('newSheet', <TableAdd20Regular />)}
        {tool('setup', <ColumnEdit20Regular />)}
        {tool('presets', <BookmarkMultiple20Regular />)}
        {tool('preview', <Eye20Regular />)}
        {isServed && tool('gateway', <PlugConnected20Regular />)}
        {tool('settings', <Settings20Regular />)}
        {choice(t(SHELL.guide), t(TOOLS.guideHint), <BookQuestionMark20Regular />, { as: 'a', ...guideLink(language) })}
      </ul>
      <div className={styles.support}>
        <Disclosure label={t(TOOLS.support)}>
          <ul className={layout.plainList}>
            {choice(
              t(SETUP.showColumns),
              t(SETUP.showColumnsHint),
              <TableResizeColumn20Regular />,
              action(showAllColumns),
            )}
            {choice(t(TOOLS.clearMarks), t(TOOLS.clearMarksHint), <Eraser20Regular />, action(unmarkSheet))}
            {tool('memory', <History20Regular />)}
            {tool('deposit', <FolderSearch20Regular />)}
            {tool('excelCheck', <Beaker20Regular />)}
            {tool('diagnostics', <Stethoscope20Regular />)}
          </ul>
        </Disclosure>
      </div>
    </>
  );
}
