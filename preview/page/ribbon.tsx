import type { ReactElement } from 'react';
import keyboard from '../../assets/shortcuts.json';
import type { Language } from '../../src/base/wording';
import { ACTIONS } from '../../src/excel/host/ribbon';
import type { Host } from '../host/host';
import { TEXTS } from './texts';

/** The add-in's buttons on Excel's ribbon. */
export function Ribbon({ host, language }: { readonly host: Host; readonly language: Language }): ReactElement {
  return (
    <div role="group" className="ribbon" aria-label={TEXTS.ribbon[language]}>
      {(['validate', 'export'] as const).map((command) => (
        <button
          key={command}
          title={keyboard.shortcuts.find(({ action }) => action === ACTIONS[command])?.key.default}
          onClick={() => host.user.command(ACTIONS[command])}
        >
          <img src={`assets/${command}-80.png`} width={20} height={20} alt="" />
          {TEXTS[command][language]}
        </button>
      ))}
    </div>
  );
}

/** Passes the add-in's shortcuts from a window to the host, until the returned function is called. */
export function relayShortcuts(from: Window, host: Host): () => void {
  const relay = (event: KeyboardEvent): void => {
    const held = [event.ctrlKey && 'Ctrl', event.altKey && 'Alt', event.shiftKey && 'Shift'].filter(Boolean);
    const keys = [...held, event.code.replace(/^Key/, '')].join('+');
    const shortcut = keyboard.shortcuts.find(({ key }) => key.default === keys);
    if (shortcut === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    host.user.command(shortcut.action, 'shortcut');
  };
  from.addEventListener('keydown', relay, true);
  return () => from.removeEventListener('keydown', relay, true);
}
