import type { ReactNode } from 'react';
import type { ExportEntry } from '../../../tracking/journal/entries';
import { usePane } from '../../components/context';
import { useLayout } from '../../components/styles';
import { reviewSheet } from '../../export/export';
import { LeftOutRows } from '../../review/left-out';
import type { Exported } from '../../state/state';
import { EXPORT } from '../../wording/export';
import { SEND } from '../wording/send';
import { SentCard } from './sent-card';

/** The last sending, which stays in sight with its answer. */
export function SendResult({ result, files }: { result: Exported; files: readonly ExportEntry[] }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const { sheetId, leftOut } = result;
  return (
    <>
      <h2 className={layout.title}>{t(SEND.lastTitle)}</h2>
      {files.map((entry) => (
        <SentCard key={entry.name} entry={entry} />
      ))}
      {Object.values(leftOut).some(Boolean) && (
        <div>
          <h3 className={layout.heading}>{t(EXPORT.leftOut)}</h3>
          <LeftOutRows counts={leftOut} review={(run) => reviewSheet(run, 'ftp', sheetId, true)} />
        </div>
      )}
    </>
  );
}
