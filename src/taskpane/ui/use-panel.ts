import { useEffect, useLayoutEffect, useRef, type RefObject } from 'react';
import { useBusy, useSlice } from './context';
import { screen } from '../kernel/screen';

/** Marks the control where the keyboard should carry on when the one that had the focus is gone. */
export const RESUME_HERE = { 'data-resume': true };

export const PANEL_ID = 'panel';

/** Scrolls the panel to its top when the view or `news` changes, and keeps the focus from falling out of the pane. */
export function usePanel(news: unknown): RefObject<HTMLDivElement | null> {
  const panel = useRef<HTMLDivElement>(null);
  const view = useSlice(screen, (state) => state.view);
  const notices = useSlice(screen, (state) => state.notices);
  const busy = useBusy();

  useLayoutEffect(() => {
    panel.current?.scrollTo(0, 0);
  }, [view, news]);
  useLayoutEffect(() => {
    if (notices.length > 0) panel.current?.scrollTo(0, 0);
  }, [notices]);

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
