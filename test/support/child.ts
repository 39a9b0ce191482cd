import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

/** Starts Node on the project's TypeScript. `kill()` gives it no chance to clean up, and resolves once it is gone. */
export function startChild(args, env = {}) {
  const child = spawn(process.execPath, ['-r', '@swc-node/register', ...args], {
    cwd: join(__dirname, '../..'),
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(child, 'exit');
  return {
    stdout: child.stdout,
    exited,
    kill: () => {
      child.kill('SIGKILL');
      return exited;
    },
  };
}
