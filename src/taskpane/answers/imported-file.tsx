import { Button, mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { describeOutcome, describeRequestAnswer, toneOf, type Outcome } from '../../tracking/import/outcome';
import { usePane } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { FileName } from '../components/file-name';
import { PagedList } from '../components/paged-list';
import { RowLink } from '../components/request-line';
import { StatusIcon } from '../components/status-icon';
import { useLayout } from '../components/styles';
import type { Imported, Revision } from '../state/state';
import { ANSWERS } from '../wording/answers';

const LISTS = ['troubles', 'gone', 'alike', 'foreign'] as const;

export function ImportedFile({ file }: { readonly file: Imported }): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const tone = 'problem' in file ? 'error' : toneOf(file.outcome);
  return (
    <div className={layout.card}>
      <h3 className={mergeClasses(layout.text, layout.labelled)}>
        <StatusIcon status={tone} label={t(ANSWERS[tone])} />
        <FileName name={file.name} />
      </h3>
      {'problem' in file ? <p className={layout.text}>{file.problem}</p> : <OutcomeDetails {...file} />}
    </div>
  );
}

export function OutcomeDetails({
  outcome,
  revision,
}: {
  readonly outcome: Outcome;
  readonly revision: Revision;
}): ReactNode {
  const layout = useLayout();
  const { t, language, show } = usePane();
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
          {t(ANSWERS.seeErrors)}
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
                  <RowLink revision={revision} row={row} />,{' '}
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
