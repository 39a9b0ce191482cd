import { Option, type Command } from 'commander';
import { DmasError } from '../../../base/error';
import { wording } from '../../../base/wording';
import { listUnknown, release, settleAsCreated } from '../../../omega/chf/settle';
import { readRecordDir } from '../../../omega/config';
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

const TEXTS = wording({
  description: {
    fr: 'lister les issues inconnues, ou noter ce que le portail montre pour un PCE',
    en: 'list the unknown outcomes, or enter what the portal shows for a PCE',
  },
  pce: { fr: 'le PCE à régler', en: 'the PCE to settle' },
  created: { fr: 'la demande existe, sous ce numéro', en: 'the request exists, under this number' },
  number: { fr: 'le numéro de demande affiché sur le portail', en: 'the request number that the portal shows' },
  release: {
    fr: 'la demande n’existe pas, ou il en faut une nouvelle : la ligne pourra repartir',
    en: 'the request does not exist, or a new one is wanted: the row may be sent again',
  },
  how: {
    fr: 'Indiquez un PCE, avec soit --created et son numéro de demande, soit --release. Seule, la commande liste les issues inconnues.',
    en: 'Give a PCE, with either --created and its request number, or --release. On its own, the command lists the unknown outcomes.',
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
  const number = (value: string): string | undefined => (/^[\w-]{1,40}$/.test(value) ? value : undefined);
  chf
    .command('settle')
    .description(text(TEXTS.description))
    .argument('[pce]', text(TEXTS.pce))
    .addOption(checkedOption('--created <number>', text(TEXTS.created), TEXTS.number, number))
    .addOption(new Option('--release', text(TEXTS.release)))
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(context.action((pce: string | undefined, flags: Flags) => settle(pce?.toUpperCase(), flags, context)));
}

async function settle(pce: string | undefined, flags: Flags, context: Context): Promise<ExitCode> {
  const { stdout, text, language } = context;
  const choices = [flags.created, flags.release].filter(Boolean).length;
  if (choices !== (pce === undefined ? 0 : 1)) throw new DmasError('CHF_SETTLE_HOW', TEXTS.how);
  const recordDir = await readRecordDir({ file: flags.config, env: context.env });
  if (pce === undefined) return list(recordDir, flags, context);

  let done: string;
  if (flags.created === undefined) {
    const was = await release(recordDir, pce);
    done = text(TEXTS.released, { pce, was: `${describeChfResult(was, language).status} ${was.number ?? ''}`.trim() });
  } else {
    await settleAsCreated(recordDir, pce, flags.created);
    done = text(TEXTS.noted, { pce, number: flags.created });
  }
  if (flags.json) stdout.json({ pce, created: flags.created, released: flags.release });
  else stdout.line(done);
  return EXIT.done;
}

async function list(recordDir: string, { json }: Flags, { stdout, text, language }: Context): Promise<ExitCode> {
  const results = await listUnknown(recordDir);
  if (json) stdout.json({ results });
  else if (results.length === 0) stdout.line(text(TEXTS.none));
  else {
    for (const result of results) {
      stdout.line({ text: result.pce, style: 'strong' }, `  ${result.time}`);
      stdout.lines(describeChfResult(result, language).details.map((detail) => [`  ${detail}`]));
    }
  }
  return results.length > 0 ? EXIT.outcomeUnknown : EXIT.done;
}
