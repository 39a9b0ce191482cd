/** Whose row is it. Never by position: by what a row holds first, and then by the mark that it carries. */
import { groupBy } from '../base/groups';
import { eachInSteps, phase, type Steps } from '../base/steps';
import { attemptId, byDeparture, type Attempt, type Identity } from './attempt';
import { subjectOfKey } from './request-key';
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
  readonly unbacked?: boolean;
}

export interface Ownership {
  /** The attempts whose own row it is, oldest first. */
  readonly own: Attempt[];
  /** An attempt that left from this row when it had another type or PCE, and has no row now. */
  former?: Attempt;
  /** The user was told that it is held. */
  told?: boolean;
}

export function contentOf({ key, print = '' }: Pick<Attempt, 'key' | 'print'>): string {
  return key + print;
}

interface Place extends Ownership {
  readonly row: Candidate;
  readonly marked: readonly string[];
}

/** `attempts` are merged, and include those of the rows' marks. */
export function* findOwnRows(rows: readonly Candidate[], attempts: readonly Attempt[]): Steps<Ownership[]> {
  const places = rows.map((row): Place => ({ row, own: [], marked: row.mark?.attempts.map(attemptId) ?? [] }));
  if (attempts.length === 0) return places;
  const byContent = groupBy(places, ({ row }) => contentOf(row));
  const rowless = new Map<string, Attempt[]>();
  yield 0;

  const placeByContent = eachInSteps([...groupBy(attempts, contentOf)], ([content, alike]) => {
    const holders = byContent.get(content) ?? [];
    for (const [id, versions] of shareOut(groupBy(alike, attemptId), holders)) rowless.set(id, versions);
  });
  yield* phase(placeByContent, 0, 0.6);

  // After a sort that left the marks behind, a mark says nothing of a row that has another PCE.
  const owners = new Map(places.flatMap((place) => place.own.map((attempt) => [attemptId(attempt), place] as const)));
  const isAstray = (id: string): boolean => owners.get(id)?.marked.includes(id) === false;
  const areInPlace = !places.some(({ marked }) => marked.some(isAstray));
  const allMarked = new Set(places.flatMap(({ marked }) => marked));
  const placeByMark = eachInSteps(places, (place) => {
    takeMarked(place, rowless, allMarked);
    const { held } = place.row.mark ?? {};
    if (held !== undefined) tell(place, held, byContent.get(held) ?? []);
  });
  yield* phase(placeByMark, 0.6, 1);
  for (const place of areInPlace ? places : []) {
    const id = place.own.length === 0 ? place.marked.at(-1) : undefined;
    place.former = id === undefined ? undefined : rowless.get(id)?.[0];
    if (id !== undefined) rowless.delete(id);
  }
  return places;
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
function tell(carrier: Place, held: string, holders: readonly Place[]): void {
  const moved = (): Place | undefined => holders.filter(({ row, told }) => !told && row.mark?.held !== held).at(-1);
  const edited = held.startsWith(carrier.row.key) ? carrier : undefined;
  const place = contentOf(carrier.row) === held ? carrier : (moved() ?? edited);
  if (place) place.told = true;
  if (edited && !edited.own.some(hasLeft) && place?.own.some(hasLeft)) edited.told = true;
}
