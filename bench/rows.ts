import { showDate, toIsoDay } from '../src/base/calendar';
import { layoutOf } from '../src/validation/guide/layouts';
import type { Slot } from '../src/validation/guide/layout';
import { valueLabel } from '../src/validation/guide/value-labels';
import { headerRow, validRow } from '../test/support/requests';
import { TODAY } from '../test/support/today';

type Changes = Record<string, string>;

/** The day to judge the rows against. Their dates are spread over the year that follows it. */
export const SAMPLE_DAY = toIsoDay(TODAY);

/** Move-ins and switches, which have the most fields and rules, make up most of a portfolio. */
const MIX = 'MES CHF MES CHF CHT MES CHF COUP MCUF RAD MES CHF COUP DPM MES CHF CHT PPH RPH TJDC'.split(' ');
const SURNAMES = ['Modèle', 'Exemple', 'Fictif', 'Imaginaire', 'Témoin', 'Spécimen', 'Essai'];
/** Each gives one error on any type. The last is one that no single field shows. */
const FAULTS: Changes[] = [
  { pce: '1999000000001' },
  { login: '' },
  { comment: 'sonner ; attendre' },
  { pce: 'GI12' },
  { cad: 'A008000000' },
];

const digits = (value: number, length: number): string => String(value % 10 ** length).padStart(length, '0');

/** What differs from one customer to the next. */
function customer(type: string, n: number): Changes {
  const scattered = (n * 7919) % 100_003;
  const name = `${SURNAMES[n % SURNAMES.length]} ${scattered}`;
  const date = { requestedDate: `2027${digits(1 + (n % 12), 2)}${digits(1 + (scattered % 20), 2)}` };
  const contact = { contactName: `Accueil ${name}`, contactPhone: `063998${digits(scattered, 4)}` };
  const reference = { reference: `DOSSIER-${n}` };
  const contract = { ...date, ...contact, ...reference, tariff: 'T2', car: String(6000 + scattered) };
  const email = `client${n}@example.org`;
  const byType: Record<string, Changes> = {
    MES: { ...contract, userName: name, ...(n % 3 === 0 && { customerEmail: email }) },
    CHF: contract,
    CHT: contract,
    MCUF: { ...date, ...reference, userName: name, userEmail: email },
    COUP: {
      ...contact,
      ...reference,
      cutOffCode: 'Z4',
      amountDue: `${200 + (scattered % 900)},50`,
      minimumPayment: '120',
    },
    RAD: { ...date, ...reference },
    DPM: reference,
  };
  return { pce: `1999${digits(n * 10_470, 9)}1`, ...(byType[type] ?? { ...date, userName: name }) };
}

/** What a `GI` point changes, in the types that take one. */
function largeSite(type: string, n: number): Changes {
  if (type === 'RAD' || type === 'DPM') return {};
  const site = { pce: `GI${digits(n + 1, 6)}`, postalCode: String(45_000 + (n % 900)) };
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
 * A header, then `count` requests of every type in the file's spelling; about one in twelve is on a `GI` point.
 * If `faulty`, one row in ten has one bad cell, and each type gets each fault in turn.
 */
export function sampleRows(count: number, faulty: boolean): string[][] {
  const rows = Array.from({ length: count }, (_, n): string[] => {
    const type = MIX[n % MIX.length] ?? 'MES';
    const round = Math.floor(n / MIX.length);
    const fault = faulty && n % 10 === round % 10 ? FAULTS[Math.floor(round / 10) % FAULTS.length] : {};
    return validRow(type, { ...customer(type, n), ...(n % 11 === 0 && largeSite(type, n)), ...fault });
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

export function sampleCsv(count: number, faulty: boolean): string {
  const quoted = (cell: string): string => (cell.includes(';') ? `"${cell}"` : cell);
  return sampleRows(count, faulty)
    .map((cells) => cells.map(quoted).join(';') + '\r\n')
    .join('');
}
