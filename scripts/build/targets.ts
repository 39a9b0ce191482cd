import { readdirSync } from 'node:fs';
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '../..');

export interface Target {
  /** The files and folders that the result depends on. */
  readonly inputs: readonly string[];
  /** Node's arguments for building it into a folder. */
  readonly command: (out: string) => string[];
}

const PROJECT = ['package.json', 'package-lock.json', 'tsconfig.json', 'scripts/build'];
const BUNDLED = [...PROJECT, 'webpack.config.js', 'scripts/webpack', 'assets'];

/** All of src but the entries named, so that a new folder counts from the start. */
function sourcesBut(...others: string[]): string[] {
  const entries = readdirSync(path.join(ROOT, 'src')).sort();
  return entries.filter((entry) => !others.includes(entry)).map((entry) => `src/${entry}`);
}

function webpack(name: string): Target['command'] {
  return (out) => [require.resolve('webpack/bin/webpack.js'), '--config-name', name, '--output-path', out];
}

export const TARGETS = {
  /** The library and the command line, as CommonJS with types. */
  lib: {
    inputs: [...PROJECT, ...sourcesBut('excel', 'taskpane', 'requests-page'), 'tsconfig.lib.json'],
    command: (out) => [require.resolve('typescript/bin/tsc'), '--project', 'tsconfig.lib.json', '--outDir', out],
  },
  /** The add-in. */
  site: {
    inputs: [...BUNDLED, ...sourcesBut('cli', 'gateway', 'omega'), 'LICENSE', 'docs/images', 'docs/en', 'docs/fr'],
    command: webpack('site'),
  },
  /** The try-it page. */
  preview: {
    inputs: [...BUNDLED, ...sourcesBut('cli', 'gateway', 'omega', 'taskpane', 'requests-page'), 'preview'],
    command: webpack('preview'),
  },
  /** The browser for tests on a machine that has none. */
  chromium: {
    inputs: ['package-lock.json', 'scripts/build/unpack-chromium.ts'],
    command: (out) => ['-r', '@swc-node/register', 'scripts/build/unpack-chromium.ts', out],
  },
} satisfies Record<string, Target>;

export type TargetName = keyof typeof TARGETS;
