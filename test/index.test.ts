import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { built } from './support/built';
import { useFolder } from './support/cli';

const lib = built('lib');
const at = useFolder();

test('the public surface is this and no more', () => {
  const lists = readFileSync(join(lib, 'index.d.ts'), 'utf8').matchAll(/^export (type )?(\*|\{[^}]*\})/gm);
  const names = [...lists].flatMap(([, type = '', list]) => list.match(/\w+|\*/g).map((name) => type + name));
  expect(names.sort()).toEqual([
    'DmasError',
    'exportRows',
    'readReply',
    'type CellValue',
    'type ExportOptions',
    'type ExportResult',
    'type ExportedFile',
    'type LeftOutRow',
    'type NamedFile',
    'type ReplyOptions',
    'type ReplyResult',
    'type ValidateOptions',
    'type ValidationFinding',
    'type ValidationResult',
    'validateRows',
  ]);
});

test('the manual’s examples run on the built package, with no warning', () => {
  const manual = readFileSync(join(__dirname, '../docs/library.md'), 'utf8');
  const examples = [...manual.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
  mkdirSync(at('node_modules/dmas-excel'), { recursive: true });
  writeFileSync(
    at('node_modules/dmas-excel/index.js'),
    `module.exports = require(${JSON.stringify(join(lib, 'index.js'))});`,
  );
  writeFileSync(at('examples.mjs'), `${examples.join('\n')}\nconsole.log(${examples.length});`);
  const { status, stdout, stderr } = spawnSync(process.execPath, [at('examples.mjs')], { encoding: 'utf8' });
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: '4\n', stderr: '' });
});
