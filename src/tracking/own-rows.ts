/** Whose row is it. Never by position: by what a row holds first, and then by the mark that it carries. */
import { groupBy } from '../base/groups';
import { eachInSteps, type Steps } from '../base/steps';
import { attemptId, byDeparture, type Attempt, type Identity } from './attempt';
import { editedField } from './record-print';
import { pointOfKey, subjectOfKey, typeOfKey } from './request-key';
import { hasLeft } from './stages';

/** What was last written on a row for us to read back. */
export interface Mark {
  readonly attempts: readonly Attempt[];
  /** The key and print of the row, if its State said that it is held. */
  readonly held?: string;
}

/** A row, as far as tracking needs it. */
export interface Candidate extends Identity {
  readonly mark?: Mark;
  readonly struck?: boolean;
  /** Its type or its PCE makes no sense, so it is the same request as no other. */
  readonly nameless?: boolean;
  /** It shows that it has left, but has no mark that can be read. */
  readonly markMissing?: boolean;
  /** It has an error. This is looked for only in rows that are the same request as another. */
  readonly invalid?: boolean;
  /** The number of the PCE's field in its record. */
  readonly pceField?: number;
}

export interface Ownership {
  /** The attempts whose own row it is, oldest first. */
  readonly own: Attempt[];
  /** An attempt that left from this row when it had another type or PCE, and has no row now. */
  previousAttempt?: Attempt;
  /** The same, if the row was typed over by hand and not replaced by another request's. */
  retyped?: Attempt;
  /** The user was told that it is held, and nothing has happened to the row's own attempt to lift that. */
  shownAsHeld?: boolean;
  /** It owns attempts by its content alone: no mark in the sheet tells of them. */
  isUnmarked?: boolean;
}

/** So many rows whose PCE has changed at once are a new extract, pasted over the old. */
const PASTED_ROWS = 3;

export function contentOf({ key, print = '' }: Pick<Attempt, 'key' | 'print'>): string {
  return key + print;
}

interface Place extends Ownership {
  readonly row: Candidate;
  readonly marked: readonly string[];
}

/** `attempts` are merged, and include those of the rows' marks that still stand. */
export function* findOwnRows(rows: readonly Candidate[], attempts: readonly Attempt[]): Steps<Ownership[]> {
  const places = rows.map((row): Place => ({ row, own: [], marked: row.mark?.attempts.map(attemptId) ?? [] }));
  if (attempts.length === 0 && !rows.some(({ mark }) => mark)) return places;
  const byContent = groupBy(places, ({ row }) => contentOf(row));
  const rowless = new Map<string, Attempt[]>();
  yield 0;

  const placeByContent = eachInSteps([...groupBy(attempts, contentOf)], ([content, alike]) => {
    const holders = byContent.get(content) ?? [];
    for (const [id, versions] of shareOut(groupBy(alike, attemptId), holders)) rowless.set(id, versions);
  });
  yield* placeByContent;

  // After a sort that left the marks behind, a mark says nothing of a row that has another PCE.
  const owners = new Map(places.flatMap((place) => place.own.map((attempt) => [attemptId(attempt), place] as const)));
  const isAstray = (id: string): boolean => owners.get(id)?.marked.includes(id) === false;
  const areInPlace = !places.some(({ marked }) => marked.some(isAstray));
  const allMarked = new Set(places.flatMap(({ marked }) => marked));
  const placeByMark = eachInSteps(places, (place) => {
    takeMarked(place, rowless, allMarked);
    const { held } = place.row.mark ?? {};
    if (held !== undefined) noteShownAsHeld(place, held, byContent.get(held) ?? []);
  });
  yield* placeByMark;

  const isPasted = places.filter(hasChangedPce).length >= PASTED_ROWS;
  const leftByMarks = new Set(rows.flatMap(({ mark }) => mark?.attempts.filter(hasLeft).map(attemptId) ?? []));
  const hasComeBack = (attempt?: Attempt): boolean =>
    !!attempt && !hasLeft(attempt) && leftByMarks.has(attemptId(attempt));
  for (const place of places) {
    const { own, marked, row } = place;
    const orphans = own.some(hasLeft) ? [] : marked.flatMap((id) => rowless.get(id) ?? []);
    const isTypedOver = (attempt: Attempt): boolean => hasLeft(attempt) && isRetyped(row, attempt, isPasted);
    place.retyped = orphans.filter(isTypedOver).at(-1);
    if (areInPlace && own.length === 0) {
      place.previousAttempt = rowless.get(marked.at(-1) ?? '')?.[0];
      rowless.delete(marked.at(-1) ?? '');
    }
    // It was held because of its own attempt, and that has since been refused or given up.
    if (place.shownAsHeld && (own.some(hasComeBack) || hasComeBack(place.previousAttempt))) place.shownAsHeld = false;
    place.isUnmarked = !own.some((attempt) => allMarked.has(attemptId(attempt)));
  }
  return places;
}

/** Since the sheet was last marked. */
function hasChangedPce({ row: { key, mark } }: Place): boolean {
  const before = mark?.held ?? mark?.attempts.filter(hasLeft).at(-1)?.key;
  return before !== undefined && pointOfKey(before) !== pointOfKey(key);
}

/** Whether a row is that attempt's, with its PCE or its type typed over. */
function isRetyped({ key, print, pceField = 0, mark }: Candidate, attempt: Attempt, isPasted: boolean): boolean {
  if (subjectOfKey(key) === subjectOfKey(attempt.key)) return false;
  if (mark?.held?.startsWith(key)) return true;
  if (isPasted) return false;
  const wasHeldForIt = mark?.held !== undefined && subjectOfKey(mark.held) !== subjectOfKey(attempt.key);
  if (wasHeldForIt || pointOfKey(key) === pointOfKey(attempt.key)) return true;
  return typeOfKey(key) === typeOfKey(attempt.key) && editedField(attempt.print ?? print, print, pceField) === pceField;
}

/** Gives identical attempts to identical rows, and returns those that are left. Two lines of a file take two rows. */
function shareOut(attempts: Map<string, Attempt[]>, holders: readonly Place[]): Map<string, Attempt[]> {
  const give = (id: string, place: Place | undefined): void => {
    if (place === undefined) return;
    place.own.push(...(attempts.get(id) ?? []));
    attempts.delete(id);
  };
  for (const place of holders) for (const id of place.marked) give(id, place);
  if (attempts.size === 0) return attempts;
  const ownersFirst = [...holders].sort((a, b) => Number(b.own.length > 0) - Number(a.own.length > 0));
  const next = new Map<string, number>();
  for (const [id, [attempt]] of attempts) {
    const stamp = attempt?.stamp ?? '';
    let index = next.get(stamp) ?? 0;
    while (ownersFirst[index]?.own.some((other) => other.stamp === stamp)) index++;
    next.set(stamp, index);
    give(id, ownersFirst[index]);
  }
  return attempts;
}

/** An edited row keeps the attempts of its mark, unless it is the own row of an attempt whose mark is elsewhere. */
function takeMarked(
  { row, own, marked }: Place,
  rowless: Map<string, Attempt[]>,
  allMarked: ReadonlySet<string>,
): void {
  const strangers = own.filter((attempt) => allMarked.has(attemptId(attempt)) && !marked.includes(attemptId(attempt)));
  for (const id of marked) {
    const versions = rowless.get(id) ?? [];
    const [attempt] = versions;
    if (attempt === undefined || subjectOfKey(attempt.key) !== subjectOfKey(row.key)) continue;
    if (hasLeft(attempt) ? strangers.some(hasLeft) : strangers.length > 0) continue;
    own.push(...versions);
    rowless.delete(id);
  }
  own.sort(byDeparture);
}

/** Like an attempt, the word that a row is held follows the row's content before its mark. */
function noteShownAsHeld(carrier: Place, held: string, holders: readonly Place[]): void {
  const moved = (): Place | undefined =>
    holders.filter(({ row, shownAsHeld }) => !shownAsHeld && row.mark?.held !== held).at(-1);
  const edited = held.startsWith(carrier.row.key) ? carrier : undefined;
  const place = contentOf(carrier.row) === held ? carrier : (moved() ?? edited);
  if (place) place.shownAsHeld = true;
  // The row under the mark may be the held one, edited. Only an attempt of its own shows that it is another.
  if (edited && (edited.own.length === 0 || (!edited.own.some(hasLeft) && place?.own.some(hasLeft))))
    edited.shownAsHeld = true;
}
