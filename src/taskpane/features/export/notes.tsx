import { mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { isInWinterTruce } from '../../../base/calendar';
import { usePane } from '../../ui/context';
import { Disclosure } from '../../ui/disclosure';
import { MessageBox } from '../../ui/message';
import { PagedList } from '../../ui/paged-list';
import { RowLink } from '../../ui/row-line';
import { StatusIcon } from '../../ui/status-icon';
import { useLayout } from '../../ui/styles';
import type { Revision } from '../../workbook/check';
import type { Note } from '../../workbook/destination';
import { goToRow } from '../../workbook/go-to-row';
import { EXPORT } from '../../workbook/wording/export';

/** `revision` is the sheet as it was when the notes' rows had their numbers. */
export function Notes({ notes, revision }: { notes: readonly Note[]; revision: Revision }): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  return notes.map(({ intent, title, text, items, isOpen }) => {
    const key = title ?? text;
    if (items) {
      return (
        <Disclosure key={key} label={title ?? ''} startsOpen={isOpen ?? intent !== undefined}>
          <PagedList items={items} className={mergeClasses(layout.hint, layout.bullets)}>
            {(item) => (
              <>
                <RowLink row={item.row} onSelect={(row) => goToRow(pane, revision, row)} /> {item.text}
              </>
            )}
          </PagedList>
        </Disclosure>
      );
    }
    if (intent)
      return (
        <MessageBox key={key} intent={intent} title={title}>
          {text}
        </MessageBox>
      );
    return (
      <p key={key} className={title ? layout.heading : layout.hint}>
        {key}
      </p>
    );
  });
}

/** A reminder of the law, not a finding: nothing in a row says that it is a main residence. */
export function WinterNote({ cutOffs, days }: { cutOffs: number; days: readonly string[] }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  if (cutOffs === 0 || !days.some(isInWinterTruce)) return null;
  return (
    <p className={mergeClasses(layout.hint, layout.labelled)}>
      <StatusIcon status="info" />
      {t(EXPORT.winter)}
    </p>
  );
}
