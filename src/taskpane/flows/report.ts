import { runSteps } from '../../base/job';
import { findingsReport } from '../../export/findings-report';
import { parisStamp } from '../../base/calendar';
import type { Report } from '../../validation/report';
import type { Steps } from '../../base/steps';
import { createDownload } from '../state/download';
import type { Run } from '../state/pane';
import { FINDINGS } from '../wording/findings';

export async function offerReport(run: Run, report: Report): Promise<void> {
  const { t, language, host } = run;
  const job = run.stage(t(FINDINGS.reporting));
  const download = createDownload(
    t(FINDINGS.reportName, { stamp: parisStamp(new Date()).slice(0, 12) }),
    await runSteps(inBlobs(findingsReport(report, language)), job),
  );
  const text = [t(FINDINGS.reportReady), ...(host.canDownload ? [] : [t(FINDINGS.reportRoute)])].join(' ');
  run.notify({ intent: 'success', text, save: { label: t(FINDINGS.saveReport), download } });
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
