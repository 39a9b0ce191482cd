// npm run start:excel [-- --no-sideload]: serves the add-in at its manifest's address and opens it in desktop Excel.
import { once } from 'node:events';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { parseNumber } from 'office-addin-cli';
import { getHttpsServerOptions } from 'office-addin-dev-certs';
import { OfficeAddinManifest } from 'office-addin-manifest';
import { serveAddIn } from './add-in-server';
import { ROOT } from './build/targets';
import { npm } from './npm';
import { runScript } from './run-script';

const MANIFEST = path.join(ROOT, 'manifest.xml');

/** Fetched on demand, as npx does: it has a native dependency that does not build on plain Linux. */
function debugging(...args: string[]): void {
  npm(['exec', '--yes', '--', 'office-addin-debugging@7', ...args], ROOT, 'inherit');
}

runScript(async () => {
  const { values } = parseArgs({ options: { 'no-sideload': { type: 'boolean' } } });
  const sideload = values['no-sideload'] !== true;
  if (sideload && process.platform !== 'win32' && process.platform !== 'darwin') {
    throw new Error(
      'Desktop Excel needs Windows or macOS. Run "npm start" to try the pane without Excel, ' +
        'or "npm run start:excel -- --no-sideload" and upload manifest.xml to Excel on the web.',
    );
  }

  const { defaultSettings } = await OfficeAddinManifest.readManifestFile(MANIFEST);
  const page = new URL(defaultSettings?.sourceLocation ?? '');
  const port = parseNumber(page.port, 'The SourceLocation of manifest.xml needs a port.') ?? 0;
  const server = await serveAddIn(page.hostname, port, await getHttpsServerOptions());
  try {
    if (sideload) debugging('start', MANIFEST, 'desktop', '--app', 'excel', '--no-debug');
    console.log(`The add-in is served at ${page.href}. Press Ctrl+C to stop.`);
    await once(process, 'SIGINT');
    if (sideload) debugging('stop', MANIFEST);
  } finally {
    await server.stop();
  }
});
