import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { wording } from '../../base/wording';
import { replyResult } from '../../library/reply-result';
import { fetchReplies, type FetchedFile, type FetchResult, type Inbox } from '../../omega/ftp/fetch';
import { readFtpSettings } from '../../omega/ftp/settings';
import type { Context, Register } from '../context';
import { EXIT, type ExitCode } from '../exit';
import { writeNewFiles } from '../files/write-files';
import { jsonOption } from '../options';
import { depositJson, depositLine } from '../print/deposits';
import { reportFailure } from '../print/failure';
import { printReply } from '../print/reply';
import { configOption, printNotices, problemJson, troublesJson } from './delivery';

interface Flags {
  readonly out: string;
  readonly config?: string;
  readonly json?: boolean;
}

const TEXTS = wording({
  description: {
    fr: 'télécharger les nouveaux comptes rendus et fichiers SDEM',
    en: 'download the new reports and SDEM files',
  },
  out: {
    fr: 'dossier de réception ; ce qui s’y trouve déjà n’est pas redemandé',
    en: 'the folder to save them in; what is there already is not fetched again',
  },
  nothing: { fr: 'Rien de nouveau.', en: 'Nothing new.' },
  ignored: {
    fr: 'Ignoré, car ce nom n’est pas celui d’une réponse d’OMEGA : {name}',
    en: 'Ignored, since this is not the name of an answer from OMEGA: {name}',
  },
  pending: { fr: 'Encore sans compte rendu :', en: 'Still without a report:' },
  unread: { fr: '{name} n’a pas pu être lu :', en: '{name} could not be read:' },
});

export const registerFetch: Register = (program, context) => {
  const { text } = context;
  program
    .command('fetch')
    .description(text(TEXTS.description))
    .requiredOption('--out <folder>', text(TEXTS.out))
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(context.action((flags: Flags) => fetchInto(flags, context)));
};

async function fetchInto({ out, config, json }: Flags, context: Context): Promise<ExitCode> {
  const settings = await readFtpSettings({ file: config, env: context.env });
  const inbox: Inbox = {
    has: (name) => existsSync(join(out, name)),
    save: (name, content) => writeNewFiles([{ path: join(out, name), content }]),
  };
  let nothingNew = true;
  const files: object[] = [];
  const onDownload = ({ name, savedAs, reply, error, stray }: FetchedFile): void => {
    nothingNew = false;
    const path = savedAs && join(out, savedAs);
    if (json) {
      const said = {
        reply: reply && replyResult(reply, context.language),
        error: error && problemJson(error, context),
      };
      files.push({ name, path, stray, ...said });
    } else if (path !== undefined) {
      context.stdout.line({ text: path, style: 'strong' });
      if (reply && !stray) printReply(reply, context);
    }
    if (error) {
      context.stderr.line(context.text(TEXTS.unread, { name }));
      reportFailure(error, context);
    }
  };
  const result = await fetchReplies(settings, inbox, onDownload);
  if (json) printJson(files, result, context);
  else printRest(result, nothingNew && result.outcome === 'done', context);
  printNotices(result.notices, context);
  for (const problem of result.problems) reportFailure(problem, context);
  return EXIT[result.outcome];
}

function printRest({ ignored, pending }: FetchResult, nothingNew: boolean, context: Context): void {
  const { stdout, stderr, text } = context;
  stderr.lines(ignored.map((name) => [text(TEXTS.ignored, { name })]));
  if (nothingNew) stdout.line(text(TEXTS.nothing));
  if (pending.length > 0) stdout.line(text(TEXTS.pending));
  stdout.lines(pending.map((deposit) => depositLine(deposit, context)));
}

function printJson(files: readonly object[], result: FetchResult, context: Context): void {
  const { ignored, pending } = result;
  context.stdout.json({ files, ignored, pending: pending.map(depositJson), ...troublesJson(result, context) });
}
