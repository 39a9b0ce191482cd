/**
 * Which process is at work on a deposit or a call. It only tells work under way from work that was abandoned: a wrong
 * guess doubles nothing, since the step that sends is checked again in a transaction.
 */
import { hostname, userInfo } from 'node:os';
import { systemCode } from '../failure';

/** It covers what a process id cannot: a run on another machine, and an id given to a new process. */
const STALE_AFTER_MS = 10 * 60_000;

/** This process, now, as the ledger stores it. */
export function thisRunner(): string {
  return `${process.pid} ${Date.now()} ${encodeURIComponent(hostname())}`;
}

export function isRunnerAlive(runner: string | undefined): boolean {
  if (runner === undefined) return false;
  const [pid, seen, host] = runner.split(' ');
  if (Date.now() - Number(seen) > STALE_AFTER_MS) return false;
  if (host !== encodeURIComponent(hostname())) return true;
  try {
    return process.kill(Number(pid), 0);
  } catch (error) {
    return systemCode(error) !== 'ESRCH';
  }
}

export function isOtherRunnerAlive(runner: string | undefined): boolean {
  const processOf = (text: string): string => text.replace(/ \S+/, '');
  return runner !== undefined && processOf(runner) !== processOf(thisRunner()) && isRunnerAlive(runner);
}

/** The account that runs this process. In a container it may have a number and no name. */
export function accountName(): string {
  try {
    return userInfo().username;
  } catch {
    return `uid ${process.getuid?.() ?? '?'}`;
  }
}
