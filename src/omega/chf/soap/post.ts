import { request, type OutgoingHttpHeaders } from 'node:http';
import type { SecureContext, TLSSocket } from 'node:tls';
import { systemCode } from '../../failure';
import { CallFailure } from './call-failure';
import { connectService, refusesCertificate } from './connect';
import type { HttpProxy } from './proxy';

const CONNECT_TIMEOUT_MS = 30_000;
const MAX_REPLY_BYTES = 1024 * 1024;

export interface HttpReply {
  readonly status: number;
  readonly bytes: Buffer;
}

/** Resolves to whatever the server replied, or rejects with a `CallFailure`. */
export type Post = (xml: string, headers: OutgoingHttpHeaders) => Promise<HttpReply>;

/**
 * Posts once, to this address alone: a redirect is a reply like any other. Each call has a connection of its own,
 * since a kept one that the server has just closed would make an outcome unknown for nothing.
 */
export function createPost(endpoint: string, credentials: SecureContext, timeoutMs: number, proxy?: HttpProxy): Post {
  const url = new URL(endpoint);
  const connect = (probation: boolean): Promise<TLSSocket> =>
    connectService(url, credentials, { timeoutMs: Math.min(timeoutMs, CONNECT_TIMEOUT_MS), probation, proxy });
  /** Tells a server that hangs up on our certificate from one that dropped a call, by a connection that stays silent. */
  const explainCut = async (cut: CallFailure): Promise<CallFailure> => {
    try {
      (await connect(true)).destroy();
      return cut;
    } catch (error) {
      return error instanceof CallFailure && error.reason === 'clientCertificate' ? error : cut;
    }
  };
  let accepted = false;
  return async (xml, headers) => {
    const socket = await connect(false);
    try {
      const reply = await exchange(socket, url, { xml, headers, timeoutMs }).finally(() => socket.destroy());
      accepted = true;
      return reply;
    } catch (error) {
      // Never for a creation, which follows a check that was answered.
      throw !accepted && error instanceof CallFailure && error.reason === 'cut' ? await explainCut(error) : error;
    }
  };
}

function exchange(
  socket: TLSSocket,
  url: URL,
  { xml, headers, timeoutMs }: { xml: string; headers: OutgoingHttpHeaders; timeoutMs: number },
): Promise<HttpReply> {
  let timer: NodeJS.Timeout;
  return new Promise<HttpReply>((resolve, reject) => {
    const cut = (error: unknown): void => reject(new CallFailure('unknown', 'cut', systemCode(error)));
    timer = setTimeout(() => reject(new CallFailure('unknown', 'timeout', `${timeoutMs / 1000} s`)), timeoutMs);
    const call = request({
      createConnection: () => socket,
      method: 'POST',
      path: url.pathname + url.search,
      headers: { ...headers, Host: url.host, 'Content-Length': Buffer.byteLength(xml), 'Accept-Encoding': 'identity' },
    });
    call.on('error', (error) => {
      if (refusesCertificate(error)) reject(new CallFailure('notSent', 'clientCertificate', systemCode(error)));
      else cut(error);
    });
    call.on('response', (response) => {
      const status = response.statusCode ?? 0;
      const chunks: Buffer[] = [];
      let size = 0;
      response.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size > MAX_REPLY_BYTES) reject(new CallFailure('unknown', 'unreadable', `HTTP ${status}, > 1 MiB`));
        else chunks.push(chunk);
      });
      response.on('error', cut).on('end', () => resolve({ status, bytes: Buffer.concat(chunks) }));
    });
    call.end(xml);
  }).finally(() => clearTimeout(timer));
}
