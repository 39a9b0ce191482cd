import { readReplyFile } from '../replies/read-reply';
import { withDeposit } from '../replies/with-deposit';
import { namedFile, parseArgument, replyOptions } from './arguments';
import { replyResult } from './reply-result';
import type { NamedFile, ReplyOptions, ReplyResult } from './reply-types';

/** Reads a CROK, a CRKO, an SDEM file or a result file of `dmas chf`, zipped or not. Rejects with a `DmasError`. */
export async function readReply(file: NamedFile, options: ReplyOptions = {}): Promise<ReplyResult> {
  const { name, bytes } = parseArgument('file', namedFile, file);
  const { language, deposit } = parseArgument('options', replyOptions, options);
  const reply = await readReplyFile(name, bytes);
  return replyResult(deposit ? await withDeposit(reply, deposit.name, deposit.bytes) : reply, language);
}
