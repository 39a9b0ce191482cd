import { Button, mergeClasses } from '@fluentui/react-components';
import { ArrowUndo16Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { describeReading } from '../../sheet/describe-reading';
import type { Reading } from '../../sheet/reading';
import { usePane, usePaneState } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { Message } from '../components/message';
import { RunButton } from '../components/run-button';
import { StatusIcon } from '../components/status-icon';
import { useLayout } from '../components/styles';
import { takeBackFixes } from '../flows/fixes';
import { SetupPrompt } from '../setup/setup-prompt';
import { FINDINGS } from '../wording/findings';
import { FIXES } from '../wording/fixes';
import { TOOLS } from '../wording/tools';
import { FindingsList } from './findings-list';
import { Summary } from './summary';

export function FindingsView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const checked = usePaneState((state) => state.checked);
  const shownSheet = usePaneState((state) => state.place?.sheetId);
  if (!checked) return null;
  const { sheet, report, omega } = checked;
  const open = omega.faults.filter(({ dealtWith }) => !dealtWith).length;
  return (
    <>
      <div className={layout.page}>
        {shownSheet !== undefined && shownSheet !== sheet.id && (
          <Message intent="info">{t(FINDINGS.otherSheet, { name: sheet.name })}</Message>
        )}
        <Summary report={report} name={sheet.name} />
        <SetupPrompt report={report} />
        {open > 0 && (
          <p className={mergeClasses(layout.heading, layout.labelled)}>
            <StatusIcon status="omega" />
            {t(FINDINGS.omegaOpen, { count: open })}
          </p>
        )}
        {report.errors + report.warnings + open === 0 && <p className={layout.text}>{t(FINDINGS.canExport)}</p>}
        <HowRead key={sheet.id} reading={report.reading} mergesKnown={sheet.mergesKnown} />
        <LastFixes />
      </div>
      {report.findings.length + omega.faults.length > 0 && (
        <FindingsList key={sheet.id} report={report} faults={omega.faults} sheet={sheet} />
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
