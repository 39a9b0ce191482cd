import { execFileSync } from 'node:child_process';

/** Runs the npm that started this script, without a shell, which Windows would otherwise need. */
export function npm(args: readonly string[], cwd: string, output: 'pipe' | 'inherit' = 'pipe'): string {
  const program = process.env.npm_execpath;
  if (program === undefined) throw new Error('Start this script with "npm run".');
  const stdio = ['ignore', output, 'inherit'] as const;
  return execFileSync(process.execPath, [program, ...args], { cwd, encoding: 'utf8', stdio: [...stdio] });
}
