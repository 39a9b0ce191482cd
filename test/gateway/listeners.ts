/** A real HTTP server and a real SMTP server on loopback, which keep what the gateway tells them. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';

export const WEBHOOK_TOKEN = 'not-a-real-token';
export const MAIL_PASSWORD = 'not-a-real-password';

function decodeWords(header) {
  const decode = (_all, kind, word) =>
    kind === 'B' ? Buffer.from(word, 'base64').toString('latin1') : unquote(word.replaceAll('_', ' '));
  return asUtf8(header.replace(/=\?UTF-8\?([QB])\?(.*?)\?= ?/g, decode));
}

const unquote = (quoted) =>
  quoted.replaceAll('=\r\n', '').replace(/=([0-9A-F]{2})/g, (_all, hex) => String.fromCharCode(parseInt(hex, 16)));
const asUtf8 = (bytes) => Buffer.from(bytes, 'latin1').toString();

function readMail(raw) {
  const [head, ...rest] = raw.split('\r\n\r\n');
  const header = (name) => new RegExp(`^${name}: (.*)`, 'mi').exec(head.replace(/\r\n\s+/g, ' '))?.[1];
  const body = rest.join('\r\n\r\n');
  const decoded = header('Content-Transfer-Encoding') === 'quoted-printable' ? asUtf8(unquote(body)) : body;
  return { subject: decodeWords(header('Subject')), text: decoded.replaceAll('\r\n', '\n').trimEnd() };
}

/** Call it before `useTeam`, so that these servers outlive the gateway. */
export function useListeners() {
  const closers = [];
  afterAll(() => Promise.all(closers.map((close) => new Promise(close))));

  /** `answer` gives the status of each call, at once or later. `posts` has those that were taken, and `tries` all. */
  async function webhook({ tls, answer = () => 204 } = {}) {
    const hook = { posts: [], tries: [], answer, events: () => hook.posts.map(({ event }) => event), url: '' };
    const server = (tls ? createSecureServer : createServer)({ ...tls }, async (request, response) => {
      const body = JSON.parse(await text(request));
      hook.tries.push({ path: request.url, headers: request.headers });
      const status = await hook.answer(body);
      if (status < 300) hook.posts.push(body);
      response.writeHead(status, { Location: '/elsewhere' }).end(`Seen: ${request.url}`);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    closers.push((done) => server.close(done).closeAllConnections());
    hook.url = `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}/hooks/${WEBHOOK_TOKEN}`;
    return hook;
  }

  /** Without `tls` it offers no encryption. It turns down the addresses in `full` for now. */
  async function mailbox({ tls, secure = false } = {}) {
    const box = { mails: [], logins: [], full: new Set(), settings: {} };
    const refusal = (responseCode, words) => Object.assign(new Error(words), { responseCode });
    const server = new SMTPServer({
      ...(tls ?? { disabledCommands: ['STARTTLS'] }),
      secure,
      authOptional: true,
      allowInsecureAuth: true,
      disableReverseLookup: true,
      closeTimeout: 100,
      onAuth({ username, password }, _session, done) {
        box.logins.push(username);
        done(password === MAIL_PASSWORD ? null : refusal(535, `Wrong: ${password}`), { user: username });
      },
      onRcptTo: ({ address }, _session, done) => done(box.full.has(address) ? refusal(452, 'Full') : null),
      async onData(stream, { envelope, secure, user }, done) {
        const to = envelope.rcptTo.map(({ address }) => address).join();
        box.mails.push({ ...readMail(await text(stream)), from: envelope.mailFrom.address, to, secure, user });
        done();
      },
    });
    // A client that does not trust the certificate hangs up.
    server.on('error', () => {});
    await once(server.listen(0, '127.0.0.1'), 'listening');
    closers.push((done) => server.close(done));
    box.settings = {
      mailHost: '127.0.0.1',
      mailPort: server.server.address().port,
      mailFrom: 'dmas@example.org',
      mailTo: 'lead@example.org',
    };
    return box;
  }

  return { webhook, mailbox };
}
