export type Theme = 'light' | 'dark' | 'highContrast';

const FORCED_COLOURS = '(forced-colors: active)';
const DARK_SYSTEM = '(prefers-color-scheme: dark)';
const POLL_MS = 2_000;

/** The theme that the pane should wear: Office's, or the system's where Office does not tell. Safe outside Excel. */
export function currentTheme(): Theme {
  if (matches(FORCED_COLOURS)) return 'highContrast';
  const background = officeBackground();
  return (background === undefined ? matches(DARK_SYSTEM) : isDark(background)) ? 'dark' : 'light';
}

/** Calls back when the theme changes, until the returned function is called. Excel has no event for it. */
export function watchTheme(listener: (theme: Theme) => void): () => void {
  let shown = currentTheme();
  const timer = setInterval(() => {
    const theme = currentTheme();
    if (theme !== shown) listener((shown = theme));
  }, POLL_MS);
  return () => clearInterval(timer);
}

function matches(query: string): boolean {
  return typeof window.matchMedia === 'function' && window.matchMedia(query).matches;
}

function officeBackground(): string | undefined {
  try {
    return /^#?([0-9a-f]{6})$/i.exec(Office.context.officeTheme.bodyBackgroundColor)?.[1];
  } catch {
    // Outside Office, and in hosts with no theme, some step of that path is missing.
    return undefined;
  }
}

function isDark(hex: string): boolean {
  const rgb = parseInt(hex, 16);
  return 0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 255) + 0.114 * (rgb & 255) < 128;
}
