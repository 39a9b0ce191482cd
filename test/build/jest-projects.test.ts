import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { projects } from '../../jest.config';

const ROOT = join(__dirname, '../..');

function testsOf({ displayName }) {
  const args = [require.resolve('jest/bin/jest'), '--listTests', '--json', '--selectProjects', displayName];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT, stdio: 'pipe' }).toString());
}

test('each test file belongs to exactly one project', () => {
  const files = readdirSync(join(ROOT, 'test'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.test\.tsx?$/.test(name))
    .map((name) => join(ROOT, 'test', name));
  expect(projects.flatMap(testsOf).sort()).toEqual(files.sort());
});
