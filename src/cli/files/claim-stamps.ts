import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isStamp } from '../../export/file-name';
import { systemCode } from '../../omega/failure';
import { parisStamp } from '../../base/calendar';

const KEPT_MILLISECONDS = 24 * 60 * 60 * 1000;

/**
 * Reserves time stamps against this user's other runs, each with an empty file in the temporary folder. False if one
 * is taken: two runs can read the clock in the same hundredth of a second. Where that folder cannot be written, the
 * export goes ahead, and still never replaces a file.
 */
export async function claimStamps(stamps: readonly string[]): Promise<boolean> {
  const folder = join(tmpdir(), `dmas-stamps-${process.getuid?.() ?? 'user'}`);
  const oldest = parisStamp(new Date(Date.now() - KEPT_MILLISECONDS));
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    for (const stamp of stamps) await writeFile(join(folder, stamp), '', { flag: 'wx' });
    const stale = (await readdir(folder)).filter((name) => isStamp(name) && name < oldest);
    for (const name of stale) await rm(join(folder, name), { force: true });
    return true;
  } catch (error) {
    return systemCode(error) !== 'EEXIST' || (error as NodeJS.ErrnoException).syscall !== 'open';
  }
}
