import { Link, makeStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { F } from '../../validation/guide/fields';
import { valueOf, type Request } from '../../validation/request';
import { goToRow } from '../findings/go-to-row';
import type { Revision } from '../state/state';
import { FINDINGS } from '../wording/findings';
import { usePane } from './context';
import { useLayout } from './styles';

const useStyles = makeStyles({ link: { fontSize: 'inherit' } });

interface Props {
  /** The sheet as it was when the row had that number. */
  readonly revision: Revision;
  readonly row: number;
}

/** `Row 12`, which selects what that row held, wherever it now stands. */
export function RowLink({ revision, row }: Props): ReactNode {
  const styles = useStyles();
  const pane = usePane();
  const { t } = pane;
  return (
    <Link inline className={styles.link} onClick={() => void goToRow(pane, revision, row)}>
      {t(FINDINGS.row, { row: String(row) })}
    </Link>
  );
}

interface LineProps {
  readonly revision: Revision;
  readonly request: Request;
  readonly children: ReactNode;
}

/** A request in a list: its row, type and PCE, then what there is to say of it. */
export function RequestLine({ revision, request, children }: LineProps): ReactNode {
  const layout = useLayout();
  const names = [request.layout.type, valueOf(request, F.pce)].filter(Boolean);
  return (
    <>
      <p className={layout.text}>
        <RowLink revision={revision} row={request.row} /> {names.map((name) => `· ${name}`).join(' ')}
      </p>
      <p className={layout.hint}>{children}</p>
    </>
  );
}
