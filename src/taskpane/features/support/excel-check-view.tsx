import { mergeClasses } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { ASSUMPTIONS, CONSEQUENCES } from '../../../excel/self-check/assumptions';
import { checkExcel, type TrialResult } from '../../../excel/self-check/check-excel';
import { usePane } from '../../ui/context';
import { Disclosure } from '../../ui/disclosure';
import { MessageBox } from '../../ui/message';
import { RunButton } from '../../ui/run-button';
import { StatusIcon } from '../../ui/status-icon';
import { useLayout } from '../../ui/styles';
import type { Run } from '../../kernel/pane';
import { TOOLS } from '../../kernel/wording/tools';
import { EXCEL_CHECK } from './wording';
import { ReportBox } from './report-box';

const ICONS = { fails: 'error', untried: 'void', holds: 'success' } as const;

function countOf(results: readonly TrialResult[], outcome: TrialResult['outcome']): number {
  return results.filter((result) => result.outcome === outcome).length;
}

export function ExcelCheckView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [results, setResults] = useState<readonly TrialResult[]>();

  async function check(run: Run): Promise<void> {
    setResults(undefined);
    const { results, leftBehind } = await checkExcel(run.step(t(EXCEL_CHECK.running)));
    if (leftBehind !== undefined)
      run.notify({ intent: 'warning', text: t(EXCEL_CHECK.leftBehind, { name: leftBehind }) });
    setResults(results);
    run.announce(`${verdict(results).text}.`);
  }

  function verdict(all: readonly TrialResult[]): { intent: 'success' | 'warning' | 'info'; text: string } {
    const count = (outcome: TrialResult['outcome']): number => countOf(all, outcome);
    if (count('fails') > 0) return { intent: 'warning', text: t(EXCEL_CHECK.someFail, { count: count('fails') }) };
    if (count('untried') > 0) return { intent: 'info', text: t(EXCEL_CHECK.someUntried, { count: count('untried') }) };
    return { intent: 'success', text: t(EXCEL_CHECK.allHold) };
  }

  const line = ({ assumption, outcome }: TrialResult): ReactNode => (
    <li key={assumption} className={layout.labelled}>
      <StatusIcon status={ICONS[outcome]} label={t(EXCEL_CHECK[outcome])} />
      <div>
        <p className={outcome === 'fails' ? layout.heading : layout.text}>{t(ASSUMPTIONS[assumption])}</p>
        {outcome === 'fails' && (
          <p className={layout.text}>{`${t(EXCEL_CHECK.notHere)} ${t(CONSEQUENCES[assumption])}`}</p>
        )}
        {outcome === 'untried' && <p className={layout.hint}>{t(EXCEL_CHECK.untried)}</p>}
      </div>
    </li>
  );
  const list = (all: readonly TrialResult[], outcome: TrialResult['outcome']): ReactNode =>
    countOf(all, outcome) > 0 && (
      <ul className={mergeClasses(layout.plainList, layout.stack)}>
        {all.filter((result) => result.outcome === outcome).map(line)}
      </ul>
    );

  return (
    <>
      {!results && <p className={layout.text}>{t(EXCEL_CHECK.intro)}</p>}
      <RunButton appearance={results ? 'secondary' : 'primary'} className={layout.start} flow={check}>
        {t(results ? EXCEL_CHECK.again : EXCEL_CHECK.start)}
      </RunButton>
      {results && (
        <>
          <MessageBox intent={verdict(results).intent} title={verdict(results).text} />
          {list(results, 'fails')}
          {list(results, 'untried')}
          {countOf(results, 'holds') > 0 && (
            <Disclosure label={t(EXCEL_CHECK.holding, { count: countOf(results, 'holds') })}>
              {list(results, 'holds')}
            </Disclosure>
          )}
          <p className={layout.hint}>{t(EXCEL_CHECK.report)}</p>
          <ReportBox
            label={t(TOOLS.excelCheck)}
            rows={4}
            lines={results.map(
              ({ assumption, outcome, code }) => `${outcome}: ${ASSUMPTIONS[assumption].en}${code ? ` (${code})` : ''}`,
            )}
          />
        </>
      )}
    </>
  );
}
