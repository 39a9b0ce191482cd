/** The requests that the stand-in holds, and what becomes of them from one day to the next. */
import { addDays, parisToday } from '../../src/base/calendar';
import { sampleTracking, type SampleAnswer, type TrackedFields } from '../sample-answers';
import { POINTS } from './points';

export interface HeldRequest {
  readonly type: string;
  readonly pce: string;
  readonly login: string;
  /** `AAAAMMJJ`, or empty. */
  readonly requestedDate: string;
  /** The file that it came in. Absent if it came by the web service, or was typed on the portal. */
  readonly source?: { readonly reference: string; readonly csvName: string };
  /** Its appointment was never booked. */
  readonly unbooked?: boolean;
  /** A cut-off that a payment averts. */
  readonly takesPayment?: boolean;
}

const DONE_AT_ONCE = ['MCUF', 'RAD', 'DPM', 'PPH', 'RPH', 'TJDC'];

/** By the PCE's last digit: cancelled because the customer was out, waiting for an appointment, not validated. */
const MISHAPS: Readonly<Record<string, TrackedFields>> = {
  3: { 17: '006', 25: '003' },
  6: { 17: '045' },
  8: { 17: '023', 25: '008' },
};

export class Requests {
  readonly held: (HeldRequest & { readonly number: string; readonly day: string; readonly since: number })[] = [];
  private readonly firstDay = parisToday();
  private days = 0;

  /** The stand-in's own calendar, which each publication moves on. */
  get today(): string {
    return addDays(this.firstDay, this.days);
  }

  /** Gives the request's number. */
  add(request: HeldRequest): string {
    const number = String(70_000_001 + this.held.length);
    this.held.push({ ...request, number, day: this.today, since: this.days });
    return number;
  }

  /** Goes to the next morning, and gives its SDEM file: section 4 of that guide. */
  nextDay(): SampleAnswer {
    this.days++;
    const records = this.held.map((request): TrackedFields => {
      const date = request.requestedDate || request.day;
      const { 17: status = '', ...details } = statusOf(request, this.days - request.since);
      const changed = addDays(request.day, status === '010' && !DONE_AT_ONCE.includes(request.type) ? 2 : 1);
      return {
        ...{ 8: request.number, 9: request.day, 10: request.login, 11: request.type, 17: status, 18: changed },
        ...{ 19: date, 20: date, 26: request.pce, 70: interventionOf(request), ...details },
        ...(status === '063' && { 22: request.requestedDate || addDays(changed, 1), 23: 'MAT' }),
        ...(status === '010' && { 68: changed }),
        ...(request.source && { 72: request.source.reference, 73: request.source.csvName }),
      };
    });
    return sampleTracking(records, `${this.today}0600`);
  }
}

/** From the guide's table for field 70, which has no code for the other types. A GI point is taken for a T3 or T4. */
function interventionOf({ type, pce, unbooked, takesPayment }: HeldRequest): string | undefined {
  const isLarge = pce.startsWith('GI');
  const smallCutOff = takesPayment ? '82' : '80';
  const codes: Readonly<Record<string, string>> = {
    MES: isLarge ? '10' : '20',
    CHF: unbooked ? '36' : '35',
    CHT: '60',
    MCUF: '70',
    COUP: isLarge ? '81' : smallCutOff,
  };
  return codes[type];
}

function statusOf({ type, pce, unbooked }: HeldRequest, age: number): TrackedFields {
  if (pce === POINTS.unknown) return { 17: '022' };
  if (unbooked) return { 17: '045' };
  const mishap = MISHAPS[pce.slice(-1)];
  if (mishap) return mishap;
  if (age > 1 || DONE_AT_ONCE.includes(type)) return { 17: '010' };
  return { 17: type === 'CHF' || type === 'CHT' ? '050' : '063' };
}
