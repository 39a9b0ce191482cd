import { Command } from 'commander';
import { LANGUAGES, wording } from '../base/wording';
import type { Context, Register } from './context';
import { choiceOption } from './options';
import type { Output } from './print/output';
import { helpConfiguration } from './print/usage';
import { packageVersion } from './version';

/** Only the command that is run gets loaded, so that none waits for the libraries of another. */
const COMMANDS = new Map<string, () => Promise<Register>>([
  ['validate', async () => (await import('./commands/validate')).registerValidate],
  ['export', async () => (await import('./commands/export')).registerExport],
  ['status', async () => (await import('./commands/status')).registerStatus],
  ['reply', async () => (await import('./commands/reply')).registerReply],
  ['send', async () => (await import('./commands/send')).registerSend],
  ['fetch', async () => (await import('./commands/fetch')).registerFetch],
  ['deposits', async () => (await import('./commands/deposits')).registerDeposits],
  ['requests', async () => (await import('./commands/requests')).registerRequests],
  ['erase', async () => (await import('./commands/erase')).registerErase],
  ['chf', async () => (await import('./commands/chf/chf')).registerChf],
  ['site', async () => (await import('./commands/site/site')).registerSite],
  ['serve', async () => (await import('./commands/serve')).registerServe],
  ['user', async () => (await import('./commands/user')).registerUser],
]);

const TEXTS = wording({
  description: {
    fr: 'Vérifie, exporte et transmet les demandes en masse (DMAS) destinées à OMEGA, et lit ses réponses.',
    en: 'Checks, exports and delivers bulk requests (DMAS) for OMEGA, and reads its answers.',
  },
  lang: {
    fr: 'langue des messages (par défaut : celle du système)',
    en: 'language of messages (default: the system’s)',
  },
  version: { fr: 'afficher la version', en: 'print the version' },
  help: { fr: 'afficher l’aide', en: 'print the help' },
  footer: {
    fr: `
Exemples :
  dmas validate demandes.xlsx
  dmas export demandes.xlsx --out envois
  dmas export --help

Codes de sortie :
  0  terminé, sans erreur
  1  les données ont des erreurs, selon nos contrôles ou selon OMEGA
  2  fichier, arguments ou réglages inutilisables
  3  la connexion a échoué, rien n’a été envoyé
  4  un résultat est inconnu`,
    en: `
Examples:
  dmas validate requests.xlsx
  dmas export requests.xlsx --out outbox
  dmas export --help

Exit codes:
  0  done, with no error
  1  the data has errors, by our check or by OMEGA's answer
  2  unusable file, arguments or settings
  3  a connection failed and nothing was sent
  4  an outcome is unknown`,
  },
});

/** The `dmas` command, ready to parse `argv`. It throws where commander would end the process. */
export async function buildProgram(argv: readonly string[], context: Context): Promise<Command> {
  const { text } = context;
  const program = new Command('dmas')
    .description(text(TEXTS.description))
    .addOption(choiceOption('--lang <language>', text(TEXTS.lang), LANGUAGES))
    .version(packageVersion(), '-V, --version', text(TEXTS.version))
    .helpOption('-h, --help', text(TEXTS.help))
    .helpCommand('help [command]', text(TEXTS.help))
    .addHelpText('after', text(TEXTS.footer))
    .configureHelp(helpConfiguration(context))
    .configureOutput({ writeOut: printer(context.stdout), writeErr: printer(context.stderr), outputError: () => {} })
    .exitOverride();
  const named = COMMANDS.get(argv[0] ?? '');
  for (const load of named === undefined ? COMMANDS.values() : [named]) (await load())(program, context);
  return program;
}

function printer(output: Output): (block: string) => void {
  return (block) =>
    output.lines(
      block
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => [line]),
    );
}
