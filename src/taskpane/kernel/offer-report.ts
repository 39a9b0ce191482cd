import { runSteps } from '../../base/job';
import { parisStamp } from '../../base/calendar';
import type { Text } from '../../base/wording';
import type { Steps } from '../../base/steps';
import { createDownload } from './download';
import type { Run } from './pane';
import { SHELL } from './wording/shell';

/** Makes a CSV file of some text, and offers to save it. */
export async function offerReport(run: Run, name: Text<'stamp'>, pieces: Steps<string[]>): Promise<void> {
  const { t, host } = run;
  const job = run.step(t(SHELL.reporting));
  const stamp = parisStamp(new Date()).slice(0, 12);
  const download = createDownload(t(name, { stamp }), await runSteps(inBlobs(pieces), job));
  const text = [t(SHELL.reportReady), ...(host.canDownload ? [] : [t(SHELL.reportRoute)])].join(' ');
  run.notify({ intent: 'info', text, save: { label: t(SHELL.saveReport), download } });
}

/** Encodes the pieces one at a time: all at once, a long report would hold up the page. */
function* inBlobs(pieces: Steps<string[]>): Steps<Blob[]> {
  const blobs: Blob[] = [];
  for (const piece of yield* pieces) {
    blobs.push(new Blob([piece]));
    yield 1;
  }
  return blobs;
}
