import { isIP } from 'node:net';
import { connect as connectTls, type SecureContext, type TLSSocket } from 'node:tls';
import { systemCode } from '../../failure';
import { CallFailure } from './call-failure';
import { hostOf, openTunnel, type HttpProxy } from './proxy';

const MIN_PROBATION_MS = 250;
const MAX_PROBATION_MS = 3_000;
const PROBATION_SLICES = 5;

/** The alerts with which a server ends a handshake over the client's certificate, before it reads any request. */
export function refusesCertificate(error: unknown): boolean {
  const alerts = /_ALERT_(CERTIFICATE_\w+|(BAD|UNSUPPORTED)_CERTIFICATE|UNKNOWN_CA|HANDSHAKE_FAILURE)$/;
  return alerts.test(systemCode(error) ?? '');
}

/**
 * Opens a secure connection and writes nothing on it, so that every failure here means that nothing was sent.
 *
 * A server may turn a client certificate down after the handshake, by just hanging up: `probation` waits a few round
 * trips for that.
 */
export async function connectService(
  url: URL,
  secureContext: SecureContext,
  { timeoutMs, probation, proxy }: { timeoutMs: number; probation: boolean; proxy: HttpProxy | undefined },
): Promise<TLSSocket> {
  const started = Date.now();
  const tunnel = proxy && (await openTunnel(proxy, url, timeoutMs));
  return new Promise((resolve, reject) => {
    const host = hostOf(url);
    const socket = connectTls({
      socket: tunnel,
      // Through a tunnel too, this is the name that the server's certificate must bear.
      host,
      port: Number(url.port || 443),
      servername: isIP(host) ? undefined : host,
      secureContext,
      // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot switch it off.
      rejectUnauthorized: true,
    });
    let secured = false;
    let timer = setTimeout(() => fail({ code: 'ETIMEDOUT' }), timeoutMs);

    function fail(error?: unknown): void {
      clearTimeout(timer);
      socket.destroy();
      const refused = refusesCertificate(error) || (secured && probation);
      const reason = socket.authorizationError ? 'serverCertificate' : refused ? 'clientCertificate' : 'connection';
      reject(new CallFailure('notSent', reason, systemCode(error)));
    }

    socket.on('error', fail).once('close', () => fail());
    socket.once('secureConnect', () => {
      secured = true;
      clearTimeout(timer);
      const wait = Math.min(Math.max(2 * (Date.now() - started), MIN_PROBATION_MS), MAX_PROBATION_MS);
      // In slices, so that a stalled process cannot sleep through the hang-up.
      const pause = (left: number): void => {
        if (left === 0) resolve(socket);
        else timer = setTimeout(pause, wait / PROBATION_SLICES, left - 1);
      };
      pause(probation ? PROBATION_SLICES : 0);
    });
  });
}
