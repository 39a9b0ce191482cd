/** Real FTP servers, run on loopback as the user who runs the tests and with no system account. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

/** Its anonymous login is given a password. */
export async function startVsftpd({ root, scratch, tls, protocol, denied, password, refusesZips }) {
  const file = writerIn(scratch);
  const port = await freePort();
  const yesIf = (condition) => (condition ? 'YES' : 'NO');
  const settings = {
    listen: 'YES',
    listen_address: '127.0.0.1',
    listen_port: port,
    port_enable: 'NO',
    run_as_launching_user: 'YES',
    seccomp_sandbox: 'NO',
    anon_root: root,
    secure_email_list_enable: 'YES',
    email_password_file: file('passwords', `${password}\n`),
    delay_failed_login: 0,
    write_enable: 'YES',
    anon_upload_enable: 'YES',
    anon_other_write_enable: 'YES',
    anon_world_readable_only: 'NO',
    ssl_enable: yesIf(protocol !== 'plain-ftp'),
    implicit_ssl: yesIf(protocol === 'ftps-implicit'),
    allow_anon_ssl: 'YES',
    force_anon_logins_ssl: 'YES',
    force_anon_data_ssl: 'YES',
    require_ssl_reuse: 'YES',
    strict_ssl_read_eof: 'YES',
    ssl_ciphers: 'HIGH',
    rsa_cert_file: file('server.pem', tls.cert),
    rsa_private_key_file: file('server.key', tls.key),
    ...(tls.requestCert && { require_cert: 'YES', validate_cert: 'YES', ca_certs_file: join(scratch, 'ca.pem') }),
    ...(refusesZips && { deny_file: '*.zip' }),
    ...(denied.length > 0 && { cmds_denied: denied.join(',') }),
  };
  const lines = Object.entries(settings).map(([key, value]) => `${key}=${value}\n`);
  const stop = await launch(process.env.VSFTPD ?? 'vsftpd', [file('vsftpd.conf', lines.join(''))], port);
  return { port, user: 'anonymous', stop };
}

/** `openssl passwd -6` of the tests' password. */
const PASSWORD_HASH =
  '$6$example$SV6BMvjFnJPy/HQqqQQUa/0ZECoSABNFc1et2zw9WPaMeOJwdf0b8cPDtRTVVL9iq8IG1DCmF1n5JAUuzxYNz1';

export async function startProftpd({ root, scratch, tls, protocol, denied, refusesZips, directives }) {
  const file = writerIn(scratch);
  const port = await freePort();
  const { uid, gid } = userInfo();
  const limited = denied.flatMap((command) => (command === 'LIST' ? ['LIST', 'MLSD'] : command));
  const encryption = [
    'LoadModule mod_tls.c',
    'TLSEngine on',
    'TLSRequired on',
    `TLSECCertificateFile ${file('server.pem', tls.cert)}`,
    `TLSECCertificateKeyFile ${file('server.key', tls.key)}`,
    protocol === 'ftps-implicit' && 'TLSOptions UseImplicitSSL',
    tls.requestCert && `TLSVerifyClient on\nTLSCACertificateFile ${join(scratch, 'ca.pem')}`,
  ];
  const lines = [
    'ServerType standalone',
    'DefaultAddress 127.0.0.1',
    'SocketBindTight on',
    'UseIPv6 off',
    'UseReverseDNS off',
    `Port ${port}`,
    `PidFile ${join(scratch, 'proftpd.pid')}`,
    `ScoreboardFile ${join(scratch, 'proftpd.scoreboard')}`,
    'WtmpLog off',
    'TransferLog none',
    'DelayEngine off',
    'DelayTable none',
    'ControlsEngine off',
    'AuthOrder mod_auth_file.c',
    `AuthUserFile ${file('passwords', `supplier:${PASSWORD_HASH}:${uid}:${gid}::${root}:/bin/false\n`)}`,
    'RequireValidShell off',
    'RootLogin on',
    '<Limit PORT EPRT>\nDenyAll\n</Limit>',
    ...(protocol === 'plain-ftp' ? [] : encryption),
    limited.length > 0 && `<Limit ${limited.join(' ')}>\nDenyAll\n</Limit>`,
    refusesZips && 'PathAllowFilter \\.txt$',
    ...directives,
  ];
  const config = file('proftpd.conf', lines.filter(Boolean).join('\n') + '\n');
  const stop = await launch(process.env.PROFTPD ?? 'proftpd', ['--nodaemon', '--config', config], port);
  return { port, user: 'supplier', stop };
}

function writerIn(folder) {
  return (name, content) => {
    writeFileSync(join(folder, name), content, { mode: 0o600 });
    return join(folder, name);
  };
}

/** Resolves, once it listens, to the function that stops it. */
async function launch(program, args, port) {
  const child = spawn(program, args, { stdio: ['ignore', 'ignore', 'pipe'], detached: true });
  const complaints = text(child.stderr);
  const exited = once(child, 'exit');
  await once(child, 'spawn');
  while (!(await isListening(port))) {
    if (child.exitCode !== null) throw new Error(`${program} stopped with code ${child.exitCode}: ${await complaints}`);
    await sleep(10);
  }
  return () => {
    // Its sessions are in its process group.
    process.kill(-child.pid, 'SIGKILL');
    return exited;
  };
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

function isListening(port) {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}
