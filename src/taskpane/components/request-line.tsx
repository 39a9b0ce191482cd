import { Link, makeStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { selectCell } from '../../excel/host/selection';
import { F } from '../../validation/guide/fields';
import { valueOf, type Request } from '../../validation/request';
import { editedSince } from '../state/revision';
import type { Revision } from '../state/state';
import { FINDINGS } from '../wording/findings';
import { usePane, usePaneState } from './context';
import { useLayout } from './styles';

const useStyles = makeStyles({ link: { fontSize: 'inherit' } });

interface Props {
  /** The sheet as it was when the row had that number. */
  readonly revision: Revision;
  readonly row: number;
}

/** `Row 12`, which selects that row until the sheet's rows move. */
export function RowLink({ revision, row }: Props): ReactNode {
  const styles = useStyles();
  const { store, t, fail } = usePane();
  const hasMoved = usePaneState((state) => editedSince(state, revision) === undefined);
  const select = (): void => {
    store.set({ linkedRow: row });
    selectCell(revision.sheetId, row).catch(fail);
  };
  return (
    <Link inline className={styles.link} disabled={hasMoved} onClick={select}>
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
