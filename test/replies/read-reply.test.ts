import fc from 'fast-check';
import JSZip from 'jszip';
import { sampleAcceptance, sampleRefusal, sampleTracking, zipped } from '../../preview/sample-answers';
import { readReplyFile } from '../../src/replies/read-reply';
import { withDeposit } from '../../src/replies/with-deposit';
import { describeError, describeReply } from '../../src/replies/wording/describe-reply';
import { describeTracked } from '../../src/replies/wording/describe-tracked';
import { buildExport } from '../../src/export/build-export';
import { mutations, pce, replyOf, reportOn, rowOn } from '../support/replies';

const STEM = 'DMAS_2027010410352525_XL_0001_GDFD_A009000000_FRN0000009';
const read = (name, text, encoding = 'latin1') => readReplyFile(name, Buffer.from(text, encoding));

const CROK = '20270104-0042;12;988\r\n';
const ACCEPTED = { kind: 'CROK', file: STEM, reference: '20270104-0042', requests: 12, quota: 988 };
const CRKO = '12;2;1000\r\n3;5;RG_FE_FOU_A2_028\r\n3;16;MFP_CLT_ABSENT_E\r\n7;;NEW_CODE\r\n';

// Each field holds its own number in the guide, unless it has a form to keep.
const RECORD = {
  ...Object.fromEntries(Array.from({ length: 83 }, (_, index) => [index + 1, `f${index + 1}`])),
  ...{
    17: '006',
    18: '20270118',
    19: '20270119',
    20: '20270120',
    22: '20270122',
    25: '003',
    68: '20270208',
    71: '20270211',
  },
};
const TRACKED = {
  ...{ number: 'f8', type: 'f11', status: '006', changedOn: '20270118', requestedFor: '20270120' },
  ...{ scheduledFor: '20270122', reason: '003', pce: 'f26', doneOn: '20270208', intervention: 'f70' },
  ...{ firstRequestedFor: '20270119', slot: 'f23', tariff: 'f28', car: 'f31', index: 'f67', meter: 'f69' },
  ...{ notDoneOn: '20270211', reference: 'f72', file: 'f73', comment: 'f75' },
};
const sdem = (changes = {}) => sampleTracking([{ ...RECORD, ...changes }], '202701190600').csv;
const SDEM = sdem();

describe('a report', () => {
  test.each([
    [`CROK_${STEM}.csv`, CROK],
    [`crok_${STEM}.ZIP.CSV`, CROK],
    [`CROK_${STEM} (1).csv`, '20270104-0042;000000012;000000988'],
    [`Copie de CROK_${STEM}.csv`, '\r\n"20270104-0042"; 12 ;988;;\n;;;\n'],
  ])('%s is an acceptance', async (name, text) => {
    expect(await read(name, text)).toEqual(ACCEPTED);
  });

  test('a renamed ZIP goes by the name of the CSV inside; a renamed CSV answers no known file', async () => {
    const { bytes } = await zipped({ name: `CROK_${STEM}`, csv: CROK });
    expect(await readReplyFile('answer.zip', bytes)).toEqual(ACCEPTED);
    expect(await read('answer.csv', CROK)).toEqual({ ...ACCEPTED, file: undefined });
  });

  test('a refusal of records', async () => {
    expect(await read(`CRKO_${STEM}.csv`, CRKO)).toEqual({
      ...{ kind: 'CRKO', file: STEM, analysed: 12, refused: 2, quota: 1000 },
      errors: [
        { line: 3, field: 5, code: 'RG_FE_FOU_A2_028' },
        { line: 3, field: 16, code: 'MFP_CLT_ABSENT_E' },
        { line: 7, code: 'NEW_CODE' },
      ],
    });
  });

  test.each(['latin1', 'utf8', 'utf16le'])('a refusal of the file, in %s, says which file itself', async (encoding) => {
    const text = `${STEM};RG_FE_FOU_A2_008;Quota dépassé\n${STEM};RG_FE_FOU_A2_012;2;3\n`;
    expect(await read('renamed.csv', text, encoding)).toEqual({
      ...{ kind: 'CRKO', file: STEM },
      errors: [
        { code: 'RG_FE_FOU_A2_008', text: 'Quota dépassé' },
        { code: 'RG_FE_FOU_A2_012', text: '2; 3' },
      ],
    });
  });
});

describe('an SDEM file', () => {
  test.each([
    ['as the guide describes it', SDEM],
    ['whose footer counts every line', SDEM.replace(';1;;EOF', ';4;;EOF')],
    ['with more fields at the end of each line', SDEM.replaceAll('\r\n', ';new;newer\r\n')],
    ['without its second header', SDEM.replace('\r\nA007000000', '')],
    ['whose codes lost their zeros', sdem({ 17: '6', 25: '3' })],
    ['with a stray quote and mixed accents in a comment', sdem({ 12: '"urgent \xe9 \xc3\xa9' })],
  ])('%s', async (_, text) => {
    expect(await read('x.csv', text)).toEqual({
      kind: 'SDEM',
      published: '202701190600',
      sequence: 1,
      requests: [TRACKED],
      unreadable: [],
    });
  });

  describe('with one odd line among three', () => {
    const plain = { 11: 'COUP', 17: '006', 18: '20270118', 25: '015', 68: '20270117', 70: '80', 72: '20270104-0042' };
    const withOdd = (changes) =>
      sampleTracking(
        [{}, changes, {}].map((more, n) => ({ ...plain, 8: `N${n}`, 26: pce(n), 73: STEM, ...more })),
        '202701190600',
      );

    test.each([
      ['a semicolon in the request’s comment', { 12: 'urgent; rappeler; merci' }, {}],
      ['a semicolon in the name', { 38: 'Exemple;Fictif' }, {}],
      ['a semicolon in the reason', { 75: 'absent;chien' }, { comment: 'absent; chien' }],
      ['a line break in the request’s comment', { 12: 'urgent\r\n\r\nrappeler' }, {}],
      ['a line break that ends the reason', { 75: 'absent\nchien\n' }, { comment: 'absent chien' }],
      ['both', { 75: 'absent;\nchien' }, { comment: 'absent; chien' }],
      ['zeros for a date', { 22: '00000000' }, {}],
    ])('story 13: %s is read', async (_, changes, more) => {
      const { requests, unreadable } = await replyOf(withOdd(changes));
      expect(unreadable).toEqual([]);
      expect(requests).toEqual(
        [0, 1, 2].map((n) => ({
          ...{ number: `N${n}`, type: 'COUP', status: '006', changedOn: '20270118', reason: '015', pce: pce(n) },
          ...{ doneOn: '20270117', intervention: '80', reference: '20270104-0042', file: STEM, ...(n === 1 && more) },
        })),
      );
    });

    test.each([
      ['semicolons in two texts', { 12: 'a;b', 75: 'c;d' }, { line: 4 }],
      ['a day that does not exist', { 22: '20270231' }, { line: 4, field: 22 }],
      ['a PCE rounded by a spreadsheet', { 26: '1,999E+13' }, { line: 4, field: 26 }],
    ])('story 13: %s is listed', async (_, changes, line) => {
      const reply = await replyOf(withOdd(changes));
      expect([reply.requests.map(({ number }) => number), reply.unreadable]).toEqual([['N0', 'N2'], [line]]);
      expect(describeReply(reply, 'en')[1]).toMatch(/^Line 4 of this file cannot be read/);
    });

    test('a line that lacks a field is listed', async () => {
      const file = withOdd({ 12: 'lost' });
      expect((await read('x.csv', file.csv.replace('lost;', ''))).unreadable).toEqual([{ line: 4 }]);
    });
  });

  test('may hold no request', async () => {
    expect((await replyOf(sampleTracking([], '202701190600'))).requests).toEqual([]);
  });

  test('is refused wherever it is cut', async () => {
    for (let end = 1; end < SDEM.trimEnd().length; end += 7) {
      await expect(read('SDEM_1.csv', SDEM.slice(0, end))).rejects.toMatchObject({ code: 'REPLY_CUT_OFF' });
    }
  });
});

test.each([
  ['a sheet of requests', 'rows.csv', rowOn('RAD', 1).join(';'), 'is not an answer from OMEGA'],
  ['an empty file', 'CROK_x.csv', '', 'is empty'],
  ['a cut-off CROK', 'CROK_x.csv', '20270104-0042;1', 'Line 1 of this CROK file cannot be read at its field 3'],
  ['a file saved with commas', 'CROK_x.csv', CROK.replaceAll(';', ','), 'does not separate its fields with “;”'],
  ['a file saved with tabs', 'SDEM_x.csv', SDEM.replaceAll(';', '\t'), 'does not separate its fields with “;”'],
  ['two CROKs in one', 'CROK_x.csv', CROK + CROK, 'Line 2 of this CROK file'],
  ['a CRKO named as a CROK', 'CROK_x.csv', CRKO, 'Line 1 of this CROK file cannot be read at its field 1'],
  ['a CROK named as a CRKO', 'CRKO_x.csv', CROK, 'Line 1 of this CRKO file cannot be read at its field 2'],
  ['a CRKO cut after its header', 'CRKO_x.csv', '12;2;1000\r\n', 'is cut off'],
  ['a CRKO cut after a line', 'CRKO_x.csv', CRKO.split('7;;')[0], 'announces 2 requests and holds 1'],
  ['a CRKO cut in a line', 'CRKO_x.csv', CRKO.slice(0, -10), 'Line 4 of this CRKO file cannot be read at its field 3'],
  ['a wrong count', 'x.csv', SDEM.replace(';1;;EOF', ';2;;EOF'), 'announces 2 requests and holds 1'],
])('%s is refused', async (_, name, text, message) => {
  await expect(read(name, text)).rejects.toThrow(message);
});

test('an archive of several answers is refused', async () => {
  const zip = new JSZip().file('CROK_a.csv', CROK).file('CROK_b.csv', CROK);
  const bytes = await zip.generateAsync({ type: 'uint8array' });
  await expect(readReplyFile('all.zip', bytes)).rejects.toMatchObject({ code: 'REPLY_NOT_ONE_FILE' });
});

test('mutated bytes give a reply or a named error', async () => {
  const texts = [CROK, CRKO, SDEM, `${STEM};RG_FE_FOU_A2_008;Quota`].map((text) => Buffer.from(text));
  const files = [...texts, (await zipped({ name: 'CRKO_x', csv: CRKO })).bytes];
  const names = fc.constantFrom('x', 'CRKO_x', 'CROK_x', 'SDEM_x');
  const holds = fc.asyncProperty(names, fc.oneof(...files.map(mutations)), async (name, bytes) => {
    const result = await readReplyFile(name, bytes).catch((error) => error);
    expect(result.kind ?? result.name).toMatch(/^(CRKO|CROK|SDEM|DmasError)$/);
  });
  await fc.assert(holds, { seed: 4, numRuns: 300 });
});

test('the deposited ZIP names the request of each error, and another ZIP is refused', async () => {
  const make = async () => (await buildExport(reportOn([rowOn('MES', 1), rowOn('COUP', 2)]))).files[0];
  const [file, other] = [await make(), await make()];
  const errors = [3, 1].map((line) => ({ line, field: 5, code: 'X' }));
  const reply = await replyOf(sampleRefusal(file, errors));
  expect((await withDeposit(reply, 'renamed.zip', file.bytes)).errors).toEqual([
    { ...errors[0], type: 'COUP', pce: pce(2) },
    errors[1],
  ]);
  for (const answer of [reply, await replyOf(sampleAcceptance(file))]) {
    await expect(withDeposit(answer, other.name, other.bytes)).rejects.toMatchObject({ code: 'REPLY_OTHER_FILE' });
  }
});

describe('the words', () => {
  test('an acceptance says that it is not the last word', () => {
    expect(describeReply(ACCEPTED, 'en')).toEqual([
      'OMEGA accepted the file, with reference 20270104-0042. Requests: 12. Quota left: 988.',
      expect.stringContaining('can still hold requests that OMEGA later refuses'),
    ]);
  });

  test('a status has its number, dates and reason, in both languages', () => {
    expect(['fr', 'en'].map((language) => describeTracked(TRACKED, language))).toEqual([
      'Annulée (statut du 18/01/2027), demande n° f8, demandée pour le 20/01/2027, programmée le 22/01/2027, réalisée le 08/02/2027, non exécutée le 11/02/2027, plage\u00a0: f23, motif\u00a0: client absent, «\u00a0f75\u00a0»',
      'Cancelled since 18/01/2027, request no. f8, requested for 20/01/2027, scheduled for 22/01/2027, done on 08/02/2027, not carried out on 11/02/2027, slot: f23, reason: the customer was absent, “f75”',
    ]);
  });

  test('unknown codes are shown as they came', () => {
    expect(describeTracked({ status: '999', reason: '777' }, 'en')).toBe('Status 999, reason: 777');
    expect(describeError({ code: 'constructor', text: 'Non' }, 'en')).toBe(
      'Code constructor is not in the guide that we follow. Ask GRDF what it means. OMEGA: “Non”',
    );
  });
});
