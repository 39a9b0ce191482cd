import { once } from 'node:events';
import { createServer as createPlainServer, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { isIPv4, isIPv6, type AddressInfo } from 'node:net';
import { systemCode } from '../../omega/failure';
import { setupError } from '../errors';

/** How long the calls under way may take once the server is asked to stop. */
const GRACE_MS = 10_000;

export interface ListenOptions {
  readonly host: string;
  /** 0 takes any free one. */
  readonly port: number;
  /** In PEM form. Without it, `host` must be this machine's loopback. */
  readonly tls?: { readonly cert: Buffer | string; readonly key: Buffer | string } | undefined;
}

export interface Listener {
  readonly origin: string;
  /** Takes no more connections, and resolves once the last has ended. */
  readonly close: () => Promise<void>;
}

/** Refuses a binding that cannot be served, before anything is opened. Gives the function that listens. */
export function prepareServer({ host, port, tls }: ListenOptions): (app: RequestListener) => Promise<Listener> {
  const isLoopback = host === 'localhost' || host === '::1' || (isIPv4(host) && host.startsWith('127.'));
  if (!tls && !isLoopback) throw setupError('GATEWAY_NOT_LOOPBACK', { host });
  const server = tls ? secureServer(tls) : createPlainServer();
  return async (app) => {
    await once(server.on('request', app).listen(port, host), 'listening').catch((error: unknown) => {
      throw setupError('GATEWAY_CANNOT_LISTEN', { host, port: String(port), reason: systemCode(error) ?? '?' });
    });
    const address = `${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
    return { origin: `${tls ? 'https' : 'http'}://${address}`, close: () => close(server) };
  };
}

function secureServer(tls: NonNullable<ListenOptions['tls']>): Server {
  // Node would start with a certificate and no key, or the reverse, and then fail at each handshake.
  if (tls.cert.length === 0 || tls.key.length === 0) throw setupError('GATEWAY_CERTIFICATE', { reason: 'ENODATA' });
  try {
    return createSecureServer({ ...tls, handshakeTimeout: GRACE_MS });
  } catch (error) {
    throw setupError('GATEWAY_CERTIFICATE', { reason: systemCode(error) ?? '?' });
  }
}

async function close(server: Server): Promise<void> {
  // A connection that was busy stays open after its answer, so idle ones are closed until the last has gone.
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), 'close');
  clearInterval(sweep);
  clearTimeout(deadline);
}
