/** Made-up answers to an export, written from the guides' tables. None of them ever came from OMEGA. */
import { stemOf } from '../src/export/file-name';
import { zipOne } from '../src/export/zip-one';
import { F } from '../src/validation/guide/fields';
import { valueOf, type Request } from '../src/validation/request';

/** An export's file, or what `readDeposit` reads from one together with its name. */
export interface Exported {
  readonly name: string;
  readonly requests: readonly Request[];
}

/** `name` has no extension. */
export interface SampleAnswer {
  readonly name: string;
  readonly csv: string;
}

/** Fields of an SDEM record, by the guide's numbers. */
export type TrackedFields = Readonly<Record<number, string | undefined>>;

const QUOTA = 1000;
const TRACKED_FIELDS = 83;
const STATUSES: readonly TrackedFields[] = [{ 17: '010' }, { 17: '063' }, { 17: '006', 25: '003' }, { 17: '098' }];

const csvOf = (lines: readonly (readonly (string | number)[])[]): string =>
  lines.map((fields) => fields.join(';') + '\r\n').join('');

/** The day in the export's name. */
const dayOf = ({ name }: Exported): string => name.slice(5, 13);

/** A CRKO on records. Line 2 is the first request. */
export function sampleRefusal(
  exported: Exported,
  errors: readonly { readonly line: number; readonly field: number; readonly code: string }[],
  quota = QUOTA,
): SampleAnswer {
  const header = [exported.requests.length, new Set(errors.map(({ line }) => line)).size, quota];
  const body = errors.map(({ line, field, code }) => [line, field, code]);
  return { name: `CRKO_${stemOf(exported.name)}`, csv: csvOf([header, ...body]) };
}

/** A CRKO on the file as a whole. */
export function sampleFileRefusal({ name }: Pick<Exported, 'name'>, code = 'RG_FE_FOU_A2_008'): SampleAnswer {
  return { name: `CRKO_${stemOf(name)}`, csv: csvOf([[stemOf(name), code, 'Refus fictif']]) };
}

export function sampleAcceptance(
  exported: Exported,
  reference = `${dayOf(exported)}-0042`,
  quotaLeft = Math.max(0, QUOTA - exported.requests.length),
): SampleAnswer {
  return { name: `CROK_${stemOf(exported.name)}`, csv: csvOf([[reference, exported.requests.length, quotaLeft]]) };
}

/** One SDEM record for each request, with a few statuses in turn: closed, booked, cancelled, being processed. */
export function sampleRecords(exported: Exported, reference = `${dayOf(exported)}-0042`): TrackedFields[] {
  const day = dayOf(exported);
  return exported.requests.map((request, index) => ({
    8: `A${String(index + 1).padStart(10, '0')}`,
    9: day,
    10: valueOf(request, F.login),
    11: request.layout.type ?? '',
    18: day,
    19: valueOf(request, F.requestedDate),
    20: valueOf(request, F.requestedDate),
    26: valueOf(request, F.pce),
    72: reference,
    73: `${stemOf(exported.name)}.csv`,
    ...STATUSES[index % STATUSES.length],
  }));
}

/** `published` is `AAAAMMJJHHMM`. */
export function sampleTracking(records: readonly TrackedFields[], published: string): SampleAnswer {
  const cad = 'A007000000';
  const name = `SDEM_00001_01-0_GDFD_${cad}_${published}_000001`;
  const header = ['SDEM', `${name}.CSV`, 1, '01-0', 'GDFD', published, 'GDFD', '', cad, '', ''];
  const body = records.map((record) => Array.from({ length: TRACKED_FIELDS }, (_, index) => record[index + 1] ?? ''));
  return { name, csv: csvOf([header, [cad], ...body, [published, records.length, '', 'EOF']]) };
}

/** The answer as OMEGA publishes it: a ZIP that holds the CSV. */
export async function zipped({ name, csv }: SampleAnswer): Promise<{ name: string; bytes: Uint8Array<ArrayBuffer> }> {
  const entry = { name: `${name}.csv`, bytes: new TextEncoder().encode(csv), date: new Date() };
  return { name: `${name}.zip`, bytes: await zipOne(entry) };
}
