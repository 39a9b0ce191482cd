/** Working days in mainland France: Monday to Friday, less the eleven public holidays. Days are `AAAAMMJJ`. */
import { addDays, asUtc } from './calendar';

const FIXED_HOLIDAYS = ['0101', '0501', '0508', '0714', '0815', '1101', '1111', '1225'];
/** Easter Monday, Ascension Day and Whit Monday. */
const DAYS_AFTER_EASTER = [1, 39, 50];

export function addWorkingDays(day: string, count: number): string {
  let reached = day;
  for (let left = count; left > 0; left -= Number(isWorkingDay(reached))) reached = addDays(reached, 1);
  return reached;
}

function isWorkingDay(day: string): boolean {
  const easter = easterSunday(Number(day.slice(0, 4)));
  const isHoliday =
    FIXED_HOLIDAYS.includes(day.slice(4)) || DAYS_AFTER_EASTER.some((days) => addDays(easter, days) === day);
  return !isHoliday && asUtc(day).getUTCDay() % 6 !== 0;
}

/** The Sunday after the paschal full moon, which follows a cycle of 19 years. It holds from 1900 to 2199. */
function easterSunday(year: number): string {
  const place = year % 19;
  const days = (19 * place + 24) % 30;
  const fullMoon = addDays(`${year}0321`, days === 29 || (days === 28 && place > 10) ? days - 1 : days);
  return addDays(fullMoon, 7 - asUtc(fullMoon).getUTCDay());
}
