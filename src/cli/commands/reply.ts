import { basename } from 'node:path';
import { wording } from '../../base/wording';
import { readDeposit } from '../../export/check/read-deposit';
import { replyResult } from '../../library/reply-result';
import { countMismatch } from '../../omega/ftp/reports';
import { readReplyFile } from '../../replies/read-reply';
import { withDeposit } from '../../replies/with-deposit';
import type { Register } from '../context';
import { readInputFile } from '../files/read-file';
import { jsonOption } from '../options';
import { exitCodeOfReply, printReply } from '../print/reply';
import { printNotices } from './delivery';

const TEXTS = wording({
  description: { fr: 'lire une réponse d’OMEGA', en: 'read an answer from OMEGA' },
  file: {
    fr: 'fichier CROK, CRKO ou SDEM, zippé ou non, ou fichier de résultats de « dmas chf »',
    en: 'a CROK, CRKO or SDEM file, zipped or not, or a result file of “dmas chf”',
  },
  for: {
    fr: 'le ZIP déposé, pour nommer la demande de chaque erreur',
    en: 'the ZIP that was deposited, to name the request behind each error',
  },
});

export const registerReply: Register = (program, context) => {
  const { text } = context;
  program
    .command('reply')
    .description(text(TEXTS.description))
    .argument('<file>', text(TEXTS.file))
    .option('--for <zip>', text(TEXTS.for))
    .addOption(jsonOption(context))
    .action(
      context.action(async (path: string, flags: { readonly for?: string; readonly json?: boolean }) => {
        let reply = await readReplyFile(basename(path), await readInputFile(path));
        if (flags.for !== undefined) {
          const name = basename(flags.for);
          const bytes = await readInputFile(flags.for);
          reply = await withDeposit(reply, name, bytes);
          const mismatch =
            reply.kind === 'CROK' && countMismatch(name, (await readDeposit(name, bytes)).requests.length, reply);
          if (mismatch) printNotices([mismatch], context);
        }
        if (flags.json) context.stdout.json(replyResult(reply, context.language));
        else printReply(reply, context);
        return exitCodeOfReply(reply);
      }),
    );
};
