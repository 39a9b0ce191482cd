import { useCallback, useEffect, useState } from 'react';
import { CONTROLS, loopStateSchema, type Control, type LoopState } from '../controls';

const POLL_MS = 1000;

export interface LoopView {
  /** Absent until the server has answered once. */
  readonly state: LoopState | undefined;
  readonly isDown: boolean;
  /** The order that is being carried out. */
  readonly pending: Control | undefined;
  /** Resolves to the state after it. */
  readonly order: (control: Exclude<Control, 'state'>, details?: Details) => Promise<LoopState>;
}

interface Details {
  readonly query?: Record<string, string>;
  readonly body?: Blob;
}

async function ask(control: Control, { query, body }: Details = {}): Promise<LoopState> {
  const method = control === 'state' ? 'GET' : 'POST';
  const response = await fetch(`${CONTROLS[control]}?${new URLSearchParams(query)}`, { method, body });
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return loopStateSchema.parse(await response.json());
}

/** Watches the servers behind the page, and gives them orders. */
export function useLoop(): LoopView {
  const [state, setState] = useState<LoopState>();
  const [isDown, setDown] = useState(false);
  const [pending, setPending] = useState<Control>();

  useEffect(() => {
    if (pending) return undefined;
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
  }, [pending]);

  const order = useCallback(async (control: Control, details?: Details) => {
    setPending(control);
    try {
      const next = await ask(control, details);
      setState(next);
      return next;
    } finally {
      setPending(undefined);
    }
  }, []);
  return { state, isDown, pending, order };
}
