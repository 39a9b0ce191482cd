import { mergeClasses } from '@fluentui/react-components';
import { useMemo, type ReactNode } from 'react';
import { DEPOSIT_FOLDER } from '../../export/build-export';
import type { ExportEntry } from '../../tracking/journal/entries';
import { describeFinding } from '../../validation/describe';
import type { Finding } from '../../validation/finding';
import { usePane, usePaneState } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { MessageBox } from '../components/message';
import { PagedList } from '../components/paged-list';
import { StatusIcon } from '../components/status-icon';
import { useLayout } from '../components/styles';
import { placeOf } from '../findings/place-of';
import { LeftOutRows } from '../review/left-out';
import type { Exported } from '../state/state';
import { EXPORT } from '../wording/export';
import { reviewSheet } from './export';
import { ExportCard } from './export-card';
import { isInWinterTruce } from './export-notes';
import { hasLostRows } from './saving';

/** The last export, for as long as some of its `files` have no answer. */
export function ExportOutcome({ result, files }: { result: Exported; files: readonly ExportEntry[] }): ReactNode {
  const layout = useLayout();
  const { t, host } = usePane();
  const checked = usePaneState((state) => state.checked);
  const keepsOurData = usePaneState((state) => state.keepsOurData);
  const { sheetId, channel, notes, warnings, leftOut, recorded } = result;
  const good = useMemo(
    () => files.filter((entry) => !entry.overtakenBy && !hasLostRows(entry, checked)),
    [files, checked],
  );
  const isGood = good.length === files.length;
  const withCutOffs = good.filter(({ cutOffs }) => cutOffs > 0);
  const title = (
    <h2 className={mergeClasses(layout.title, layout.labelled)}>
      {isGood && <StatusIcon large status={notes.length > 0 ? 'warning' : 'success'} />}
      {isGood ? t(EXPORT.readyTitle, { count: files.length }) : t(EXPORT.lastTitle)}
    </h2>
  );
  const cards = files.map((entry) => <ExportCard key={entry.name} entry={entry} isLatest />);
  // How to deposit must not stand beside a card that says not to.
  if (good.length === 0) {
    return (
      <>
        {title}
        {cards}
      </>
    );
  }
  return (
    <>
      {title}
      {notes.length > 0 && (
        <MessageBox intent="warning" title={t(EXPORT.beforeDepositing)}>
          <ul className={layout.bullets}>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </MessageBox>
      )}
      <WinterNote cutOffs={withCutOffs.length} days={withCutOffs.map(({ day }) => day)} />
      {cards}
      <p className={layout.text}>
        {channel === 'ftp' ? t(EXPORT.whereFtp, { folder: DEPOSIT_FOLDER }) : t(EXPORT.wherePortal)}{' '}
        {recorded && keepsOurData && t(EXPORT.keepWorkbook)}
      </p>
      {!keepsOurData && <MessageBox intent="warning">{t(EXPORT.saveAsXlsx)}</MessageBox>}
      <Warnings label={t(EXPORT.warnings, { count: warnings.length })} findings={warnings} />
      {Object.values(leftOut).some(Boolean) && (
        <div>
          <h3 className={layout.heading}>{t(EXPORT.leftOut)}</h3>
          <LeftOutRows counts={leftOut} review={(run) => reviewSheet(run, channel, sheetId)} />
        </div>
      )}
      {!host.canDownload && (
        <MessageBox intent="info" title={t(EXPORT.secondRouteTitle)}>
          {t(EXPORT.secondRoute)}
        </MessageBox>
      )}
    </>
  );
}

/** A reminder of the law, not a finding: nothing in a row says that it is a main residence. */
export function WinterNote({ cutOffs, days }: { cutOffs: number; days: readonly string[] }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  if (cutOffs === 0 || !days.some(isInWinterTruce)) return null;
  return (
    <p className={mergeClasses(layout.hint, layout.labelled)}>
      <StatusIcon status="info" />
      {t(EXPORT.winter)}
    </p>
  );
}

interface WarningsProps {
  readonly label: string;
  readonly findings: readonly Finding[];
  readonly startsOpen?: boolean;
}

export function Warnings({ label, findings, startsOpen }: WarningsProps): ReactNode {
  const layout = useLayout();
  const { t, language } = usePane();
  if (findings.length === 0) return null;
  return (
    <Disclosure label={label} startsOpen={startsOpen}>
      <PagedList items={findings} className={mergeClasses(layout.hint, layout.bullets)}>
        {(finding) => `${placeOf(finding, true, t)} – ${describeFinding(finding, language)}`}
      </PagedList>
    </Disclosure>
  );
}
