import { Link, makeStyles } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { SHELL } from '../kernel/wording/shell';
import { usePane } from './context';
import { useLayout } from './styles';

const useStyles = makeStyles({ link: { fontSize: 'inherit' } });

interface Props {
  readonly row?: number;
  readonly onSelect: (row: number) => unknown;
}

/** `Row 12`, as a link. */
export function RowLink({ row, onSelect }: Props): ReactNode {
  const styles = useStyles();
  const { t } = usePane();
  if (row === undefined) return null;
  return (
    <Link inline className={styles.link} onClick={() => void onSelect(row)}>
      {t(SHELL.row, { row: String(row) })}
    </Link>
  );
}

/** An item of a list: its row if it has one and the words that name it, then what there is to say of it. */
export function RowLine({
  names,
  children,
  ...link
}: Props & { names: readonly (string | undefined)[]; children: ReactNode }): ReactNode {
  const layout = useLayout();
  return (
    <>
      <p className={layout.text}>
        <RowLink {...link} />
        {link.row !== undefined && ' · '}
        {names.filter(Boolean).join(' · ')}
      </p>
      <p className={layout.hint}>{children}</p>
    </>
  );
}
