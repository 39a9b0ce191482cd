// Runs before each test file. Dates are judged against TODAY, unless the test gives a day or fakes the clock.
jest.mock('../../src/base/calendar', () => {
  const calendar = jest.requireActual('../../src/base/calendar');
  const { TODAY } = jest.requireActual('./today');
  return { __esModule: true, ...calendar, parisToday: () => ('clock' in Date ? calendar.parisToday() : TODAY) };
});
