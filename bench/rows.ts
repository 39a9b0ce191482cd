import { headerRow, validRow } from '../test/support/requests';

type Changes = Record<string, string>;

/** Move-ins and switches, which have the most fields and rules, make up most of a portfolio. */
const MIX = 'MES CHF MES CHF CHT MES CHF COUP MCUF RAD MES CHF COUP DPM MES CHF CHT PPH RPH TJDC'.split(' ');
const SURNAMES = ['Modèle', 'Exemple', 'Fictif', 'Imaginaire', 'Témoin', 'Spécimen', 'Essai'];
const FAULTS: Changes[] = [
  { pce: '1999000000001' },
  { login: '' },
  { comment: 'sonner ; attendre' },
  { requestedDate: '20271345' },
  { cad: 'A008000000' },
];

const digits = (value: number, length: number): string => String(value % 10 ** length).padStart(length, '0');

/** What differs from one customer to the next, so that no cache can stand in for the work. */
function customer(type: string, n: number): Changes {
  const scattered = (n * 7919) % 100_003;
  const name = `${SURNAMES[n % SURNAMES.length]} ${scattered}`;
  const date = { requestedDate: `2027${digits(1 + (n % 12), 2)}${digits(1 + (scattered % 28), 2)}` };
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
  return { pce: `1999${digits(n * 104_729, 10)}`, ...(byType[type] ?? { ...date, userName: name }) };
}

/** A CSV of `count` requests of every type under a header; if `faulty`, one row in ten has one bad cell. */
export function sampleCsv(count: number, faulty: boolean): string {
  const lines = [headerRow().join(';')];
  for (let n = 0; n < count; n++) {
    const type = MIX[n % MIX.length] ?? 'MES';
    const fault = faulty && n % 10 === 0 ? FAULTS[(n / 10) % FAULTS.length] : {};
    const cells: string[] = validRow(type, { ...customer(type, n), ...fault });
    lines.push(cells.map((cell) => (cell.includes(';') ? `"${cell}"` : cell)).join(';'));
  }
  return lines.join('\r\n') + '\r\n';
}
