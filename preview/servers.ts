/** One run of the try-it page: a stand-in OMEGA that has received nothing and, if asked for, a gateway. */
import { randomUUID } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import { pageHeaders } from '../src/gateway/http/guards';
import { startGateway, type RunningGateway } from '../src/gateway/start';
import { addUser } from '../src/gateway/users';
import { ENVIRONMENT, tryItApp, type Builds } from './app';
import { USERS, type LoopState } from './controls';
import { startOmega, type Omega, type OmegaOptions, type PublishedFile } from './omega/omega';
import { serve } from './serve';

export interface ServerOptions extends OmegaOptions {
  readonly withGateway?: boolean;
}

export interface Servers {
  readonly omega: Omega;
  /** Of whatever serves the pages. */
  readonly origin: string;
  readonly state: () => LoopState;
  readonly answer: (name: string) => PublishedFile | undefined;
  readonly deposit: (name: string, bytes: Uint8Array) => Promise<void>;
  readonly nextDay: () => Promise<void>;
  readonly stop: () => Promise<void>;
}

/** What serves the pane: a gateway, or a plain web server that has no keys and fetches nothing. */
interface Site extends Pick<RunningGateway, 'origin' | 'stop'>, Pick<LoopState, 'keys'> {
  readonly catchUp?: RunningGateway['catchUp'];
}

async function startPlainSite(builds: Builds): Promise<Site> {
  const { origin, close } = await serve(express().use(pageHeaders, tryItApp(builds, { withGateway: false })));
  return { origin, stop: close };
}

async function startGatewaySite(builds: Builds, folder: string, omega: Omega): Promise<Site> {
  const file = join(folder, 'config.json');
  const recordDir = join(folder, 'records');
  await writeFile(file, JSON.stringify({ version: 1, recordDir, ...omega.settings }));
  const keys: Record<string, string> = {};
  for (const [name, role] of Object.entries(USERS)) keys[name] = addUser(recordDir, name, role);
  // No environment: the visitor's own DMAS_ variables may name the real OMEGA.
  const config = { file, env: {} };
  const pages = tryItApp(builds, { withGateway: true });
  const gateway = await startGateway({ config, host: '127.0.0.1', port: 0, environment: ENVIRONMENT, pages });
  return { ...gateway, keys };
}

/** Their files are in a temporary folder, which stopping them deletes. */
export async function startServers(builds: Builds, { withGateway, ...options }: ServerOptions): Promise<Servers> {
  const folder = await mkdtemp(join(tmpdir(), 'dmas-try-it-'));
  const omega = await startOmega(join(folder, 'omega'), options);
  const site = await (withGateway ? startGatewaySite(builds, folder, omega) : startPlainSite(builds));
  const run = randomUUID();
  const answers: PublishedFile[] = [];
  let published: string | undefined;
  return {
    omega,
    origin: site.origin,
    state: () => ({
      run,
      keys: site.keys,
      files: omega.received.deposits.length,
      calls: omega.received.calls.length,
      requests: omega.created().length,
      answers: answers.map(({ name }) => name),
      published,
    }),
    answer: (name) => answers.filter((file) => file.name === name).at(-1),
    async deposit(name, bytes) {
      answers.push(await omega.deposit(name, bytes));
    },
    async nextDay() {
      const day = await omega.publishNextDay();
      await site.catchUp?.();
      answers.push(omega.lastStatuses());
      published = day;
    },
    async stop() {
      await site.stop();
      await omega.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
