import { Button } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { usePane, usePaneState } from '../components/context';
import { FilePicker } from '../components/file-picker';
import { useLayout } from '../components/styles';
import { UpdateStatuses } from '../gateway/parts';
import { ANSWERS } from '../wording/answers';
import { importAnswers } from './import-answers';
import { ImportedFile } from './imported-file';

export function AnswersView(): ReactNode {
  const layout = useLayout();
  const { t, show } = usePane();
  const imported = usePaneState((state) => state.imported);
  const isServed = usePaneState(({ gateway }) => gateway !== undefined);
  return (
    <div className={layout.page}>
      <h2 className={layout.title}>{t(ANSWERS.title)}</h2>
      {isServed && <UpdateStatuses />}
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
      {imported.some((file) => 'outcome' in file) && (
        <Button className={layout.start} onClick={() => show('followUp')}>
          {t(ANSWERS.seeFollowUp)}
        </Button>
      )}
    </div>
  );
}
