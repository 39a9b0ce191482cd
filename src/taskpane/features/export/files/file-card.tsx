import { Button, mergeClasses } from '@fluentui/react-components';
import { ArrowDownload20Regular } from '@fluentui/react-icons';
import { useId, type ReactNode } from 'react';
import { showDate, showTime } from '../../../../base/calendar';
import { leavesByHand, takesWords, type TrackedFile } from '../../../../tracking/history/files';
import type { Run } from '../../../kernel/pane';
import { ConfirmButton } from '../../../ui/confirm-button';
import { usePane, useSlice } from '../../../ui/context';
import { FileName } from '../../../ui/file-name';
import { MessageBox } from '../../../ui/message';
import { RunButton } from '../../../ui/run-button';
import { SaveLink } from '../../../ui/save-link';
import { StatusIcon } from '../../../ui/status-icon';
import { useLayout } from '../../../ui/styles';
import { check } from '../../../workbook/check';
import { destinationOf, wired } from '../../../workbook/wiring';
import { describeLoad } from '../../../workbook/wording/counts';
import { EXPORT } from '../../../workbook/wording/export';
import { FINDINGS } from '../../../workbook/wording/findings';
import { exporting } from '../state';
import { describeFile, type Obstacles } from '../../../../tracking/history/describe-file';
import { giveWord, noteDownload, saveAgain } from './file-flows';
import { FILES } from './wording';

// prettier-ignore
const ICONS = {
  exported: 'waiting', queued: 'waiting', sent: 'waiting', overdue: 'warning', unconfirmed: 'warning', missing: 'warning',
  unknown: 'warning', accepted: 'success', refused: 'error', neverSent: 'void',
} as const;

interface Props {
  readonly file: TrackedFile;
  readonly obstacles?: Obstacles;
  /** It has just been exported, so that its state goes without saying. */
  readonly isLatest?: boolean;
}

/** One file, however it leaves, and what can still be done with it. */
export function FileCard({ file, obstacles, isLatest }: Props): ReactNode {
  const layout = useLayout();
  const { t, language, show } = usePane();
  const nameId = useId();
  const { name, stamp, day, stage, source, workbook } = file;
  const isMissing = useSlice(wired, ({ history }) => history?.notReceived?.has(stamp) === true);
  const isHere = useSlice(wired, ({ history }) => history?.inWorkbook.has(stamp));
  const hasFaults = useSlice(
    check,
    ({ checked }) =>
      stage === 'refused' &&
      !!checked?.faults.length &&
      checked.tracked.known.some((one) => one.stamp === stamp && one.blames),
  );
  const { standing, title, hints, alerts } = describeFile(file, { ...obstacles, isMissing }, language);
  // Release 0.1 did not count cut-offs.
  const requests =
    source || file.cutOffs > 0
      ? describeLoad(file.requests, file.cutOffs, t)
      : t(FINDINGS.requests, { count: file.requests });
  const isToDeposit = stage === 'exported' && leavesByHand(file);
  const made = t(FILES[leavesByHand(file) ? file.channel : 'gateway'], { day: showDate(stamp), time: showTime(stamp) });
  const origin = [!isHere && workbook, source && t(EXPORT.fromSheet, { name: source.sheetName }), !isLatest && made];
  return (
    <div role="group" aria-label={name} className={layout.card}>
      {!isLatest && (
        <p aria-live="polite" className={mergeClasses(layout.heading, layout.labelled)}>
          <StatusIcon status={ICONS[standing]} />
          {title}
        </p>
      )}
      <p className={isLatest ? layout.heading : layout.text}>
        {isToDeposit && day > stamp.slice(0, 8) ? t(EXPORT.depositOn, { requests, day: showDate(day) }) : requests}
      </p>
      {alerts.map(({ text, ...alert }) => (
        <MessageBox key={text} {...alert}>
          {text}
        </MessageBox>
      ))}
      {hints.map((hint) => (
        <p key={hint} className={layout.hint}>
          {hint}
        </p>
      ))}
      {hasFaults && (
        <Button appearance="primary" onClick={() => show('findings')}>
          {t(FINDINGS.seeOmega)}
        </Button>
      )}
      {isToDeposit && source && !obstacles?.barsDeposit && <Save file={file} isLatest={isLatest} nameId={nameId} />}
      <FileName id={nameId} name={name} />
      <p className={layout.hint}>{origin.filter(Boolean).join(' · ')}</p>
      <Actions file={file} isLatest={isLatest} obstacles={obstacles} isMissing={isMissing} />
    </div>
  );
}

function Save({ file, isLatest, nameId }: Props & { readonly nameId: string }): ReactNode {
  const { t, run } = usePane();
  const download = useSlice(exporting, ({ downloads }) => downloads.find(({ name }) => name === file.name));
  const isDownloaded = file.kinds.has('download');
  const look = { appearance: isLatest && !isDownloaded ? 'primary' : 'secondary', 'aria-describedby': nameId } as const;
  const label = t(file.channel === 'ftp' ? EXPORT.saveZip : EXPORT.saveCsv);
  return download ? (
    <SaveLink {...look} download={download} onClick={() => isDownloaded || void run((on) => noteDownload(on, file))}>
      {label}
    </SaveLink>
  ) : (
    <RunButton {...look} icon={<ArrowDownload20Regular />} flow={(on) => saveAgain(on, file)}>
      {isDownloaded ? t(FILES.saveAgain) : label}
    </RunButton>
  );
}

function Actions({ file, isLatest, obstacles, isMissing }: Props & { readonly isMissing: boolean }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const maySend = useSlice(wired, ({ offered }) => offered.includes('send'));
  const byGateway = (action: 'sendFile' | 'giveUp') => async (run: Run) =>
    (await destinationOf(run, 'send'))[action]?.(run, file);
  if (isMissing && maySend) {
    return (
      <div className={layout.row}>
        <RunButton appearance="primary" flow={byGateway('sendFile')}>
          {t(FILES.send)}
        </RunButton>
        <RunButton flow={byGateway('giveUp')}>{t(FILES.giveUp)}</RunButton>
      </div>
    );
  }
  if (!takesWords(file)) return null;
  if (file.stage !== 'exported') {
    return (
      <RunButton flow={(run) => giveWord(run, file, 'exported')} size="small" className={layout.start}>
        {t(FILES.unmark)}
      </RunButton>
    );
  }
  return (
    <div className={layout.row}>
      <RunButton flow={(run) => giveWord(run, file, 'neverSent')} size="small">
        {t(FILES.markNeverSent)}
      </RunButton>
      {(!isLatest || file.channel === 'portal') && (
        <ConfirmButton
          label={t(FILES.markAccepted)}
          field={t(FILES.reference)}
          hint={t(FILES.referenceHint)}
          flow={(run, reference) => giveWord(run, file, 'accepted', reference)}
        />
      )}
      {maySend && file.channel === 'ftp' && file.source && !obstacles?.barsDeposit && (
        <ConfirmButton label={t(FILES.send)} hint={t(FILES.sendHint)} flow={byGateway('sendFile')} />
      )}
    </div>
  );
}
