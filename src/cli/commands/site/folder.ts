import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { defineErrors } from '../../../base/error';
import { systemCode } from '../../../omega/failure';
import { REQUESTS_PAGE } from '../../../protocol/page';
import { systemError } from '../../errors';
import { writeNewFiles, type NewFile } from '../../files/write-files';
import { addInId } from './manifest';

export const MANIFEST = 'manifest.xml';
export const PAGE = 'taskpane.html';

/**
 * Puts the built add-in and its manifest in `out`. Files are replaced only in a folder that already holds this add-in,
 * and none is ever deleted: a pane that is open, or cached, still loads the bundles of its own version.
 */
export async function writeSite(
  built: string,
  manifest: string,
  out: string,
  editPage: (page: string) => string,
): Promise<void> {
  if (!existsSync(join(built, PAGE))) throw siteError('SITE_NOT_BUILT', { path: join(built, PAGE) });
  const tree = (await readTree(built))
    .filter(({ name }) => name !== REQUESTS_PAGE)
    .map(({ name, content }) => ({
      name,
      content: name === PAGE ? Buffer.from(editPage(content.toString())) : content,
    }));
  const files = [...tree, { name: MANIFEST, content: Buffer.from(manifest) }];
  const isOurs = addInId(String(await readIfThere(join(out, MANIFEST)))) === addInId(manifest);

  const additions: NewFile[] = [];
  const replacements: (NewFile & { target: string })[] = [];
  for (const { name, content } of files) {
    const path = join(out, name);
    const existing = await readIfThere(path);
    if (existing === undefined) additions.push({ path, content });
    else if (existing.equals(content)) continue;
    else if (isOurs) replacements.push({ path: `${path}.${randomUUID()}.part`, content, target: path });
    else throw siteError('SITE_FOREIGN_FILE', { path });
  }

  // Every new bundle is in place before the page that names it.
  await writeNewFiles([...additions, ...replacements]);
  try {
    for (const { path, target } of replacements) await replace(target, path);
  } finally {
    await Promise.allSettled(replacements.map(({ path }) => rm(path, { force: true })));
  }
}

async function readTree(root: string, folder = ''): Promise<{ name: string; content: Buffer }[]> {
  const files = [];
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    const name = join(folder, entry.name);
    if (entry.isDirectory()) files.push(...(await readTree(root, name)));
    else files.push({ name, content: await readFile(join(root, name)) });
  }
  return files;
}

function readIfThere(path: string): Promise<Buffer | undefined> {
  return readFile(path).catch((cause: unknown) => {
    if (systemCode(cause) === 'ENOENT') return undefined;
    throw systemError('WRITE_FAILED', path, cause);
  });
}

function replace(path: string, draft: string): Promise<void> {
  return rename(draft, path).catch((cause: unknown) => {
    throw siteError('SITE_INCOMPLETE', { path, reason: systemCode(cause) ?? String(cause) }, cause);
  });
}

export const siteError = defineErrors({
  SITE_NOT_BUILT: {
    fr: 'Le complément n’est pas construit : {path} manque. Lancez « npm run build », ou réinstallez dmas.',
    en: 'The add-in is not built: {path} is missing. Run "npm run build", or install dmas again.',
  },
  SITE_FOREIGN_FILE: {
    fr: '{path} existe déjà, dans un dossier qui n’a pas le manifest.xml de ce complément. Choisissez un autre dossier. Rien n’a été écrit.',
    en: '{path} already exists, in a folder that does not have this add-in’s manifest.xml. Choose another folder. Nothing was written.',
  },
  SITE_PRESET_TWICE: {
    fr: 'Deux préréglages s’appellent « {name} ». Changez le "name" de l’un des deux. Rien n’a été écrit.',
    en: 'Two presets are named “{name}”. Change the "name" of one. Nothing was written.',
  },
  SITE_INCOMPLETE: {
    fr: 'Impossible de remplacer {path} ({reason}). La mise à jour est incomplète : corrigez la cause, puis relancez la commande.',
    en: 'Cannot replace {path} ({reason}). The update is incomplete: mend the cause, then run the command again.',
  },
});
