import { Divider, mergeClasses } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { usePane, usePaneState } from '../components/context';
import { Disclosure } from '../components/disclosure';
import { FilePicker } from '../components/file-picker';
import { PagedList } from '../components/paged-list';
import { useLayout } from '../components/styles';
import { importAnswers } from './import-answers';
import { currentCheck } from '../state/revision';
import { ANSWERS } from '../wording/answers';
import { ImportedFile } from './imported-file';
import { PastExports } from '../export/past-exports';

export function AnswersView(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  const imported = usePaneState((state) => state.imported);
  return (
    <div className={layout.page}>
      <h2 className={layout.title}>{t(ANSWERS.title)}</h2>
      <FilePicker
        hint={t(ANSWERS.hint)}
        label={t(ANSWERS.choose)}
        accept=".zip,.csv,.json"
        multiple
        flowFor={(files) => (run) => importAnswers(run, files)}
      />
      {imported.map((file, index) => (
        <ImportedFile key={index} file={file} />
      ))}
      <RowAnswers />
      <Divider />
      <h2 className={layout.title}>{t(ANSWERS.exports)}</h2>
      <PastExports />
    </div>
  );
}

function RowAnswers(): ReactNode {
  const layout = useLayout();
  const { t } = usePane();
  // Row numbers would mislead once the sheet has been sorted; its own column is always right.
  const checked = usePaneState(currentCheck);
  if (!checked?.omega.answers.length) return null;
  const { answers } = checked.omega;
  return (
    <Disclosure label={t(ANSWERS.onRows, { name: checked.sheet.name, count: answers.length })}>
      <PagedList items={answers} className={mergeClasses(layout.hint, layout.bullets)}>
        {({ row, summary, outdated }) =>
          t(ANSWERS.rowAnswer, { row: String(row), summary: outdated ? t(ANSWERS.otherRequest, { summary }) : summary })
        }
      </PagedList>
    </Disclosure>
  );
}
