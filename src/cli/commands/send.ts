import { basename } from 'node:path';
import { wording } from '../../base/wording';
import { replyResult } from '../../library/reply-result';
import { validationResult } from '../../library/validation-result';
import { checkForSending, type CheckedFile } from '../../omega/ftp/reserve';
import { sendDeposits, type SendResult, type SentFile } from '../../omega/ftp/send';
import { readFtpSettings } from '../../omega/ftp/settings';
import { accountName } from '../../omega/ledger/runner';
import type { Context, Register } from '../context';
import { EXIT, type ExitCode } from '../exit';
import { readInputFile } from '../files/read-file';
import { countOption, jsonOption, todayOption } from '../options';
import { stateSpan } from '../print/deposits';
import { reportFailure } from '../print/failure';
import { printReply } from '../print/reply';
import { printReport } from '../print/report';
import { addRuleOptions, ruleSettingsOf, type SheetFlags } from '../sheet-options';
import { configOption, printNotices, troublesJson } from './delivery';

const WAIT_SECONDS = 900;

interface Flags extends Pick<SheetFlags, 'today'> {
  readonly wait?: boolean;
  readonly waitSeconds?: number;
  readonly force?: boolean;
  readonly config?: string;
  readonly json?: boolean;
}

const TEXTS = wording({
  description: { fr: 'vérifier des ZIP, puis les déposer par FTPS', en: 'check ZIP files, then deposit them by FTPS' },
  files: { fr: 'les ZIP exportés, sous leur nom d’origine', en: 'the exported ZIP files, under their own names' },
  wait: {
    fr: 'attendre les comptes rendus, et sortir selon leur verdict',
    en: 'wait for the reports, and exit by their verdict',
  },
  waitSeconds: {
    fr: 'comme --wait, avec cette limite (par défaut : {seconds})',
    en: 'as --wait, with this limit (default: {seconds})',
  },
  force: {
    fr: 'envoyer même des demandes déjà envoyées, ou qu’un fichier contient deux fois',
    en: 'send even requests that have been sent before, or that a file holds twice',
  },
  sending: { fr: 'Envoi de {name}…', en: 'Sending {name}…' },
  waiting: { fr: 'Attente d’OMEGA, {seconds} s au plus…', en: 'Waiting for OMEGA, for up to {seconds} s…' },
  fallback: {
    fr: 'Le serveur ne permet pas de renommer un fichier temporaire : le dépôt se fait directement. Réglez ftp.upload sur « direct » pour éviter ce détour.',
    en: 'The server does not allow a temporary file to be renamed, so the deposit goes directly. Set ftp.upload to "direct" to skip that step.',
  },
  leftover: {
    fr: '{leftover} n’a pas pu être retiré du serveur. OMEGA peut répondre à ce nom par un CRKO, sans effet sur vos demandes.',
    en: '{leftover} could not be removed from the server. OMEGA may answer that name with a CRKO, which does not affect your requests.',
  },
});

export const registerSend: Register = (program, context) => {
  const { text } = context;
  const command = program
    .command('send')
    .description(text(TEXTS.description))
    .argument('<zip...>', text(TEXTS.files))
    .option('--wait', text(TEXTS.wait))
    .addOption(countOption('--wait-seconds <n>', text(TEXTS.waitSeconds, { seconds: WAIT_SECONDS })))
    .option('--force', text(TEXTS.force))
    .addOption(todayOption(context));
  addRuleOptions(command, context)
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(context.action((paths: string[], flags: Flags) => send(paths, flags, context)));
};

async function send(paths: readonly string[], flags: Flags, context: Context): Promise<ExitCode> {
  const { text, stderr } = context;
  const settings = await readFtpSettings({ file: flags.config, env: context.env });
  const checked: CheckedFile[] = [];
  for (const path of paths) {
    const options = { ...ruleSettingsOf(flags), today: flags.today };
    checked.push(await checkForSending(basename(path), await readInputFile(path), options));
  }
  const seconds = flags.waitSeconds ?? (flags.wait ? WAIT_SECONDS : 0);
  const wait = {
    seconds,
    onStart: () => stderr.line(text(TEXTS.waiting, { seconds })),
    onFailure: (error: unknown) => reportFailure(error, context),
  };
  const sending = await sendDeposits(checked, settings, {
    user: accountName(),
    wait: seconds > 0 ? wait : undefined,
    force: flags.force,
    onStart: (name) => stderr.line(text(TEXTS.sending, { name })),
    onFallback: (leftover) => {
      stderr.line(text(TEXTS.fallback));
      if (leftover !== undefined) stderr.line(text(TEXTS.leftover, { leftover }));
    },
  });

  if (flags.json) printSentJson(sending, context);
  else printSent(sending.files, context);
  printNotices(sending.notices, context);
  for (const problem of sending.problems) reportFailure(problem, context);
  return EXIT[sending.outcome];
}

const RESULT_TEXTS = wording({
  confirmed: { fr: ' (taille confirmée)', en: ' (size confirmed)' },
  unconfirmed: {
    fr: ' (transfert terminé ; taille non confirmée, OMEGA l’a peut-être déjà pris)',
    en: ' (transfer completed; size not confirmed, OMEGA may have taken it already)',
  },
});

function printSent(files: readonly SentFile[], context: Context): void {
  for (const file of files) {
    const { name, report, arrival, verdict } = file;
    const size = arrival?.state === 'delivered' && !verdict ? arrival.sizeConfirmed : undefined;
    const note = size === undefined ? '' : context.text(size ? RESULT_TEXTS.confirmed : RESULT_TEXTS.unconfirmed);
    context.stdout.line(`${name}  `, stateSpan(file.state, context), note);
    if (report.findings.length > 0) printReport(report, context);
    if (verdict) printReply(verdict, context);
  }
}

function printSentJson(sending: SendResult, context: Context): void {
  const { language } = context;
  context.stdout.json({
    files: sending.files.map((file) => ({
      name: file.name,
      state: file.state,
      sizeConfirmed: file.arrival?.state === 'delivered' ? file.arrival.sizeConfirmed : undefined,
      ...validationResult(file.report, language),
      reply: file.verdict && replyResult(file.verdict, language),
    })),
    ...troublesJson(sending, context),
  });
}
