import type { Choice, Choices, LeftOut } from '../../../tracking/rows/choice';
import { withdrawDownload, type Download } from '../../kernel/download';
import { defineSlice, type Slice, type SliceHolder } from '../../kernel/store';
import type { Delivery, Destination, DestinationName, Plan } from '../../workbook/destination';
import { type Revision } from '../../workbook/check';

/** The user's choices, and what they come to. */
export interface Planned {
  readonly choices: Choices;
  readonly isOptionTicked: boolean;
  readonly choice: Choice;
  readonly plan: Plan;
}

/** An export that stopped to ask. Each new `serial` starts the user's choices again from `first`. */
export interface Review {
  readonly serial: number;
  readonly sheetId: string;
  readonly name: DestinationName;
  readonly destination: Destination;
  readonly first: Planned;
}

export interface Result extends Delivery {
  readonly revision: Revision;
  readonly name: DestinationName;
  readonly leftOut: LeftOut;
}

interface ExportState {
  readonly review?: Review;
  readonly result?: Result;
  /** The files whose bytes are behind their Save links. The others are made again, which checks them afresh. */
  readonly downloads: readonly Download[];
}

const store = defineSlice<ExportState>({ downloads: [] });
export const exporting: Slice<ExportState> = store;

/** The files of the last result join the others. */
export function openReview(pane: SliceHolder, review: Omit<Review, 'serial'>): void {
  const serial = (exporting(pane).get().review?.serial ?? 0) + 1;
  store(pane).set({ review: { ...review, serial }, result: undefined });
}

export function showResult(pane: SliceHolder, result: Result): void {
  offerDownloads(pane, result.downloads);
  store(pane).set({ result });
}

/** In place of any others. */
export function offerDownloads(pane: SliceHolder, downloads: readonly Download[]): void {
  for (const old of exporting(pane).get().downloads) if (!downloads.includes(old)) withdrawDownload(old);
  store(pane).set({ downloads });
}
