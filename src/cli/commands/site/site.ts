import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { wording } from '../../../base/wording';
import type { Register } from '../../context';
import { EXIT } from '../../exit';
import { checkedOption } from '../../options';
import { packageFolder, packageVersion } from '../../version';
import { MANIFEST, PAGE, writeSite } from './folder';
import { manifestFor, manifestVersion, siteAddress } from './manifest';
import { readTeamPresets, withPresets } from './presets';

const TEXTS = wording({
  description: {
    fr: 'écrire le complément Excel et son manifeste, prêts à être hébergés',
    en: 'write the Excel add-in and its manifest, ready to be hosted',
  },
  url: {
    fr: 'adresse HTTPS à laquelle le dossier sera publié',
    en: 'the HTTPS address at which the folder will be published',
  },
  out: {
    fr: 'dossier à écrire ; reprenez le même pour une mise à jour',
    en: 'the folder to write; use the same one for an update',
  },
  preset: {
    fr: 'préréglage à proposer à toute l’équipe ; peut être répété, et doit l’être à chaque mise à jour',
    en: 'a preset to offer to the whole team; may be repeated, and must be given at each update',
  },
  presets: {
    fr: 'Préréglages fournis, lisibles par quiconque ouvre le site : {names}.',
    en: 'Presets shipped, which anyone who opens the site can read: {names}.',
  },
  address: {
    fr: 'l’adresse HTTPS d’un dossier, telle que https://example.org/dmas, sans identifiant, « ? » ni « # », et ailleurs que sur localhost',
    en: 'the HTTPS address of a folder, such as https://example.org/dmas, with no user name, "?" or "#", and not on localhost',
  },
  folder: { fr: 'le nom d’un dossier', en: 'the name of a folder' },
  written: { fr: 'Complément {version} écrit dans {out}.', en: 'Add-in {version} written to {out}.' },
  publish: {
    fr: '1. Publiez ce dossier, puis vérifiez que {page} s’ouvre.',
    en: '1. Publish that folder, then check that {page} opens.',
  },
  deploy: {
    fr: '2. Chargez {manifest} dans le Centre d’administration Microsoft 365 (Paramètres > Applications intégrées).',
    en: '2. Upload {manifest} in the Microsoft 365 admin centre (Settings > Integrated apps).',
  },
});

export const registerSite: Register = (program, { text, action, stdout }) => {
  const folder = (value: string): string | undefined => value || undefined;
  program
    .command('site')
    .description(text(TEXTS.description))
    .addOption(checkedOption('--url <address>', text(TEXTS.url), TEXTS.address, siteAddress).makeOptionMandatory())
    .addOption(checkedOption('--out <folder>', text(TEXTS.out), TEXTS.folder, folder).makeOptionMandatory())
    .option('--preset <file>', text(TEXTS.preset), (path, others: string[] = []) => [...others, path])
    .action(
      action(async ({ url, out, preset = [] }: { url: string; out: string; preset?: string[] }) => {
        const presets = await readTeamPresets(preset);
        const template = await readFile(join(packageFolder(), MANIFEST), 'utf8');
        const manifest = manifestFor(template, url, packageVersion());
        await writeSite(join(packageFolder(), 'dist', 'site'), manifest, out, (page) => withPresets(page, presets));
        const version = manifestVersion(packageVersion());
        stdout.line({ text: text(TEXTS.written, { version, out }), style: 'success' });
        if (presets.length > 0) stdout.line(text(TEXTS.presets, { names: presets.map(({ name }) => name).join(', ') }));
        stdout.line(text(TEXTS.publish, { page: url + PAGE }));
        stdout.line(text(TEXTS.deploy, { manifest: join(out, MANIFEST) }));
        return EXIT.done;
      }),
    );
};
