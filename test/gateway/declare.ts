/** What a pane posts: declarations and SDEM records. */
import { parisStamp } from '../../src/base/calendar';
import { checkDeposit } from '../../src/export/check/check-deposit';
import { identityOf } from '../../src/tracking/attempt';
import { pointKey } from '../../src/tracking/request-key';

export const time = Date.now() - 60_000;
const day = parisStamp(new Date()).slice(0, 8);

export async function declaration({ name, bytes }, changes = {}) {
  const { requests } = await checkDeposit(name.replace('.csv', '.zip'), bytes);
  const lines = requests.map((request) => ({ ...identityOf(request), line: request.row }));
  return { channel: 'ftp', time, day, words: [], lines, ...changes };
}

export async function declare(user, file, changes) {
  return user('declare', { name: file.name, body: await declaration(file, changes) });
}

export const word = (id, says, ...replaces) => ({ id, says, replaces });

export function statusRecord(pce, number, code, more = {}) {
  const status = { code, published: `${day}2300`, sequence: 1, changedOn: day };
  return { point: pointKey(pce), number, status, ...more };
}
