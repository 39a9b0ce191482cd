import { Fragment, type ReactNode } from 'react';
import { useLayout } from './styles';

/** A file's name, which wraps between its parts rather than inside one. */
export function FileName({ name, id }: { readonly name: string; readonly id?: string }): ReactNode {
  const layout = useLayout();
  return (
    <span id={id} className={layout.code}>
      {name.split('_').map((part, index) => (
        <Fragment key={index}>
          {index > 0 && '_'}
          <wbr />
          {part}
        </Fragment>
      ))}
    </span>
  );
}
