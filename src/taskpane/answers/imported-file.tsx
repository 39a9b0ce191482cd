import { Button, mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { describeOutcome, describeUnplaced } from '../../tracking/answers/describe-outcome';
import type { Outcome } from '../../tracking/answers/outcome';
import { usePane } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { FileName } from '../components/file-name';
import { PagedList } from '../components/paged-list';
import { StatusIcon, type Status } from '../components/status-icon';
import { useLayout } from '../components/styles';
import type { Imported } from '../state/state';
import { ANSWERS } from '../wording/answers';

const UNPLACED = ['gone', 'indistinguishable', 'blocked', 'foreign'] as const;

function statusOf(file: Imported): Status {
  if ('problem' in file) return 'error';
  const { verdict, reply, gone, indistinguishable, blocked } = file.outcome;
  if (verdict !== 'imported' && verdict !== 'alreadyImported') return 'error';
  if (reply.kind === 'CRKO') return 'omega';
  return gone.length + indistinguishable.length + blocked.length > 0 ? 'warning' : 'success';
}

export function ImportedFile({ file }: { readonly file: Imported }): ReactNode {
  const layout = useLayout();
  return (
    <div className={layout.card}>
      <h3 className={mergeClasses(layout.text, layout.labelled)}>
        <StatusIcon status={statusOf(file)} />
        <FileName name={file.name} />
      </h3>
      {'problem' in file ? <p className={layout.text}>{file.problem}</p> : <OutcomeDetails outcome={file.outcome} />}
    </div>
  );
}

function OutcomeDetails({ outcome }: { readonly outcome: Outcome }): ReactNode {
  const layout = useLayout();
  const { t, language, show } = usePane();
  const { reply, placed, fileErrors } = outcome;
  return (
    <>
      {describeOutcome(outcome, language).map((line, index) => (
        <p key={index} className={layout.text}>
          {line}
        </p>
      ))}
      {reply.kind === 'CRKO' && placed > 0 && reply.errors.length > fileErrors.length && (
        <Button appearance="primary" onClick={() => show('findings')}>
          {t(ANSWERS.seeErrors)}
        </Button>
      )}
      {UNPLACED.filter((list) => outcome[list].length > 0).map((list) => (
        <Disclosure key={list} label={t(ANSWERS[list], { count: outcome[list].length })}>
          <PagedList items={outcome[list]} className={mergeClasses(layout.hint, layout.bullets)}>
            {(unplaced) => describeUnplaced(unplaced, language)}
          </PagedList>
        </Disclosure>
      ))}
    </>
  );
}
