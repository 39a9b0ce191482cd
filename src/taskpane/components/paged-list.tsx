import { Button } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { SHELL } from '../wording/shell';
import { usePane } from './context';
import { useLayout } from './styles';

const PAGE = 50;

interface Props<Item> {
  readonly items: readonly Item[];
  readonly className: string;
  readonly children: (item: Item) => ReactNode;
}

/** A list that may be very long, and is seldom read to its end. */
export function PagedList<Item>({ items, className, children }: Props<Item>): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const [shown, setShown] = useState(PAGE);
  const left = items.length - shown;
  return (
    <>
      <ul className={className}>
        {items.slice(0, shown).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {left > 0 && (
        <Button size="small" className={layout.start} onClick={() => setShown(shown + PAGE)}>
          {t(left > PAGE ? SHELL.showSomeMore : SHELL.showMore, { count: Math.min(left, PAGE), left })}
        </Button>
      )}
    </>
  );
}
