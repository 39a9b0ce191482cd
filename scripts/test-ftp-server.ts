/**
 * Runs the FTP tests against vsftpd or ProFTPD. Both demand TLS session reuse, as many production servers do. Linux only.
 */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const PACKAGES: Record<string, string> = { vsftpd: 'vsftpd', proftpd: 'proftpd-core proftpd-mod-crypto' };

const [server = '', ...jestOptions] = process.argv.slice(2);
const variable = server.toUpperCase();
const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
const program = process.env[variable] ?? folders.map((folder) => join(folder, server)).find((path) => existsSync(path));

if (program === undefined) {
  console.error(
    `${server} is not installed. Install it (apt-get install ${PACKAGES[server]}), or name the program in ${variable}.`,
  );
  process.exitCode = 1;
} else {
  const args = [require.resolve('jest/bin/jest'), '--runInBand', 'test/omega/ftp', ...jestOptions];
  const jest = spawnSync(process.execPath, args, {
    cwd: join(__dirname, '..'),
    env: { ...process.env, TEST_FTP_SERVER: server, [variable]: program },
    stdio: 'inherit',
  });
  process.exitCode = jest.status ?? 1;
}
