const DAY_MS = 86_400_000;

/** Day 0. Excel counts a 29 February 1900, so the 1900 system is right here from March of that year. */
function epoch(date1904: boolean): number {
  return date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
}

export function serialOf(year: number, month: number, day: number, date1904: boolean): number {
  return (Date.UTC(year, month - 1, day) - epoch(date1904)) / DAY_MS;
}

export function dateOf(serial: number, date1904: boolean): Date {
  return new Date(epoch(date1904) + Math.floor(serial) * DAY_MS);
}
