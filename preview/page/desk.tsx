import { useEffect, useLayoutEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { translator, type Language } from '../../src/base/wording';
import { mountGrid, type MountedGrid } from '../grid/mount';
import { installBridge } from '../host/bridge';
import type { Host } from '../host/host';
import type { PaneWindow } from './pane-files';
import { relayShortcuts, Ribbon } from './ribbon';
import { TEXTS } from './texts';

declare global {
  interface Window {
    /** Called by the framed pane before office.js loads: see preview/app.ts. */
    connectPane?: (pane: PaneWindow) => void;
  }
}

interface Props {
  /** The grid and the pane start again with each new key. */
  readonly launch: { readonly key: number; readonly host: Host };
  readonly language: Language;
  /** Called before any script of the pane has run. */
  readonly onPane: (pane: PaneWindow) => void;
  /** Goes at the end of the toolbar. */
  readonly children: ReactNode;
}

/** The stand-in for Excel's window: a toolbar, the grid and the pane, on one host. */
export function Desk({ launch: { key, host }, language, onPane, children }: Props): ReactElement {
  const text = translator(language);
  const container = useRef<HTMLElement>(null);
  const grid = useRef<MountedGrid>(null);

  useLayoutEffect(() => {
    window.connectPane = (pane) => {
      installBridge(pane, host.profile, host);
      relayShortcuts(pane, host);
      onPane(pane);
    };
    return relayShortcuts(window, host);
  }, [host, onPane]);

  useEffect(() => {
    if (container.current === null) return undefined;
    const { unmount } = (grid.current = mountGrid(container.current, host, language));
    // Univer has a React root of its own, which cannot be unmounted while ours is rendering.
    return () => queueMicrotask(unmount);
  }, [host, language]);

  return (
    <main className="desk">
      <div className="bar tools">
        <Ribbon host={host} language={language} />
        <div role="group" aria-label={text(TEXTS.sort)} title={text(TEXTS.sort)}>
          <button onClick={() => grid.current?.sort(true)}>{text(TEXTS.ascending)}</button>
          <button onClick={() => grid.current?.sort(false)}>{text(TEXTS.descending)}</button>
        </div>
        <button onClick={() => grid.current?.strike()}>
          <s>{text(TEXTS.strike)}</s>
        </button>
        {children}
      </div>
      <section key={`grid ${key}`} className="grid" ref={container} aria-label={text(TEXTS.grid)} />
      <iframe key={`pane ${key}`} className="pane" src="taskpane.html" title={text(TEXTS.pane)} />
    </main>
  );
}
