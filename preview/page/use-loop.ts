import { useCallback, useEffect, useState } from 'react';
import { CONTROLS, loopStateSchema, type Control, type LoopState } from '../controls';

const POLL_MS = 1000;

export interface LoopView {
  /** Absent until the server has answered once. */
  readonly state: LoopState | undefined;
  readonly isDown: boolean;
  readonly isBusy: boolean;
  readonly order: (control: Exclude<Control, 'state'>) => Promise<void>;
}

async function ask(control: Control): Promise<LoopState> {
  const response = await fetch(CONTROLS[control], { method: control === 'state' ? 'GET' : 'POST' });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return loopStateSchema.parse(await response.json());
}

/** Watches the servers behind the page, and gives them orders. */
export function useLoop(): LoopView {
  const [state, setState] = useState<LoopState>();
  const [isDown, setDown] = useState(false);
  const [isBusy, setBusy] = useState(false);

  useEffect(() => {
    if (isBusy) return undefined;
    let isCurrent = true;
    const look = (): void =>
      void ask('state').then(
        (next) => isCurrent && (setState(next), setDown(false)),
        () => isCurrent && setDown(true),
      );
    look();
    const timer = setInterval(look, POLL_MS);
    return () => {
      isCurrent = false;
      clearInterval(timer);
    };
  }, [isBusy]);

  const order = useCallback(async (control: Control) => {
    setBusy(true);
    try {
      setState(await ask(control));
    } finally {
      setBusy(false);
    }
  }, []);
  return { state, isDown, isBusy, order };
}
