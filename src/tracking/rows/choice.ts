/** Which of a sheet's requests leave, by the choices of a user or of a script, whatever then carries them to OMEGA. */
import type { Steps } from '../../base/steps';
import type { SheetOptions, SheetReport } from '../../sheet/reading';
import type { Request } from '../../validation/request';
import { attemptId, type Attempt } from '../attempt';
import { contentOf } from '../own-rows';
import { checkDue, type Contract, type Due } from './due';
import { judgeSheet, rowsThat, type TrackedRow, type TrackedSheet } from './track-sheet';

export type Scope = 'all' | 'visible' | 'selected';

/** Sheet rows, from `top` to `bottom`. */
interface Span {
  readonly top: number;
  readonly bottom: number;
}

export interface Choices {
  readonly scope: Scope;
  readonly selection: readonly Span[];
  /** The held or sent rows that go on purpose: by sheet row, the `pickOf` that row when it was picked. */
  readonly picks: ReadonlyMap<number, string>;
  /** Set once the user has confirmed it: its rows then go, in place of the others. */
  readonly contract?: Contract;
}

/** Every row that does not leave is counted here, once. */
export interface LeftOut {
  readonly invalid: number;
  readonly otherContract: number;
  readonly unchosen: number;
  readonly held: number;
  readonly stays: number;
}

export interface Choice {
  /** With the picked rows going. */
  readonly tracked: TrackedSheet;
  /** On the requests that leave. Any error in it is about the whole file. */
  readonly report: SheetReport;
  /** On all the chosen rows, for the sheet's usual contract. */
  readonly due: Due;
  /** The rows that leave only because they were picked, and the live attempts that those repeat. */
  readonly picked: readonly TrackedRow[];
  readonly repeated: readonly Attempt[];
  readonly leftOut: LeftOut;
  /** Equal for two choices of the very same requests, wherever their rows are. */
  readonly contents: string;
}

/** What a row holds and why it would not leave. A pick holds only for as long as both stay the same. */
export function pickOf({ candidate, decision, reason, stage, earlier, shown }: TrackedRow): string {
  return [
    contentOf(candidate),
    decision,
    reason,
    stage,
    earlier && attemptId(earlier),
    shown && attemptId(shown),
  ].join();
}

/** The sheet rows of the picks that still hold. */
export function pickedRows({ rows }: TrackedSheet, { picks }: Choices): Set<number> {
  const holds = (row: TrackedRow): boolean => picks.has(row.request.row) && picks.get(row.request.row) === pickOf(row);
  return new Set(rows.filter(holds).map(({ request }) => request.row));
}

/** The same sheet, with only the rows that a destination takes to choose from. */
export function withRowsOf(tracked: TrackedSheet, takes?: (request: Request) => boolean): TrackedSheet {
  return takes ? { ...tracked, rows: tracked.rows.filter(({ request }) => takes(request)) } : tracked;
}

export function inScope(
  { scan }: TrackedSheet,
  scope: Scope,
  selection: readonly Span[],
): (row: TrackedRow) => boolean {
  const hidden = new Set(scope === 'all' ? [] : scan.grid.hiddenRows);
  return ({ request: { row } }) =>
    !hidden.has(row) && (scope !== 'selected' || selection.some(({ top, bottom }) => top <= row && row <= bottom));
}

/** The narrowest reading of what is on screen: a request that is left behind can follow, one that has left cannot be recalled. */
export function safeChoices(tracked: TrackedSheet, selection: readonly Span[]): Choices {
  const going = rowsThat('goes', tracked);
  const isSelected = inScope(tracked, 'selected', selection);
  const visible = going.filter(inScope(tracked, 'visible', selection)).length;
  const selected = going.filter(isSelected).length;
  // There is always a selected cell, so one row says nothing.
  const isMeant = selected > 0 && selected < visible && tracked.rows.filter(isSelected).length > 1;
  return { scope: isMeant ? 'selected' : visible < going.length ? 'visible' : 'all', selection, picks: new Map() };
}

/** @param sheet Its `due`, where given, spares checking the same rows again. */
export function* chooseRequests(
  sheet: { readonly tracked: TrackedSheet; readonly options: SheetOptions; readonly due?: Due },
  choices: Choices,
  takes?: (request: Request) => boolean,
): Steps<Choice> {
  const { scope, selection, contract } = choices;
  const { options } = sheet;
  const picks = pickedRows(sheet.tracked, choices);
  const { scan, known, today } = sheet.tracked;
  const whole = picks.size === 0 ? sheet.tracked : yield* judgeSheet(scan, known, today, picks);
  const tracked = withRowsOf(whole, takes);
  const going = rowsThat('goes', tracked);
  const isInScope = inScope(tracked, scope, selection);
  const only = new Set(going.filter((row) => row.picked || isInScope(row)).map(({ request }) => request.row));
  const isAll = tracked === sheet.tracked && only.size === going.length;
  const due = (isAll ? sheet.due : undefined) ?? (yield* checkDue(whole, options, only));

  let report = due.valid;
  if (contract) {
    const { supplier, cad } = contract;
    const rows = due.otherContracts.find((other) => other.supplier === supplier && other.cad === cad)?.rows;
    report = (yield* checkDue(whole, { ...options, supplier, cad }, new Set(rows))).valid;
  }
  const leaving = new Set(report.requests.map(({ row }) => row));
  const elsewhere = due.otherContracts.flatMap(({ rows }) => rows);
  const invalid = due.invalid.length - elsewhere.length;
  const otherContract = elsewhere.filter((row) => !leaving.has(row)).length;
  const leftOut = {
    invalid,
    otherContract,
    unchosen: going.length - leaving.size - invalid - otherContract,
    held: rowsThat('held', tracked).length,
    stays: rowsThat('stays', tracked).length,
  };
  const rows = going.filter(({ request }) => leaving.has(request.row));
  const picked = rows.filter((row) => row.picked);
  const contents = rows
    .map(({ candidate }) => contentOf(candidate))
    .sort()
    .join();
  return { tracked, report, due, picked, repeated: picked.flatMap(({ live }) => live), leftOut, contents };
}
