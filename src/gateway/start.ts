import express, { type RequestHandler } from 'express';
import type { ConfigSource } from '../omega/config';
import { reclaimRuns } from '../omega/ledger/calls';
import { reclaimQueue } from '../omega/ledger/deposits';
import { openLedger } from '../omega/ledger/open';
import { API_ROOT } from '../protocol/routes';
import { openAlerts } from './alerts/alerts';
import { readChannels } from './channels';
import { ChfRuns } from './chf-runs';
import { FtpWorker } from './ftp-worker';
import { handlersFor } from './handlers';
import { apiRouter, notFound } from './http/api';
import { answerFailures } from './http/failures';
import { pageHeaders } from './http/guards';
import { prepareServer, type ListenOptions } from './http/listen';
import { logTo } from './log';
import type { Policy, Services } from './services';
import { lockFolder } from './store/folder';
import { KeptReplies } from './store/inbox';
import { Outbox } from './store/outbox';
import { runUpkeep } from './upkeep';

const GATEWAY_DEFAULTS = { pollSeconds: 300, keepDays: 90 } as const;

export interface GatewayOptions extends ListenOptions, Policy {
  readonly config: ConfigSource;
  /** Gets every path that is not the API's. */
  readonly pages: RequestHandler;
  /** The address that users see, for the link in alerts. By default, the one that it listens on. */
  readonly url?: string | undefined;
  /** Between two fetches, when no report is awaited. */
  readonly pollSeconds?: number | undefined;
  /** How long reports and SDEM files are kept. */
  readonly keepDays?: number | undefined;
  readonly log?: ((line: string) => void) | undefined;
}

export interface RunningGateway {
  readonly origin: string;
  /** Sends the queue and fetches OMEGA's files now. */
  readonly catchUp: () => Promise<void>;
  /** Finishes the calls, the upload and the web-service rows that are under way. The queue waits for the next start. */
  readonly stop: () => Promise<void>;
}

export async function startGateway(options: GatewayOptions): Promise<RunningGateway> {
  const { environment, quota, rules } = options;
  const { pollSeconds = GATEWAY_DEFAULTS.pollSeconds, keepDays = GATEWAY_DEFAULTS.keepDays } = options;
  const listen = prepareServer(options);
  const channels = await readChannels(options.config);
  const { recordDir, ftp } = channels;
  const log = logTo(options.log ?? (() => {}));
  const held = [await lockFolder(recordDir)];
  const release = (): void => held.splice(0).forEach((letGo) => letGo());
  try {
    const ledger = await openLedger(recordDir, channels.keepMonths);
    held.unshift(() => ledger.close());
    reclaimQueue(ledger);
    reclaimRuns(ledger);
    const stopper = new AbortController();
    const stores = { ledger, outbox: new Outbox(recordDir), inbox: new KeptReplies(recordDir, ledger, keepDays) };
    const parts = { ...stores, log, stopping: stopper.signal };
    const ftpWorker = new FtpWorker({ ...parts, ftp, pollMs: pollSeconds * 1000 });
    const services: Services = { ...channels, ...parts, ftpWorker, environment, quota, rules };
    const runs = new ChfRuns(services);
    const alerts = await openAlerts(options.config, services);
    const working = new Set<Promise<unknown>>();

    const app = express()
      // Only a reverse proxy reaches plain HTTP, and it alone knows the caller's address.
      .set('trust proxy', options.tls ? false : 1)
      .use(API_ROOT, apiRouter(recordDir, handlersFor(services, runs), working))
      .use(pageHeaders, options.pages, notFound)
      .use(answerFailures(log));
    const { origin, close } = await listen(app);
    ftpWorker.wake();
    void runUpkeep(services);
    alerts?.start(options.url ?? `${origin}/`);

    const stop = async (): Promise<void> => {
      stopper.abort();
      await Promise.all([runs.cancelAll(), close()]);
      await Promise.allSettled(working);
      await Promise.all([runs.cancelAll(), ftpWorker.finished(), alerts?.finished()]);
      release();
      log('stopped');
    };
    let stopped: Promise<void> | undefined;
    const catchUp = (): Promise<void> => ftpWorker.catchUp().then(() => alerts?.look());
    return { origin, catchUp, stop: () => (stopped ??= stop()) };
  } catch (error) {
    release();
    throw error;
  }
}
