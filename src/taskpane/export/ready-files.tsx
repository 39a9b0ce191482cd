import { mergeClasses } from '@fluentui/react-components';
import { Delete16Regular } from '@fluentui/react-icons';
import { useId, type ReactNode } from 'react';
import { showDate } from '../../base/calendar';
import { DEPOSIT_FOLDER } from '../../export/build-export';
import { usePane, usePaneState } from '../components/context';
import { FileName } from '../components/file-name';
import { Message } from '../components/message';
import { RunButton } from '../components/run-button';
import { SaveLink } from '../components/save-link';
import { StatusIcon } from '../components/status-icon';
import { useLayout } from '../components/styles';
import { isOutOfDate } from '../state/revision';
import type { ReadyExport, ReadyFile } from '../state/state';
import { EXPORT } from '../wording/export';
import { FINDINGS } from '../wording/findings';
import { discardOffer } from './mark-exports';

/** @param isEarlier Whether a later export has since stopped to ask something. */
export function ReadyFiles({
  offer,
  isEarlier,
}: {
  readonly offer: ReadyExport;
  readonly isEarlier: boolean;
}): ReactNode {
  const layout = useLayout();
  const { t, host } = usePane();
  const stale = usePaneState((state) => isOutOfDate(state, offer.revision));
  const { channel, files, notes, recorded } = offer;
  const isLatest = !stale && !isEarlier;
  return (
    <>
      <h2 className={mergeClasses(layout.title, layout.labelled)}>
        {isLatest && <StatusIcon large status="success" />}
        {isLatest ? t(EXPORT.readyTitle, { count: files.length }) : t(EXPORT.earlierTitle)}
      </h2>
      {stale && (
        <div role="alert">
          <Message intent="warning" title={t(EXPORT.staleTitle)}>
            {t(EXPORT.stale)}
          </Message>
        </div>
      )}
      {notes.length > 0 && (
        <Message intent="warning" title={t(EXPORT.beforeSaving)}>
          <ul className={layout.bullets}>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </Message>
      )}
      {files.map((file) => (
        <FileCard key={file.name} file={file} offer={offer} isPrimary={isLatest} />
      ))}
      {files.length > 1 && <p className={layout.heading}>{t(EXPORT.saveEach)}</p>}
      <p className={layout.text}>
        {channel === 'ftp' ? t(EXPORT.whereFtp, { folder: DEPOSIT_FOLDER }) : t(EXPORT.wherePortal)}
      </p>
      {recorded && <p className={layout.hint}>{t(EXPORT.keepWorkbook)}</p>}
      {!host.canDownload && (
        <Message intent="info" title={t(EXPORT.secondRouteTitle)}>
          {t(EXPORT.secondRoute)}
        </Message>
      )}
      <RunButton flow={discardOffer} size="small" icon={<Delete16Regular />} className={layout.start}>
        {t(EXPORT.discard, { count: files.length })}
      </RunButton>
    </>
  );
}

function FileCard({ file, offer, isPrimary }: { file: ReadyFile; offer: ReadyExport; isPrimary: boolean }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const nameId = useId();
  const requests = t(FINDINGS.requests, { count: file.requests });
  return (
    <div className={layout.card}>
      <FileName id={nameId} name={file.name} />
      <p className={layout.heading}>
        {offer.dated ? t(EXPORT.depositOn, { requests, day: showDate(file.day) }) : requests}
      </p>
      <p className={layout.hint}>{t(EXPORT.fromSheet, { name: offer.sheetName })}</p>
      <SaveLink download={file} appearance={isPrimary ? 'primary' : 'secondary'} aria-describedby={nameId}>
        {t(offer.channel === 'ftp' ? EXPORT.saveZip : EXPORT.saveCsv)}
      </SaveLink>
    </div>
  );
}
