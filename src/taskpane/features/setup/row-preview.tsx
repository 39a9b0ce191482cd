import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { ChevronLeft20Regular, ChevronRight20Regular } from '@fluentui/react-icons';
import { useState, type ReactNode } from 'react';
import { activeCell } from '../../../excel/host/selection';
import { columnLetters } from '../../../sheet/address';
import { leavingFields, showValue, type LeavingField } from '../../../sheet/preset/what-leaves';
import type { Reading } from '../../../sheet/reading';
import type { Request } from '../../../validation/request';
import { usePane, useSlice } from '../../ui/context';
import { Loaded } from '../../ui/loaded';
import { useLayout } from '../../ui/styles';
import { peekSheet } from '../../workbook/peek';
import type { Pane } from '../../kernel/pane';
import { fieldLabel } from './choices';
import { SETUP } from './wording';
import { check } from '../../workbook/check';

const useStyles = makeStyles({
  top: { display: 'flex', alignItems: 'center', '& > :first-child': { flexGrow: 1 } },
  table: {
    width: '100%',
    tableLayout: 'fixed',
    borderCollapse: 'collapse',
    '& th, & td': {
      padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalXS} ${tokens.spacingVerticalXS} 0`,
      borderBottom: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke3}`,
      fontWeight: tokens.fontWeightRegular,
      textAlign: 'start',
      verticalAlign: 'top',
      overflowWrap: 'anywhere',
    },
    '& td': { fontWeight: tokens.fontWeightSemibold },
  },
});

interface Props {
  readonly requests: readonly Request[];
  readonly reading: Reading;
}

/** Requests as OMEGA will get them, one at a time: each field that is filled, with its source. */
export function RowPreviews({ requests, reading }: Props): ReactNode {
  const styles = useStyles();
  const layout = useLayout();
  const { t, language } = usePane();
  const [at, setAt] = useState(0);
  const request = requests[at];
  if (request === undefined) return <p className={layout.text}>{t(SETUP.selectRow)}</p>;
  const title = t(SETUP.rowAsSent, { row: String(request.row) });
  const ignored = reading.columns.filter(({ use }) => use === 'ignored');
  const sourceOf = ({ source }: LeavingField): string => {
    if (source === undefined) return t(SETUP.fromFixed);
    const letters = columnLetters(source.column);
    return source.title ? t(SETUP.fromTitled, { letters, title: source.title }) : t(SETUP.fromColumn, { letters });
  };
  const arrow = (to: number, label: string, Icon: typeof ChevronLeft20Regular): ReactNode => (
    <Button
      appearance="subtle"
      icon={<Icon />}
      aria-label={label}
      disabledFocusable={!requests[to]}
      onClick={() => setAt(to)}
    />
  );
  return (
    <section className={layout.stack}>
      <div className={styles.top}>
        <p className={layout.heading} aria-live="polite">
          {title}
        </p>
        {requests.length > 1 && arrow(at - 1, t(SETUP.previousRow), ChevronLeft20Regular)}
        {requests.length > 1 && arrow(at + 1, t(SETUP.nextRow), ChevronRight20Regular)}
      </div>
      {ignored.length > 0 && (
        <p className={layout.hint}>
          {t(SETUP.notSent, {
            titles: ignored.map((column) => column.title || columnLetters(column.column)).join(', '),
          })}
        </p>
      )}
      <table className={styles.table} aria-label={title}>
        <thead>
          <tr className={layout.hint}>
            <th scope="col">{t(SETUP.field)}</th>
            <th scope="col">{t(SETUP.value)}</th>
          </tr>
        </thead>
        <tbody>
          {leavingFields(request, reading).map((field) => (
            <tr key={field.field}>
              <th scope="row">
                {fieldLabel(field.name, t)}
                <p className={layout.hint}>{sourceOf(field)}</p>
              </th>
              <td>{showValue(field.name, field.value, language)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** Follows the selected row. */
export function PreviewView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const key = useSlice(
    check,
    ({ place, sheetEdits }) => place && `${place.sheetId} ${place.row} ${sheetEdits[place.sheetId]?.length}`,
  );
  return (
    <Loaded key={key} load={selectedRequest}>
      {(found) => (found ? <RowPreviews {...found} /> : <p className={layout.text}>{t(SETUP.selectRow)}</p>)}
    </Loaded>
  );
}

/** Above the first request, as on the titles, it is the first that is shown. */
async function selectedRequest(pane: Pane): Promise<Props | undefined> {
  const place = await activeCell();
  const { content } = await peekSheet(pane, place.sheetId, place.row);
  const row = Math.max(place.row, content?.requests[0]?.row ?? 0);
  return content && { reading: content.reading, requests: content.requests.filter((request) => request.row === row) };
}
