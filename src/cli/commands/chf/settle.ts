import { Option, type Command } from 'commander';
import { defineErrors } from '../../../base/error';
import { wording } from '../../../base/wording';
import { settleCalls, type CallSettlement } from '../../../omega/chf/settle';
import { readRecordDir } from '../../../omega/config';
import { unknownCalls } from '../../../omega/ledger/calls';
import { withLedger } from '../../../omega/ledger/open';
import { accountName } from '../../../omega/ledger/runner';
import { describeChfResult } from '../../../replies/wording/describe-chf-result';
import type { Context } from '../../context';
import { EXIT, type ExitCode } from '../../exit';
import { checkedOption, jsonOption } from '../../options';
import { configOption } from '../delivery';

interface Flags {
  readonly created?: string;
  readonly release?: boolean;
  readonly config?: string;
  readonly json?: boolean;
}

const NUMBER = /^[\w-]{1,40}$/;

const settleError = defineErrors({
  CHF_SETTLE_HOW: {
    fr: 'Indiquez chaque PCE une fois : PCE=NUMÉRO si sa demande existe (ou, pour un seul, --created NUMÉRO), sinon le PCE seul, avec --release. Seule, la commande liste les issues inconnues.',
    en: 'Give each PCE once: PCE=NUMBER if its request exists (or, for just one, --created NUMBER), else the PCE alone, with --release. On its own, the command lists the unknown outcomes.',
  },
});

const TEXTS = wording({
  description: {
    fr: 'lister les issues inconnues, ou noter ce que le portail montre pour des PCE',
    en: 'list the unknown outcomes, or enter what the portal shows for some PCEs',
  },
  pce: {
    fr: 'les PCE à régler ; PCE=NUMÉRO pour une demande qui existe',
    en: 'the PCEs to settle; PCE=NUMBER for a request that exists',
  },
  created: { fr: 'la demande existe, sous ce numéro', en: 'the request exists, under this number' },
  number: { fr: 'le numéro de demande affiché sur le portail', en: 'the request number that the portal shows' },
  release: {
    fr: 'la demande n’existe pas, ou il en faut une nouvelle : la ligne pourra repartir',
    en: 'the request does not exist, or a new one is wanted: the row may be sent again',
  },
  none: { fr: 'Aucune issue inconnue.', en: 'No unknown outcome.' },
  noted: {
    fr: 'PCE {pce} : demande {number} notée comme créée. Sa ligne ne sera pas renvoyée.',
    en: 'PCE {pce}: request {number} noted as created. Its row will not be sent again.',
  },
  released: {
    fr: 'PCE {pce} libéré (état précédent : {was}). Le prochain envoi reprendra sa ligne.',
    en: 'PCE {pce} released (it was: {was}). The next run will send its row.',
  },
});

export function addSettleCommand(chf: Command, context: Context): void {
  const { text } = context;
  const number = (value: string): string | undefined => (NUMBER.test(value) ? value : undefined);
  chf
    .command('settle')
    .description(text(TEXTS.description))
    .argument('[pce...]', text(TEXTS.pce))
    .addOption(checkedOption('--created <number>', text(TEXTS.created), TEXTS.number, number))
    .addOption(new Option('--release', text(TEXTS.release)))
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(context.action((words: string[], flags: Flags) => settle(words, flags, context)));
}

function settlementsOf(words: readonly string[], { created, release = false }: Flags): CallSettlement[] {
  const settlements = words.map((word) => {
    const [, pce = '', number] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    return { pce: pce.toUpperCase(), created: number ?? created };
  });
  const isClear =
    (created === undefined || (words.length === 1 && !words[0]?.includes('='))) &&
    release === settlements.some((one) => one.created === undefined) &&
    settlements.every((one) => one.created === undefined || NUMBER.test(one.created)) &&
    new Set(settlements.map(({ pce }) => pce)).size === words.length;
  if (!isClear) throw settleError('CHF_SETTLE_HOW');
  return settlements;
}

async function settle(words: readonly string[], flags: Flags, context: Context): Promise<ExitCode> {
  const { stdout, text, language } = context;
  const settlements = settlementsOf(words, flags);
  const recordDir = await readRecordDir({ file: flags.config, env: context.env });
  if (settlements.length === 0) return list(recordDir, flags, context);

  const before = await withLedger(recordDir, (ledger) => settleCalls(ledger, settlements, accountName()));
  if (flags.json) {
    const settled = settlements.map((one) => ({ ...one, released: one.created === undefined || undefined }));
    stdout.json(settled.length === 1 ? settled[0] : { settled });
    return EXIT.done;
  }
  for (const [index, result] of before.entries()) {
    const { pce } = result;
    const number = settlements[index]?.created;
    const was = `${describeChfResult(result, language).status} ${result.number ?? ''}`.trim();
    stdout.line(number === undefined ? text(TEXTS.released, { pce, was }) : text(TEXTS.noted, { pce, number }));
  }
  return EXIT.done;
}

async function list(recordDir: string, { json }: Flags, { stdout, text, language }: Context): Promise<ExitCode> {
  const results = (await withLedger(recordDir, unknownCalls)).map(({ result, sentBy }) => ({ ...result, sentBy }));
  if (json) stdout.json({ results });
  else if (results.length === 0) stdout.line(text(TEXTS.none));
  else {
    for (const result of results) {
      stdout.line({ text: result.pce, style: 'strong' }, `  ${result.time}  ${result.sentBy ?? ''}`.trimEnd());
      stdout.lines(describeChfResult(result, language).details.map((detail) => [`  ${detail}`]));
    }
  }
  return results.length > 0 ? EXIT.outcomeUnknown : EXIT.done;
}
