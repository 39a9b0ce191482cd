import { existsSync, readdirSync, readFileSync } from 'node:fs';
import JSZip from 'jszip';
import { dmas, saveRows, useFolder } from '../support/cli';
import { rowOn } from '../support/replies';

const at = useFolder();
const readings = (count, changes) => Array.from({ length: count }, (_, n) => rowOn('RAD', n + 1, changes));
const exportOf = (rows, ...flags) =>
  dmas(['export', saveRows(at('a.csv'), rows), '--out', at('out', 'june'), ...flags]);
const written = () => readdirSync(at('out', 'june')).sort();

const record = (comment) =>
  `RAD;adv.demo;FRN0000009;A009000000;19990000000001;20270604${';'.repeat(37)}${comment}${';'.repeat(21)}`;

test('writes the ZIP, and says where it is and where it goes', async () => {
  const { code, stdout, stderr } = await exportOf(
    readings(1, { comment: 'Noël' }),
    '--source',
    'MA',
    '--batch',
    'M123',
    '--header-version',
    '03-1',
  );
  expect([code, stderr, written()]).toEqual([
    0,
    '',
    [expect.stringMatching(/^DMAS_\d{16}_MA_M123_GDFD_A009000000_FRN0000009\.zip$/)],
  ]);
  const [name] = written();
  const [stamp, csvName] = [name.slice(5, 21), name.replace('.zip', '.csv')];
  const csv = await (await JSZip.loadAsync(readFileSync(at('out', 'june', name)))).file(csvName).async('nodebuffer');
  expect(csv.toString('latin1')).toBe(
    `DMAS;${csvName};;03-1;GDFD;${stamp};A009000000;;GDFD;;\r\n${record('Noël')}\r\n${stamp};1;;EOF\r\n`,
  );
  expect(stdout.split('\n').slice(-4)).toEqual([
    at('out', 'june', name),
    '  Requests: 1.',
    'Deposit in DMASSE/DEPOT on OMEGA’s FTP server, for instance with “dmas send”. Next batch: M124.',
    '',
  ]);
});

test('writes the portal’s file in the encoding and line end asked for', async () => {
  const { stdout } = await exportOf(
    readings(1, { comment: 'Cœur' }),
    '--channel',
    'portal',
    '--encoding',
    'UTF-8',
    '--line-end',
    'lf',
    '--json',
  );
  const [name] = written();
  const { files, nextBatch } = JSON.parse(stdout);
  expect([files, nextBatch]).toEqual([
    [
      {
        name,
        path: at('out', 'june', name),
        requests: 1,
        day: name.replace(/^DMAS_(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3'),
      },
    ],
    '0002',
  ]);
  expect(readFileSync(files[0].path, 'utf8')).toBe(`${record('Cœur')}\n`);
});

test('with an error it writes nothing, not even the folder', async () => {
  const { code, stdout, stderr } = await exportOf([...readings(1), rowOn('RAD', 2, { pce: '1' })], '--json');
  expect([code, stderr, existsSync(at('out'))]).toEqual([1, 'Nothing was written.\n', false]);
  expect(JSON.parse(stdout)).toMatchObject({ errors: 1, files: [], nextBatch: '0001' });
});

test('names a lowered code even when no row has it', async () => {
  const { stdout } = await exportOf(readings(1), '--lower', 'RG_FE_FOU_A2_079');
  expect(stdout).toContain('Codes treated as warnings at your request: RG_FE_FOU_A2_079.');
});

test('past the quota it offers a split, whose parts go on different days', async () => {
  expect(await exportOf(readings(5), '--quota', '2')).toMatchObject({
    code: 1,
    stderr: 'Nothing was written.\nAdd --split to spread the requests out. Files needed: 3.\n',
  });
  const { code, stdout } = await exportOf(readings(5), '--quota', '2', '--split');
  const parts = [...stdout.matchAll(/Requests: (\d)\. To be deposited on (.*)\./g)];
  expect([code, parts.map(([, count]) => count), new Set(parts.map(([, , day]) => day)).size]).toEqual([
    0,
    ['2', '2', '1'],
    3,
  ]);
  expect(written().map((name) => name.split('_')[3])).toEqual(['0001', '0002', '0003']);
});

test('a file where the folder should be is reported plainly', async () => {
  saveRows(at('out'), []);
  expect(await exportOf(readings(1))).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(
      /^dmas: Cannot write .*: part of the path is not a folder\. Nothing was written\.\n$/,
    ),
  });
});
