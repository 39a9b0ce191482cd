import { makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { formatNumber } from '../../../base/wording';
import { STATES } from '../../../sheet/result-columns/state-columns';
import { STAGE_NAMES, type Stage } from '../../../tracking/stages';
import { usePane } from '../../ui/context';
import { FOLLOW_UP } from './wording';

const useStyles = makeStyles({
  chart: { ...typographyStyles.caption1, width: '100%', borderCollapse: 'collapse' },
  name: { padding: '2px 0', fontWeight: tokens.fontWeightRegular, textAlign: 'start', whiteSpace: 'nowrap' },
  count: {
    padding: `0 ${tokens.spacingHorizontalS}`,
    textAlign: 'end',
    whiteSpace: 'nowrap',
    fontWeight: tokens.fontWeightSemibold,
    fontVariantNumeric: 'tabular-nums',
  },
  track: { width: '100%', padding: 0 },
  // A border and not a background, which a high-contrast theme would remove.
  bar: { minWidth: '3px', borderTop: '12px solid', borderRadius: tokens.borderRadiusSmall },
  plain: { color: tokens.colorNeutralStrokeAccessible },
  waiting: { color: tokens.colorBrandForeground1 },
  good: { color: tokens.colorStatusSuccessForeground1 },
  attention: { color: tokens.colorStatusWarningForeground1 },
  bad: { color: tokens.colorStatusDangerForeground1 },
});

/** One bar for each stage that has requests. Each has its name and its count, so colour only repeats them. */
export function StageChart({ counts }: { readonly counts: Readonly<Record<Stage, number>> }): ReactNode {
  const styles = useStyles();
  const { t, language } = usePane();
  const most = Math.max(...Object.values(counts));
  return (
    <table aria-label={t(FOLLOW_UP.chart)} className={styles.chart}>
      <tbody>
        {STAGE_NAMES.filter((stage) => counts[stage] > 0).map((stage) => (
          <tr key={stage}>
            <th scope="row" className={styles.name}>
              {stage === 'new' ? t(FOLLOW_UP.notSent) : STATES[stage][language]}
            </th>
            <td className={styles.count}>{formatNumber(counts[stage], language)}</td>
            <td aria-hidden className={styles.track}>
              <div
                className={mergeClasses(styles.bar, styles[STATES[stage].tone])}
                style={{ width: `${(100 * counts[stage]) / most}%` }}
              />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
