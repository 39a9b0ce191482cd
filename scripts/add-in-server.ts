import type { ServerOptions } from 'node:https';
import webpack, { type Configuration } from 'webpack';
import DevServer from 'webpack-dev-server';
import configurations from '../webpack.config';

/** Serves the add-in over HTTPS, to this computer alone, and rebuilds it when a source changes. */
export async function serveAddIn(host: string, port: number, certificate: ServerOptions): Promise<DevServer> {
  const [site] = configurations({}, { mode: 'development' });
  const server = new DevServer(
    { host, port, server: { type: 'https', options: certificate }, static: false, hot: false, setupExitSignals: false },
    webpack(site as Configuration),
  );
  await server.start();
  return server;
}
