import { Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ArrowUndo16Regular } from '@fluentui/react-icons';
import { type ReactNode } from 'react';
import { describeReading } from '../../../sheet/describe-reading';
import type { Reading } from '../../../sheet/reading';
import { usePane, useSlice } from '../../ui/context';
import { Disclosure } from '../../ui/disclosure';
import { MessageBox } from '../../ui/message';
import { RunButton } from '../../ui/run-button';
import { StatusIcon } from '../../ui/status-icon';
import { NOTICES_HEIGHT, useLayout } from '../../ui/styles';
import { takeBackFixes } from './fixes';
import { describeDue, openFaults } from '../../workbook/wording/counts';
import { FINDINGS } from '../../workbook/wording/findings';
import { FIXES } from './fixes-wording';
import { TOOLS } from '../../kernel/wording/tools';
import { FindingsList } from './findings-list';
import { Summary } from './summary';
import { check, type Checked } from '../../workbook/check';
import { columnsRead } from '../../workbook/notes';
import { wired } from '../../workbook/wiring';
import { findings } from './state';

const useStyles = makeStyles({
  top: { rowGap: tokens.spacingVerticalS, paddingBlock: tokens.spacingVerticalS },
  // What the panel has beyond half the pane: that half is the findings'.
  capped: {
    boxSizing: 'border-box',
    maxHeight: `max(64px, 100cqh - 50vh - var(${NOTICES_HEIGHT}))`,
    overflowY: 'auto',
  },
});

interface Props {
  readonly checked: Checked;
  /** What other features add under the counts, and under a sheet that has no finding. */
  readonly children: ReactNode;
  readonly whenClean: ReactNode;
}

export function FindingsView({ checked, children, whenClean }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t } = usePane();
  const shownSheet = useSlice(check, (state) => state.place?.sheetId);
  const sends = useSlice(wired, ({ offered }) => offered[0] === 'send');
  const { sheet, report, faults } = checked;
  const open = openFaults(checked);
  const isListed = report.findings.length + faults.length > 0;
  const isReady = report.requests.length > 0 && report.errors + report.warnings + open === 0;
  return (
    <>
      <div className={mergeClasses(layout.page, styles.top, isListed && styles.capped)}>
        {shownSheet !== undefined && shownSheet !== sheet.id && (
          <MessageBox intent="info">{t(FINDINGS.otherSheet, { name: sheet.name })}</MessageBox>
        )}
        <Summary report={report} scope={describeDue(checked, t)} fromOmega={open}>
          <LastFixes sheetId={sheet.id} />
          {children}
        </Summary>
        {isReady && <p className={layout.text}>{t(sends ? FINDINGS.canSend : FINDINGS.canExport)}</p>}
        {!isListed && whenClean}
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
  const pane = usePane();
  const { t, language, show } = pane;
  const ignored = reading.columns.filter(({ use }) => use === 'ignored');
  const label =
    t(FINDINGS.howRead) + (ignored.length > 0 ? ` (${t(FINDINGS.ignoredColumns, { count: ignored.length })})` : '');
  return (
    <Disclosure label={label} startsOpen={ignored.some(({ mapped }) => !mapped) && columnsRead(pane, reading).isNew}>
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

function LastFixes({ sheetId }: { readonly sheetId: string }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const undo = useSlice(findings, ({ undos }) => undos.filter(({ sheet }) => sheet.id === sheetId).at(-1));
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
