import { Button } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { usePane, useSlice } from '../../ui/context';
import { FilePicker } from '../../ui/file-picker';
import { useLayout } from '../../ui/styles';
import { replies } from '../../workbook/replies';
import { importAnswers } from './import-answers';
import { ImportedFile } from './imported-file';
import { ANSWERS } from './wording';

export function AnswersView(): ReactNode {
  const layout = useLayout();
  const { t, show } = usePane();
  const imported = useSlice(replies, (state) => state.imported);
  return (
    <div className={layout.page}>
      <h2 className={layout.title}>{t(ANSWERS.title)}</h2>
      {imported.map((file, index) => (
        <ImportedFile key={index} file={file} />
      ))}
      {imported.some((file) => 'outcome' in file) && (
        <Button className={layout.start} onClick={() => show('followUp')}>
          {t(ANSWERS.seeFollowUp)}
        </Button>
      )}
      <FilePicker
        hint={t(ANSWERS.hint)}
        label={t(ANSWERS.choose)}
        accept=".zip,.csv,.json"
        multiple
        flowFor={(files) => (run) => importAnswers(run, files)}
      />
    </div>
  );
}
