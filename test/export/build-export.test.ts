import JSZip from 'jszip';
import { createHash } from 'node:crypto';
import { buildExport } from '../../src/export/build-export';
import { checkExport } from '../../src/export/check-export';
import { NO_HISTORY } from '../../src/export/split';
import { reportOn, rowOn } from '../support/replies';
import { validRow } from '../support/requests';

const cutOffs = (count) => Array.from({ length: count }, (_, n) => rowOn('COUP', n + 1));
const codesOf = (report) => report.findings.map(({ code, severity }) => `${severity} ${code}`);
const blank = (count) => ';'.repeat(count);

// Fields 1 to 6, then the comment in field 43, of 64.
const reading = (comment) =>
  `RAD;adv.demo;EFD1234567;A067000000;19990000000001;20270604${blank(37)}${comment}${blank(21)}`;
const READING = rowOn('RAD', 1, { supplier: 'EFD1234567', cad: 'A067000000', comment: 'Noël' });

describe('the bytes', () => {
  test('an FTP file is the guide’s example: its name, header, record and footer', async () => {
    const now = new Date('2006-07-24T08:35:25.250Z');
    const settings = { source: 'MA', batch: 'M123' };
    const { files, nextBatch } = await buildExport(reportOn([READING]), { settings, now });
    const stem = 'DMAS_2006072410352525_MA_M123_GDFD_A067000000_EFD1234567';
    expect([files.map(({ name }) => name), nextBatch]).toEqual([[`${stem}.zip`], 'M124']);

    const zip = await JSZip.loadAsync(files[0].bytes, { checkCRC32: true });
    expect(Object.keys(zip.files)).toEqual([`${stem}.csv`]);
    const compressionMethod = files[0].bytes[8];
    expect(compressionMethod).toBe(8);
    expect((await zip.file(`${stem}.csv`).async('nodebuffer')).toString('latin1')).toBe(
      `DMAS;${stem}.csv;;01-2;GDFD;2006072410352525;A067000000;;GDFD;;\r\n` +
        `${reading('No\xebl')}\r\n` +
        '2006072410352525;1;;EOF\r\n',
    );
  });

  test.each([
    [{}, `${reading('No\xebl')}\r\n`],
    [{ encoding: 'utf-8', lineEnd: 'lf' }, `${reading('No\xc3\xabl')}\n`],
    [{ encoding: 'ascii' }, `${reading('Noel')}\r\n`],
  ])('a portal file with %j is the records alone', async (settings, expected) => {
    const { files } = await buildExport(reportOn([READING], settings), { channel: 'portal', settings });
    expect(files[0].name).toMatch(/^DMAS_\d{16}_XL_0001_GDFD_A067000000_EFD1234567\.csv$/);
    expect(Buffer.from(files[0].bytes).toString('latin1')).toBe(expected);
    expect(files[0].bytes.buffer.byteLength).toBe(expected.length);
  });

  test('an OPRE file says so, in the header version that was set, and has 42 fields', async () => {
    const options = { settings: { headerVersion: '03-1' }, now: new Date('2027-01-04T23:00:00Z') };
    const { files } = await buildExport(reportOn([validRow('OPRE')]), options);
    const stem = 'OPRE_2027010500000000_XL_0001_GDFD_A009000000_FRN0000009';
    const csv = await (await JSZip.loadAsync(files[0].bytes)).file(`${stem}.csv`).async('nodebuffer');
    expect(csv.toString('latin1').split('\r\n')).toEqual([
      `OPRE;${stem}.csv;;03-1;GDFD;2027010500000000;A009000000;;GDFD;;`,
      'MES;OPC;adv.demo;FRN0000009;A009000000;19990000000101;20270604;;T2;15000;6M;Gardiennage;0639980100;;;RES;;Modele;Zoé;;;;;;N;;;;;;;;;N;;N;;;;;N;',
      '2027010500000000;1;;EOF',
      '',
    ]);
  });
});

describe('what is refused', () => {
  test('a report with an error, or with no request', async () => {
    await expect(buildExport(reportOn([rowOn('RAD', 1, { pce: '12' })]))).rejects.toMatchObject({
      code: 'EXPORT_HAS_ERRORS',
    });
    await expect(buildExport({ ...reportOn([READING]), requests: [] })).rejects.toMatchObject({ code: 'EXPORT_EMPTY' });
  });

  test.each(['../../evil', 'A_09000000', 'A:09000000', 'É009000000', 'A 09000000'])('a CAD of %j', async (cad) => {
    const report = reportOn([rowOn('RAD', 1, { cad })]);
    expect(codesOf(checkExport(checkExport(report).report).report)).toEqual(['error RG_FE_FOU_A2_001']);
    await expect(buildExport(report)).rejects.toMatchObject({ code: 'EXPORT_HAS_ERRORS' });
  });

  test('a short supplier code only warns, and a missing one is reported once', () => {
    const check = (supplier) => codesOf(checkExport(reportOn([rowOn('RAD', 1, { supplier })])).report);
    expect([check('FRN9'), check('')]).toEqual([['warning RG_FE_FOU_A2_001'], ['error MFP_CLT_ABSENT_E']]);
  });
});

test('stamps never repeat, when the clock stands still or Paris goes back an hour', async () => {
  const stampAt = async (time, history) =>
    (await buildExport(reportOn([READING]), { now: new Date(time), history })).files[0].stamp;
  const history = { ...NO_HISTORY, stamps: new Set(['2027103102300002']) };
  expect([
    await stampAt('2027-10-31T00:30:00Z'),
    await stampAt('2027-10-31T00:30:00Z'),
    await stampAt('2027-10-31T01:30:00Z', history),
  ]).toEqual(['2027103102300000', '2027103102300001', '2027103102300003']);
});

describe('the quota and the portal’s limit', () => {
  const now = new Date('2027-01-31T10:00:00Z');

  test.each([
    ['ftp', { quota: 5, portalLimit: 1 }, [], undefined],
    ['portal', { portalLimit: 5 }, [], undefined],
    ['ftp', { quota: 4 }, ['error RG_FE_FOU_A2_008'], ['4 20270131', '1 20270201']],
    ['portal', { portalLimit: 4 }, ['error RG_FE_FOU_A2_009'], ['4 20270131', '1 20270131']],
    [
      'portal',
      { quota: 3, portalLimit: 2 },
      ['error RG_FE_FOU_A2_008', 'error RG_FE_FOU_A2_009'],
      ['2 20270131', '1 20270131', '2 20270201'],
    ],
  ])('5 requests for %s with %j', (channel, settings, codes, parts) => {
    const { report, offer } = checkExport(reportOn(cutOffs(5)), { channel, settings, now });
    expect([codesOf(report), offer?.map(({ requests, day }) => `${requests} ${day}`)]).toEqual([codes, parts]);
  });

  test('split files hold every request once, in order, each with its own batch', async () => {
    const options = { settings: { quota: 2 }, now };
    await expect(buildExport(reportOn(cutOffs(5)), options)).rejects.toMatchObject({ code: 'EXPORT_HAS_ERRORS' });
    const { files, nextBatch } = await buildExport(reportOn(cutOffs(5)), { ...options, split: true });
    expect(files.map(({ name, day, requests }) => [name.split('_')[3], day, requests.map(({ row }) => row)])).toEqual([
      ['0001', '20270131', [1, 2]],
      ['0002', '20270201', [3, 4]],
      ['0003', '20270202', [5]],
    ]);
    expect(nextBatch).toBe('0004');
  });

  test('over several days the earliest dates go first, and a request that would leave too late gets a warning', async () => {
    const dates = ['20270301', '20270131', '20270201', '20270131', '20270131'];
    const rows = [rowOn('COUP', 9), ...dates.map((requestedDate, n) => rowOn('RAD', n + 1, { requestedDate }))];
    const options = { settings: { quota: 2 }, now };
    const report = reportOn(rows, { today: '20270131' });
    const { files } = await buildExport(report, { ...options, split: true });
    expect(files.map(({ requests }) => requests.map(({ row }) => row))).toEqual([
      [3, 5],
      [4, 6],
      [1, 2],
    ]);
    const late = [{ row: 6, column: 6, code: 'CTRL_PAST_DATE', severity: 'warning', params: { day: '01/02/2027' } }];
    expect(checkExport(report, options).late).toMatchObject(late);
    expect(checkExport(report, { ...options, split: true }).report.findings).toMatchObject(late);
  });

  test('a split into hundreds of files is taken for a wrong setting', () => {
    expect(() => checkExport(reportOn(cutOffs(201)), { settings: { quota: 1 } })).toThrow('more than 200 files');
  });
});

describe('long work', () => {
  // Comments that compress badly, so that the archive is written in several pieces.
  const comment = (n) => createHash('sha256').update(String(n)).digest('hex');
  const report = reportOn(Array.from({ length: 2000 }, (_, n) => rowOn('COUP', n, { comment: comment(n) })));

  test('progress only goes up, and ends at 1', async () => {
    const shares = [];
    await buildExport(report, { onProgress: (share) => shares.push(share) });
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect([shares[0], shares.at(-1), shares.some((share) => share > 0.3 && share < 1)]).toEqual([0, 1, true]);
  });

  test.each([0, 0.4])('it can be cancelled from %d on', async (from) => {
    const controller = new AbortController();
    const onProgress = (share) => share >= from && controller.abort();
    const options = { signal: controller.signal, onProgress };
    await expect(buildExport(report, options)).rejects.toThrow('Cancelled');
  });
});
