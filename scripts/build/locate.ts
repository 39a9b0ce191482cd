// Prints the folder of an up-to-date build, for callers that must wait for it synchronously.
import { runScript } from '../run-script';
import { cachedBuild } from './cache';
import type { TargetName } from './targets';

runScript(async () => {
  process.stdout.write(await cachedBuild(process.argv[2] as TargetName));
});
