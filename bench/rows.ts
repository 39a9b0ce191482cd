import { addDays, showDate, toIsoDay } from '../src/base/calendar';
import { layoutOf } from '../src/validation/guide/layouts';
import type { Slot } from '../src/validation/guide/layout';
import { valueLabel } from '../src/validation/guide/value-labels';
import { headerRow, validRow } from '../test/support/requests';
import { TODAY } from '../test/support/today';
import { contact, Dice, email, mailing, occupant, postalCode, remark, surname, type Changes } from './customers';

/** The day to judge the rows against. Their dates are spread over the year that follows it. */
export const SAMPLE_DAY = toIsoDay(TODAY);

/** Move-ins and switches, which have the most fields and rules, make up most of a portfolio. */
const MIX = 'MES CHF MES CHF CHT MES CHF COUP MCUF RAD MES CHF COUP DPM MES CHF CHT PPH RPH TJDC'.split(' ');
const DAYS = Array.from({ length: 300 }, (_, index) => addDays(TODAY, index + 1));
const LOGINS = Array.from({ length: 25 }, (_, index) => `adv.demo${index + 1}`);
/** Each gives one error on any type. The last is one that no single field shows. */
const FAULTS: Changes[] = [
  { pce: '1999000000001' },
  { login: '' },
  { comment: 'sonner ; attendre' },
  { pce: 'GI12' },
  { cad: 'A008000000' },
];

const digits = (value: number, length: number): string => String(value % 10 ** length).padStart(length, '0');

function contract(dice: Dice): Changes {
  const size = dice.oneIn(3)
    ? { tariff: 'T1', car: dice.below(6000) }
    : { tariff: 'T2', car: 6000 + dice.below(40_000) };
  return { ...contact(dice), tariff: size.tariff, car: String(size.car), frequency: dice.pick(['1M', '1M', '6M']) };
}

/** What differs from one request of a type to the next. */
function details(type: string, dice: Dice): Changes {
  if (type === 'DPM') return { publicationDay: digits(1 + dice.below(28), 2) };
  if (type === 'COUP') {
    const amountDue = `${200 + dice.below(2000)},${dice.digits(2)}`;
    return { ...contact(dice), cutOffCode: 'Z4', amountDue, minimumPayment: String(50 + dice.below(150)) };
  }
  const date = { requestedDate: dice.pick(DAYS) };
  if (type === 'RAD') return date;
  if (type === 'MES') return { ...date, ...contract(dice), ...occupant(dice), ...mailing(dice) };
  if (type === 'CHF') return { ...date, ...contract(dice), ...mailing(dice) };
  if (type === 'CHT') return { ...date, ...contract(dice) };
  return { ...date, userName: surname(dice), ...(type === 'MCUF' && { userEmail: email(dice) }) };
}

function request(type: string, n: number, dice: Dice): Changes {
  const hasReference = !['PPH', 'RPH', 'TJDC'].includes(type);
  return {
    login: dice.pick(LOGINS),
    pce: `1999${digits(n * 7_654_321, 9)}${1 + dice.below(9)}`,
    ...(hasReference && { reference: `DOS-${dice.digits(7)}`, comment: dice.oneIn(5) ? remark(dice) : '' }),
    ...details(type, dice),
    ...(dice.oneIn(11) && largeSite(type, n, dice)),
  };
}

/** What a `GI` point changes, in the types that take one. */
function largeSite(type: string, n: number, dice: Dice): Changes {
  if (type === 'RAD' || type === 'DPM') return {};
  const site = { pce: `GI${digits(n + 1, 6)}`, postalCode: postalCode(dice) };
  if (type === 'COUP') return { ...site, cutOffCode: '', amountDue: '', minimumPayment: '' };
  if (!['MES', 'CHF', 'CHT'].includes(type)) return site;
  const capacity = { cja: String(30_000 + n), cjaDay1: '20271221', cjaValue1: '500' };
  return {
    ...site,
    ...capacity,
    readingType: '1',
    tariff: 'T4',
    car: String(6_000_000 + n),
    frequency: 'JJ',
    profile: 'P015',
  };
}

/**
 * A header, then `count` requests of every type, in no order and in the file's spelling; about one in twelve is on a `GI` point.
 * If `faulty`, one row in ten has one bad cell, whatever its type.
 */
export function sampleRows(count: number, faulty: boolean): string[][] {
  const dice = new Dice();
  const rows = Array.from({ length: count }, (_, n): string[] => {
    const type = dice.pick(MIX);
    const fault = faulty && n % 10 === 9 ? FAULTS[Math.floor(n / 10) % FAULTS.length] : {};
    return validRow(type, { ...request(type, n, dice), ...fault });
  });
  // Parsed, as a program would have them: a string built from pieces is slower to read, for every contender.
  return JSON.parse(JSON.stringify([headerRow(), ...rows])) as string[][];
}

function typed(value: string, slot: Slot | undefined): string | number {
  if (value === '' || slot === undefined) return value;
  if (slot.kind === 'date') return showDate(value);
  if (slot.kind === 'phone') return value.replace(/\d\d(?=\d)/g, '$& ');
  if (slot.values?.includes('O') || slot.name.endsWith('Civility')) return valueLabel(slot.name, value)?.fr ?? value;
  return slot.kind !== 'text' && /^[\d,]+$/.test(value) ? Number(value.replace(',', '.')) : value;
}

/** The same rows as people type them: `15/02/2027`, `Oui`, `Madame`, spaced phones, and a number cell for all in digits. */
export function asTyped([header = [], ...rows]: string[][]): (string | number)[][] {
  const retyped = rows.map((row) =>
    row.map((value, index) => typed(value, layoutOf('DMAS', row[0] ?? '').slots[index])),
  );
  return JSON.parse(JSON.stringify([header, ...retyped])) as (string | number)[][];
}

export function csvOf(rows: string[][]): string {
  const quoted = (cell: string): string => (cell.includes(';') ? `"${cell}"` : cell);
  return rows.map((cells) => cells.map(quoted).join(';') + '\r\n').join('');
}
