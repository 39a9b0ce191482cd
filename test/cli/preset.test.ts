// `--preset` and `--set`, on each command that reads a sheet.
import { readFileSync, writeFileSync } from 'node:fs';
import { dmas, saveRows, useFolder } from '../support/cli';
import { EXTRACT, EXTRACT_RECORDS, PRESET_PATH } from '../support/extract';

const at = useFolder();

function run(command, ...flags) {
  const argv = [...command.split(' '), saveRows(at('a.csv'), EXTRACT), ...flags];
  return dmas(argv, { env: { DMAS_RECORD_DIR: at('records') } });
}

const json = async (command, ...flags) =>
  JSON.parse((await run(command, '--preset', PRESET_PATH, ...flags, '--json')).stdout);

test('an extract with no preset is told that it needs one', async () => {
  expect(await run('validate')).toMatchObject({ code: 2, stderr: expect.stringContaining('needs a preset') });
});

test('validate gives the fixed values, those of --set first', async () => {
  const { errors, reading } = await json('validate', '--set', 'LOGIN=adv=nord');
  expect([errors, reading.fixed]).toMatchObject([0, { login: 'adv=nord', contractSigned: 'O' }]);
});

test('export writes the records, and shows the fixed values and the free text', async () => {
  const flags = ['--out', at('out'), '--channel', 'portal'];
  const { files } = await json('export', ...flags);
  expect(readFileSync(files[0].path, 'latin1').trim().split('\r\n')).toEqual(EXTRACT_RECORDS);
  const { stdout } = await run('export', '--preset', PRESET_PATH, '--map', 'Commentaire=comment', ...flags);
  expect(stdout).toMatch(/Contract signed = O \(Yes\)[^]*free text of column I, Commentaire \(“à relancer”\)/);
});

test('status finds the rows', async () => {
  const { rows } = await json('status', '--set', 'login=adv.nord');
  expect(rows.map(({ row, next }) => `${row} ${next}`)).toEqual(['2 goes', '3 goes']);
});

test('chf builds its calls', async () => {
  writeFileSync(at('config.json'), '{"version":1}');
  const { requests } = await json('chf check', '--set', 'type=CHF', '--dry-run', '--config', at('config.json'));
  expect(requests).toMatchObject(
    ['19990000000301', '19990000000302'].map((NumeroPCE) => ({ NumeroPCE, Utilisateur: { Login: 'adv.demo' } })),
  );
});

test.each([
  ['--set', 'pce=19990000000301', 'A PCE or an amount cannot be fixed'],
  ['--set', 'login=', 'a field name, =, then a value'],
  ['--preset', __filename, 'preset.test.ts: This preset cannot be used'],
])('%s %s is refused', async (flag, value, words) => {
  expect(await run('validate', flag, value)).toMatchObject({ code: 2, stderr: expect.stringContaining(words) });
});
