import type { ReactNode } from 'react';
import { usePane, useSlice } from '../../ui/context';
import { useLayout } from '../../ui/styles';
import { TOOLS } from '../../kernel/wording/tools';
import { ReportBox } from './report-box';
import { screen } from '../../kernel/screen';

export function DiagnosticsView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const lastError = useSlice(screen, (state) => state.lastError);
  return (
    <>
      <p className={layout.text}>{t(TOOLS.diagnosticsIntro)}</p>
      <ReportBox label={t(TOOLS.diagnostics)} rows={10} lines={[`Last error: ${lastError ?? 'none'}`]} />
    </>
  );
}
