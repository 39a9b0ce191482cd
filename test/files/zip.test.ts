import { openArchive } from '../../src/files/zip';
import { LIMITS } from '../../src/base/limits';
import { fixture, zipOf } from '../support/workbook';

const CHECKSUM = 16;
const UNPACKED_SIZE = 24;

async function contentOf(bytes) {
  const { entries } = await openArchive(bytes);
  return Promise.all(entries.map(async (entry) => [entry.name, Buffer.from(await entry.read()).toString()]));
}

/** An archive whose directory makes a false claim about its one entry. */
async function claiming(offset, value, content = 'MES;adv.demo') {
  const bytes = await zipOf({ 'a.csv': content });
  bytes.writeUInt32LE(value, bytes.lastIndexOf('PK\x01\x02') + offset);
  return bytes;
}

const manyFiles = (count) => zipOf(Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, ''])), 'STORE');

test.each(['DEFLATE', 'STORE'])('reads %s entries under the names that they were given', async (compression) => {
  const files = { 'a.csv': 'Zoé'.repeat(20_000), '../b/é.csv': 'b', empty: '' };
  expect(await contentOf(await zipOf(files, compression))).toEqual(Object.entries(files));
});

test('reads ZIP64', async () => {
  expect(await contentOf(fixture('zip64.zip'))).toEqual([['a.csv', 'MES;adv.demo\r\n']]);
});

test('takes as many entries as the limit', async () => {
  expect((await openArchive(await manyFiles(LIMITS.archiveEntries))).entries).toHaveLength(LIMITS.archiveEntries);
});

test.each([
  ['a cut-off archive', 'ARCHIVE_DAMAGED', async () => (await zipOf({ a: 'a' })).subarray(0, -10)],
  ['a wrong checksum', 'ARCHIVE_DAMAGED', () => claiming(CHECKSUM, 1)],
  ['less content than claimed', 'ARCHIVE_DAMAGED', () => claiming(UNPACKED_SIZE, 13)],
  ['content claimed to be empty', 'ARCHIVE_DAMAGED', () => claiming(UNPACKED_SIZE, 0)],
  [
    'two entries of one name',
    'ARCHIVE_DAMAGED',
    async () =>
      Buffer.from(
        (await zipOf({ 'x1.csv': 'a', 'x2.csv': 'b' })).toString('latin1').replaceAll('x2.csv', 'x1.csv'),
        'latin1',
      ),
  ],
  ['an entry past the size of a file', 'ARCHIVE_TOO_LARGE', () => claiming(UNPACKED_SIZE, LIMITS.fileBytes + 1)],
  ['an entry of 3 GB', 'ARCHIVE_TOO_LARGE', () => claiming(UNPACKED_SIZE, 3 * 2 ** 30)],
  ['too many entries', 'ARCHIVE_TOO_MANY_ENTRIES', () => manyFiles(LIMITS.archiveEntries + 1)],
  ['a password', 'FILE_PASSWORD', () => fixture('password.zip')],
  ['bzip2', 'ARCHIVE_METHOD', () => fixture('bzip2.zip')],
])('refuses %s with %s', async (_, code, make) => {
  await expect(contentOf(await make())).rejects.toMatchObject({ code });
});

test('hands over no more than the archive claims, however much it really holds', async () => {
  const { entries } = await openArchive(await claiming(UNPACKED_SIZE, 40_000, Buffer.alloc(2_000_000)));
  let received = 0;
  await expect(entries[0].stream((chunk) => (received += chunk.length))).rejects.toMatchObject({
    code: 'ARCHIVE_DAMAGED',
  });
  expect(received).toBeLessThanOrEqual(40_000);
});
