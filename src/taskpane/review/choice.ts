/** Which of a sheet's requests leave, by the user's choices. It is the same whatever then carries them to OMEGA. */
import { phase, type Steps } from '../../base/steps';
import type { Rows } from '../../excel/host/ranges';
import type { SheetReport } from '../../sheet/reading';
import { attemptId } from '../../tracking/attempt';
import { contentOf } from '../../tracking/own-rows';
import { checkDue, type Contract, type Due } from '../../tracking/rows/due';
import { rowsThat, trackSheet, type TrackedRow } from '../../tracking/rows/track-sheet';
import type { Checked } from '../state/state';

export type Scope = 'all' | 'visible' | 'selected';

export interface Choices {
  readonly scope: Scope;
  readonly selection: readonly Rows[];
  /** The held or sent rows that go on purpose: by sheet row, the `sightOf` that the user had of it. */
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
  /** On the requests that leave. Any error in it is about the whole file. */
  readonly report: SheetReport;
  /** On all the chosen rows, for the sheet's usual contract. */
  readonly due: Due;
  /** How many of the requests were picked. */
  readonly picked: number;
  readonly leftOut: LeftOut;
  /** Equal for two choices of the very same requests, wherever their rows are. */
  readonly contents: string;
}

/** What a row holds and why it would not leave. A pick holds only for as long as both stay the same. */
export function sightOf({ candidate, decision, reason, stage, earlier, shown }: TrackedRow): string {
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
export function pickedRows({ tracked }: Checked, { picks }: Choices): Set<number> {
  const holds = (row: TrackedRow): boolean => picks.has(row.request.row) && picks.get(row.request.row) === sightOf(row);
  return new Set(tracked.rows.filter(holds).map(({ request }) => request.row));
}

export function inScope({ sheet }: Checked, scope: Scope, selection: readonly Rows[]): (row: TrackedRow) => boolean {
  const hidden = new Set(scope === 'all' ? [] : sheet.grid.hiddenRows);
  return ({ request: { row } }) =>
    !hidden.has(row) && (scope !== 'selected' || selection.some(({ top, bottom }) => top <= row && row <= bottom));
}

/** The narrowest reading of what is on screen: a request that is left behind can follow, one that has left cannot be recalled. */
export function safeChoices(checked: Checked, selection: readonly Rows[]): Choices {
  const going = rowsThat('goes', checked.tracked);
  const isSelected = inScope(checked, 'selected', selection);
  const visible = going.filter(inScope(checked, 'visible', selection)).length;
  const selected = going.filter(isSelected).length;
  // There is always a selected cell, so one row says nothing.
  const isMeant = selected > 0 && selected < visible && checked.tracked.rows.filter(isSelected).length > 1;
  return { scope: isMeant ? 'selected' : visible < going.length ? 'visible' : 'all', selection, picks: new Map() };
}

export function* chooseRequests(checked: Checked, choices: Choices): Steps<Choice> {
  const { scope, selection, contract } = choices;
  const { options } = checked;
  const picks = pickedRows(checked, choices);
  const { survey, known, today } = checked.tracked;
  const tracked = picks.size === 0 ? checked.tracked : yield* phase(trackSheet(survey, known, today, picks), 0, 0.3);
  const going = rowsThat('goes', tracked);
  const isInScope = inScope(checked, scope, selection);
  const only = new Set(going.filter((row) => row.picked || isInScope(row)).map(({ request }) => request.row));
  const isWhole = picks.size === 0 && only.size === going.length;
  const due = isWhole ? checked.due : yield* phase(checkDue(tracked, options, only), 0.3, 0.7);

  let report = due.valid;
  if (contract) {
    const { supplier, cad } = contract;
    const rows = due.otherContracts.find((other) => other.supplier === supplier && other.cad === cad)?.rows;
    report = (yield* phase(checkDue(tracked, { ...options, supplier, cad }, new Set(rows)), 0.7, 1)).valid;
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
  const contents = rows
    .map(({ candidate }) => contentOf(candidate))
    .sort()
    .join();
  return { report, due, picked: rows.filter(({ picked }) => picked).length, leftOut, contents };
}

/** Held and old rows are no reason to ask, unless there is nothing else. */
export function leavesNothingToDecide({ report, leftOut: { invalid, otherContract, unchosen } }: Choice): boolean {
  return report.requests.length > 0 && report.errors + invalid + otherContract + unchosen === 0;
}
