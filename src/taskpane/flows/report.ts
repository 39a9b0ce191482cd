import { runSteps } from '../../base/job';
import { parisStamp } from '../../base/calendar';
import type { Text } from '../../base/wording';
import type { Steps } from '../../base/steps';
import { createDownload } from '../state/download';
import type { Run } from '../state/pane';
import { FINDINGS } from '../wording/findings';

/** Makes a CSV file of some text, and offers to save it. */
export async function offerReport(run: Run, name: Text<'stamp'>, pieces: Steps<string[]>): Promise<void> {
  const { t, host } = run;
  const job = run.stage(t(FINDINGS.reporting));
  const stamp = parisStamp(new Date()).slice(0, 12);
  const download = createDownload(t(name, { stamp }), await runSteps(inBlobs(pieces), job));
  const text = [t(FINDINGS.reportReady), ...(host.canDownload ? [] : [t(FINDINGS.reportRoute)])].join(' ');
  run.notify({ intent: 'info', text, save: { label: t(FINDINGS.saveReport), download } });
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
