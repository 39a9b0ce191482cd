import { ArrowSync16Regular } from '@fluentui/react-icons';
import type { ReactNode } from 'react';
import { usePane } from '../../components/context';
import { RunButton } from '../../components/run-button';
import { useLayout } from '../../components/styles';
import { TEAM } from '../wording/team';
import { updateStatuses } from './update';

export function UpdateButton(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  return (
    <RunButton
      flow={updateStatuses}
      appearance="primary"
      size="small"
      icon={<ArrowSync16Regular />}
      className={layout.start}
    >
      {t(TEAM.update)}
    </RunButton>
  );
}
