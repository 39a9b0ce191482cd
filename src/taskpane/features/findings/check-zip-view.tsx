import type { ReactNode } from 'react';
import { usePane, useSlice } from '../../ui/context';
import { FilePicker } from '../../ui/file-picker';
import { ToolPage } from '../../ui/tool-page';
import { FindingsList } from './findings-list';
import { Summary } from './summary';
import { checkZip } from './check-zip';
import { describeScope } from '../../workbook/wording/counts';
import { TOOLS } from '../../kernel/wording/tools';
import { findings } from './state';

const NO_FAULTS = [] as const;

export function DepositCheckView(): ReactNode {
  const { t } = usePane();
  const deposit = useSlice(findings, (state) => state.deposit);
  return (
    <>
      <ToolPage tool="deposit">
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
