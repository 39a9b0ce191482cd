import { spawnSync } from 'node:child_process';
import { ROOT } from '../../scripts/build/targets';

/**
 * The folder of an up-to-date build of 'site', 'preview' or 'lib'; read it, never write to it.
 * Call it at the top of a file, where a slow build counts against no test's time-out.
 */
export function built(name) {
  const args = ['-r', '@swc-node/register', 'scripts/build/locate.ts', name];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}
