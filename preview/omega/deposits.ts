/** The stand-in's answer to a deposit: section 3 of the bulk-request guide. It leaves the record rules to the product. */
import { readDeposit } from '../../src/export/check/read-deposit';
import { stemOf } from '../../src/export/file-name';
import { decodeText } from '../../src/files/text';
import { F } from '../../src/validation/guide/fields';
import { layoutOf } from '../../src/validation/guide/layouts';
import { valueOf, type Request } from '../../src/validation/request';
import { sampleAcceptance, sampleFileRefusal, sampleRefusal, type SampleAnswer } from '../sample-answers';
import { POINTS } from './points';
import type { HeldRequest, Requests } from './requests';

/** Rules 62 and 65. */
const NOT_READ_REMOTELY: Readonly<Record<string, string>> = {
  MES: 'RG_FE_FOU_A2_072',
  CHF: 'RG_FE_FOU_A2_072',
  CHT: 'RG_FE_FOU_A2_075',
};

/** There is no check against a file that comes twice: its requests are created twice. */
export async function answerDeposit(
  requests: Requests,
  quota: number,
  name: string,
  bytes: Uint8Array,
): Promise<SampleAnswer> {
  const deposit = await readDeposit(name, bytes);
  const fault = deposit.findings.find(({ severity }) => severity === 'error');
  if (fault) return sampleFileRefusal({ name }, fault.code);

  const left = quotaLeft(requests, quota) - deposit.requests.length;
  if (left < 0) return sampleFileRefusal({ name }, 'RG_FE_FOU_A2_008');

  const file = { name, requests: deposit.requests };
  const errors = deposit.requests.flatMap(errorsOf);
  if (errors.length > 0) return sampleRefusal(file, errors, quota);

  const reference = nextReference(requests);
  create(requests, deposit.requests, { reference, csvName: `${stemOf(name)}.csv` });
  return sampleAcceptance(file, reference, left);
}

/** Section 2.2: the portal takes the records alone, and names the file itself. Gives the reference, or throws. */
export function answerUpload(requests: Requests, quota: number, name: string, bytes: Uint8Array): string {
  const lines = decodeText(bytes).split(/\r?\n/).filter(Boolean);
  const records = lines.map((line, index): Request => {
    const values = line.split(';');
    return { row: index + 1, layout: layoutOf(values[1] === 'OPC' ? 'OPRE' : 'DMAS', values[0] ?? ''), values };
  });
  const refusal = (reason: string): Error => new Error(`The portal refuses ${name}: ${reason}.`);
  if (records.length === 0) throw refusal('it is empty');
  const stray = records.find(({ layout }) => layout.type === undefined);
  if (stray) throw refusal(`line ${stray.row} is not a request`);
  if (records.length > quotaLeft(requests, quota)) throw refusal('RG_FE_FOU_A2_008');
  const [error] = records.flatMap(errorsOf);
  if (error) throw refusal(`${error.code} on line ${error.line}`);

  const reference = nextReference(requests);
  create(requests, records, { reference, csvName: `PORTAIL_${reference}.csv` });
  return reference;
}

/** One for each request that has come in a file today. */
function todaysReferences({ held, today }: Requests): string[] {
  return held.flatMap(({ day, source }) => (day === today && source ? source.reference : []));
}

function quotaLeft(requests: Requests, quota: number): number {
  return quota - todaysReferences(requests).length;
}

function nextReference(requests: Requests): string {
  const files = new Set(todaysReferences(requests)).size;
  return `${requests.today}-${String(files + 1).padStart(4, '0')}`;
}

function create(requests: Requests, records: readonly Request[], source: HeldRequest['source']): void {
  for (const record of records) {
    requests.add({
      type: record.layout.type ?? 'MES',
      pce: valueOf(record, F.pce),
      login: valueOf(record, F.login),
      requestedDate: valueOf(record, F.requestedDate),
      takesPayment: valueOf(record, F.cutOffCode) === 'Z4',
      source,
    });
  }
}

function errorsOf(request: Request): { line: number; field: number; code: string }[] {
  const code = NOT_READ_REMOTELY[request.layout.type ?? ''];
  const field = request.layout.slotById[F.readingType.id]?.number;
  const isWrong = valueOf(request, F.pce) === POINTS.notReadRemotely && valueOf(request, F.readingType) === '12';
  return isWrong && code && field ? [{ line: request.row, field, code }] : [];
}
