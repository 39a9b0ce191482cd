import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { built } from '../support/built';
import { childEnvironment } from '../support/child';
import { saveRows, useFolder } from '../support/cli';
import { headerRow, validRow } from '../support/requests';
import { rowsXml, workbookOf } from '../support/workbook';

const main = join(built('lib'), 'cli/main.js');
const at = useFolder();

/** Runs the built command in a process of its own, after `prelude`. */
function spawnDmas(argv, prelude = '') {
  writeFileSync(at('prelude.cjs'), prelude);
  const env = { ...childEnvironment(), TMPDIR: at(), TEMP: at() };
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ['-r', at('prelude.cjs'), main, ...argv, '--lang', 'en'],
      { env },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

test('the built command reads a workbook with no warning, and exits by its verdict', async () => {
  writeFileSync(at('a.xlsx'), await workbookOf({ Juin: rowsXml([headerRow(), validRow('RAD', { pce: '1' })]) }));
  expect(await spawnDmas(['validate', at('a.xlsx')])).toEqual({
    code: 1,
    stdout: expect.stringContaining('RG_FE_FOU_A2_027'),
    stderr: '',
  });
});

test('validating a CSV file loads no library that it does not need', async () => {
  const listLibraries = `process.on('exit', () => console.error(JSON.stringify(Object.keys(require.cache))))`;
  const { stderr } = await spawnDmas(['validate', saveRows(at('a.csv'), [validRow('RAD')])], listLibraries);
  const libraries = JSON.parse(stderr).flatMap((path) => /node_modules[/\\](\w[^/\\]*)/.exec(path)?.[1] ?? []);
  expect([...new Set(libraries)].sort()).toEqual(['commander', 'papaparse']);
});

test('runs that read the same time on the clock get different stamps', async () => {
  const stopClock = `globalThis.Date = class extends Date {
    constructor(...given) { super(...(given.length ? given : [Date.now()])); }
    static now() { return Date.UTC(2027, 0, 4, 9, 35, 25, 250); }
  }`;
  const path = saveRows(at('a.csv'), [validRow('RAD')]);
  mkdirSync(at('out'));
  await Promise.all(
    ['0001', '0002'].map((batch) => spawnDmas(['export', path, '--out', at('out'), '--batch', batch], stopClock)),
  );
  expect(
    readdirSync(at('out'))
      .map((name) => name.split('_')[1])
      .sort(),
  ).toEqual(['2027010410352525', '2027010410352526']);
});
