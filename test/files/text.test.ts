import { decodeText } from '../../src/files/text';
import { LIMITS } from '../../src/base/limits';

const TEXT = 'Zoé;Cœur;12 €;l’été\r\n';
const latin1 = (text) => Buffer.from(text, 'latin1');
const utf16le = (text) => Buffer.from(text, 'utf16le');
const refusal = (code, text = '') => expect.objectContaining({ code, message: expect.stringContaining(text) });

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from('\ufeff' + TEXT)],
  ['UTF-16 LE', utf16le(TEXT)],
  ['UTF-16 LE with a BOM', utf16le('\ufeff' + TEXT)],
  ['UTF-16 BE', utf16le(TEXT).swap16()],
  ['UTF-16 BE with a BOM', utf16le('\ufeff' + TEXT).swap16()],
  ['Windows-1252', latin1('Zo\xe9;C\x9cur;12 \x80;l\x92\xe9t\xe9\r\n')],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('French typography in Windows-1252 is not taken for UTF-8', () => {
  expect(decodeText(latin1('\xab\xa0ferm\xe9\xa0\xbb;CAF\xc9\xa0:;\xc9\x85'))).toBe('«\xa0fermé\xa0»;CAFÉ\xa0:;É…');
});

test.each([
  ['UTF-8, then Windows-1252', [Buffer.from('a\nZoé\n'), latin1('Hélène')], 'UTF-8 on line 2, another on line 3'],
  ['Windows-1252, then UTF-8', [latin1('Hélène\r'), Buffer.from('l’eau')], 'UTF-8 on line 2, another on line 1'],
  ['a BOM before Windows-1252', [Buffer.from('\ufeffa\r\n'), latin1('Zoé;')], 'UTF-8 on line 1, another on line 2'],
])('refuses %s, naming both lines', (_, pieces, lines) => {
  expect(() => decodeText(Buffer.concat(pieces))).toThrow(refusal('TEXT_MIXED_ENCODINGS', lines));
});

test.each([
  ['MS-DOS', 'a\nZo\x82'],
  ['MS-DOS', 'a\nIr\x8ane'],
  ['Macintosh', 'a\nZo\x8e'],
  ['Macintosh', 'a\nL\x8ea'],
  ['Macintosh', 'a\nFran\x8dois'],
])('refuses the accents of a CSV for %s', (_, text) => {
  expect(() => decodeText(latin1(text))).toThrow(refusal('TEXT_UNKNOWN_ENCODING', 'line 2'));
});

test.each([
  ['FILE_EMPTY', Buffer.alloc(0)],
  ['FILE_NOT_TEXT', Buffer.alloc(64)],
  ['FILE_NOT_TEXT', latin1('MES;adv.demo;\xe9\0;FRN0000009')],
  ['TEXT_DAMAGED', utf16le('\ufeff' + TEXT).subarray(0, -1)],
  ['FILE_TOO_LARGE', Buffer.alloc(LIMITS.fileBytes + 1)],
])('refuses with %s', (code, bytes) => {
  expect(() => decodeText(bytes)).toThrow(refusal(code));
});
