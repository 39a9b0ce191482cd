/** The stand-in's answer to a deposit: section 3 of the bulk-request guide. It leaves the record rules to the product. */
import { readDeposit } from '../../src/export/check/read-deposit';
import { stemOf } from '../../src/export/file-name';
import { F } from '../../src/validation/guide/fields';
import { valueOf, type Request } from '../../src/validation/request';
import { sampleAcceptance, sampleFileRefusal, sampleRefusal, type SampleAnswer } from '../sample-answers';
import { POINTS } from './points';
import type { Requests } from './requests';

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

  const today = requests.held.flatMap(({ day, source }) => (day === requests.today && source ? source.reference : []));
  const left = quota - today.length - deposit.requests.length;
  if (left < 0) return sampleFileRefusal({ name }, 'RG_FE_FOU_A2_008');

  const file = { name, requests: deposit.requests };
  const errors = deposit.requests.flatMap(errorsOf);
  if (errors.length > 0) return sampleRefusal(file, errors, quota);

  const reference = `${requests.today}-${String(new Set(today).size + 1).padStart(4, '0')}`;
  for (const request of deposit.requests) {
    requests.add({
      type: request.layout.type ?? 'MES',
      pce: valueOf(request, F.pce),
      login: valueOf(request, F.login),
      requestedDate: valueOf(request, F.requestedDate),
      source: { reference, csvName: `${stemOf(name)}.csv` },
    });
  }
  return sampleAcceptance(file, reference, left);
}

function errorsOf(request: Request): { line: number; field: number; code: string }[] {
  const code = NOT_READ_REMOTELY[request.layout.type ?? ''];
  const field = request.layout.slotById[F.readingType.id]?.number;
  const isWrong = valueOf(request, F.pce) === POINTS.notReadRemotely && valueOf(request, F.readingType) === '12';
  return isWrong && code && field ? [{ line: request.row, field, code }] : [];
}
