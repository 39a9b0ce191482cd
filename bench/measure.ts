import { spawnSync } from 'node:child_process';
import path from 'node:path';

export const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1] ?? NaN;

/** `--cpu` counts this process's processor time, which a busy machine disturbs less than the clock. */
function now(): number {
  if (!process.argv.includes('--cpu')) return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Median milliseconds of each contender. They take turns, after one round of warm-up, so that they share any noise. */
export async function race<Name extends string>(
  contenders: Record<Name, () => unknown>,
  rounds: number,
): Promise<Record<Name, number>> {
  const runs = Object.entries<() => unknown>(contenders).map(([name, run]) => ({ name, run, times: [] as number[] }));
  for (let round = 0; round <= rounds; round++) {
    for (const { run, times } of runs) {
      const start = now();
      await run();
      if (round > 0) times.push(now() - start);
    }
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** Runs a whole Node process within a 512 MB heap, and gives its peak resident memory in megabytes. */
export function runProcess(args: readonly string[], expectedStatus: number): number {
  const flags = ['--max-old-space-size=512', '--require', path.join(__dirname, 'peak-memory.js')];
  const { status, output } = spawnSync(process.execPath, [...flags, ...args], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  if (status !== expectedStatus)
    throw new Error(`${args.join(' ')} ended with ${status}: ${output[2]?.toString().slice(0, 500)}`);
  return Math.round(Number(output[3]) / 1024);
}
