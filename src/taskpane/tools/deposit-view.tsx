import type { ReactNode } from 'react';
import { usePane, usePaneState } from '../components/context';
import { FilePicker } from '../components/file-picker';
import { ToolPage } from '../components/tool-page';
import { FindingsList } from '../findings/findings-list';
import { Summary } from '../findings/summary';
import { checkZip } from './check-zip';
import { describeScope } from '../wording/counts';
import { TOOLS } from '../wording/tools';

const NO_FAULTS = [] as const;

export function DepositCheckView(): ReactNode {
  const { t } = usePane();
  const deposit = usePaneState((state) => state.deposit);
  return (
    <>
      <ToolPage title={t(TOOLS.deposit)}>
        <FilePicker
          hint={t(TOOLS.depositIntro)}
          label={t(TOOLS.chooseZip)}
          accept=".zip"
          flowFor={(files) => (run) => checkZip(run, files)}
        />
        {deposit && <Summary report={deposit.report} scope={describeScope(deposit.report, deposit.name, t)} />}
      </ToolPage>
      {deposit && deposit.report.findings.length > 0 && <FindingsList report={deposit.report} faults={NO_FAULTS} />}
    </>
  );
}
