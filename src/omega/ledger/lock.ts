import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { omegaError } from '../errors';
import { systemCode } from '../failure';

const RENEW_MS = 15_000;
const LAPSE_MINUTES = 10;

export interface Lock {
  /** Throws if another run took the lock over, which it may do once this one has been silent for minutes. */
  renew(): Promise<void>;
  release(): Promise<void>;
}

/**
 * Each run puts its own claim in `<file>.lock/`, then looks for others: of two runs, at least one sees the other
 * and steps back. No claim's name is ever used twice, so clearing a dead run's claim cannot remove a live one, as
 * it can with a single lock file.
 */
export async function lockFile(file: string, waitMs: number): Promise<Lock> {
  const folder = `${file}.lock`;
  const host = encodeURIComponent(hostname());
  const deadline = Date.now() + waitMs;
  await mkdir(folder, { recursive: true });
  for (;;) {
    const name = `${process.pid}-${randomBytes(8).toString('hex')}-${host}`;
    await writeFile(join(folder, name), '', { flag: 'wx' });
    const rival = await findRival(folder, name, host);
    if (!rival) return hold(file, join(folder, name));
    await rm(join(folder, name), { force: true });
    if (Date.now() >= deadline) throw omegaError('RECORD_BUSY', { file, ...rival, minutes: LAPSE_MINUTES });
    await sleep(20 + Math.random() * 100);
  }
}

async function findRival(
  folder: string,
  own: string,
  ownHost: string,
): Promise<{ pid: string; host: string } | undefined> {
  for (const name of await readdir(folder)) {
    const [, pid, host] = /^(\d+)-[0-9a-f]{16}-(.*)$/.exec(name) ?? [];
    if (name === own || pid === undefined || host === undefined) continue;
    const claim = join(folder, name);
    // The lapse covers what the process id cannot: a run on another machine, and an id given to a new process.
    const dead = (host === ownHost && !isRunning(Number(pid))) || (await hasLapsed(claim));
    if (!dead) return { pid, host };
    await rm(claim, { force: true });
  }
  return undefined;
}

async function hasLapsed(claim: string): Promise<boolean> {
  try {
    return Date.now() - (await stat(claim)).mtimeMs > LAPSE_MINUTES * 60_000;
  } catch (error) {
    return systemCode(error) === 'ENOENT';
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) !== 'ESRCH';
  }
}

function hold(file: string, claim: string): Lock {
  const renew = (): Promise<void> =>
    utimes(claim, new Date(), new Date()).catch((error: unknown) => {
      throw omegaError('RECORD_LOCK_LOST', { file }, error);
    });
  // A failure here is met again, and reported, by the renewal that precedes each write.
  const timer = setInterval(() => void renew().catch(() => undefined), RENEW_MS).unref();
  return {
    renew,
    release: () => {
      clearInterval(timer);
      return rm(claim, { force: true });
    },
  };
}
