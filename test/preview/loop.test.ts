import { existsSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { startLoop } from '../../preview/loop';
import { useFolder } from '../support/cli';
import { cutOff, writeDeposit } from '../support/deposits';
import '../support/native-errors';

const path = useFolder();

function start() {
  writeFileSync(path('taskpane.html'), '<head></head>');
  return startLoop({ preview: path(), site: path() });
}

const statusOf = (address, headers) =>
  new Promise((resolve) =>
    get(address, { headers, agent: false }, (response) => resolve(response.resume().statusCode)),
  );

test('starting again lets the same file leave again, and nothing stays on the disk', async () => {
  const loop = await start();
  const { name, bytes } = await writeDeposit({ path }, 1, [cutOff(1)]);
  const control = async (what) => (await fetch(`${loop.origin}/try-it/${what}`, { method: 'POST' })).json();
  const caFiles = [];
  try {
    for (const first of ['state', 'restart']) {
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

test('the keys are for the page alone', async () => {
  const loop = await start();
  const asked = [{}, { Origin: 'https://example.org' }, { Host: 'example.org' }];
  const statuses = await Promise.all(asked.map((headers) => statusOf(`${loop.origin}/try-it/state`, headers)));
  await loop.close();
  expect(statuses).toEqual([200, 403, 403]);
});
