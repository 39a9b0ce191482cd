import JSZip from 'jszip';
import { checkDeposit } from '../../src/export/check/check-deposit';
import { describeFinding } from '../../src/validation/describe';
import { rowOn } from '../support/replies';

export const STEM = 'DMAS_2027010410352525_XL_0001_GDFD_A009000000_FRN0000009';
const HEADER = `DMAS;${STEM}.csv;12;01-2;GDFD;2027010410352525;A009000000;Fournisseur;GDFD;Distributeur;`;
export const FOOTER = '2027010410352599;2;;EOF';
const record = (n, changes) => rowOn('RAD', n, changes).slice(0, 64).join(';');
const BODY = [record(1), record(2)];

export async function checkZip({ name = `${STEM}.zip`, entries = [`${STEM}.csv`], options, damage, ...content }) {
  const { header = HEADER, body = BODY, footer = FOOTER, lines = [header, ...body, footer] } = content;
  const zip = new JSZip();
  const csv = Buffer.from(lines.join(content.end ?? '\r\n') + (content.last ?? '\r\n'), content.encoding ?? 'latin1');
  for (const entry of entries) zip.file(entry, csv, { createFolders: false });
  const bytes = await zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE' });
  const { findings } = await checkDeposit(name, damage?.(bytes, csv) ?? bytes, options);
  for (const finding of findings) {
    for (const language of ['fr', 'en']) expect(describeFinding(finding, language)).not.toMatch(/[{}]/);
  }
  return findings.map(({ code, severity, row, field }) =>
    [severity === 'warning' && 'warning', code.replace('RG_FE_FOU_A2_', ''), row, field].filter(Boolean).join(' '),
  );
}

const named = (stem) => ({ name: `${stem}.zip`, entries: [`${stem}.csv`], header: HEADER.replace(STEM, stem) });
const headerWith = (number, text) => ({
  header: HEADER.split(';')
    .with(number - 1, text)
    .join(';'),
});
export const accented = [record(1, { reference: 'é'.repeat(20) }), record(2)];

export const DAMAGED = [
  ['a name of the user’s', named('demandes'), ['001']],
  ['a 13th month in the name', named(STEM.replace('202701', '202713')), ['001']],
  ['another distributor in the name', named(STEM.replace('GDFD', 'STBG')), ['001']],
  ['a batch of three characters', named(STEM.replace('_0001_', '_001_')), ['001']],
  ['a CSV with another name', { entries: ['other.csv'] }, ['001']],
  ['a CSV that is not zipped', { damage: (_, csv) => csv }, ['004']],
  ['a cut-off archive', { damage: (bytes) => bytes.subarray(0, 200) }, ['004']],
  ['a text file inside', { entries: [`${STEM}.txt`] }, ['005']],
  ['a CSV in a folder', { entries: [`out/${STEM}.csv`] }, ['005']],
  ['two files inside', { entries: [`${STEM}.csv`, 'b.csv'] }, ['005']],
  ['nothing inside', { entries: [] }, ['005']],
  ['more requests than the quota', { options: { quota: 1 } }, ['008']],
  ['no header', { lines: [...BODY, FOOTER] }, ['010']],
  ['no footer', { lines: [HEADER, ...BODY] }, ['010']],
  ['a header of ten fields', { header: HEADER.slice(0, -1) }, ['010']],
  ['another end mark', { footer: FOOTER.replace('EOF', 'FIN') }, ['010']],
  ['a byte-order mark', { header: `\ufeff${HEADER}`, encoding: 'utf8' }, ['010']],
  ['UTF-16', { header: `\ufeff${HEADER}`, encoding: 'utf16le' }, ['010']],
  ['a blank line after the footer', { last: '\r\n\r\n' }, ['010', 'CTRL_FIELD_COUNT 5']],
  ['two headers', { body: [HEADER, ...BODY] }, ['011']],
  ['two footers', { body: [...BODY, FOOTER] }, ['011']],
  ['a footer that counts every line', { footer: FOOTER.replace(';2;', ';4;') }, ['012']],
  ['a count in words', { footer: FOOTER.replace(';2;', ';two;') }, ['013']],
  ['a header time without its hundredths', headerWith(6, '20270104103525'), ['013']],
  ['no version', headerWith(4, ''), ['013']],
  ['a sequence of seven digits', headerWith(3, '1234567'), ['014']],
  ['a role of sixteen characters', headerWith(8, 'x'.repeat(16)), ['014']],
  ['a header that names the ZIP', headerWith(2, `${STEM}.zip`), ['015']],
  ['another distributor in the header', headerWith(5, 'STBG'), ['016']],
  ['another recipient', headerWith(9, 'GRDF'), ['016']],
  ['another CAD in the header', headerWith(7, 'A001111111'), ['warning 016']],
  ['another flux in the header', headerWith(1, 'OPRE'), ['018']],
  ['a flux that does not exist', headerWith(1, 'XXXX'), ['018']],
  ['a separator after the last field', { body: [record(1), `${record(2)};`] }, ['CTRL_FIELD_COUNT 3']],
  ['a field too few', { body: [record(1).slice(0, -1), record(2)] }, ['CTRL_FIELD_COUNT 2']],
  ['a date as people type it', { body: [record(1, { 6: '4/6/2027' }), record(2)] }, ['MFP_CLT_DATE_8 2 6']],
  ['a type in lower case', { body: [record(1, { 1: 'rad' }), record(2)] }, ['023 2 1']],
  ['a CAD that is not the name’s', { body: [1, 2].map((n) => record(n, { 4: 'A001111111' })) }, ['045 2 4', '045 3 4']],
  ['an unused field', { body: [record(1, { 12: 'T2' }), record(2)] }, ['warning CTRL_UNUSED_FIELD 2 12']],
  ['a Windows euro sign', { body: [record(1, { comment: '\x80' }), record(2)] }, ['CTRL_CHARACTER 2 43']],
  [
    'UTF-8 where ISO-8859-1 was agreed',
    { body: accented, encoding: 'utf8', options: { encoding: 'iso-8859-1' } },
    ['warning CTRL_CHARACTER'],
  ],
];
