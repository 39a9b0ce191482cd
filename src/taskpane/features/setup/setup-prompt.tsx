import { Button } from '@fluentui/react-components';
import { useMemo, type ReactNode } from 'react';
import { needsSetup } from '../../../sheet/place-findings';
import { isKnownWord } from '../../../sheet/preset/suggest';
import type { SheetReport } from '../../../sheet/reading';
import { F } from '../../../validation/guide/fields';
import { usePane } from '../../ui/context';
import { MessageBox } from '../../ui/message';
import { TOOLS } from '../../kernel/wording/tools';
import { HiddenColumnsPrompt } from './hidden-columns';
import { SETUP } from './wording';

/** Leads to where findings are mended, when that is not a cell in sight. */
export function SetupPrompt({ report, sheetId }: { report: SheetReport; sheetId: string }): ReactNode {
  const { t, show } = usePane();
  const { isNeeded, words } = useMemo(() => {
    const words = newWords(report);
    // The set-up opens on new words, unless the whole sheet lacks something.
    const isNeeded = report.findings.some(
      (finding) => needsSetup(finding) && (words.length === 0 || finding.row === undefined),
    );
    return { isNeeded, words };
  }, [report]);
  if (!isNeeded && words.length === 0) return <HiddenColumnsPrompt report={report} sheetId={sheetId} />;
  const action = (
    <Button size="small" onClick={() => show('setup')}>
      {t(isNeeded ? TOOLS.setup : SETUP.explainWords)}
    </Button>
  );
  return (
    <MessageBox intent="info" action={action}>
      {isNeeded ? t(SETUP.needsSetup) : t(SETUP.newWords, { count: words.length, word: words[0] ?? '' })}
    </MessageBox>
  );
}

/** In a sheet with no preset, a wrong code is a slip of the keys, to mend in its cell. */
function newWords({ reading, findings }: SheetReport): string[] {
  if (reading.preset === undefined) return [];
  const values = findings.flatMap(({ name, value, column, severity, code }) => {
    const isCoded = name !== undefined && F[name].kind === 'code' && column !== undefined && code !== 'CTRL_CELL_ERROR';
    return isCoded && severity === 'error' && value && !isKnownWord(name, value) ? value : [];
  });
  return [...new Set(values)];
}
