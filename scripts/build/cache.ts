import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import path from 'node:path';
import { lock } from 'proper-lockfile';
import { fingerprint } from './fingerprint';
import { ROOT, TARGETS, type TargetName } from './targets';

const CACHE = path.join(ROOT, 'node_modules/.cache/dmas');
const KEPT_MS = 24 * 60 * 60 * 1000;
const WAIT = { stale: 60_000, retries: { retries: 3600, factor: 1, minTimeout: 250 } };

/**
 * The folder that holds a build of the sources as they are now. It is named after their fingerprint and never
 * changes once it exists, so it cannot be stale, and test runs that overlap cannot disturb one another.
 */
export async function cachedBuild(name: TargetName): Promise<string> {
  const builds = path.join(CACHE, name);
  const current = (): string => path.join(builds, fingerprint(ROOT, TARGETS[name].inputs));
  await mkdir(builds, { recursive: true });
  const release = await lock(builds, WAIT);
  try {
    let folder = current();
    if (!existsSync(folder)) {
      const draft = path.join(builds, 'draft');
      await build(name, draft);
      // Sources edited meanwhile: the result matches no fingerprint for sure, so it serves this caller only.
      if (current() !== folder) folder += `-${Date.now()}`;
      await rename(draft, folder);
    }
    await utimes(folder, new Date(), new Date());
    await removeUnused(builds);
    return folder;
  } finally {
    await release();
  }
}

async function build(name: TargetName, out: string): Promise<void> {
  await rm(out, { recursive: true, force: true });
  process.stderr.write(`Building ${name}…\n`);
  // A build is the same whoever asks for it, jest included, which sets NODE_ENV.
  const env = { ...process.env, NODE_ENV: undefined };
  // Standard output is left to the caller: `npm pack --json` and the tests both read it.
  const child = spawn(process.execPath, TARGETS[name].command(out), { cwd: ROOT, env, stdio: ['ignore', 2, 2] });
  const [status] = (await once(child, 'exit')) as [number | null];
  if (status !== 0) throw new Error(`Building ${name} failed.`);
}

async function removeUnused(builds: string): Promise<void> {
  for (const entry of await readdir(builds)) {
    const folder = path.join(builds, entry);
    if (Date.now() - (await stat(folder)).mtimeMs > KEPT_MS) await rm(folder, { recursive: true });
  }
}
