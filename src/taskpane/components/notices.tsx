import { makeStyles, mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { SHELL } from '../wording/shell';
import { usePane, usePaneState } from './context';
import { Message } from './message';
import { RunButton } from './run-button';
import { SaveLink } from './save-link';
import { GUTTER, useLayout } from './styles';

const useStyles = makeStyles({ notices: { padding: `${GUTTER} ${GUTTER} 0` } });

export function Notices(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { store, t } = usePane();
  const notices = usePaneState((state) => state.notices);
  if (notices.length === 0) return null;
  return (
    <div className={mergeClasses(layout.stack, styles.notices)}>
      {notices.map((notice, index) => {
        const { intent, title, text, retry, save } = notice;
        const action = save ? (
          <SaveLink download={save.download} size="small">
            {save.label}
          </SaveLink>
        ) : (
          retry && (
            <RunButton flow={retry} size="small">
              {t(SHELL.retry)}
            </RunButton>
          )
        );
        const dismiss = (): void => store.set({ notices: notices.filter((other) => other !== notice) });
        return (
          <Message key={index} intent={intent} title={title} action={action} onDismiss={dismiss}>
            {text}
          </Message>
        );
      })}
    </div>
  );
}
