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
  const files = imported.map((file, index) => <ImportedFile key={index} file={file} />);
  return (
    <div className={layout.page}>
      <h2 className={layout.title}>{t(ANSWERS.title)}</h2>
      {/* With a gateway, answers seldom come as files: they go before the place to drop one. */}
      {isServed && files}
      {isServed && <UpdateStatuses />}
      <FilePicker
        hint={t(ANSWERS.hint)}
        label={t(ANSWERS.choose)}
        accept=".zip,.csv,.json"
        multiple
        flowFor={(files) => (run) => importAnswers(run, files)}
      />
      {!isServed && files}
      {imported.some((file) => 'outcome' in file) && (
        <Button className={layout.start} onClick={() => show('followUp')}>
          {t(ANSWERS.seeFollowUp)}
        </Button>
      )}
    </div>
  );
}
