import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  legacyBlameFormula,
  answerTitleVersion,
  isAnswerText,
  isAnswerTitle,
  readAnswer,
} from '../../src/sheet/result-columns/answer-column';

const [title, ...cells] = readFileSync(join(__dirname, '../fixtures/formats/answer-column-v1.txt'), 'utf8')
  .trim()
  .split('\n');
const SENT = { request: 'AAAAAAAAAAC----', sent: '2027010410352525', published: '', status: '', faults: [] };
const REFUSED = {
  ...SENT,
  kind: 'refused',
  published: '1',
  summary: 'Refusée par OMEGA',
  faults: [
    { field: 5, code: 'RG_FE_FOU_A2_028', seen: 'x9Qa', column: 7 },
    { field: 0, code: 'NEW CODE', seen: 'b_-1' },
  ],
};

test('a column of version 1 is still read', () => {
  expect(answerTitleVersion(title)).toBe(1);
  expect(cells.map(readAnswer)).toEqual([
    REFUSED,
    { ...SENT, kind: 'accepted', summary: 'File accepted, reference 20270104-0042' },
    { ...SENT, kind: 'status', status: '010', published: '20270105060020270104000001', summary: 'Clôturée' },
    { ...SENT, kind: 'chf', status: 'created', summary: 'Created, request no. 4711.' },
  ]);
});

test('our titles are recognised, and a user’s own is not', () => {
  const titles = ['Réponse OMEGA (v1)', 'OMEGA answer (v1)', 'OMEGA answer (v2)', 'Réponse OMEGA', 'Réponse'];
  expect(titles.map(isAnswerTitle)).toEqual([true, true, true, false, false]);
});

test.each([
  ['a newer cell', cells[1].replace('{omega1', '{omega2'), true],
  ['a damaged tag', cells[1].replace('accepted:', 'agreed:'), true],
  ['a damaged fault', cells[0].replace('[7]', '[x]'), true],
  ['a cell with a user’s note after it', `${cells[1]} called him`, false],
  ['a user’s text', 'OMEGA said yes', false],
])('%s is not read', (_, text, isOurs) => {
  expect([isAnswerText(text), readAnswer(text)]).toEqual([isOurs, undefined]);
});

test('the formula looks for the cell’s own column in its row’s answer', () => {
  expect(legacyBlameFormula('$BT2')).toBe('=ISNUMBER(FIND("["&COLUMN()&"]",$BT2))');
});
