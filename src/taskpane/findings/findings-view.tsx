import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ArrowUndo16Regular } from '@fluentui/react-icons';
import { useMemo, type ReactNode } from 'react';
import { describeReading } from '../../sheet/describe-reading';
import type { Reading } from '../../sheet/reading';
import { rowsThat } from '../../tracking/rows/track-sheet';
import { usePane, usePaneState } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { MessageBox } from '../components/message';
import { RunButton } from '../components/run-button';
import { StatusIcon } from '../components/status-icon';
import { NOTICES_HEIGHT, useLayout } from '../components/styles';
import { reviewSheet } from '../export/export';
import { takeBackFixes } from '../flows/fixes';
import { maySend } from '../gateway/link';
import { ChfActions } from '../gateway/parts';
import { LeftOutRows } from '../review/left-out';
import { SetupPrompt } from '../setup/setup-prompt';
import { describeDue } from '../wording/counts';
import { FINDINGS } from '../wording/findings';
import { FIXES } from '../wording/fixes';
import { TOOLS } from '../wording/tools';
import { FindingsList } from './findings-list';
import { Summary } from './summary';

const useStyles = makeStyles({
  top: { rowGap: tokens.spacingVerticalS, paddingBlock: tokens.spacingVerticalS },
  // What the panel has beyond half the pane: that half is the findings'.
  capped: {
    boxSizing: 'border-box',
    maxHeight: `max(64px, 100cqh - 50vh - var(${NOTICES_HEIGHT}))`,
    overflowY: 'auto',
  },
});

export function FindingsView(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t } = usePane();
  const checked = usePaneState((state) => state.checked);
  const shownSheet = usePaneState((state) => state.place?.sheetId);
  const sends = usePaneState((state) => maySend(state) && state.gateway?.status !== 'down');
  const callsService = usePaneState((state) => maySend(state, 'chf'));
  const tracked = checked?.tracked;
  const counts = useMemo(
    () => tracked && { held: rowsThat('held', tracked).length, stays: rowsThat('stays', tracked).length },
    [tracked],
  );
  if (!checked || !counts) return null;
  const { sheet, report, faults } = checked;
  const open = faults.filter(({ dealtWith }) => !dealtWith).length;
  const isListed = report.findings.length + faults.length > 0;
  const isReady = report.requests.length > 0 && report.errors + report.warnings + open === 0;
  return (
    <>
      <div className={mergeClasses(layout.page, styles.top, isListed && styles.capped)}>
        {shownSheet !== undefined && shownSheet !== sheet.id && (
          <MessageBox intent="info">{t(FINDINGS.otherSheet, { name: sheet.name })}</MessageBox>
        )}
        <Summary report={report} scope={describeDue(checked, t)} isRefused={open > 0}>
          <LastFixes />
          {open > 0 && (
            <p className={mergeClasses(layout.heading, layout.labelled)}>
              <StatusIcon status="omega" />
              {t(FINDINGS.omegaOpen, { count: open })}
            </p>
          )}
          <LeftOutRows counts={counts} review={(run) => reviewSheet(run, 'ftp', sheet.id, sends)} />
          <SetupPrompt report={report} />
        </Summary>
        {isReady && <p className={layout.text}>{t(sends ? FINDINGS.canSend : FINDINGS.canExport)}</p>}
        {callsService && report.requests.some(({ layout }) => layout.type === 'CHF') && !isListed && <ChfActions />}
        <HowRead key={sheet.id} reading={report.reading} mergesKnown={sheet.mergesKnown} />
      </div>
      {isListed && (
        <FindingsList key={sheet.id} report={report} faults={faults} sheet={sheet} revision={checked.revision} />
      )}
    </>
  );
}

function HowRead({ reading, mergesKnown }: { readonly reading: Reading; readonly mergesKnown: boolean }): ReactNode {
  const layout = useLayout();
  const { t, language, show } = usePane();
  const ignored = reading.columns.filter(({ use }) => use === 'ignored');
  const label =
    t(FINDINGS.howRead) + (ignored.length > 0 ? ` (${t(FINDINGS.ignoredColumns, { count: ignored.length })})` : '');
  return (
    <Disclosure label={label} startsOpen={ignored.some(({ mapped }) => !mapped)}>
      <ul className={mergeClasses(layout.hint, layout.bullets)}>
        {describeReading(reading, language).map((line) => (
          <li key={line}>{line}</li>
        ))}
        {!mergesKnown && <li>{t(FINDINGS.mergesUnknown)}</li>}
      </ul>
      {ignored.some(({ title }) => title !== '') && (
        <Button size="small" className={layout.start} onClick={() => show('setup')}>
          {t(TOOLS.setup)}
        </Button>
      )}
    </Disclosure>
  );
}

function LastFixes(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const undo = usePaneState(({ undos, checked }) => undos.filter(({ sheet }) => sheet.id === checked?.sheet.id).at(-1));
  if (!undo) return null;
  return (
    <div className={layout.row}>
      <span className={mergeClasses(layout.hint, layout.labelled)}>
        <StatusIcon status="success" />
        {t(FIXES.fixed, { count: undo.edits.length })}
      </span>
      <RunButton flow={(run) => takeBackFixes(run, undo)} size="small" icon={<ArrowUndo16Regular />}>
        {t(FIXES.takeBack)}
      </RunButton>
    </div>
  );
}
