import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

/** Ours, without what would lead a `dmas` to the developer's proxy, settings or ledger. */
export function childEnvironment() {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^DMAS_|_proxy$/i.test(name)));
}

/**
 * Runs Node on the project's TypeScript, and kills it at a chosen moment with no chance to clean up.
 * `arm(reached, child)` sets the trap: whatever calls `reached` must from then on leave the process waiting, so that it
 * cannot move before it dies. Resolves once it is gone; rejects, with what it printed, if it ends by itself.
 */
export async function killWhen(args, env, arm) {
  const child = spawn(process.execPath, ['-r', '@swc-node/register', ...args], {
    cwd: join(__dirname, '../..'),
    env: { ...childEnvironment(), ...env },
    stdio: ['pipe', 'pipe', 'pipe'],
  });
  const complaints = text(child.stderr);
  const exited = once(child, 'exit');
  arm(() => child.kill('SIGKILL'), child);
  child.stdout.resume();
  const [code, signal] = await exited;
  if (signal !== 'SIGKILL') throw new Error(`It ended by itself, with code ${code}:\n${await complaints}`);
}
