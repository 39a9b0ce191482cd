import { Badge, Button, Link, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { LockClosed16Regular, TableAdd20Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { usePane, useSlice } from '../ui/context';
import { guideLink } from '../ui/guide-link';
import { useLayout } from '../ui/styles';
import { environmentOfPage } from '../team/link';
import { SHELL } from '../kernel/wording/shell';
import { wired } from '../workbook/wiring';

const useStyles = makeStyles({
  page: { rowGap: tokens.spacingVerticalL, paddingTop: tokens.spacingVerticalL },
  steps: { display: 'grid', rowGap: tokens.spacingVerticalM },
  step: { display: 'flex', columnGap: tokens.spacingHorizontalMNudge },
  number: { flexShrink: 0 },
});

export function Welcome(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, language, show } = usePane();
  const isServed = environmentOfPage() !== undefined;
  const sends = useSlice(wired, ({ offered }) => offered[0] === 'send');
  const steps = [SHELL.stepValidate, SHELL.stepCorrect, sends ? SHELL.stepSend : SHELL.stepExport];
  return (
    <div className={mergeClasses(layout.page, styles.page)}>
      <h2 className={layout.title}>{t(SHELL.welcome)}</h2>
      <ol className={mergeClasses(layout.plainList, styles.steps)}>
        {steps.map((step, index) => (
          <li key={index} className={styles.step}>
            <Badge aria-hidden className={styles.number}>
              {index + 1}
            </Badge>
            {t(step)}
          </li>
        ))}
      </ol>
      <Button icon={<TableAdd20Regular />} className={layout.start} onClick={() => show('newSheet')}>
        {t(SHELL.startTemplate)}
      </Button>
      <Link {...guideLink(language)} className={layout.start}>
        {t(SHELL.guide)}
      </Link>
      <p className={mergeClasses(layout.hint, layout.labelled)}>
        <LockClosed16Regular className={styles.number} />
        {t(isServed ? SHELL.privacyServed : SHELL.privacy)}
      </p>
    </div>
  );
}
