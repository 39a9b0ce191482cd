import type { ReactNode } from 'react';
import { usePane, usePaneState } from '../components/context';
import { useLayout } from '../components/styles';
import { ToolPage } from '../components/tool-page';
import { TOOLS } from '../wording/tools';
import { ReportBox } from './report-box';

export function DiagnosticsView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const lastError = usePaneState((state) => state.lastError);
  return (
    <ToolPage title={t(TOOLS.diagnostics)}>
      <p className={layout.text}>{t(TOOLS.diagnosticsIntro)}</p>
      <ReportBox label={t(TOOLS.diagnostics)} rows={10} lines={[`Last error: ${lastError ?? 'none'}`]} />
    </ToolPage>
  );
}
