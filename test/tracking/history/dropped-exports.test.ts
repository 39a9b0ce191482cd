/** @jest-environment ./test/support/pane-environment.js */
// An export that is dropped on the pane of another computer is learnt whole, or not at all.
import JSZip from 'jszip';
import { Computer } from '../../support/desk';
import { pce, rowOn } from '../../support/replies';
import { headerRow, validRow } from '../../support/requests';
import { cutOffs } from '../../support/stores';

const ROWS = [
  headerRow(),
  rowOn('MES', 1, { comment: '"Hélène" à côté' }),
  rowOn('COUP', 2, { pce: '01999000000002' }),
  rowOn('RAD', 3),
  rowOn('DPM', 4, { publicationDay: '08' }),
  rowOn('TJDC', 5),
];
const latin1 = (text) => Uint8Array.from(Buffer.from(text, 'latin1'));
const exportOf = async (rows, channel) => (await (await new Computer().open(rows)).export(channel))[0];

let zip, portal, inner;
beforeEach(async () => {
  zip ??= await exportOf(ROWS, 'ftp');
  portal ??= await exportOf(ROWS, 'portal');
  inner ??= Buffer.from(await Object.values((await JSZip.loadAsync(zip.bytes)).files)[0].async('array'));
});

const edited = (edit) => ({ name: portal.name, bytes: latin1(edit(Buffer.from(portal.bytes).toString('latin1'))) });
const unpacked = (edit = (text) => text) => ({
  name: zip.name.replace('.zip', '.csv'),
  bytes: latin1(edit(inner.toString('latin1'))),
});
async function repacked(edit) {
  const { name, bytes } = unpacked(edit);
  return { name: zip.name, bytes: await new JSZip().file(name, bytes).generateAsync({ type: 'uint8array' }) };
}

async function dropped(file, rows = ROWS) {
  const desk = await new Computer().open(rows);
  await desk.drop(file);
  const [{ text }] = desk.imported;
  await desk.validate();
  return { desk, text, files: await desk.files() };
}

test.each([
  ['a ZIP', () => zip, 'ftp'],
  ['a second download', () => ({ ...zip, name: zip.name.replace('.zip', ' (1).ZIP') }), 'ftp'],
  ['a copy', () => ({ ...zip, name: zip.name.replace('.zip', ' - Copie (2).zip') }), 'ftp'],
  ['the CSV out of a ZIP', unpacked, 'ftp'],
  ['a portal file', () => portal, 'portal'],
  ['one in UTF-8', () => ({ ...portal, bytes: Buffer.from(`\ufeff${Buffer.from(portal.bytes).toString('latin1')}`) })],
  ['one with other line ends, and blank lines', () => edited((text) => text.replaceAll('\r\n', '\r;;;\r \r'))],
  ['one with spaces and padded lines', () => edited((text) => text.replaceAll(';', '; ').replaceAll('\r', ';;\r'))],
  [
    'one whose day and phone lost their zeros',
    () => edited((text) => text.replace(';08;', ';8;').replace(';06', ';6')),
  ],
])('%s is learnt', async (_, file, channel = 'portal') => {
  const { desk, files } = await dropped(file());
  const first = channel === 'ftp' ? 2 : 1;
  expect(files).toMatchObject([{ name: (channel === 'ftp' ? zip : portal).name, channel, requests: 5, cutOffs: 1 }]);
  expect(desk.decisions).toEqual(Array(5).fill('stays'));
  expect(desk.checked.tracked.rows.map(({ shown }) => shown.line - first)).toEqual([0, 1, 2, 3, 4]);
});

test.each(['ftp', 'portal'])('so is a preheating file for %s', async (channel) => {
  const rows = [headerRow('OPRE'), validRow('OPRE')];
  expect((await dropped(await exportOf(rows, channel), rows)).desk.decisions).toEqual(['stays']);
});

test.each([
  ['a PCE that Excel shortened', () => edited((text) => text.replace(pce(3), '1,999E+13')), /line 3 /],
  ['a PCE that lost its zero', () => edited((text) => text.replace(';01999', ';1999')), /line 2 /],
  ['a date that is none', () => unpacked((text) => text.replace(`${pce(3)};20270604`, `${pce(3)};#####`)), /line 4 /],
  ['a last line cut short', () => edited((text) => text.slice(0, -30)), /line 5 /],
  ['a title above it', () => edited((text) => `Demandes du jour\r\n${text}`), /line 1 /],
  ['no request', () => edited(() => ';;;\r\n'), /holds no request/],
  ['no footer', () => unpacked((text) => text.replace(/TJDC.*/s, '')), /some may be missing/],
  ['a line less than its footer counts', () => repacked((text) => text.replace(/RAD.*\r\n/, '')), /Check a ZIP/],
  ['a ZIP cut short', () => ({ ...zip, bytes: zip.bytes.slice(0, -30) }), /Check a ZIP/],
  ['another export’s name', () => ({ ...zip, name: zip.name.replace('_0001_', '_0002_') }), /Check a ZIP/],
])('a file with %s is not, and the user is told why', async (_, file, told) => {
  expect(await dropped(await file())).toMatchObject({ text: expect.stringMatching(told), files: [] });
});

test('a file that is dropped again, or where it was made, changes nothing', async () => {
  const desk = await new Computer().open(cutOffs(1));
  const [file] = await desk.export();
  await desk.mark(file, 'neverSent');
  const other = (await dropped(file)).desk;
  for (const [one, stage] of [
    [desk, 'refused'],
    [other, 'exported'],
  ]) {
    await one.drop(file);
    expect(await one.files()).toMatchObject([{ stage }]);
  }
  expect(other.imported.at(-1).text).toMatch(/already knew/);
});
