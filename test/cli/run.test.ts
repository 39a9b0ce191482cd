import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { version } from '../../package.json';
import { capture, dmas, saveRows, useFolder } from '../support/cli';
import { validRow } from '../support/requests';

const at = useFolder();

test('--version', async () => {
  expect(await dmas(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
});

test('--help lists the commands and the exit codes; with no command it is a usage error', async () => {
  const help = await dmas(['--help']);
  expect(help).toEqual({ code: 0, stdout: expect.stringMatching(/validate.*export.*reply.*Exit codes:/s), stderr: '' });
  expect(await dmas([])).toEqual({ code: 2, stdout: '', stderr: help.stdout });
});

test.each(['validate', 'export', 'reply'])('the manual has every option of %s', async (command) => {
  const manual = readFileSync(join(__dirname, '../../docs/back-office/command-line.md'), 'utf8');
  const options = (await dmas([command, '--help'])).stdout.match(/(?<=^ {2})--[\w-]+/gm);
  expect(options).toContain('--json');
  expect(options.filter((option) => !manual.includes(`\`${option}`))).toEqual([]);
});

test.each([
  [['--lang', 'fr'], {}, 'Utilisation\u00a0:'],
  [['--lang=FR'], {}, 'Utilisation\u00a0:'],
  [[], { LANG: 'fr_FR.UTF-8' }, 'Utilisation\u00a0:'],
  [[], { LANG: 'fr_FR.UTF-8', LC_ALL: 'C' }, 'Usage:'],
  [['--lang', 'en'], { LANG: 'fr_FR.UTF-8' }, 'Usage:'],
])('%j with %j starts with "%s"', async (argv, env, title) => {
  expect((await dmas(['export', '--help', ...argv], { env })).stdout.split(' dmas')[0]).toBe(title);
});

test.each([
  ['valdate', 'Unknown command: valdate. Did you mean validate?'],
  ['validate', 'The argument <file> is missing. Add --help to see the usage.'],
  ['validate a --jsn', 'Unknown option: --jsn. Did you mean --json?'],
  ['validate a --sheet', 'The value of --sheet <name> is missing. Add --help to see the usage.'],
  ['validate a b', 'Too many arguments for validate.'],
  ['export a', 'The option --out <folder> is missing.'],
  ['export a --lang fr', 'Il manque l’option --out <folder>.'],
  ['validate a --lang de', '“de” will not do for --lang. Expected: fr, en.'],
  ['validate a --today 2027-02-30', '“2027-02-30” will not do for --today. Expected: a date such as 2027-01-31.'],
  ['validate a --quota 0', '“0” will not do for --quota.'],
  ['validate a --lower CTRL_SEPARATOR', '“CTRL_SEPARATOR” will not do for --lower.'],
  ['validate a --map Compteur=meter', '“Compteur=meter” will not do for --map.'],
  ['validate a --cad ../x', '“../x” will not do for --cad.'],
  ['export a --out b --batch 1', 'The “batch” setting is wrong.'],
  ['validate no-such.csv', 'Cannot read no-such.csv: there is no such file or folder.'],
  ['validate .', 'Cannot read .: it is a folder.'],
])('dmas %s exits with 2 and one line', async (line, message) => {
  const { code, stdout, stderr } = await dmas(line.split(' '));
  expect({ code, stdout, stderr: stderr.split('\n') }).toEqual({
    code: 2,
    stdout: '',
    stderr: [expect.stringContaining(`dmas: ${message}`), ''],
  });
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { TERM: 'dumb' }, false],
])('terminal %s with %j: colour %s', async (isTTY, env, coloured) => {
  const { stdout } = await dmas(['validate', saveRows(at('a.csv'), [validRow('RAD')])], {
    env,
    stdout: capture({ isTTY }),
  });
  expect(stdout.includes('\x1b[32m')).toBe(coloured);
});

test('control characters in a cell or a path never reach the terminal', async () => {
  const path = saveRows(at('a.csv'), [validRow('RAD'), validRow('RAD', { pce: 'x\x1b[2J\x9by' })]);
  const [text, json, failure] = [
    await dmas(['validate', path]),
    await dmas(['validate', path, '--json']),
    await dmas(['validate', 'a\nb\u202e']),
  ];
  expect(text.stdout).toMatch(/x\\u001b\[2J\\u009by/i);
  expect(json.stdout).toMatch(/x\\u001b\[2J\\u009by/i);
  expect(failure.stderr).toBe('dmas: Cannot read a\\u000ab\\u202e: there is no such file or folder.\n');
});

test.each([
  ['EPIPE', 'the program that was reading it has stopped', {}, 2],
  ['ENOSPC', 'the disk is full', { pce: '1' }, 1],
])('%s on standard output is reported, and hides no verdict', async (errno, reason, changes, code) => {
  const stdout = new Writable({
    write: (_chunk, _encoding, done) => done(Object.assign(new Error(errno), { code: errno })),
  });
  expect(await dmas(['validate', saveRows(at('a.csv'), [validRow('RAD', changes)])], { stdout })).toEqual({
    code,
    stderr: `dmas: The command ran to its end, but its result could not be printed in full: ${reason}.\n`,
  });
});
