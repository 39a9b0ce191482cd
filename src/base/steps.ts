/**
 * Long work, cut into slices of a few milliseconds. Each pause yields the share done, from 0 to 1.
 * A command runs the slices back to back; the pane lets the page repaint between them, and can cancel.
 */
export type Steps<Result> = Generator<number, Result, void>;

export const ROWS_PER_STEP = 500;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs `steps` as the part of a longer job that goes from share `from` to share `to`. */
export function* phase<Result>(steps: Steps<Result>, from: number, to: number): Steps<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

export function* eachInSteps<Item>(
  items: readonly Item[],
  visit: (item: Item, index: number) => void,
  perStep = ROWS_PER_STEP,
): Steps<void> {
  for (let start = 0; start < items.length; start += perStep) {
    yield start / items.length;
    items.slice(start, start + perStep).forEach((item, index) => visit(item, start + index));
  }
}
