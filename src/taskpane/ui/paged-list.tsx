import { Button } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { SHELL } from '../kernel/wording/shell';
import { usePane } from './context';
import { useLayout } from './styles';

interface Props<Item> {
  readonly items: readonly Item[];
  readonly className: string;
  /** How many are shown at first, and with each click. */
  readonly page?: number;
  readonly children: (item: Item) => ReactNode;
}

/** A list that may be very long, and is seldom read to its end. */
export function PagedList<Item>({ items, className, page = 50, children }: Props<Item>): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [shown, setShown] = useState(page);
  const left = items.length - shown;
  return (
    <>
      <ul className={className}>
        {items.slice(0, shown).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {left > 0 && (
        <Button size="small" className={layout.start} onClick={() => setShown(shown + page)}>
          {t(left > page ? SHELL.showSomeMore : SHELL.showMore, { count: Math.min(left, page), left })}
        </Button>
      )}
    </>
  );
}
