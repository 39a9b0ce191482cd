// npm start: serves the try-it page to this computer. PORT chooses the port.
import { parseNumber } from 'office-addin-cli';
import { tryItApp } from '../preview/app';
import { serve } from '../preview/serve';
import { cachedBuild } from './build/cache';
import { runScript } from './run-script';

const USUAL_PORT = 3000;

runScript(async () => {
  const port = parseNumber(process.env.PORT || undefined, 'PORT must be a number.');
  const [preview, site] = await Promise.all([cachedBuild('preview'), cachedBuild('site')]);
  const app = tryItApp({ preview, site });
  const { origin } = await serve(app, port ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined && error.code === 'EADDRINUSE') return serve(app);
    throw error;
  });
  console.log(`\nThe try-it page is at ${origin}/\nPress Ctrl+C to stop.`);
});
