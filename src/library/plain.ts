import { isDate } from '../validation/calendar';

/** Drops the keys that hold nothing, so that a result is the same before and after a trip through JSON. */
export function withoutUndefined<Value extends object>(value: Value): Value {
  const kept: Partial<Value> = {};
  for (const key in value) if (value[key] !== undefined) kept[key] = value[key];
  return kept as Value;
}

/** `20270131` gives `2027-01-31`. */
export function toIsoDay(date: string): string {
  return `${date.slice(0, 4)}-${date.slice(4, 6)}-${date.slice(6, 8)}`;
}

/** `2027-01-31` gives `20270131`; anything but a real day gives undefined. */
export function fromIsoDay(day: string): string | undefined {
  const date = day.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$1$2$3');
  return isDate(date) ? date : undefined;
}
