/** Which exported line an SDEM record is about, among those of one export on one PCE. */
import type { RequestType } from '../../validation/guide/layout';
import type { TrackedRequest } from '../../replies/reply';

/** From the guide's table of intervention codes, those that are requests of ours. */
const INTERVENTIONS: readonly (readonly [RequestType, readonly number[]])[] = [
  ['MES', [10, 11, 12, 13, 14, 20, 21, 22, 23, 24, 25]],
  ['CHF', [35, 36]],
  ['CHT', [60, 61]],
  ['MCUF', [70]],
  ['COUP', [80, 81, 82, 83]],
];

/**
 * For each record, the position of its line in `types`, or undefined if that cannot be told. The record's type only
 * breaks ties, since the guide's list lacks several of ours.
 */
export function pairTracked(
  records: readonly TrackedRequest[],
  types: readonly (RequestType | undefined)[],
): (number | undefined)[] {
  if (records.length === 1 && types.length === 1) return [0];
  const claims = records.map(({ type, intervention }) => {
    const implied = INTERVENTIONS.find(([, codes]) => codes.includes(Number(intervention)))?.[0];
    return types.find((ours) => ours === type) ?? implied;
  });
  return claims.map((claim) => {
    const isSure = claim !== undefined && isOnce(claims, claim) && isOnce(types, claim);
    return isSure ? types.indexOf(claim) : undefined;
  });
}

function isOnce<Item>(items: readonly Item[], item: Item): boolean {
  return items.includes(item) && items.indexOf(item) === items.lastIndexOf(item);
}
