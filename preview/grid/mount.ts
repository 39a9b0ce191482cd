import { IUndoRedoService } from '@univerjs/presets';
import type { Language } from '../../src/base/wording';
import { cellOf, oneCell, usedArea } from '../host/cells';
import type { Host } from '../host/host';
import type { Change } from '../host/session';
import { rangeOf } from './convert';
import { drawCells, drawChanges, drawLayout, drawSelection } from './draw';
import { relayCommand } from './relay';
import { showRuleColours } from './rule-colours';
import { startUniver } from './univer';

export interface MountedGrid {
  /** Sorts all that is under the first used row, by the selected column. */
  readonly sort: (ascending: boolean) => void;
  /** Strikes the selected cells through or, if the first one is already, takes that away. */
  readonly strike: () => void;
  readonly unmount: () => void;
}

/** Shows the host's workbook in a Univer grid, and keeps the two in step. */
export function mountGrid(container: HTMLElement, host: Host, language: Language): MountedGrid {
  const { workbook } = host;
  const { univer, api, book } = startUniver(container, workbook, language);
  showRuleColours(univer, workbook);

  // Each side's copy of a change would otherwise come back to the other as a new one.
  let copying = false;
  const copy = (work: () => void): void => {
    if (copying) return;
    copying = true;
    try {
      work();
    } finally {
      copying = false;
    }
  };
  // As in Excel, what the add-in writes cannot be undone, and takes the user's history with it.
  const forgetHistory = (): void => univer.__getInjector().get(IUndoRedoService).clearUndoRedo(book.getId());

  const pending: Change[] = [];
  const draw = (): void => {
    const changes = pending.splice(0);
    copy(() => drawChanges(api, book, workbook, changes));
    if (changes.some(({ kind }) => !['selection', 'activation', 'storage'].includes(kind))) forgetHistory();
  };
  const unsubscribe = host.subscribe((change) => {
    if (!copying && pending.push(change) === 1) queueMicrotask(draw);
  });

  container.setAttribute('aria-busy', 'true');
  api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
    if (stage !== api.Enum.LifecycleStages.Rendered) return;
    for (const grid of book.getSheets()) drawLayout(api, grid, host.sheet(grid.getSheetId()));
    drawSelection(book, workbook);
    forgetHistory();
    api.addEvent(api.Event.CommandExecuted, (command) => copy(() => relayCommand(book, host, command)));
    api.addEvent(api.Event.SheetEditStarted, ({ row, column }) => {
      host.conditions.editing = true;
      // Univer keeps a typed zero only if the cell itself has the Text format, not just its column.
      copy(() => drawCells(api, book, host.sheet(), oneCell(row + 1, column + 1)));
    });
    // The same goes for a pasted zero.
    api.addEvent(api.Event.BeforeClipboardPaste, ({ text = '' }) => {
      const { top, left } = host.sheet().selection;
      text.split('\n').forEach((line, index) => {
        const area = { ...oneCell(top + index, left), right: left + line.split('\t').length - 1 };
        copy(() => drawCells(api, book, host.sheet(), area));
      });
    });
    api.addEvent(api.Event.SheetEditEnded, () => (host.conditions.editing = false));
    container.setAttribute('aria-busy', 'false');
  });

  return {
    sort(ascending) {
      const used = usedArea(host.sheet(), true);
      const { left } = host.sheet().selection;
      if (!used || used.top === used.bottom || left < used.left || left > used.right) return;
      const rows = book.getActiveSheet().getRange(rangeOf({ ...used, top: used.top + 1 }));
      rows.sort({ column: left - used.left, ascending });
    },
    strike() {
      const { top, left } = host.sheet().selection;
      book.getActiveRange()?.setFontLine(cellOf(host.sheet(), top, left).look?.struck ? 'none' : 'line-through');
    },
    unmount() {
      unsubscribe();
      univer.dispose();
    },
  };
}
