import { useEffect, useLayoutEffect, useRef, type ReactElement, type RefObject } from 'react';
import type { Language } from '../../src/base/wording';
import { KEY_ITEM } from '../../src/protocol/page';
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
  /** The user's key to the gateway, which the pane would otherwise ask for. */
  readonly gatewayKey: string;
}

/** The grid and the pane, side by side on one host. Give it a new key for a new host, or a new gateway. */
export function Desk({ host, language, gridRef, gatewayKey }: Props): ReactElement {
  const container = useRef<HTMLElement>(null);

  useLayoutEffect(() => {
    window.connectPane = (pane) => {
      installBridge(pane, host.profile, host);
      relayShortcuts(pane, host);
      pane.localStorage.setItem(KEY_ITEM, gatewayKey);
    };
    return relayShortcuts(window, host);
  }, [host, gatewayKey]);

  useEffect(() => {
    if (container.current === null) return undefined;
    const { unmount } = (gridRef.current = mountGrid(container.current, host, language));
    // Univer has a React root of its own, which cannot be unmounted while ours is rendering.
    return () => queueMicrotask(unmount);
  }, [host, language, gridRef]);

  return (
    <main className="desk">
      <section className="grid" ref={container} aria-label={TEXTS.grid[language]} />
      <iframe className="pane" src="taskpane.html" title={TEXTS.pane[language]} />
    </main>
  );
}
