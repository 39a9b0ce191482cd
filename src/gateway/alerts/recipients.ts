/** The two ways out: a webhook, and mail. */
import { request } from 'node:http';
import { createSecureContext } from 'node:tls';
import { createTransport } from 'nodemailer';
import { CallFailure } from '../../omega/chf/soap/call-failure';
import { connectService } from '../../omega/chf/soap/connect';
import { systemCode } from '../../omega/failure';
import type { Message } from './record';
import type { AlertSettings } from './settings';

const MAIL_PORTS = { starttls: 587, tls: 465, plain: 25 } as const;

export interface Recipient {
  /** As it is stored: `webhook`, or a mail address. */
  readonly id: string;
  /** As it is logged, with no address. */
  readonly label: string;
  /** Gives why it failed, if it did. That is never the server's own words, which may quote a secret. */
  readonly send: (message: Message) => Promise<string | undefined>;
}

export function recipientsOf(settings: AlertSettings): Recipient[] {
  const { webhook, mailTo = [] } = settings;
  // A mail for each address, so that one which is turned down is tried again alone.
  const recipients = [...new Set(mailTo)].map((to): Recipient => {
    return { id: to, label: `mail ${mailTo.indexOf(to) + 1}`, send: (message) => mail(settings, to, message) };
  });
  if (webhook === undefined) return recipients;
  const send = (message: Message) => post(settings, new URL(webhook), message).catch(reasonOfPost);
  return [{ id: 'webhook', label: 'webhook', send }, ...recipients];
}

/** Posts to this address alone: a redirect is a failure. */
async function post(settings: AlertSettings, url: URL, { id, event, text }: Message): Promise<string | undefined> {
  const { ca, proxy, timeoutSeconds } = settings;
  const timeoutMs = timeoutSeconds * 1000;
  const secured =
    url.protocol === 'https:'
      ? await connectService(url, createSecureContext({ ca }), { timeoutMs, probation: false, proxy })
      : undefined;
  const options = {
    method: 'POST',
    headers: { Host: url.host, 'Content-Type': 'application/json', 'Idempotency-Key': id },
    signal: AbortSignal.timeout(timeoutMs),
    ...(secured ? { protocol: 'http:', createConnection: () => secured } : { agent: false }),
  };
  return new Promise<string | undefined>((resolve, reject) => {
    const call = request(url, options, ({ statusCode = 0 }) => {
      resolve(statusCode >= 200 && statusCode < 300 ? undefined : `HTTP ${statusCode}`);
      call.destroy();
    });
    call.on('error', reject).end(JSON.stringify({ event, text }));
  }).finally(() => secured?.destroy());
}

function reasonOfPost(error: unknown): string {
  if (error instanceof CallFailure) return error.detail ?? error.reason;
  const code = systemCode(error) ?? '?';
  return code === 'ABORT_ERR' ? 'ETIMEDOUT' : code;
}

async function mail(settings: AlertSettings, to: string, message: Message): Promise<string | undefined> {
  const { mailHost, mailPort, mailProtocol = 'starttls', mailUser, mailPassword, mailFrom = '', ca } = settings;
  const timeout = settings.timeoutSeconds * 1000;
  try {
    await createTransport({
      host: mailHost,
      port: mailPort ?? MAIL_PORTS[mailProtocol],
      secure: mailProtocol === 'tls',
      requireTLS: mailProtocol === 'starttls',
      ignoreTLS: mailProtocol === 'plain',
      // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot switch it off.
      tls: { ca, rejectUnauthorized: true },
      auth: mailUser === undefined ? undefined : { user: mailUser, pass: mailPassword },
      dnsTimeout: timeout,
      connectionTimeout: timeout,
      greetingTimeout: timeout,
      socketTimeout: timeout,
    }).sendMail({
      from: mailFrom,
      to,
      subject: message.subject,
      text: message.text,
      date: new Date(message.written),
      messageId: `<${message.id}@${mailFrom.split('@')[1]}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
    return undefined;
  } catch (error) {
    const { code = '?', responseCode, message: words } = error as Error & { code?: string; responseCode?: number };
    if (responseCode) return `${code}, SMTP ${responseCode}`;
    // These words are Node's, and tell a closed port from a certificate that is not trusted.
    return code === 'ESOCKET' ? words : code;
  }
}
