import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** vsftpd as the user who runs the tests, with no system account: its anonymous login is given a password. */
export async function startVsftpd({ root, scratch, tls, protocol, denied, password }) {
  const file = (name, text) => {
    writeFileSync(join(scratch, name), text);
    return join(scratch, name);
  };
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
    ...(denied.length > 0 && { cmds_denied: denied.join(',') }),
  };
  const lines = Object.entries(settings).map(([key, value]) => `${key}=${value}\n`);
  const child = spawn(process.env.VSFTPD ?? 'vsftpd', [file('vsftpd.conf', lines.join(''))], { stdio: 'ignore' });
  const exited = once(child, 'exit');
  await once(child, 'spawn');
  while (!(await isListening(port))) {
    if (child.exitCode !== null) throw new Error(`vsftpd stopped with code ${child.exitCode}`);
    await sleep(10);
  }
  return {
    port,
    user: 'anonymous',
    stop: () => {
      child.kill();
      return exited;
    },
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
