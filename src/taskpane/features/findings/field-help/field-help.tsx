import { Badge, Button, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ChevronDown16Regular, ChevronUp16Regular } from '@fluentui/react-icons';
import { useId, type ReactNode } from 'react';
import { cellAddress } from '../../../../sheet/address';
import { usePane, useSlice } from '../../../ui/context';
import { StatusIcon } from '../../../ui/status-icon';
import { GUTTER, useLayout } from '../../../ui/styles';
import { levelOf, messageOf, statusOf } from '../items';
import { FIELD_HELP } from './wording';
import { FINDINGS } from '../../../workbook/wording/findings';
import { useSelectedCell } from './use-selected-cell';
import { findings, useSelectedItem } from '../state';

const useStyles = makeStyles({
  help: {
    display: 'flex',
    flexDirection: 'column',
    minHeight: 0,
    backgroundColor: tokens.colorNeutralBackground2,
    borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke1}`,
  },
  bar: {
    flexShrink: 0,
    width: '100%',
    columnGap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalSNudge} ${GUTTER}`,
    textAlign: 'start',
  },
  label: { flexGrow: 1, color: tokens.colorNeutralForeground1 },
  fixed: { flexShrink: 0 },
  body: {
    display: 'grid',
    rowGap: tokens.spacingVerticalXS,
    minHeight: 0,
    padding: `0 ${GUTTER} ${tokens.spacingVerticalS}`,
    overflowY: 'auto',
  },
  values: { display: 'flex', flexWrap: 'wrap', columnGap: tokens.spacingHorizontalL },
  item: { alignItems: 'flex-start' },
});

/** The selected cell's field, as the row's type uses it, and the cell's findings. */
export function FieldHelp(): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const pane = usePane();
  const { t, language } = pane;
  const folded = useSlice(findings, (state) => state.isHelpFolded);
  const listed = useSelectedItem();
  const labelId = useId();
  const selected = useSelectedCell();
  if (!selected) return null;
  const { place, help, items } = selected;
  const { number, type, presence } = help;
  return (
    <section aria-label={t(FIELD_HELP.region)} className={styles.help}>
      <Button
        appearance="transparent"
        shape="square"
        className={styles.bar}
        aria-expanded={!folded}
        onClick={() => findings(pane).set({ isHelpFolded: !folded })}
      >
        <span id={labelId} className={styles.label}>
          {cellAddress(place)} · {help.label}
        </span>
        {presence && (
          <Badge appearance="outline" color="important" className={styles.fixed}>
            {t(FIELD_HELP[presence])}
          </Badge>
        )}
        {folded ? <ChevronUp16Regular className={styles.fixed} /> : <ChevronDown16Regular className={styles.fixed} />}
      </Button>
      {!folded && (
        <div role="group" aria-labelledby={labelId} tabIndex={0} className={mergeClasses(layout.hint, styles.body)}>
          <p className={layout.text}>{help.meaning}</p>
          <p className={layout.text}>
            {type ? t(FIELD_HELP.numberInType, { number, type }) : t(FIELD_HELP.number, { number })} · {help.form}
          </p>
          {help.values.length > 0 && (
            <ul aria-label={t(FIELD_HELP.values)} className={mergeClasses(layout.plainList, styles.values)}>
              {help.values.map(({ value, label }) => (
                <li key={value}>
                  <strong>{value}</strong> {label}
                </li>
              ))}
            </ul>
          )}
          {!presence && <p className={layout.text}>{t(FIELD_HELP.noType)}</p>}
          {items
            .filter((item) => item !== listed)
            .map((item, index) => (
              <p key={index} className={mergeClasses(layout.text, layout.labelled, styles.item)}>
                <StatusIcon status={statusOf(item)} label={t(FINDINGS[levelOf(item)])} />
                {messageOf(item, language)}
              </p>
            ))}
        </div>
      )}
    </section>
  );
}
