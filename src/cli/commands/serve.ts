import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { wording } from '../../base/wording';
import type { GatewayOptions } from '../../gateway/start';
import { withGatewayMeta } from '../../protocol/page';
import type { Context, Register } from '../context';
import { systemError } from '../errors';
import { EXIT, type ExitCode } from '../exit';
import { checkedOption, countOption } from '../options';
import { addRuleOptions, ruleSettingsOf } from '../sheet-options';
import { packageFolder, packageVersion } from '../version';
import { configOption } from './delivery';
import { MANIFEST, PAGE, siteError } from './site/folder';
import { manifestFor, siteAddress } from './site/manifest';
import { readTeamPresets, withPresets } from './site/presets';
import { withSendButton } from './site/send-button';

const DEFAULTS = { host: '127.0.0.1', port: 8443 };
const LONGEST_POLL_SECONDS = 86_400;

interface Flags extends Partial<Omit<GatewayOptions, 'config'>> {
  readonly cert?: string;
  readonly key?: string;
  readonly preset?: string[];
  readonly config?: string;
}

const TEXTS = wording({
  description: {
    fr: 'lancer la passerelle, pour envoyer et suivre les demandes depuis Excel',
    en: 'run the gateway, so that requests are sent and followed from Excel',
  },
  host: { fr: 'adresse d’écoute (par défaut : {host})', en: 'the address to listen on (default: {host})' },
  port: { fr: 'port d’écoute (par défaut : {port})', en: 'the port to listen on (default: {port})' },
  portNumber: { fr: 'un numéro de port, de 0 à 65535', en: 'a port number, from 0 to 65535' },
  cert: {
    fr: 'certificat HTTPS et sa chaîne, en PEM ; sans lui, HTTP en local seulement',
    en: 'the HTTPS certificate and its chain, as PEM; without it, HTTP on loopback only',
  },
  key: { fr: 'sa clé privée, en PEM', en: 'its private key, as PEM' },
  url: {
    fr: 'adresse HTTPS que voient les utilisateurs ; publie aussi manifest.xml',
    en: 'the HTTPS address that users see; also serves manifest.xml',
  },
  address: {
    fr: 'une adresse HTTPS sans chemin, telle que https://dmas.example.org, ailleurs que sur localhost',
    en: 'an HTTPS address with no path, such as https://dmas.example.org, and not on localhost',
  },
  environment: {
    fr: 'nom de l’environnement OMEGA, montré avant chaque envoi (par défaut : son serveur)',
    en: 'the name of OMEGA’s environment, shown before each sending (default: its server)',
  },
  name: { fr: 'un nom de 1 à 60 caractères', en: 'a name of 1 to 60 characters' },
  preset: {
    fr: 'préréglage à proposer à toute l’équipe ; peut être répété',
    en: 'a preset to offer to the whole team; may be repeated',
  },
  quota: {
    fr: 'quota quotidien de demandes, tant qu’aucun compte rendu ne l’a donné',
    en: 'the daily quota of requests, until a report gives it',
  },
  poll: {
    fr: 'secondes entre deux relèves quand aucun compte rendu n’est attendu (par défaut : 300)',
    en: 'seconds between two fetches when no report is awaited (default: 300)',
  },
  keep: {
    fr: 'jours de conservation des comptes rendus et des fichiers SDEM (par défaut : 90)',
    en: 'days for which reports and SDEM files are kept (default: 90)',
  },
  listening: {
    fr: 'La passerelle vers {environment} écoute sur {origin}',
    en: 'The gateway to {environment} is listening on {origin}',
  },
  manifest: { fr: 'Manifeste : {address}', en: 'Manifest: {address}' },
  noUser: {
    fr: 'Personne n’a encore de clé : lancez « dmas user add NOM --role admin ».',
    en: 'Nobody has a key yet: run "dmas user add NAME --role admin".',
  },
});

export const registerServe: Register = (program, context) => {
  const { text } = context;
  const port = (value: string) => (/^\d{1,5}$/.test(value) && Number(value) < 65_536 ? Number(value) : undefined);
  const origin = (value: string) => siteAddress(value)?.match(/^https:\/\/[^/]+\/$/)?.[0];
  const name = (value: string) => value.trim().match(/^\P{Cc}{1,60}$/u)?.[0];
  const command = program
    .command('serve')
    .description(text(TEXTS.description))
    .option('--host <address>', text(TEXTS.host, DEFAULTS))
    .addOption(checkedOption('--port <n>', text(TEXTS.port, { port: String(DEFAULTS.port) }), TEXTS.portNumber, port))
    .option('--cert <file>', text(TEXTS.cert))
    .option('--key <file>', text(TEXTS.key))
    .addOption(checkedOption('--url <address>', text(TEXTS.url), TEXTS.address, origin))
    .addOption(checkedOption('--environment <name>', text(TEXTS.environment), TEXTS.name, name))
    .option('--preset <file>', text(TEXTS.preset), (path, others: string[] = []) => [...others, path])
    .addOption(countOption('--quota <n>', text(TEXTS.quota)));
  addRuleOptions(command, context)
    .addOption(countOption('--poll-seconds <n>', text(TEXTS.poll)))
    .addOption(countOption('--keep-days <n>', text(TEXTS.keep)))
    .addOption(configOption(context))
    .action(context.action((flags: Flags) => serve(flags, context)));
};

async function serve(flags: Flags, { env, stdout, text }: Context): Promise<ExitCode> {
  // Here, so that "dmas --help" loads no server.
  const [{ startGateway }, { omegaHost, readChannels }, { listUsers }] = await Promise.all([
    import('../../gateway/start'),
    import('../../gateway/channels'),
    import('../../gateway/users'),
  ]);
  const config = { file: flags.config, env };
  const channels = await readChannels(config);
  const { host = DEFAULTS.host, port = DEFAULTS.port, environment = omegaHost(channels), url } = flags;
  const isEmpty = listUsers(channels.recordDir).length === 0;
  const { origin, stop } = await startGateway({
    config,
    host,
    port,
    environment,
    url,
    quota: flags.quota,
    rules: ruleSettingsOf(flags),
    keepDays: flags.keepDays,
    pollSeconds: flags.pollSeconds && Math.min(flags.pollSeconds, LONGEST_POLL_SECONDS),
    tls: await readTls(flags),
    pages: await addInPages(flags, environment, channels.ftp !== undefined),
    log: (line) => stdout.line(line),
  });
  const signalled = firstSignal();
  stdout.line({ text: text(TEXTS.listening, { environment, origin }), style: 'success' });
  if (url !== undefined) stdout.line(text(TEXTS.manifest, { address: url + MANIFEST }));
  if (isEmpty) stdout.line(text(TEXTS.noUser));
  await signalled;
  await stop();
  return EXIT.done;
}

async function addInPages(
  { url, preset = [] }: Flags,
  environment: string,
  sendsFiles: boolean,
): Promise<GatewayOptions['pages']> {
  const { sitePages } = await import('../../gateway/http/pages');
  const folder = join(packageFolder(), 'dist', 'site');
  const path = join(folder, PAGE);
  if (!existsSync(path)) throw siteError('SITE_NOT_BUILT', { path });
  const page = withGatewayMeta(withPresets(await readFile(path, 'utf8'), await readTeamPresets(preset)), environment);
  if (url === undefined) return sitePages({ folder, page });
  const template = await readFile(join(packageFolder(), MANIFEST), 'utf8');
  const manifest = manifestFor(sendsFiles ? withSendButton(template) : template, url, packageVersion());
  return sitePages({ folder, page, manifest });
}

async function readTls({ cert, key }: Flags): Promise<GatewayOptions['tls']> {
  if (cert === undefined && key === undefined) return undefined;
  const read = async (path: string | undefined): Promise<Buffer | string> =>
    path === undefined ? '' : readFile(path).catch((cause) => Promise.reject(systemError('READ_FAILED', path, cause)));
  return { cert: await read(cert), key: await read(key) };
}

/** A second signal ends the process at once, as a kill would. */
async function firstSignal(): Promise<void> {
  const listening = new AbortController();
  await Promise.race(['SIGTERM', 'SIGINT'].map((name) => once(process, name, { signal: listening.signal })));
  listening.abort();
}
