import { useEffect } from 'react';
import { takeFiles } from './commands';
import { FAILURES } from '../kernel/wording/failures';
import { usePane } from '../ui/context';
import { addNotice, isBusy } from '../kernel/screen';

/** Takes files dropped anywhere on the pane, which the browser would otherwise open in its place. */
export function useDroppedFiles(): void {
  const pane = usePane();
  useEffect(() => {
    const allow = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
    };
    const drop = (event: DragEvent): void => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length === 0) return;
      event.preventDefault();
      if (isBusy(pane)) addNotice(pane, { intent: 'warning', text: pane.t(FAILURES.busy) });
      else void pane.run(takeFiles(files));
    };
    window.addEventListener('dragover', allow);
    window.addEventListener('drop', drop);
    return () => {
      window.removeEventListener('dragover', allow);
      window.removeEventListener('drop', drop);
    };
  }, [pane]);
}
