import type { Command } from 'commander';
import { wording } from '../../../base/wording';
import type { CallStep } from '../../../omega/chf/body';
import { SERVICE_VERSIONS } from '../../../omega/chf/settings';
import type { Context, Register } from '../../context';
import { checkedOption, jsonOption, resendOption } from '../../options';
import { addSheetOptions } from '../../sheet-options';
import { configOption } from '../delivery';
import { runOnFile, type Flags } from './run';
import { addSettleCommand } from './settle';

const TEXTS = wording({
  description: {
    fr: 'envoyer les changements de fournisseur par le web service',
    en: 'send changes of supplier through the web service',
  },
  check: {
    fr: 'demander à OMEGA si chaque ligne CHF est recevable ; un refus y laisse une demande refusée',
    en: 'ask OMEGA whether each CHF row is admissible; a refusal leaves a refused request there',
  },
  create: {
    fr: 'vérifier, puis créer chaque demande CHF, sauf celles déjà parties, par ce canal ou par FTP',
    en: 'check, then create each CHF request, except those that have already left, this way or by FTP',
  },
  file: { fr: 'classeur .xlsx ou fichier CSV', en: 'an .xlsx workbook or a CSV file' },
  dryRun: {
    fr: 'montrer ce qui partirait, sans rien envoyer ; aucun réglage n’est requis',
    en: 'show what would be sent, and send nothing; needs no settings',
  },
  out: {
    fr: 'dossier du fichier de résultats (par défaut : celui de la feuille)',
    en: 'folder for the result file (default: that of the sheet)',
  },
  recheck: {
    fr: 'soumettre de nouveau les lignes refusées qui n’ont pas changé ; chaque refus laisse une demande dans OMEGA',
    en: 'submit again the refused rows that have not changed; each refusal leaves a request at OMEGA',
  },
  companyDn: { fr: 'DNEntreprise, à la place de chf.companyDn', en: 'DNEntreprise, in place of chf.companyDn' },
  serviceVersion: {
    fr: 'NumeroVersion, de V4 à V9, à la place de chf.serviceVersion',
    en: 'NumeroVersion, V4 to V9, in place of chf.serviceVersion',
  },
});

export const registerChf: Register = (program, context) => {
  const chf = program.command('chf').description(context.text(TEXTS.description));
  addCallCommand(chf, 'check', context);
  addCallCommand(chf, 'create', context);
  addSettleCommand(chf, context);
};

function addCallCommand(chf: Command, goal: CallStep, context: Context): void {
  const { text } = context;
  const command = chf.command(goal).description(text(TEXTS[goal])).argument('<file>', text(TEXTS.file));
  const version = (value: string): string | undefined =>
    SERVICE_VERSIONS.find((known) => known === value.toUpperCase());
  command
    .option('--dry-run', text(TEXTS.dryRun))
    .option('--recheck', text(TEXTS.recheck))
    .addOption(resendOption(context))
    .option('--out <dir>', text(TEXTS.out))
    .addOption(configOption(context))
    .option('--company-dn <dn>', text(TEXTS.companyDn))
    .addOption(
      checkedOption('--service-version <version>', text(TEXTS.serviceVersion), SERVICE_VERSIONS.join(', '), version),
    );
  addSheetOptions(command, context)
    .addOption(jsonOption(context))
    .action(context.action((path: string, flags: Flags) => runOnFile(goal, path, flags, context)));
}
