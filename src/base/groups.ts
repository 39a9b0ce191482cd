import { eachInSteps, type Steps } from './steps';

/** The positions of the items that share each key. An item with no key is left out. */
export function* positionsBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item, index: number) => string | undefined,
): Steps<Map<string, number[]>> {
  const groups = new Map<string, number[]>();
  yield* eachInSteps(items, (item, index) => {
    const key = keyOf(item, index);
    if (key !== undefined && !groups.get(key)?.push(index)) groups.set(key, [index]);
  });
  return groups;
}
