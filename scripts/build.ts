// npm run build: the library and the command line into dist/lib, the add-in into dist/site.
import { chmod, cp, rm } from 'node:fs/promises';
import path from 'node:path';
import { bin } from '../package.json';
import { cachedBuild } from './build/cache';
import { ROOT, type TargetName } from './build/targets';
import { runScript } from './run-script';

async function publish(name: TargetName): Promise<void> {
  const built = await cachedBuild(name);
  const out = path.join(ROOT, 'dist', name);
  await rm(out, { recursive: true, force: true });
  await cp(built, out, { recursive: true });
}

runScript(async () => {
  await Promise.all([publish('lib'), publish('site')]);
  await chmod(path.join(ROOT, bin.dmas), 0o755);
});
