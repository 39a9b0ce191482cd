import { makeStyles, mergeClasses } from '@fluentui/react-components';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { usePane, usePaneState } from '../components/context';
import { MessageBox } from '../components/message';
import { RunButton } from '../components/run-button';
import { SaveLink } from '../components/save-link';
import { GUTTER, NOTICES_HEIGHT, useLayout } from '../components/styles';
import { SHELL } from '../wording/shell';

const useStyles = makeStyles({ notices: { padding: `${GUTTER} ${GUTTER} 0` } });

export function Notices(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { store, t, lastFlow } = usePane();
  const notices = usePaneState((state) => state.notices);
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    document.body.style.setProperty(NOTICES_HEIGHT, `${box.current?.offsetHeight ?? 0}px`);
  }, [notices]);
  if (notices.length === 0) return null;
  return (
    <div ref={box} className={mergeClasses(layout.stack, styles.notices)}>
      {notices.map((notice, index) => {
        const { intent, title, text, retry, save } = notice;
        const action = save ? (
          <SaveLink download={save.download} size="small">
            {save.label}
          </SaveLink>
        ) : (
          retry && (
            <RunButton flow={lastFlow()} size="small">
              {t(SHELL.retry)}
            </RunButton>
          )
        );
        const dismiss = (): void => store.set({ notices: notices.filter((other) => other !== notice) });
        return (
          <MessageBox key={index} intent={intent} title={title} action={action} onDismiss={dismiss}>
            {text}
          </MessageBox>
        );
      })}
    </div>
  );
}
