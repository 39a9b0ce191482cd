/** Dates are `AAAAMMJJ` strings, as in the file: they sort as text and have no time zone. */

const DAYS_IN_MONTH = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function isRealDay(year: number, month: number, day: number): boolean {
  if (year < 1900 || year > 2999 || day < 1 || day > (DAYS_IN_MONTH[month - 1] ?? 0)) return false;
  return month !== 2 || day < 29 || (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0));
}

export function isDate(text: string): boolean {
  if (text.length !== 8) return false;
  let digits = 0;
  for (let index = 0; index < 8; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9) return false;
    digits = digits * 10 + digit;
  }
  return isRealDay(Math.floor(digits / 10_000), Math.floor(digits / 100) % 100, digits % 100);
}

/** `20270215` as people read it: `15/02/2027`. */
export function showDate(date: string): string {
  return `${date.slice(6, 8)}/${date.slice(4, 6)}/${date.slice(0, 4)}`;
}

/** The `09:05` of a stamp. */
export function showTime(stamp: string): string {
  return `${stamp.slice(8, 10)}:${stamp.slice(10, 12)}`;
}

/** `20270131` gives `2027-01-31`, and the month `202701` gives `2027-01`. */
export function toIsoDay(date: string): string {
  return [date.slice(0, 4), date.slice(4, 6), date.slice(6, 8)].filter(Boolean).join('-');
}

/** `2027-01-31` gives `20270131`; anything but a real day gives undefined. */
export function fromIsoDay(day: string): string | undefined {
  const date = day.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$1$2$3');
  return isDate(date) ? date : undefined;
}

let parisClock: Intl.DateTimeFormat | undefined;

/** An instant on Paris clocks, to the hundredth of a second: `AAAAMMJJHHMMSScS`. */
export function parisStamp(instant: Date): string {
  parisClock ??= new Intl.DateTimeFormat('en-GB', {
    timeZone: 'Europe/Paris',
    hourCycle: 'h23',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
  });
  const parts = new Map(parisClock.formatToParts(instant).map((part) => [part.type, part.value]));
  const units = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const;
  const hundredths = Math.floor(instant.getUTCMilliseconds() / 10);
  return units.map((unit) => parts.get(unit)).join('') + String(hundredths).padStart(2, '0');
}

export function parisToday(): string {
  return parisStamp(new Date()).slice(0, 8);
}

/** The day of an instant in Paris, as `showDate` writes it. */
export function showDayOf(instant: string | number): string {
  return showDate(parisStamp(new Date(instant)));
}

/** The date whose UTC clock reads as the stamp, or as the `AAAAMMJJ` day, does. */
export function asUtc(stamp: string): Date {
  const part = (from: number, to: number): number => Number(stamp.slice(from, to));
  return new Date(Date.UTC(part(0, 4), part(4, 6) - 1, part(6, 8), part(8, 10), part(10, 12), part(12, 14)));
}

const HOUR_MS = 3_600_000;

/** The instant of a Paris stamp, in milliseconds. In the hour that October repeats, the first of the two. */
export function timeOfStamp(stamp: string): number {
  const clock = asUtc(stamp).getTime() + Number(stamp.slice(14, 16)) * 10;
  return parisStamp(new Date(clock - 2 * HOUR_MS)) === stamp ? clock - 2 * HOUR_MS : clock - HOUR_MS;
}

/** The day that a date's UTC clock reads. */
export function dayOfUtc(date: Date): string {
  return date.toISOString().slice(0, 10).replaceAll('-', '');
}

export function addDays(day: string, days: number): string {
  return dayOfUtc(new Date(asUtc(day).getTime() + days * 24 * HOUR_MS));
}

/** The winter truce, from 1 November to 31 March. `day` is `AAAAMMJJ`. */
export function isInWinterTruce(day: string): boolean {
  return day.slice(4) >= '1101' || day.slice(4) <= '0331';
}
