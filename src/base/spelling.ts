/** A text that is equal for two flat objects with the same contents, whatever the order of their keys. */
export function spellingOf(value: object): string {
  const entries = Object.entries(value).filter(([, one]) => one !== undefined);
  return JSON.stringify(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}
