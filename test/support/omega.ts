import { writeFileSync } from 'node:fs';
import { startOmega } from '../../preview/omega/omega';
import { dmas, useFolder } from './cli';
import { interceptCommands } from './ftp-srv';
import './native-errors';

/**
 * Gives each test `start(options)`: the stand-in OMEGA, which answers by itself, with a `config` file that reaches it.
 * `sections` go into that file, and the other options to `startOmega`. `on` and `always` cause FTP faults.
 */
export function useOmega() {
  const running = [];
  afterEach(() => Promise.all(running.splice(0).map((omega) => omega.stop())));
  const path = useFolder();

  return async ({ sections = {}, ...options } = {}) => {
    const omega = await startOmega(path('omega'), options);
    running.push(omega);
    const [config, recordDir] = [path('config.json'), path('records')];
    writeFileSync(config, JSON.stringify({ version: 1, recordDir, ...omega.settings, ...sections }));
    const env = { DMAS_CONFIG: config };
    return {
      ...omega,
      ...interceptCommands(omega.ftp),
      config,
      recordDir,
      env,
      path,
      dmas: (argv) => dmas(argv, { env }),
    };
  };
}
