import { isSameFile } from '../export/file-name';
import { readDeposit } from '../export/check/read-deposit';
import { F } from '../validation/guide/fields';
import { valueOf } from '../validation/request';
import { replyError } from './errors';
import type { Reply } from './reply';

/**
 * Gives each record error of a CRKO the `type` and `pce` of its request, from the ZIP that was deposited.
 * Throws if the report is about another file, whose lines would name the wrong customers.
 */
export async function withDeposit(reply: Reply, name: string, bytes: Uint8Array): Promise<Reply> {
  if (reply.kind !== 'CRKO' && reply.kind !== 'CROK') return reply;
  const { requests, csvName = name } = await readDeposit(name, bytes);
  if (reply.file !== undefined && !isSameFile(reply.file, name) && !isSameFile(reply.file, csvName)) {
    throw replyError('REPLY_OTHER_FILE', { answered: reply.file, name });
  }
  if (reply.kind === 'CROK' || reply.analysed === undefined) return reply;
  if (requests.length === 0) throw replyError('REPLY_DEPOSIT_UNREADABLE', { name });
  const byLine = new Map(requests.map((request) => [request.row, request]));
  const errors = reply.errors.map((error) => {
    const request = byLine.get(error.line ?? 0);
    return request ? { ...error, type: request.values[0], pce: valueOf(request, F.pce) } : error;
  });
  return { ...reply, errors };
}
