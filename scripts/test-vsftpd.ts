/** Runs the FTP tests against vsftpd, which demands TLS session reuse as many production servers do. Linux only. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
const vsftpd = process.env.VSFTPD ?? folders.map((folder) => join(folder, 'vsftpd')).find((path) => existsSync(path));

if (vsftpd === undefined) {
  console.error('vsftpd is not installed. Install it (apt-get install vsftpd), or name the program in VSFTPD.');
  process.exitCode = 1;
} else {
  const jest = spawnSync(process.execPath, [require.resolve('jest/bin/jest'), '--runInBand', 'test/omega/ftp'], {
    cwd: join(__dirname, '..'),
    env: { ...process.env, TEST_FTP_SERVER: 'vsftpd', VSFTPD: vsftpd },
    stdio: 'inherit',
  });
  process.exitCode = jest.status ?? 1;
}
