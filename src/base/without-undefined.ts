/** Drops the keys that hold nothing, so that a result is the same before and after a trip through JSON. */
export function withoutUndefined<Value extends object>(value: Value): Value {
  const kept: Partial<Value> = {};
  for (const key in value) if (value[key] !== undefined) kept[key] = value[key];
  return kept as Value;
}
