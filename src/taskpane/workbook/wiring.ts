/** The history and the destinations that `app` chose at the start. Their code is fetched when it is first needed. */
import type { History, HistoryView } from '../../tracking/history/history';
import { defineSlice, type Slice, type SliceHolder } from '../kernel/store';
import type { Destination, DestinationName } from './destination';

export interface Wiring {
  readonly openHistory: () => Promise<History>;
  readonly destination: (name: DestinationName) => Promise<Destination>;
}

export interface WiringState {
  readonly wiring?: Wiring;
  readonly opening?: Promise<History>;
  /** The destinations that this user has. The first is that of the main button. */
  readonly offered: readonly [DestinationName, ...DestinationName[]];
  /** Absent until the history has been opened. */
  readonly history?: HistoryView;
}

const store = defineSlice<WiringState>({ offered: ['ftp', 'portal'] });
export const wired: Slice<WiringState> = store;

export function wire(pane: SliceHolder, wiring: Wiring): void {
  store(pane).set({ wiring });
}

export function offerDestinations(pane: SliceHolder, offered: WiringState['offered']): void {
  if (offered.join() !== wired(pane).get().offered.join()) store(pane).set({ offered });
}

export function destinationOf(pane: SliceHolder, name: DestinationName): Promise<Destination> {
  return wiringOf(pane).destination(name);
}

/** One for the pane's life: what no store could keep still counts while the pane is open. */
export function historyOf(pane: SliceHolder): Promise<History> {
  const { get, set } = store(pane);
  const opening =
    get().opening ??
    wiringOf(pane)
      .openHistory()
      .then(
        (history) => (history.subscribe(() => set({ history: history.view() })), history),
        (error: unknown) => {
          set({ opening: undefined });
          throw error;
        },
      );
  if (opening !== get().opening) set({ opening });
  return opening;
}

function wiringOf(pane: SliceHolder): Wiring {
  const { wiring } = wired(pane).get();
  if (!wiring) throw new Error('The pane has not been wired.');
  return wiring;
}
