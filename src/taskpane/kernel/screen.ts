/** What is on screen whatever the view: where the user is, the run under way and its notices. */
import { withdrawDownload, type Download } from './download';
import { defineSlice, type Slice, type SliceHolder } from './store';

export const TABS = ['findings', 'exports', 'answers', 'followUp', 'more'] as const;
export type Tab = (typeof TABS)[number];
// prettier-ignore
export type Tool =
  | 'newSheet' | 'setup' | 'presets' | 'preview' | 'deposit' | 'settings' | 'memory' | 'excelCheck' | 'diagnostics' | 'gateway';
export type View = Tab | Tool | 'review';

/** What the last run has to say. It stays until the next one. */
export interface Notice {
  readonly intent: 'success' | 'info' | 'warning' | 'error';
  readonly title?: string;
  readonly text: string;
  /** Offers to run the flow again. */
  readonly retry?: true;
  readonly save?: { readonly label: string; readonly download: Download };
}

export interface Screen {
  readonly view: View;
  /** `share` is absent until the step knows how far it has got. */
  readonly running?: { readonly label: string; readonly share?: number; readonly cancellable: boolean };
  readonly notices: readonly Notice[];
  /** The latest news, for screen readers. */
  readonly announcement?: string;
  /** For diagnostics; it holds nothing from the workbook. */
  readonly lastError?: string;
  /** Counts the flows that ended in `SetupRequired`, so that the set-up looks at the sheet again. */
  readonly interruptions: number;
}

/** For the kernel alone. The other rooms change it through `Pane` and `Run`. */
export const screenStore = defineSlice<Screen>({ view: 'findings', notices: [], interruptions: 0 });
export const screen: Slice<Screen> = screenStore;

export function isTool(view: View): view is Tool {
  return view !== 'review' && !TABS.some((tab) => tab === view);
}

export function isBusy(pane: SliceHolder): boolean {
  return screen(pane).get().running !== undefined;
}

/** One with the same text takes the place of the first. */
export function addNotice(pane: SliceHolder, notice: Notice): void {
  const others = screen(pane)
    .get()
    .notices.filter(({ text }) => text !== notice.text);
  screenStore(pane).set({ notices: [...others, notice] });
}

/** With no `notice`, all of them. */
export function dismissNotice(pane: SliceHolder, notice?: Notice): void {
  const { notices } = screen(pane).get();
  const gone = notice ? [notice] : notices;
  for (const { save } of gone) if (save) withdrawDownload(save.download);
  screenStore(pane).set({ notices: notices.filter((one) => !gone.includes(one)) });
}
