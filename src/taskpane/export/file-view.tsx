import { Divider } from '@fluentui/react-components';
import { Globe20Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { usePane, usePaneState } from '../components/context';
import { RunButton } from '../components/run-button';
import { useLayout } from '../components/styles';
import { exportSheet } from './export';
import { EXPORT } from '../wording/export';
import { ExportQuestion } from './export-question';
import { ReadyFiles } from './ready-files';

export function FileView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const question = usePaneState((state) => state.question);
  const offer = usePaneState((state) => state.offer);
  return (
    <div className={layout.page}>
      {question && <ExportQuestion question={question} />}
      {question && offer && <Divider />}
      {offer && <ReadyFiles offer={offer} isEarlier={question !== undefined} />}
      {!question && !offer && (
        <section className={layout.stack}>
          <h2 className={layout.title}>{t(EXPORT.noFileTitle)}</h2>
          <p className={layout.text}>{t(EXPORT.noFile)}</p>
        </section>
      )}
      <Divider />
      <section className={layout.stack}>
        <h2 className={layout.heading}>{t(EXPORT.portalTitle)}</h2>
        <p className={layout.hint}>{t(EXPORT.portalHint)}</p>
        <RunButton
          flow={(run) => exportSheet(run, { channel: 'portal' })}
          icon={<Globe20Regular />}
          className={layout.start}
        >
          {t(EXPORT.exportPortal)}
        </RunButton>
      </section>
    </div>
  );
}
