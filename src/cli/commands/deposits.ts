import { basename } from 'node:path';
import { wording } from '../../base/wording';
import { readRecordDir } from '../../omega/config';
import { ftpError } from '../../omega/ftp/errors';
import { findDeposits, HAND_STATES, settleDeposits, type HandState } from '../../omega/ftp/settle';
import { allDeposits } from '../../omega/ledger/deposits';
import { withLedger } from '../../omega/ledger/open';
import { accountName } from '../../omega/ledger/runner';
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
    fr: 'lister les fichiers envoyés par FTP, ou trancher à la main le sort de certains',
    en: 'list the files sent by FTP, or settle by hand what became of some',
  },
  name: {
    fr: 'les noms de ZIP envoyés (par défaut : tous)',
    en: 'the names of ZIP files that were sent (default: all)',
  },
  settle: {
    fr: 'ce que le portail ou GRDF vous a appris sur ces fichiers ; sauf avec accepted, leurs demandes pourront repartir',
    en: 'what the portal or GRDF told you about these files; except with accepted, their requests can then go again',
  },
  none: { fr: 'Le registre de {folder} ne contient aucun dépôt.', en: 'The ledger in {folder} has no deposit.' },
});

export const registerDeposits: Register = (program, context) => {
  const { text, stdout } = context;
  program
    .command('deposits')
    .description(text(TEXTS.description))
    .argument('[name...]', text(TEXTS.name))
    .addOption(choiceOption('--settle <state>', text(TEXTS.settle), HAND_STATES))
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(
      context.action(async (paths: string[], { settle, config, json }: Flags) => {
        if (settle !== undefined && paths.length === 0) throw ftpError('DEPOSIT_NOT_NAMED');
        const folder = await readRecordDir({ file: config, env: context.env });
        const names = paths.map((path) => basename(path));
        const deposits = await withLedger(folder, (ledger) => {
          if (settle !== undefined) settleDeposits(ledger, names, settle, accountName());
          return names.length === 0 ? allDeposits(ledger) : findDeposits(ledger, names);
        });
        if (json) stdout.json({ deposits: deposits.map(depositJson) });
        else if (deposits.length === 0) stdout.line(text(TEXTS.none, { folder }));
        else stdout.lines(deposits.map((deposit) => depositLine(deposit, context)));
        return EXIT.done;
      }),
    );
};
