/** The most frequent of the values that `pick` gives, empty ones aside; the earliest on a tie; empty if none. */
export function mostFrequent<Item>(items: readonly Item[], pick: (item: Item) => string): string {
  const counts = new Map<string, { count: number }>();
  let previous = '';
  let tally = { count: 0 };
  for (const item of items) {
    const value = pick(item);
    if (value === '') continue;
    // Nearly every value equals the one before, and then needs no look-up in the map.
    if (value !== previous) {
      tally = counts.get(value) ?? { count: 0 };
      counts.set(value, tally);
      previous = value;
    }
    if (++tally.count * 2 > items.length) return value;
  }
  let best = { value: '', count: 0 };
  for (const [value, { count }] of counts) if (count > best.count) best = { value, count };
  return best.value;
}
