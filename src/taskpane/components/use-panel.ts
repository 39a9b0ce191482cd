import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { useBusy, usePaneState } from './context';

/** Marks the control where the keyboard should carry on when the one that had the focus is gone. */
export const RESUME_HERE = { 'data-resume': true };

/** Keeps the scrolling panel showing what is new, and the focus from falling out of the pane. */
export function usePanel(): RefObject<HTMLDivElement | null> {
  const panel = useRef<HTMLDivElement>(null);
  const view = usePaneState((state) => state.view);
  const notices = usePaneState((state) => state.notices);
  const review = usePaneState((state) => state.review);
  const result = usePaneState((state) => state.result);
  const busy = useBusy();

  useLayoutEffect(() => {
    panel.current?.scrollTo(0, 0);
  }, [view, result]);
  useLayoutEffect(() => {
    if (notices.length > 0 || review) panel.current?.scrollTo(0, 0);
  }, [notices, review]);

  const focused = useRef<EventTarget>(null);
  useEffect(() => {
    const remember = ({ target }: FocusEvent): void => void (focused.current = target);
    document.addEventListener('focusin', remember);
    return () => document.removeEventListener('focusin', remember);
  }, []);
  useEffect(() => {
    const isLost = focused.current instanceof Element && !focused.current.isConnected;
    // The user may have gone on typing in the sheet meanwhile: the focus is then not ours to take.
    if (busy || !isLost || !document.hasFocus()) return;
    const target = panel.current?.querySelector<HTMLElement>('[data-resume]') ?? panel.current;
    target?.focus({ preventScroll: true });
  }, [busy, view, notices]);
  return panel;
}
