import { Badge, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { DocumentTable16Regular } from '@fluentui/react-icons';
import { useMemo, type ReactNode } from 'react';
import { findingsReport } from '../../../export/findings-report';
import { valueLabel } from '../../../validation/guide/value-labels';
import { countByType, type Report } from '../../../validation/report';
import { usePane } from '../../ui/context';
import { MessageBox } from '../../ui/message';
import { RunButton } from '../../ui/run-button';
import { StatusIcon } from '../../ui/status-icon';
import { useLayout } from '../../ui/styles';
import { offerReport } from '../../kernel/offer-report';
import { describeCounts } from '../../workbook/wording/counts';
import { FINDINGS } from '../../workbook/wording/findings';
import { SHELL } from '../../kernel/wording/shell';

const useStyles = makeStyles({
  scope: { display: 'flex', alignItems: 'center', justifyContent: 'space-between', overflowWrap: 'anywhere' },
  report: { flexShrink: 0 },
  types: { gap: tokens.spacingHorizontalXS, ':empty': { display: 'none' } },
  type: { color: tokens.colorNeutralForeground2 },
});

interface Props {
  readonly report: Report;
  /** What was checked, in words. */
  readonly scope: string;
  /** How many errors from OMEGA are still to be dealt with. */
  readonly fromOmega?: number;
  /** What matters more than the count of each type. */
  readonly children?: ReactNode;
}

/** A report in figures. */
export function Summary({ report, scope, fromOmega = 0, children }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t } = usePane();
  const { errors, warnings, omitted, flux } = report;
  const types = useMemo(() => [...countByType(report.requests)], [report]);
  const labelOf = (type: string): string => (flux === 'OPRE' ? flux : type === '?' ? t(FINDINGS.unknownType) : type);
  return (
    <div className={layout.stack}>
      <div>
        <h2 className={mergeClasses(layout.title, layout.labelled)}>
          <StatusIcon
            large
            status={errors > 0 ? 'error' : fromOmega > 0 ? 'omega' : warnings > 0 ? 'warning' : 'success'}
          />
          {describeCounts(report, t, fromOmega)}
        </h2>
        <div className={styles.scope}>
          <p className={layout.hint}>{scope}</p>
          {errors + warnings > 0 && (
            <RunButton
              flow={(run) => offerReport(run, FINDINGS.reportName, findingsReport(report, run.language))}
              appearance="subtle"
              size="small"
              icon={<DocumentTable16Regular />}
              className={styles.report}
            >
              {t(SHELL.makeReport)}
            </RunButton>
          )}
        </div>
      </div>
      {children}
      <ul aria-label={t(FINDINGS.byType)} className={mergeClasses(layout.plainList, layout.row, styles.types)}>
        {types.map(([type, count]) => {
          const meaning = flux === 'DMAS' ? valueLabel('type', type) : undefined;
          return (
            <li key={type} title={meaning && t(meaning)}>
              <Badge appearance="tint" color="informative" shape="rounded" className={styles.type}>
                {t(FINDINGS.typeCount, { type: labelOf(type), count })}
              </Badge>
            </li>
          );
        })}
      </ul>
      {omitted > 0 && <MessageBox intent="info">{t(FINDINGS.capped, { count: omitted })}</MessageBox>}
    </div>
  );
}
