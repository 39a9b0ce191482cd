import { existsSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { startLoop } from '../../preview/loop';
import { readReplyFile } from '../../src/replies/read-reply';
import { useFolder } from '../support/cli';
import { cutOff, writeDeposit } from '../support/deposits';
import '../support/native-errors';

const path = useFolder();

function start(options) {
  writeFileSync(path('taskpane.html'), '<head></head>');
  return startLoop({ preview: path(), site: path() }, 0, options);
}

const statusOf = (address, headers) =>
  new Promise((resolve) =>
    get(address, { headers, agent: false }, (response) => resolve(response.resume().statusCode)),
  );

test('starting again lets the same file leave again, and nothing stays on the disk', async () => {
  const loop = await start({ withGateway: true });
  const { name, bytes } = await writeDeposit({ path }, 1, [cutOff(1)]);
  const control = async (what) => (await fetch(`${loop.origin}/try-it/${what}`, { method: 'POST' })).json();
  const caFiles = [];
  try {
    for (const first of ['state', 'restart?gateway=true']) {
      const { keys, requests } = await control(first);
      const headers = { Authorization: `Bearer ${keys['demo.b']}` };
      const sent = await fetch(`${loop.origin}/api/v1/deposits/${name}`, { method: 'PUT', headers, body: bytes });
      expect([requests, sent.status]).toEqual([0, 202]);
      caFiles.push(loop.omega().settings.ftp.caFile);
    }
    expect(caFiles.map(existsSync)).toEqual([false, true]);
  } finally {
    await loop.close();
  }
  expect(caFiles.map(existsSync)).toEqual([false, false]);
});

test('with no gateway, the page deposits a ZIP and fetches the answers', async () => {
  const loop = await start();
  const { name, bytes } = await writeDeposit({ path }, 1, [cutOff(1)]);
  const post = (what, body) => fetch(`${loop.origin}/try-it/${what}`, { method: 'POST', body });
  const answer = (file) => fetch(`${loop.origin}/try-it/answers/${file}`);
  try {
    expect(await (await fetch(`${loop.origin}/taskpane.html`)).text()).not.toContain('dmas-gateway');
    expect((await post('deposit?name=notes.txt', bytes)).status).toBe(400);
    await post(`deposit?name=${name}`, bytes);
    const { keys, requests, answers } = await (await post('next-day')).json();
    expect([keys, requests, answers]).toEqual([undefined, 1, [`CROK_${name}`, expect.stringMatching(/^SDEM_/)]]);
    const statuses = new Uint8Array(await (await answer(answers[1])).arrayBuffer());
    expect(await readReplyFile(answers[1], statuses)).toMatchObject({ requests: [{ pce: '19990000000101' }] });
    expect((await answer('other.zip')).status).toBe(404);
  } finally {
    await loop.close();
  }
});

test('the keys are for the page alone', async () => {
  const loop = await start();
  const asked = [{}, { Origin: 'https://example.org' }, { Host: 'example.org' }];
  const statuses = await Promise.all(asked.map((headers) => statusOf(`${loop.origin}/try-it/state`, headers)));
  await loop.close();
  expect(statuses).toEqual([200, 403, 403]);
});
