import type { ComponentType, ReactNode } from 'react';
import { useSlice } from '../ui/context';
import { onDemand } from '../ui/on-demand';
import { ToolPage } from '../ui/tool-page';
import { Welcome } from './welcome';
import { isTool, type View } from '../kernel/screen';
import { check } from '../workbook/check';

const VIEWS: Readonly<Record<View, ComponentType>> = {
  findings: onDemand(async () => (await import('./findings-page')).FindingsPage),
  exports: onDemand(async () => (await import('../features/export/exports-view')).ExportsView),
  review: onDemand(async () => (await import('../features/export/review/review-view')).ReviewView),
  memory: onDemand(async () => (await import('../features/memory/memory-view')).MemoryView),
  answers: onDemand(async () => (await import('../features/answers/answers-view')).AnswersView),
  followUp: onDemand(async () => (await import('../features/follow-up/follow-up-view')).FollowUpView),
  more: onDemand(async () => (await import('./more-view')).MoreView),
  newSheet: onDemand(async () => (await import('../features/setup/new-sheet-view')).NewSheetView),
  setup: onDemand(async () => (await import('../features/setup/setup-view')).SetupView),
  presets: onDemand(async () => (await import('../features/setup/presets-view')).PresetsView),
  preview: onDemand(async () => (await import('../features/setup/row-preview')).PreviewView),
  deposit: onDemand(async () => (await import('../features/findings/check-zip-view')).DepositCheckView),
  settings: onDemand(async () => (await import('../features/settings/settings-view')).SettingsView),
  excelCheck: onDemand(async () => (await import('../features/support/excel-check-view')).ExcelCheckView),
  diagnostics: onDemand(async () => (await import('../features/support/diagnostics-view')).DiagnosticsView),
  gateway: onDemand(async () => (await import('../team/gateway-view')).GatewayView),
};

export function CurrentView({ view }: { readonly view: View }): ReactNode {
  const hasResults = useSlice(check, (state) => state.checked !== undefined);
  const Shown = view === 'findings' && !hasResults ? Welcome : VIEWS[view];
  // The findings of a ZIP take the pane's whole width, so that view places its own title.
  if (!isTool(view) || view === 'deposit') return <Shown />;
  return (
    <ToolPage tool={view}>
      <Shown />
    </ToolPage>
  );
}
