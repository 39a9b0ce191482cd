import { useEffect } from 'react';
import { takeFiles } from '../flows/on-demand';
import { FAILURES } from '../wording/failures';
import { usePane } from '../components/context';

/** Takes files dropped anywhere on the pane, which the browser would otherwise open in its place. */
export function useDroppedFiles(): void {
  const { store, run, t } = usePane();
  useEffect(() => {
    const allow = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    };
    const drop = (event: DragEvent): void => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0) return;
      event.preventDefault();
      const { running, notices } = store.get();
      if (running) store.set({ notices: [...notices, { intent: 'warning', text: t(FAILURES.busy) }] });
      else void run(takeFiles(files));
    };
    window.addEventListener('dragover', allow);
    window.addEventListener('drop', drop);
    return () => {
      window.removeEventListener('dragover', allow);
      window.removeEventListener('drop', drop);
    };
  }, [store, run, t]);
}
