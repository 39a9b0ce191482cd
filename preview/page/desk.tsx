import { useEffect, useLayoutEffect, useRef, type ReactElement, type RefObject } from 'react';
import type { Language } from '../../src/base/wording';
import { mountGrid, type MountedGrid } from '../grid/mount';
import { installBridge } from '../host/bridge';
import type { Host } from '../host/host';
import { relayShortcuts } from './ribbon';
import { TEXTS } from './texts';

declare global {
  interface Window {
    /** Called by the framed pane before office.js loads: see preview/app.ts. */
    connectPane?: (pane: Window) => void;
  }
}

interface Props {
  readonly host: Host;
  readonly language: Language;
  /** Set to the grid once it is shown. */
  readonly gridRef: RefObject<MountedGrid | null>;
  /** The user saved a deposit ZIP from the pane. */
  readonly onExport: (zip: File) => void;
}

/** The grid and the pane, side by side on one host. Give it a new key for a new host. */
export function Desk({ host, language, gridRef, onExport }: Props): ReactElement {
  const container = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    window.connectPane = (pane) => {
      installBridge(pane, host.profile, host);
      relayShortcuts(pane, host);
      pane.addEventListener('click', (event) => void savedZip(event).then((zip) => zip && onExport(zip)), true);
    };
    return relayShortcuts(window, host);
  }, [host, onExport]);

  useEffect(() => {
    if (container.current === null) return undefined;
    const { unmount } = (gridRef.current = mountGrid(container.current, host, language));
    // Univer has a React root of its own, which cannot be unmounted while ours is rendering.
    return () => queueMicrotask(unmount);
  }, [host, language, gridRef]);

  return (
    <main className="desk">
      <section className="grid" ref={container} aria-label={TEXTS.grid[language]} />
      <iframe className="pane" src="pane/taskpane.html" title={TEXTS.pane[language]} />
    </main>
  );
}

async function savedZip({ target }: MouseEvent): Promise<File | undefined> {
  const link = (target as Element).closest<HTMLAnchorElement>('a[download$=".zip" i]');
  return link ? new File([await (await fetch(link.href)).blob()], link.download) : undefined;
}
