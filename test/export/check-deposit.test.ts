import { accented, checkZip, DAMAGED, FOOTER, STEM } from './deposit-cases';

test.each([
  ['as the guide describes it', {}],
  ['with an extension in capitals', { name: `${STEM}.ZIP`, entries: [`${STEM}.CSV`] }],
  ['with LF, and none after the footer', { end: '\n', last: '' }],
  ['with a count padded with zeros', { footer: FOOTER.replace(';2;', ';00000002;') }],
  ['that just fits the quota', { options: { quota: 2 } }],
  ['with a field full of accents, in ISO-8859-1', { body: accented }],
  ['with a field full of accents, in UTF-8', { body: accented, encoding: 'utf8' }],
])('a file %s is accepted', async (_, file) => {
  expect(await checkZip(file)).toEqual([]);
});

test.each(DAMAGED)('%s', async (_, file, findings) => {
  expect(await checkZip(file)).toEqual(findings);
});

test.each([
  ['no request', { body: [], footer: FOOTER.replace(';2;', ';0;') }, 'DEPOSIT_EMPTY'],
  ['no bytes', { damage: () => new Uint8Array() }, 'FILE_EMPTY'],
  ['a line of a thousand fields', { body: [';'.repeat(1000)] }, 'DEPOSIT_TOO_LARGE'],
  ['a million lines', { body: ['\n'.repeat(1e6)] }, 'DEPOSIT_TOO_LARGE'],
])('a file with %s is unusable', async (_, file, code) => {
  await expect(checkZip(file)).rejects.toMatchObject({ code });
});
