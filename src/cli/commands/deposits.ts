import { basename } from 'node:path';
import { wording } from '../../base/wording';
import { readRecordDir } from '../../omega/config';
import { HAND_STATES, withDepositRecord, type HandState } from '../../omega/ftp/deposit-record';
import { ftpError } from '../../omega/ftp/errors';
import type { Register } from '../context';
import { EXIT } from '../exit';
import { choiceOption, jsonOption } from '../options';
import { depositJson, depositLine } from '../print/deposits';
import { configOption } from './delivery';

interface Flags {
  readonly settle?: HandState;
  readonly config?: string;
  readonly json?: boolean;
}

const TEXTS = wording({
  description: {
    fr: 'lister les fichiers envoyés par FTP, ou trancher à la main le sort de l’un d’eux',
    en: 'list the files sent by FTP, or settle by hand what became of one',
  },
  name: { fr: 'le nom d’un ZIP envoyé (par défaut : tous)', en: 'the name of a ZIP that was sent (default: all)' },
  settle: {
    fr: 'ce que le portail ou GRDF vous a appris sur ce fichier ; sauf avec accepted, ses demandes pourront repartir',
    en: 'what the portal or GRDF told you about this file; except with accepted, its requests can then go again',
  },
  none: { fr: 'Le registre de {folder} ne contient aucun dépôt.', en: 'The record in {folder} has no deposit.' },
});

export const registerDeposits: Register = (program, context) => {
  const { text, stdout } = context;
  program
    .command('deposits')
    .description(text(TEXTS.description))
    .argument('[name]', text(TEXTS.name))
    .addOption(choiceOption('--settle <state>', text(TEXTS.settle), HAND_STATES))
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(
      context.action(async (path: string | undefined, { settle, config, json }: Flags) => {
        if (settle !== undefined && path === undefined) throw ftpError('DEPOSIT_NOT_NAMED');
        const folder = await readRecordDir({ file: config, env: context.env });
        const deposits = await withDepositRecord(folder, async (record) => {
          if (path === undefined) return record.deposits;
          const name = basename(path);
          if (record.named(name).length === 0) throw ftpError('DEPOSIT_NOT_RECORDED', { name });
          if (settle !== undefined) await record.settleByHand(name, settle);
          return record.named(name);
        });
        if (json) stdout.json({ deposits: deposits.map(depositJson) });
        else if (deposits.length === 0) stdout.line(text(TEXTS.none, { folder }));
        else stdout.lines(deposits.map((deposit) => depositLine(deposit, context)));
        return EXIT.done;
      }),
    );
};
