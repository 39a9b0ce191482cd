import type { ComponentType, ReactNode } from 'react';
import { usePaneState } from '../components/context';
import { onDemand } from '../components/on-demand';
import type { View } from '../state/state';
import { Welcome } from './welcome';

const VIEWS: Readonly<Record<View, ComponentType>> = {
  findings: onDemand(async () => (await import('../findings/findings-view')).FindingsView),
  exports: onDemand(async () => (await import('../export/exports-view')).ExportsView),
  answers: onDemand(async () => (await import('../answers/answers-view')).AnswersView),
  followUp: onDemand(async () => (await import('../follow-up/follow-up-view')).FollowUpView),
  more: onDemand(async () => (await import('../tools/more-view')).MoreView),
  newSheet: onDemand(async () => (await import('../tools/new-sheet-view')).NewSheetView),
  setup: onDemand(async () => (await import('../setup/setup-view')).SetupView),
  presets: onDemand(async () => (await import('../setup/presets-view')).PresetsView),
  preview: onDemand(async () => (await import('../setup/row-preview')).PreviewView),
  deposit: onDemand(async () => (await import('../tools/deposit-view')).DepositCheckView),
  settings: onDemand(async () => (await import('../settings/settings-view')).SettingsView),
  excelCheck: onDemand(async () => (await import('../tools/excel-check-view')).ExcelCheckView),
  diagnostics: onDemand(async () => (await import('../tools/diagnostics-view')).DiagnosticsView),
  gateway: onDemand(async () => (await import('../gateway/gateway-view')).GatewayView),
};

export function CurrentView({ view }: { readonly view: View }): ReactNode {
  const hasResults = usePaneState((state) => state.checked !== undefined);
  const Shown = view === 'findings' && !hasResults ? Welcome : VIEWS[view];
  return <Shown />;
}
