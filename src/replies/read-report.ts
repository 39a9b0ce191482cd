/** The reports on a deposit: sections 3.1.4 and 3.2.2 of the guide. */
import * as z from 'zod/mini';
import type { Steps } from '../base/steps';
import { stemOf } from '../export/file-name';
import { replyError } from './errors';
import { code, count, eachRecord, recordParser } from './records';
import type { Acceptance, Refusal, RefusalError } from './reply';
import { REFERENCE } from './reply';

const fileError = recordParser('CRKO', {
  name: [1, z.string()],
  code: [2, code.check(z.regex(/\D/))],
  text: [3, z.string()],
});
const counts = recordParser('CRKO', { analysed: [1, count], refused: [2, count], quota: [3, count] });
const recordError = recordParser('CRKO', {
  line: [1, count],
  // Some rules have no field to blame.
  field: [2, z.union([z.literal(''), count.check(z.maximum(9999))])],
  code: [3, code],
});
const acceptance = recordParser('CROK', {
  reference: [1, z.string().check(z.regex(REFERENCE))],
  requests: [2, count],
  quota: [3, count],
});

export function* readFileRefusal(text: string, file: string | undefined): Steps<Refusal> {
  const errors: RefusalError[] = [];
  let named: string | undefined;
  yield* eachRecord(text, (line) => {
    const { name, code } = fileError(line);
    named ??= stemOf(name);
    if (stemOf(name) !== named)
      throw replyError('REPLY_BAD_LINE', { kind: 'CRKO', line: String(line.number), field: 1 });
    errors.push({ code, text: line.fields.slice(2).filter(Boolean).join('; ') });
  });
  return { kind: 'CRKO', file: named || file, errors };
}

export function* readRecordRefusal(text: string, file: string | undefined): Steps<Refusal> {
  const errors: RefusalError[] = [];
  const lines = new Set<number>();
  let header: ReturnType<typeof counts> | undefined;
  yield* eachRecord(text, (record) => {
    if (header === undefined) {
      header = counts(record);
      return;
    }
    const { line, field, code } = recordError(record);
    errors.push(field ? { line, field, code } : { line, code });
    lines.add(line);
  });
  if (header === undefined || errors.length === 0) throw replyError('REPLY_CUT_OFF', { kind: 'CRKO' });
  // A report has no footer, so only its count shows whether it was cut off.
  if (lines.size < header.refused) {
    throw replyError('REPLY_WRONG_COUNT', { kind: 'CRKO', announced: header.refused, found: lines.size });
  }
  return { kind: 'CRKO', file, ...header, errors };
}

export function* readAcceptance(text: string, file: string | undefined): Steps<Acceptance> {
  let found: ReturnType<typeof acceptance> | undefined;
  yield* eachRecord(text, (line) => {
    if (found) throw replyError('REPLY_BAD_LINE', { kind: 'CROK', line: String(line.number), field: 1 });
    found = acceptance(line);
  });
  if (!found) throw replyError('REPLY_CUT_OFF', { kind: 'CROK' });
  return { kind: 'CROK', file, ...found };
}
