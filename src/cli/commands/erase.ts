import { wording } from '../../base/wording';
import { readLedgerSettings } from '../../omega/config';
import { erasePoint } from '../../omega/ledger/forget';
import { withExistingLedger } from '../../omega/ledger/open';
import { pceIn } from '../../tracking/search-text';
import type { Register } from '../context';
import { cliError } from '../errors';
import { EXIT } from '../exit';
import { jsonOption } from '../options';
import { configOption } from './delivery';

interface Flags {
  readonly config?: string;
  readonly json?: boolean;
}

const TEXTS = wording({
  description: {
    fr: 'effacer du registre les données client d’un point ; ses doublons restent retenus',
    en: 'erase one point’s customer details from the ledger; its repeats are still held',
  },
  pce: { fr: 'le PCE, avec ou sans espaces', en: 'the PCE, with or without spaces' },
  erased: {
    fr: 'Demandes dont les données sont effacées du registre de {folder} : {erased}.',
    en: 'Requests whose details were erased from the ledger in {folder}: {erased}.',
  },
  inDoubt: {
    fr: 'Un appel au web service, d’issue inconnue, garde ce PCE. Tranchez-le avec « dmas chf settle », puis effacez de nouveau.',
    en: 'A web-service call whose outcome is unknown keeps this PCE. Settle it with "dmas chf settle", then erase again.',
  },
  elsewhere: {
    fr: 'Les ZIP, les fichiers SDEM, les sauvegardes, les classeurs et la mémoire de chaque ordinateur ne sont pas touchés.',
    en: 'ZIP and SDEM files, backups, workbooks and each computer’s memory are left as they are.',
  },
});

export const registerErase: Register = (program, context) => {
  const { text, stdout } = context;
  program
    .command('erase')
    .description(text(TEXTS.description))
    .argument('<pce...>', text(TEXTS.pce))
    .addOption(configOption(context))
    .addOption(jsonOption(context))
    .action(
      context.action(async (parts: string[], { config, json }: Flags) => {
        const pce = pceIn(parts.join(''));
        if (pce === undefined) throw cliError('NOT_A_PCE');
        const settings = await readLedgerSettings({ file: config, env: context.env });
        const erasure = await withExistingLedger(settings, (ledger) => erasePoint(ledger, pce));
        if (json) stdout.json(erasure);
        else {
          stdout.line(text(TEXTS.erased, { folder: settings.recordDir, erased: erasure.erased }));
          if (erasure.callsInDoubt > 0) stdout.line({ text: text(TEXTS.inDoubt), style: 'warning' });
          stdout.line(text(TEXTS.elsewhere));
        }
        return erasure.callsInDoubt > 0 ? EXIT.outcomeUnknown : EXIT.done;
      }),
    );
};
