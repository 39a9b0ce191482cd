import { makeStyles, mergeClasses } from '@fluentui/react-components';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { usePane, useSlice } from '../ui/context';
import { MessageBox } from '../ui/message';
import { RunButton } from '../ui/run-button';
import { SaveLink } from '../ui/save-link';
import { GUTTER, NOTICES_HEIGHT, useLayout } from '../ui/styles';
import { SHELL } from '../kernel/wording/shell';
import { dismissNotice, screen } from '../kernel/screen';

const useStyles = makeStyles({ notices: { padding: `${GUTTER} ${GUTTER} 0` } });

export function Notices(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const pane = usePane();
  const { t, lastFlow } = pane;
  const notices = useSlice(screen, (state) => state.notices);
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
        return (
          <MessageBox
            key={index}
            intent={intent}
            title={title}
            action={action}
            onDismiss={() => dismissNotice(pane, notice)}
          >
            {text}
          </MessageBox>
        );
      })}
    </div>
  );
}
