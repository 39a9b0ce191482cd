/** The cells that OMEGA blamed, and whether the user has dealt with them. */
import type { Language } from '../../base/wording';
import { describeError } from '../../replies/wording/describe-reply';
import { sourceOf } from '../../sheet/columns/sources';
import type { Reading } from '../../sheet/reading';
import { F, type FieldName } from '../../validation/guide/fields';
import { recordOf, type Request } from '../../validation/request';
import type { Attempt, Blame } from '../attempt';
import { fingerprint } from '../fingerprint';
import { cellPrints, differAt, editedField } from '../record-print';
import { pointOfKey } from '../request-key';
import type { TrackedRow, TrackedSheet } from './track-sheet';

/** For a value that was corrected before the refusal was imported. No value has this fingerprint. */
const NEVER_SEEN = '-';

/** An error of OMEGA's, as the pane lists it. `field`, `name` and `column` are as in a `Finding`. */
export interface RowFault {
  readonly row: number;
  readonly field?: number;
  readonly name?: FieldName;
  readonly column?: number;
  readonly code: string;
  /** What it means and what to do. */
  readonly message: string;
  /** The cell no longer holds what OMEGA refused. */
  readonly dealtWith: boolean;
}

/** The sheet's column that gives a request this field, if there is one. */
export function columnOf({ columns, fixed }: Reading, { layout }: Request, field: number): number | undefined {
  const name = layout.names[field - 1];
  return sourceOf(
    columns,
    field,
    name,
    fixed.some((one) => one.name === name),
  )?.column;
}

/** A fingerprint of what a field now holds; of the whole record, for field 0. */
function seenIn(request: Request, field: number): string {
  return fingerprint(field === 0 ? recordOf(request) : (request.values[field - 1] ?? ''), 4);
}

export function isDealtWith({ field, seen }: Blame, request: Request): boolean {
  return seenIn(request, field) !== seen;
}

/** The row's last attempt, if OMEGA blamed it, with each blame tied to the value that it is about. */
export function blamedAttempt({ own, previousAttempt, earlier, request, candidate }: TrackedRow): Attempt | undefined {
  // A later file that was never sent has done nothing about the refusal.
  const judged = own.filter(({ stage, unconfirmed, blames }) => blames || stage !== 'refused' || !unconfirmed);
  const last = judged.at(-1) ?? previousAttempt;
  if (last?.stage !== 'refused' || last.blames === undefined) return undefined;
  // The request has gone since, from another row or workbook.
  if (earlier && earlier.time > last.time) return undefined;
  const { print = candidate.print } = last;
  const edited = editedField(print, candidate.print, request.layout.size);
  const pce =
    pointOfKey(last.key) === pointOfKey(candidate.key) ? undefined : request.layout.slotById[F.pce.id]?.number;
  const cells = cellPrints(request);
  const isCorrected = (field: number): boolean =>
    field === 0
      ? print !== candidate.print
      : field === edited || field === pce || differAt(last.cells ?? cells, cells, field);
  const blames = last.blames.map((blame) => ({
    ...blame,
    seen: blame.seen ?? (isCorrected(blame.field) ? NEVER_SEEN : seenIn(request, blame.field)),
  }));
  return { ...last, blames };
}

export function faultsOf({ rows, scan }: TrackedSheet, language: Language): RowFault[] {
  return rows.flatMap((tracked) => {
    const { request } = tracked;
    const { blames = [], said } = blamedAttempt(tracked) ?? {};
    return blames.map((blame): RowFault => {
      const { field, code } = blame;
      const cell = field > 0 && {
        field,
        name: request.layout.names[field - 1],
        column: columnOf(scan.content.reading, request, field),
      };
      const message = said ?? describeError(blame, language);
      return { row: request.row, ...cell, code, message, dealtWith: isDealtWith(blame, request) };
    });
  });
}
