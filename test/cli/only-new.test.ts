/** @jest-environment ./test/support/pane-environment.js */
// A script on a sheet that grows: `dmas export`, `dmas status` and `exportRows`.
import JSZip from 'jszip';
import { existsSync, readFileSync } from 'node:fs';
import { exportRows } from '../../src';
import { Book, statusOf } from '../support/book';
import { dmas, saveRows, useFolder } from '../support/cli';
import { useFtpServer } from '../support/ftp-server';
import { pce, rowOn } from '../support/replies';
import { headerRow } from '../support/requests';

const at = useFolder();
const startFtp = useFtpServer();

/** Rows 2 and 3 have left, and row 3 was edited since; row 4 is wrong; row 5 is new; row 6 repeats it. */
async function grown() {
  const book = new Book([rowOn('MES', 1), rowOn('COUP', 2)]);
  await book.statuses([statusOf(await book.export(), 0, '050', { 8: 'A77' })]);
  book.rows[1][42] = 'paid';
  for (const row of [rowOn('RAD', 3, { login: '' }), rowOn('COUP', 4), rowOn('COUP', 4, { comment: 'bis' })])
    book.add(row);
  return [book.header, ...book.rows];
}

const run = (command, rows, ...flags) =>
  dmas([command, saveRows(at('a.csv'), rows), ...flags], { env: { DMAS_RECORD_DIR: at('records') } });

async function pointsIn(bytes) {
  const [entry] = Object.values((await JSZip.loadAsync(bytes)).files);
  return (await entry.async('string'))
    .split('\r\n')
    .slice(1, -2)
    .map((line) => Number(line.split(';')[4].slice(-4)));
}

const GONE = ['2 stays', '3 held'];

test.each([
  [{}, undefined, []],
  [{ skipInvalid: true }, undefined, []],
  [{ onlyNew: true }, undefined, []],
  [{ skipInvalid: true, resend: [3] }, undefined, []],
  [{ onlyNew: true, skipInvalid: true }, [4], [...GONE, '4 invalid', '6 held']],
  [{ onlyNew: true, skipInvalid: true, resend: [3, 5, 6] }, [2, 4, 4], ['2 stays', '4 invalid']],
  [{ skipInvalid: true, resend: [2, 3] }, undefined, []],
  [{ skipInvalid: true, resend: [2, 3, 5, 6] }, [1, 2, 4, 4], ['4 invalid']],
])('%j exports the points %j, on the command line as in the library', async (options, points, leftOut) => {
  const rows = await grown();
  const { onlyNew, skipInvalid, resend } = options;
  const flags = [
    onlyNew && '--only-new',
    skipInvalid && '--skip-invalid',
    resend && `--resend=${resend.join().replace('5,6', '5-6')}`,
  ];
  const { code, stdout } = await run('export', rows, '--out', at('out'), '--json', ...flags.filter(Boolean));
  expect([code, existsSync(at('out')), existsSync(at('records'))]).toEqual([points ? 0 : 1, Boolean(points), false]);
  for (const result of [JSON.parse(stdout), await exportRows(rows, options)]) {
    const [file] = result.files;
    expect(file && (await pointsIn(file.bytes ?? readFileSync(file.path)))).toEqual(points);
    expect(result.leftOut.map(({ row, reason }) => `${row} ${reason}`)).toEqual(leftOut);
    expect(result.findings).toContainEqual(expect.objectContaining({ row: 4, severity: 'error' }));
  }
});

test('a refusal names the rows and the options; an export says what it left out', async () => {
  const rows = await grown();
  const refused = await run('export', rows, '--out', at('out'));
  expect(refused.stdout).toMatch(
    /row 2 +error +CTRL_ALREADY_EXPORTED +Being carried out.*\nrow 3 +error.*Changed since/,
  );
  expect(refused.stderr).toMatch(/--only-new.*--resend/);
  const { stdout } = await run('export', rows, '--out', at('out'), '--only-new', '--skip-invalid');
  expect(stdout).toContain(
    'Row 6 is held. The same request as row 5.\nRows left out. Exported or sent before: 1. Held: 2. With an error: 1.',
  );
});

test('a row whose answer cell of the first release says that OMEGA has it does not leave', async () => {
  const answer = 'File accepted {omega1 accepted: Vd5_soKaw9C---- 2027010410352525-}';
  const rows = [
    [...headerRow(), 'OMEGA answer (v1)'],
    [...rowOn('COUP', 1), answer],
  ];
  expect(await exportRows(rows)).toMatchObject({
    errors: 1,
    files: [],
    findings: [{ message: expect.stringContaining('onlyNew') }],
  });
  const { code, stdout } = await run('export', rows, '--out', at('out'), '--only-new');
  expect([code, stdout]).toEqual([0, expect.stringMatching(/There is nothing to export.\n$/)]);
});

test.each(['9', '3-2', 'two', '1-9999999'])('--resend %s is refused', async (rows) => {
  const { code, stderr } = await run('export', await grown(), '--out', at('out'), '--only-new', '--resend', rows);
  expect([code, stderr, existsSync(at('out'))]).toEqual([2, expect.stringContaining('--resend'), false]);
});

test.each([
  [{}, undefined],
  [{ skipInvalid: true }, undefined],
  [{ onlyNew: true }, [1, 2]],
  [{ resend: [3] }, [1, 2, 1]],
  [{ resend: [1] }, undefined],
])('a cut-off that is typed twice, with %j, exports the points %j', async (options, points) => {
  const rows = [rowOn('COUP', 1), rowOn('COUP', 2), rowOn('COUP', 1)];
  const { onlyNew, skipInvalid, resend } = options;
  const flags = [onlyNew && '--only-new', skipInvalid && '--skip-invalid', resend && `--resend=${resend}`];
  const { code, stdout } = await run('export', rows, '--out', at('out'), '--json', ...flags.filter(Boolean));
  expect(code).toBe(points ? 0 : 1);
  for (const { files, findings } of [JSON.parse(stdout), await exportRows(rows, options)]) {
    expect(files[0] && (await pointsIn(files[0].bytes ?? readFileSync(files[0].path)))).toEqual(points);
    const errors = findings.filter(({ severity }) => severity === 'error');
    expect(errors).toMatchObject(points ? [] : [{ row: 3, code: 'CTRL_DUPLICATE' }]);
  }
});

test('validate --only-new judges only the rows that would go, and counts the others', async () => {
  const rows = await grown();
  const { code, stdout } = await run('validate', rows, '--only-new', '--json');
  expect({ code, ...JSON.parse(stdout) }).toMatchObject({
    code: 1,
    requests: 2,
    findings: expect.arrayContaining([expect.objectContaining({ row: 4, severity: 'error' })]),
    leftOut: [
      { row: 2, reason: 'stays' },
      { row: 3, reason: 'held' },
      { row: 6, reason: 'held' },
    ],
  });
  const past = [rows.slice(0, 3), '--today', '2028-06-01'];
  expect((await run('validate', ...past)).stdout).toContain('CTRL_PAST_DATE');
  const judged = await run('validate', ...past, '--only-new');
  expect(judged).toMatchObject({ code: 0, stdout: expect.not.stringContaining('CTRL_PAST_DATE') });
  expect(judged.stdout).toContain('Rows not checked. Exported or sent before: 1. Held: 1.');
});

test('status gives each row’s stage', async () => {
  const rows = await grown();
  expect(JSON.parse((await run('status', rows, '--json')).stdout).rows).toMatchObject([
    { row: 2, stage: 'underWay', status: '050', number: 'A77', date: '2027-06-04', next: 'stays' },
    { row: 3, stage: 'accepted', next: 'held', reason: 'edited' },
    ...[4, 5, 6].map((row) => ({ row, stage: 'new' })),
  ]);
  const { code, stdout } = await run('status', rows);
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(new RegExp(`^2 +MES +${pce(1)} +Under way +A77.*Under way: 1. Held: 2. To send: 2.\n$`, 's')),
  ]);
});

test('with a fresh extract each morning, the ledger tells what has left', async () => {
  const server = await startFtp();
  const morning = (command, points, ...flags) =>
    server
      .dmas([
        command,
        saveRows(
          at('a.csv'),
          points.map((n) => rowOn('COUP', n)),
        ),
        '--json',
        ...flags,
      ])
      .then(({ stdout }) => JSON.parse(stdout));
  const first = await morning('export', [1], '--only-new', '--out', at('out'));
  expect((await server.dmas(['send', first.files[0].path])).code).toBe(0);
  expect(await morning('validate', [2, 1], '--only-new')).toMatchObject({ requests: 1, leftOut: [{ row: 2 }] });
  expect(await server.dmas(['validate', first.files[0].path, '--only-new'])).toMatchObject({ code: 2 });
  const second = await morning('export', [2, 1], '--only-new', '--out', at('out'));
  expect([await pointsIn(readFileSync(second.files[0].path)), second.leftOut]).toEqual([
    [2],
    [{ row: 2, reason: 'stays' }],
  ]);
  expect((await morning('status', [2, 1])).rows.map(({ stage }) => stage)).toEqual(['new', 'sent']);
});
