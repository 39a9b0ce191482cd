/** What the journal keeps of each exported request: 21 characters of fingerprints, and nothing in clear but its type. */
import type { Request } from '../validation/request';
import { eachInSteps, type Steps } from '../base/steps';
import { PRINT_LENGTH, recordPrint } from './record-print';
import { KEY_LENGTH, requestKey } from './request-key';

export const LINE_LENGTH = KEY_LENGTH + PRINT_LENGTH;

/** The request's key, then a fingerprint of its whole record, which tells it from others with that key. */
function lineOf(request: Request): string {
  return requestKey(request) + recordPrint(request);
}

export function keyOfLine(line: string): string {
  return line.slice(0, KEY_LENGTH);
}

export function printOfLine(line: string): string {
  return line.slice(KEY_LENGTH);
}

export function* linesFor(requests: readonly Request[]): Steps<string[]> {
  const lines: string[] = [];
  yield* eachInSteps(requests, (request) => lines.push(lineOf(request)));
  return lines;
}

/** The lines of a journal entry, in the order of the file. */
export function linesOf({ lines, requests }: { readonly lines: string; readonly requests: number }): string[] {
  return Array.from({ length: requests }, (_, index) => lines.slice(index * LINE_LENGTH, (index + 1) * LINE_LENGTH));
}
