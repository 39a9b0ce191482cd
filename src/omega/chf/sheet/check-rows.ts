import { checkRequests } from '../../../validation/check';
import type { Finding } from '../../../validation/finding';
import { withFindings, type CheckOptions, type Report } from '../../../validation/report';
import type { Request } from '../../../validation/request';
import { Row, type FileContext } from '../../../validation/row';
import { SeenRequests } from '../../../validation/rules/seen-requests';
import type { Steps } from '../../../base/steps';
import { checkForService, reconsider } from './rules';
import type { Caller } from '../settings';

/** Applies the shared rules, then goes over each row and its findings with the web service's own. */
export function* checkRows(requests: readonly Request[], caller: Caller, options: CheckOptions): Steps<Report> {
  const shared = yield* checkRequests('DMAS', requests.map(withoutSeparators), options);
  const byRow = new Map<number | undefined, Finding[]>();
  for (const finding of shared.findings) byRow.set(finding.row, [...(byRow.get(finding.row) ?? []), finding]);

  // The service's rules ask nothing of a file, and none of them can be lowered.
  const file: FileContext = { ...shared, today: '', commonDate: '', lowered: new Set(), seen: new SeenRequests(0) };
  const firstRows = new Map<string, number>();
  const findings = requests.flatMap((request) => {
    const notes = (byRow.get(request.row) ?? []).flatMap(reconsider).map((finding) => requote(finding, request));
    const row = new Row({ ...request, notes }, file);
    if (request.layout.type === 'CHF') checkForService(row, caller, firstRows);
    return row.findings;
  });

  // What the cap left out of the list stays counted.
  const listedErrors = shared.findings.filter(({ severity }) => severity === 'error').length;
  const errors = shared.errors - listedErrors;
  return withFindings({ ...shared, requests, findings: [], errors, warnings: shared.omitted - errors }, findings);
}

/** Only a flat file minds a semicolon in free text, so the shared rules see a comma in its place. */
function withoutSeparators(request: Request): Request {
  const isText = (index: number): boolean => request.layout.slots[index]?.kind === 'text';
  if (!request.values.some((value) => value.includes(';'))) return request;
  return {
    ...request,
    values: request.values.map((value, index) => (isText(index) ? value.replaceAll(';', ',') : value)),
  };
}

/** A finding on such a text quotes it as the cell has it. */
function requote(finding: Finding, { values }: Request): Finding {
  const value = values[(finding.field ?? 0) - 1];
  return value?.includes(';') && finding.value === value.replaceAll(';', ',') ? { ...finding, value } : finding;
}
