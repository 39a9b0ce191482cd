import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { ArrowLeft20Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import type { Tool } from '../kernel/screen';
import { SHELL } from '../kernel/wording/shell';
import { TOOLS } from '../kernel/wording/tools';
import { usePane } from './context';
import { useLayout } from './styles';

const useStyles = makeStyles({
  top: { display: 'flex', alignItems: 'center', columnGap: tokens.spacingHorizontalXS, marginLeft: '-6px' },
});

/** A view that More leads to, with the way back. */
export function ToolPage({ tool, children }: { readonly tool: Tool; readonly children: ReactNode }): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, show } = usePane();
  return (
    <div className={layout.page}>
      <div className={styles.top}>
        <Button
          appearance="subtle"
          icon={<ArrowLeft20Regular />}
          aria-label={t(SHELL.back)}
          onClick={() => show('more')}
        />
        <h2 className={layout.title}>{t(TOOLS[tool])}</h2>
      </div>
      {children}
    </div>
  );
}
