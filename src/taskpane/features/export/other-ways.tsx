import type { ReactNode } from 'react';
import { SHELL } from '../../kernel/wording/shell';
import { usePane, useSlice } from '../../ui/context';
import { RunButton } from '../../ui/run-button';
import { useLayout } from '../../ui/styles';
import { check } from '../../workbook/check';
import { wired } from '../../workbook/wiring';
import { EXPORT } from '../../workbook/wording/export';
import { exportSheet, reviewSheet } from './export';

/** The ways out that the main button does not take. */
export function OtherWays(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [main] = useSlice(wired, (state) => state.offered);
  return (
    <>
      <div className={layout.row}>
        <RunButton size="small" flow={(run) => reviewSheet(run, main)}>
          {t(EXPORT.chooseRows)}
        </RunButton>
        {main !== 'ftp' && (
          <RunButton size="small" flow={(run) => exportSheet(run, 'ftp')}>
            {t(SHELL.exportFtp)}
          </RunButton>
        )}
        <RunButton size="small" flow={(run) => exportSheet(run, 'portal')}>
          {t(EXPORT.exportPortal)}
        </RunButton>
      </div>
      <ChfButtons />
    </>
  );
}

/** Only for a user who has the web service, and a sheet with CHF rows that could go. */
export function ChfButtons(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const isOffered = useSlice(wired, ({ offered }) => offered.includes('chfCreate'));
  const rows = useSlice(check, ({ checked }) => checked?.tracked.rows);
  if (!isOffered || !rows?.some(({ request, decision }) => request.layout.type === 'CHF' && decision !== 'stays'))
    return null;
  return (
    <div role="group" aria-label={t(EXPORT.chfService)} className={layout.row}>
      <span aria-hidden className={layout.hint}>
        {t(EXPORT.chfLabel)}
      </span>
      {(['chfCheck', 'chfCreate'] as const).map((name) => (
        <RunButton key={name} size="small" flow={(run) => reviewSheet(run, name)}>
          {t(EXPORT[name])}
        </RunButton>
      ))}
    </div>
  );
}
