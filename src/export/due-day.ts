import { addDays } from '../base/calendar';
import { addWorkingDays } from '../base/working-days';
import { F } from '../validation/guide/fields';
import { valueOf, type Request } from '../validation/request';

/** The guide's note on field 47: OMEGA dates a cut-off so many working days after its deposit. */
const CUT_OFF_DAYS = { express: 5, usual: 10 };

/** Gives the day that a request is for, if it is deposited on `deposit`. Days are `AAAAMMJJ`. */
export function dueDays(deposit: string): (request: Request) => string {
  const express = addWorkingDays(deposit, CUT_OFF_DAYS.express);
  const usual = addWorkingDays(deposit, CUT_OFF_DAYS.usual);
  const coming = Array.from({ length: 62 }, (_, days) => addDays(deposit, days + 1));
  return (request) => {
    if (request.layout.type === 'COUP') return valueOf(request, F.express) === 'O' ? express : usual;
    const published = Number(valueOf(request, F.publicationDay));
    // A DPM first matters on the next day of the month that it names.
    if (published > 0) return coming.find((day) => Number(day.slice(6)) === published) ?? deposit;
    return valueOf(request, F.requestedDate) || deposit;
  };
}
