import { mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { DEPOSIT_FOLDER } from '../../../export/build-export';
import { leavesByHand, type TrackedFile } from '../../../tracking/history/files';
import { usePane } from '../../ui/context';
import { MessageBox } from '../../ui/message';
import { StatusIcon } from '../../ui/status-icon';
import { useLayout } from '../../ui/styles';
import { EXPORT } from '../../workbook/wording/export';
import { FileCard } from './files/file-card';
import { useObstacles } from './files/use-obstacles';
import { LeftOutRows } from './left-out';
import { Notes, WinterNote } from './notes';
import type { Result } from './state';

/** The last export or sending: the result and the next step first, and the details last. */
export function ExportResult({ result, files }: { result: Result; files: readonly TrackedFile[] }): ReactNode {
  const layout = useLayout();
  const { t, host } = usePane();
  const { name, revision, notes, leftOut } = result;
  const obstacles = useObstacles(files);
  const isByHand = files.every(leavesByHand);
  // How to deposit must not stand beside a card that says not to.
  const isReady = isByHand && !files.some(({ stamp }) => obstacles.get(stamp)?.barsDeposit);
  const withCutOffs = files.filter(({ cutOffs }) => cutOffs > 0);
  return (
    <>
      <h2 className={mergeClasses(layout.title, layout.labelled)}>
        {isReady && <StatusIcon large status="success" />}
        {isReady ? t(EXPORT.readyTitle, { count: files.length }) : t(isByHand ? EXPORT.lastTitle : EXPORT.lastSending)}
      </h2>
      {isReady && (
        <p className={layout.text}>
          {name === 'portal' ? t(EXPORT.wherePortal) : t(EXPORT.whereFtp, { folder: DEPOSIT_FOLDER })}
        </p>
      )}
      <Notes notes={notes.filter(({ intent }) => intent)} revision={revision} />
      {files.map((file) => (
        <FileCard key={file.name} file={file} obstacles={obstacles.get(file.stamp)} isLatest={isByHand} />
      ))}
      {isReady && <WinterNote cutOffs={withCutOffs.length} days={withCutOffs.map(({ day }) => day)} />}
      {Object.values(leftOut).some(Boolean) && (
        <div>
          <h3 className={layout.heading}>{t(EXPORT.leftOut)}</h3>
          <LeftOutRows counts={leftOut} sheetId={revision.sheetId} destination={name} />
        </div>
      )}
      <Notes notes={notes.filter(({ intent }) => !intent)} revision={revision} />
      {isReady && !host.canDownload && (
        <MessageBox intent="info" title={t(EXPORT.secondRouteTitle)}>
          {t(EXPORT.secondRoute)}
        </MessageBox>
      )}
    </>
  );
}
