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

/** The items that share each key, in their order. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
