import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { run } from '../../src/cli/run';

/** A stream that keeps what is written to it in `text`. */
export function capture({ isTTY = false } = {}) {
  const stream = Object.assign(
    new Writable({
      write(chunk, _encoding, done) {
        stream.text += chunk;
        done();
      },
    }),
    { text: '', isTTY },
  );
  return stream;
}

/** Runs the command in this process, in English unless `env` or `--lang` says otherwise. */
export async function dmas(argv, { env = {}, stdout = capture(), stderr = capture() } = {}) {
  const code = await run(argv, { stdout, stderr, env: { LANG: 'en', ...env } });
  return { code, stdout: stdout.text, stderr: stderr.text };
}

/** Gives each test an empty folder. The function returned makes paths inside it. */
export function useFolder() {
  let folder;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'dmas-test-'));
  });
  afterEach(() => rmSync(folder, { recursive: true, force: true }));
  return (...names) => join(folder, ...names);
}

/** Saves rows as a CSV file, and gives its path back. */
export function saveRows(path, rows) {
  writeFileSync(path, rows.map((row) => row.join(';') + '\r\n').join(''));
  return path;
}
