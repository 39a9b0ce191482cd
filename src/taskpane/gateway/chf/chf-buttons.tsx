import type { ReactNode } from 'react';
import { usePane } from '../../components/context';
import { RunButton } from '../../components/run-button';
import { useLayout } from '../../components/styles';
import { CHF } from '../wording/chf';
import { reviewChf } from './run';

export function ChfButtons(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  return (
    <div role="group" aria-label={t(CHF.service)} className={layout.row}>
      <span aria-hidden className={layout.hint}>
        {t(CHF.label)}
      </span>
      {(['check', 'create'] as const).map((goal) => (
        <RunButton key={goal} size="small" flow={(run) => reviewChf(run, goal)}>
          {t(CHF[goal])}
        </RunButton>
      ))}
    </div>
  );
}
