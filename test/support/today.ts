/** The day that tests live in. Sample requests are dated within the year that follows it. */
export const TODAY = '20261221';

/** An init script for a browser: its clock runs as usual, from the morning of that day in Paris. */
export function browserClock() {
  return `{
    const lag = ${LAG};
    const now = Date.now;
    Date.now = () => now() - lag;
    globalThis.Date = new Proxy(Date, {
      construct: (real, given, target) => Reflect.construct(real, given.length > 0 ? given : [real.now()], target),
    });
  }`;
}

/** One lag for all pages, so that time goes on from one to the next. */
const LAG = Date.now() - Date.parse(TODAY.replace(/(....)(..)(..)/, '$1-$2-$3T08:00:00+01:00'));
