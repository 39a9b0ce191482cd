import { runSteps, subJob } from '../../src/base/job';

function* endless() {
  for (;;) yield 0.5;
}

test('lets a click through in the middle of long work, and reports its share of the whole', async () => {
  const controller = new AbortController();
  const shares = new Set();
  const job = subJob({ signal: controller.signal, onProgress: (share) => shares.add(share) }, 0.5, 1);
  setTimeout(() => controller.abort());
  await expect(runSteps(endless(), job)).rejects.toMatchObject({ code: 'CANCELLED' });
  expect([...shares]).toEqual([0.5, 0.75]);
});
