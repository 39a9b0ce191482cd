/** The real command, with PACKAGE_FOLDER in place of a build. With DIE_AFTER_WRITING it dies as a file enters the outbox. */
import fs from 'node:fs';

const version = require.resolve('../../src/cli/version');
// eslint-disable-next-line @typescript-eslint/no-require-imports
const real = require(version);
require.cache[version].exports = { ...real, packageFolder: () => process.env.PACKAGE_FOLDER };

const rename = fs.renameSync;
fs.renameSync = (from, to) => {
  rename(from, to);
  if (process.env.DIE_AFTER_WRITING && to.includes('outbox')) process.kill(process.pid, 'SIGKILL');
};

void import('../../src/cli/main');
