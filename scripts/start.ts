// npm start: runs the try-it page and the stand-in OMEGA, for this computer alone. PORT chooses the port.
import { setTimeout as sleep } from 'node:timers/promises';
import { parseNumber } from 'office-addin-cli';
import { startLoop } from '../preview/loop';
import { cachedBuild } from './build/cache';
import { runScript } from './run-script';

const USUAL_PORT = 3000;
/** Long enough to see a gateway's file as sent before its report comes. */
const REPORT_MS = 1500;

runScript(async () => {
  const port = parseNumber(process.env.PORT || undefined, 'PORT must be a number.');
  const [preview, site] = await Promise.all([cachedBuild('preview'), cachedBuild('site')]);
  // Not `once`: npm passes on the Ctrl+C that the terminal has already sent here.
  const stopped = new Promise((stop) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, stop)));
  const start = (at: number) => startLoop({ preview, site }, at, { beforeReport: () => sleep(REPORT_MS) });
  const loop = await start(port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'EADDRINUSE') throw error;
    if (port === undefined) return start(0);
    throw new Error(`Port ${port} is in use. Set PORT to another, or leave it unset.`);
  });
  console.log(
    `\nThe try-it page is at ${loop.origin}/\n` +
      'It sends to a stand-in for OMEGA on this computer, and to nothing else.\n' +
      'Press Ctrl+C to stop, which deletes its files.',
  );
  await stopped;
  await loop.close();
});
