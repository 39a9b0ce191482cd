// npm run test:package: installs the package in an empty folder, from `npm pack` and from git, and uses it there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { name, version } from '../package.json';
import { ROOT } from './build/targets';
import { deadLinks, pagesOf } from './manual';
import { npm } from './npm';

const CONTENTS = ['LICENSE', 'README.md', 'dist', 'docs', 'examples', 'manifest.xml', 'package.json'];
const COMMANDS = ['validate', 'export', 'reply', 'send', 'fetch', 'chf', 'site'];
const NOT_INSTALLED = ['react', 'react-dom', '@fluentui', '@univerjs', '@microsoft', 'webpack', 'jest', 'typescript'];

/** Compiled as CommonJS and as an ES module. The expected error shows that the types are real, not `any`. */
const CONSUMER = `import { DmasError, exportRows, readReply, validateRows, type ValidationResult } from '${name}';
const result: ValidationResult = validateRows([['RAD', 'adv.demo', 'FRN0000009', 'A009000000', '1999', '20270604']]);
// @ts-expect-error The count of errors is a number.
const errors: string = result.errors;
console.log(errors, result.findings[0]?.code, typeof exportRows, typeof readReply, typeof DmasError);
`;

function checkContents(folder: string): void {
  const installed = path.join(folder, 'node_modules', name);
  assert.deepEqual(readdirSync(installed).sort(), CONTENTS);
  assert.deepEqual(readdirSync(path.join(installed, 'dist')).sort(), ['lib', 'site']);
  const dead = pagesOf(installed).flatMap((page) => deadLinks(installed, page));
  assert.deepEqual(dead, []);
  const pulledIn = NOT_INSTALLED.filter((library) => existsSync(path.join(folder, 'node_modules', library)));
  assert.deepEqual(pulledIn, []);
}

function checkCommand(folder: string): void {
  const dmas = (...args: string[]): string => npm(['exec', '--no', '--', 'dmas', ...args], folder);
  assert.equal(dmas('--version').trim(), version);
  // The help loads every command, and so every library that one needs.
  const help = dmas('--help');
  for (const command of COMMANDS) assert.match(help, new RegExp(`^  ${command} `, 'm'));
  dmas('export', path.join(ROOT, 'examples', 'requests.csv'), '--out', 'outbox');
  assert.match(readdirSync(path.join(folder, 'outbox')).join(), /^[^,]*DMAS[^,]*\.zip$/i);
  dmas('site', '--url', 'https://example.org/dmas', '--out', 'site');
  const manifest = readFileSync(path.join(folder, 'site', 'manifest.xml'), 'utf8');
  const named = [...manifest.matchAll(/"https:\/\/example\.org\/dmas\/([^"]+)"/g)].map(([, file]) => file ?? '');
  assert.ok(named.includes('taskpane.html'));
  for (const file of named) assert.ok(existsSync(path.join(folder, 'site', file)), `The site lacks ${file}.`);
}

function checkLibrary(folder: string): void {
  const node = (...args: string[]): string =>
    execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  const sources = ['use.cts', 'use.mts'];
  for (const source of sources) writeFileSync(path.join(folder, source), CONSUMER);
  node(require.resolve('typescript/bin/tsc'), '--strict', '--module', 'node16', ...sources);
  for (const program of ['use.cjs', 'use.mjs']) {
    assert.equal(node(program).trim(), '1 RG_FE_FOU_A2_027 function function function');
  }
}

function tryInstall(folder: string, source: string): void {
  console.log(`Installing ${source}`);
  mkdirSync(folder);
  writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  npm(['install', '--prefer-offline', source], folder, 'inherit');
  checkContents(folder);
  checkCommand(folder);
  checkLibrary(folder);
}

const scratch = mkdtempSync(path.join(tmpdir(), 'dmas-package-'));
try {
  npm(['pack', '--loglevel', 'warn', '--pack-destination', scratch], ROOT);
  tryInstall(path.join(scratch, 'from-pack'), path.join(scratch, `${name}-${version}.tgz`));
  // This installs the last commit, not the working tree.
  tryInstall(path.join(scratch, 'from-git'), `git+${pathToFileURL(ROOT).href}`);
  console.log('Both installs work.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
