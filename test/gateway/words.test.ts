/** Who is believed about a file that leaves by hand. */
import { cutOff, writeDeposit } from '../support/deposits';
import { declare, word } from './declare';
import { pceOf, useTeam } from './team';

const start = useTeam();
const CROK = { kind: 'CROK', reference: '20270104-0007', requests: 1, quota: 9 };
const CRKO = {
  kind: 'CRKO',
  analysed: 1,
  refused: 1,
  quota: 10,
  errors: [{ line: 2, field: 5, code: 'RG_FE_FOU_A2_028' }],
};

const says = (user, ...given) => [user, { words: [word(...given)] }];
const drops = (user, report) => [user, { reports: [report] }];

function orders(steps) {
  if (steps.length < 2) return [steps];
  return steps.flatMap((step) => orders(steps.filter((other) => other !== step)).map((rest) => [step, ...rest]));
}

// Sam has exported the file. Sacha is a colleague, and Ada an administrator.
// prettier-ignore
test.each([
  ['never sent', [says('sam', 1, 'neverSent')], { stage: 'refused', unconfirmed: true, word: 1, settledBy: 'Sam' }],
  ['taken back', [says('sam', 9, 'neverSent'), says('sam', 2, 'exported', 9)], { stage: 'exported', word: 2 }],
  ['said again', [says('sam', 9, 'neverSent'), says('sam', 5, 'exported', 9), says('sam', 1, 'neverSent', 9, 5)], { stage: 'refused', word: 1 }],
  ['two words that do not know of each other', [says('sam', 1, 'accepted'), says('sam', 2, 'neverSent')], { stage: 'accepted', word: 1 }],
  ['never sent, by a colleague', [says('sacha', 1, 'neverSent')], { stage: 'exported', words: [1] }],
  ['the same, then by its sender', [says('sacha', 1, 'neverSent'), says('sam', 2, 'neverSent', 1)], { stage: 'refused', word: 2 }],
  ['against a colleague', [says('sacha', 1, 'accepted'), says('sam', 2, 'neverSent', 1)], { stage: 'accepted', settledBy: 'Sacha' }],
  ['once that colleague has taken it back', [says('sacha', 1, 'accepted'), says('sacha', 2, 'exported', 1), says('sam', 3, 'neverSent', 1, 2)], { stage: 'refused', word: 3 }],
  ['against an administrator', [says('ada', 1, 'accepted'), says('sam', 2, 'neverSent', 1)], { stage: 'accepted', settledBy: 'Ada' }],
  ['taking an administrator’s word back', [says('ada', 1, 'neverSent'), says('sam', 2, 'exported', 1)], { stage: 'refused', word: 1 }],
  ['“it has left”, from anybody', [says('ada', 1, 'neverSent'), says('sacha', 2, 'accepted', 1)], { stage: 'accepted', word: 2 }],
  ['an administrator against a sender', [says('sam', 1, 'accepted'), says('ada', 2, 'neverSent', 1)], { stage: 'refused', settledBy: 'Ada' }],
  ['against a refusal', [drops('sacha', CRKO), says('ada', 1, 'accepted'), says('ada', 2, 'exported', 1)], { stage: 'refused', unconfirmed: false, reply: CRKO, mayGiveWord: false }],
  ['against an acceptance', [drops('sacha', CROK), drops('sam', CRKO), says('ada', 1, 'neverSent')], { stage: 'accepted', unconfirmed: false, reply: CROK }],
  ['deposited twice', [drops('sam', CROK), drops('sam', { ...CROK, reference: '20270104-0008' })], { reference: CROK.reference, reply: CROK }],
  ['a report on another file', [drops('sam', { ...CRKO, file: 'DMAS_OTHER' })], { stage: 'exported' }],
])('%s: the same verdict in any order, and when all is posted again', async (_, steps, expected) => {
  const team = await start();
  for (const [index, order] of orders(steps).entries()) {
    const file = await writeDeposit(team.omega, index + 1, [cutOff(index)]);
    await declare(team.sam, file);
    const play = async () => {
      for (const [user, changes] of order) expect((await declare(team[user], file, changes)).status).toBe(200);
      return team.sam.deposit(file);
    };
    const view = await play();
    expect(view).toMatchObject({ declared: true, ...expected });
    expect(await play()).toEqual(view);
    const attempts = await team.vic.attempts(pceOf(index));
    expect(attempts.map(({ stage, stamp, word }) => [stage, stamp, word])).toEqual([[view.stage, view.stamp, view.word]]);
  }
});

test('a view says who may give a word, and a settlement is a word that no sender overrules', async () => {
  const { omega, vic, sam, sacha, ada } = await start();
  const [file, other] = [await writeDeposit(omega, 1, [cutOff(1)]), await writeDeposit(omega, 2, [cutOff(1)])];
  const allowed = () => Promise.all([vic, sam, sacha, ada].map(async (user) => (await user.deposit(file)).mayGiveWord));
  await declare(sam, file);
  expect(await allowed()).toEqual([false, true, false, true]);
  await declare(sacha, file, { words: [word(1, 'accepted')] });
  expect(await allowed()).toEqual([false, false, true, true]);

  const settled = await ada.settle(file, 'accepted');
  expect(settled).toMatchObject({ settledBy: 'Ada', words: expect.arrayContaining([1, settled.word]) });
  expect(await allowed()).toEqual([false, false, false, true]);
  await declare(sam, file, { words: [word(2, 'neverSent', ...settled.words)] });
  await declare(sacha, file, { words: undefined, state: 'neverSent', learnt: Date.now() + 3_600_000 });
  expect(await sam.deposit(file)).toMatchObject({ stage: 'accepted', word: settled.word });
  expect(await sacha.send(other)).toMatchObject({ status: 409 });
});

test('OMEGA’s report overrules a settlement by hand, on the view too', async () => {
  const { omega, sam, ada, settleDown } = await start();
  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  await declare(sam, file);
  expect(await ada.settle(file, 'not-sent')).toMatchObject({ stage: 'refused', unconfirmed: true, settledBy: 'Ada' });
  await omega.deposit(file.name, file.bytes);
  await settleDown();
  const { files } = await ada('attempts', { body: { points: [], files: [file.name] } });
  expect(files).toMatchObject([{ stage: 'accepted', unconfirmed: false, mayGiveWord: false, reply: { kind: 'CROK' } }]);
  expect([files[0].word, files[0].settledBy, files[0].counted]).toEqual([undefined, undefined, undefined]);
  expect(await ada.settle(file, 'not-sent')).toMatchObject({ status: 409, code: 'DEPOSIT_ANSWERED' });
});

test('a dropped report gives its blames, its quota and a count that differs', async () => {
  const { omega, sam } = await start();
  const [refused, accepted] = [
    await writeDeposit(omega, 1, [cutOff(1)]),
    await writeDeposit(omega, 2, [cutOff(2), cutOff(3)]),
  ];
  await declare(sam, refused, { reports: [CRKO] });
  expect(await sam.attempts(pceOf(1))).toMatchObject([{ blames: [{ field: 5, code: 'RG_FE_FOU_A2_028' }] }]);
  expect(await declare(sam, accepted, { reports: [{ ...CROK, quota: 3 }] })).toMatchObject({ requests: 2, counted: 1 });
  expect(await sam('me')).toMatchObject({ quotaLeft: 3 });
});

test.each([[[]], [[word(1, 'neverSent')]]])(
  'an exported file with the words %j is sent as it is, and keeps one verdict',
  async (words) => {
    const { omega, sam, sacha, settleDown } = await start();
    const file = await writeDeposit(omega, 1, [cutOff(1)]);
    const { stamp } = await declare(sam, file, { words });
    const queued = { status: 202, stamp, stage: 'exported', queued: true, declared: false, mayGiveWord: false };
    expect(await sacha.send(file)).toMatchObject(queued);
    await settleDown();
    await declare(sam, file, { words: [...words, word(2, 'neverSent', 1)] });
    const [{ key }] = await sam.attempts(pceOf(1));
    expect(await sam('attempts', { body: { points: [key.slice(0, 10)], files: ['unknown.zip'] } })).toMatchObject({
      attempts: [{ stamp, stage: 'accepted', file: file.name }],
      files: [{ stamp, stage: 'accepted', by: 'Sacha' }],
    });
    expect(omega.created()).toEqual([`COUP ${pceOf(1)}`]);
  },
);

test('a declared name is not free for a file with other requests, and later lines add to the declaration', async () => {
  const { omega, sam } = await start();
  const part = await writeDeposit(omega, 1, [cutOff(1)]);
  await declare(sam, part);
  expect(await declare(sam, await writeDeposit(omega, 1, [cutOff(1), cutOff(2)]))).toMatchObject({ requests: 2 });
  expect(await sam.send(part)).toMatchObject({ status: 409, code: 'SEND_NAME_TAKEN' });
});
