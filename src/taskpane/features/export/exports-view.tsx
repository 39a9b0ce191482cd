import { Divider, mergeClasses } from '@fluentui/react-components';
import { useCallback, useMemo, type ReactNode } from 'react';
import type { Job } from '../../../base/job';
import { leavesByHand, type TrackedFile } from '../../../tracking/history/files';
import { wordingOf } from '../../kernel/failure';
import { ConfirmButton } from '../../ui/confirm-button';
import { useLoaded, usePane, useSlice } from '../../ui/context';
import { Disclosure } from '../../ui/disclosure';
import { MessageBox } from '../../ui/message';
import { PagedList } from '../../ui/paged-list';
import { useLayout } from '../../ui/styles';
import { loadHistory } from '../../workbook/history';
import { wired } from '../../workbook/wiring';
import { ExportResult } from './export-result';
import { FileCard } from './files/file-card';
import { lightenWorkbook } from './files/file-flows';
import { useObstacles } from './files/use-obstacles';
import { FILES } from './files/wording';
import { OtherWays } from './other-ways';
import { exporting } from './state';

/** Every file that this computer knows, whatever its workbook. */
export function ExportsView(): ReactNode {
  const layout = useLayout();
  const pane = usePane();
  const { t } = pane;
  const result = useSlice(exporting, (state) => state.result);
  const history = useSlice(wired, (state) => state.history);
  const { error } = useLoaded(useCallback((job: Job) => loadHistory(pane, job), [pane]));
  const problem = error ? wordingOf(error) : history?.unreadable?.wording;

  const files = history?.files;
  const { latest, waiting, settled } = useMemo(() => {
    const isWaiting = ({ stage }: TrackedFile): boolean => stage !== 'accepted' && stage !== 'refused';
    const latest =
      files?.filter((file) => result?.names.includes(file.name) && (isWaiting(file) || !leavesByHand(file))) ?? [];
    const others = files?.filter((file) => !latest.includes(file)).reverse() ?? [];
    return { latest, waiting: others.filter(isWaiting), settled: others.filter((file) => !isWaiting(file)) };
  }, [files, result]);
  return (
    <div className={layout.page}>
      {result && latest.length > 0 && <ExportResult result={result} files={latest} />}
      {latest.length > 0 && <Divider />}
      <OtherWays />
      {problem && <MessageBox intent="warning">{t(problem)}</MessageBox>}
      {history?.canLighten && (
        <ConfirmButton label={t(FILES.lighten)} hint={t(FILES.lightenHint)} flow={lightenWorkbook} />
      )}
      {!problem && files?.length === 0 && <p className={layout.text}>{t(FILES.none)}</p>}
      {waiting.length > 0 && (
        <>
          <h2 className={layout.title}>{t(FILES.waiting, { count: waiting.length })}</h2>
          {waiting.some(leavesByHand) && <p className={layout.hint}>{t(FILES.onlyOnce)}</p>}
          <Cards files={waiting} />
        </>
      )}
      {settled.length > 0 && (
        <Disclosure
          key={latest.length}
          label={t(FILES.title, { count: settled.length })}
          startsOpen={latest.length === 0}
        >
          <Cards files={settled} />
        </Disclosure>
      )}
    </div>
  );
}

function Cards({ files }: { readonly files: readonly TrackedFile[] }): ReactNode {
  const layout = useLayout();
  return (
    <PagedList items={files} page={10} className={mergeClasses(layout.plainList, layout.stack)}>
      {(file) => <Card key={file.name + file.stage} file={file} />}
    </PagedList>
  );
}

function Card({ file }: { readonly file: TrackedFile }): ReactNode {
  const obstacles = useObstacles(useMemo(() => [file], [file]));
  return <FileCard file={file} obstacles={obstacles.get(file.stamp)} />;
}
