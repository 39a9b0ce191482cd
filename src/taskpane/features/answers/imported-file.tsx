import { Button, mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { describeOutcome, describeRequestAnswer, toneOf, type Outcome } from '../../../tracking/import/outcome';
import { usePane } from '../../ui/context';
import { Disclosure } from '../../ui/disclosure';
import { FileName } from '../../ui/file-name';
import { PagedList } from '../../ui/paged-list';
import { RowLink } from '../../ui/row-line';
import { StatusIcon } from '../../ui/status-icon';
import { useLayout } from '../../ui/styles';
import type { Revision } from '../../workbook/check';
import { ANSWERS } from './wording';
import { goToRow } from '../../workbook/go-to-row';
import type { Imported } from '../../workbook/replies';
import { FINDINGS } from '../../workbook/wording/findings';

const LISTS = ['troubles', 'gone', 'alike', 'foreign'] as const;

export function ImportedFile({ file }: { readonly file: Imported }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const tone = 'text' in file ? file.tone : toneOf(file.outcome);
  return (
    <div className={layout.card}>
      <h3 className={mergeClasses(layout.text, layout.labelled)}>
        <StatusIcon status={tone} label={t(ANSWERS[tone])} />
        <FileName name={file.name} />
      </h3>
      {'text' in file ? <p className={layout.text}>{file.text}</p> : <OutcomeDetails {...file} />}
    </div>
  );
}

function OutcomeDetails({ outcome, revision }: { readonly outcome: Outcome; readonly revision?: Revision }): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t, language, show } = pane;
  const { reply, troubles, copies } = outcome;
  return (
    <>
      {describeOutcome(outcome, language).map((line, index) => (
        <p key={index} className={layout.text}>
          {line}
        </p>
      ))}
      {copies.some(({ accepted }) => !accepted) && (
        <Button appearance="primary" onClick={() => show('exports')}>
          {t(ANSWERS.seeExports)}
        </Button>
      )}
      {reply.kind === 'CRKO' && troubles.some(({ row }) => row !== undefined) && (
        <Button appearance="primary" onClick={() => show('findings')}>
          {t(FINDINGS.seeOmega)}
        </Button>
      )}
      {LISTS.filter((list) => outcome[list].length > 0).map((list) => (
        <Disclosure
          key={list}
          label={t(ANSWERS[list], { count: outcome[list].length })}
          startsOpen={list === 'troubles'}
        >
          <PagedList items={outcome[list]} className={mergeClasses(layout.hint, layout.bullets)}>
            {({ row, ...answer }) =>
              row === undefined ? (
                describeRequestAnswer(answer, language)
              ) : (
                <>
                  <RowLink row={row} onSelect={() => revision && goToRow(pane, revision, row)} />,{' '}
                  {describeRequestAnswer({ ...answer, line: undefined }, language)}
                </>
              )
            }
          </PagedList>
        </Disclosure>
      ))}
    </>
  );
}
