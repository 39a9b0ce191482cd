// The sentences of the gateway's page, from a real gateway's answers.
import { tellStory } from '../../src/requests-page/tell-story';
import { cutOff, writeDeposit } from '../support/deposits';
import { declare, statusRecord, word } from './declare';
import { chfOrder, pceOf, useTeam } from './team';

const start = useTeam();

test('a story says how a request left, and never gives a person’s word as OMEGA’s', async () => {
  const { omega, sam, ada, vic } = await start();
  const told = async (point) => {
    const { requests } = await vic('search', { body: { text: pceOf(point) } });
    return tellStory(await vic('story', { body: { id: requests[0].id } }), 'en').join(' ');
  };

  const file = await writeDeposit(omega, 1, [cutOff(1)]);
  await declare(sam, file);
  expect(await told(1)).toMatch(/^Exported by Sam on .*, to be deposited by hand\.$/);
  await declare(sam, file, { words: [word(1, 'neverSent')] });
  expect(await told(1)).toMatch(/by hand\. Sam noted that OMEGA did not take its file \(\d\d\/\d\d\/\d{4}\)\.$/);
  await ada.settle(file, 'accepted');
  expect(await told(1)).toMatch(/by hand\. Ada marked its file as accepted \(\d\d\/\d\d\/\d{4}\)\.$/);

  await sam.chf(chfOrder('create', [pceOf(2)]));
  expect(await told(2)).toMatch(/^Put to the web service by Sam on .*\. Created\./);

  await sam('addStatuses', { body: { records: [statusRecord(pceOf(3), 'A0000000099', '006', { type: 'MES' })] } });
  expect(await told(3)).toMatch(/^Made outside the add-in; known since .*\. Cancelled since /);
});
