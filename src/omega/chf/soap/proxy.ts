/** The way out of a network that has a proxy: which one, and a tunnel through it. */
import { request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import { BlockList, isIP, type Socket } from 'node:net';
import { unescape } from 'node:querystring';
import { defineErrors } from '../../../base/error';
import { systemCode } from '../../failure';
import { CallFailure } from './call-failure';

const proxyError = defineErrors({
  CHF_PROXY_INVALID: {
    fr: 'La variable {variable} ne contient pas l’adresse d’un proxy HTTP. Écrivez-la sous la forme http://hôte:port ou http://nom:mot-de-passe@hôte:port, en codant les caractères spéciaux du mot de passe (%23 pour #, %2F pour /, %3F pour ?). Rien n’a été envoyé.',
    en: 'The variable {variable} does not hold the address of an HTTP proxy. Write it as http://host:port or http://name:password@host:port, with the password’s special characters encoded (%23 for #, %2F for /, %3F for ?). Nothing was sent.',
  },
});

export interface HttpProxy {
  /** Without the credentials, so that it can be shown. */
  readonly origin: string;
  /** A function, so that printing the settings cannot show it. */
  readonly authorization?: () => string;
}

/** The proxy that an environment names for an endpoint, if any. As in curl, the lower-case variable wins. */
export function proxyFor(endpoint: string, env: NodeJS.ProcessEnv): HttpProxy | undefined {
  const variable = env.https_proxy ? 'https_proxy' : 'HTTPS_PROXY';
  const given = env[variable]?.trim();
  const exceptions = (env.no_proxy || env.NO_PROXY || '').toLowerCase().split(/[\s,;]+/);
  if (!given || exceptions.some((exception) => covers(exception, new URL(endpoint)))) return undefined;

  const address = given.includes('://') ? given : `http://${given}`;
  const url = URL.canParse(address) ? new URL(address) : undefined;
  // A bare / ? or # in the password would make the user's name the host, and the password's start its port.
  if (!url || !/^https?:$/.test(url.protocol) || url.pathname + url.search + url.hash !== '/') {
    throw proxyError('CHF_PROXY_INVALID', { variable });
  }
  const credentials = Buffer.from(`${unescape(url.username)}:${unescape(url.password)}`).toString('base64');
  return { origin: url.origin, ...((url.username || url.password) && { authorization: () => `Basic ${credentials}` }) };
}

/** Without the brackets of an IPv6 address. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '');
}

/** An entry of NO_PROXY: `*`, a domain with all below it, an address or a range of them, perhaps with a port. */
function covers(exception: string, url: URL): boolean {
  if (exception === '*') return true;
  const [, written = exception, port] = /^(\[.+\]|[^:]+):(\d+)$/.exec(exception) ?? [];
  if (port !== undefined && port !== (url.port || '443')) return false;
  const host = hostOf(url).replace(/\.$/, '');
  const [name = '', bits] = written.replace(/^\*?\.|\.$|[[\]]/g, '').split('/');
  const version = isIP(host);
  if (version === 0) return name !== '' && `.${host}`.endsWith(`.${name}`);

  const [family, width] = version === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const);
  const prefix = bits === undefined ? width : /^\d+$/.test(bits) ? Number(bits) : Infinity;
  if (isIP(name) !== version || prefix > width) return false;
  const range = new BlockList();
  range.addSubnet(name, prefix, family);
  return range.check(host, family);
}

/** A bare connection to the endpoint, on which TLS is still to be started: the proxy sees neither key nor request. */
export function openTunnel({ origin, authorization }: HttpProxy, url: URL, timeoutMs: number): Promise<Socket> {
  const target = `${url.hostname}:${url.port || 443}`;
  const proxy = new URL(origin);
  let timer: NodeJS.Timeout;
  return new Promise<Socket>((resolve, reject) => {
    const call = (proxy.protocol === 'https:' ? secureRequest : plainRequest)(proxy, {
      method: 'CONNECT',
      path: target,
      headers: { Host: target, ...(authorization && { 'Proxy-Authorization': authorization() }) },
      agent: false,
      // Else the proxy's certificate would be checked against the Host header.
      servername: isIP(hostOf(proxy)) ? '' : proxy.hostname,
      rejectUnauthorized: true,
    });
    // Never the proxy's own words, which may quote the credentials.
    const fail = (reason = '?'): void => {
      call.destroy();
      reject(new CallFailure('notSent', 'connection', `proxy ${proxy.host}, ${reason}`));
    };
    timer = setTimeout(fail, timeoutMs, 'ETIMEDOUT');
    call.on('error', (error) => fail(systemCode(error)));
    call.on('connect', ({ statusCode = 0 }, socket) => {
      if (statusCode >= 200 && statusCode < 300) return resolve(socket);
      socket.destroy();
      fail(`HTTP ${statusCode}`);
    });
    call.setHeader('Connection', 'keep-alive').end();
  }).finally(() => clearTimeout(timer));
}
