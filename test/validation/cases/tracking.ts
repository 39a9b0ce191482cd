import { finish } from '../../../src/base/steps';
import { readSheet } from '../../../src/sheet/read-sheet';
import { identityOf } from '../../../src/tracking/attempt';
import { checkDue } from '../../../src/tracking/rows/due';
import { scanSheet, trackSheet } from '../../../src/tracking/rows/track-sheet';
import { reportOn, rowOn } from '../../support/replies';

/** For each code that src/tracking raises, a function that gives the findings of a sheet which deserves it. */
export const TRACKING_CASES = {
  async CTRL_ALREADY_EXPORTED() {
    const left = { stamp: '2027010409000000', line: 2, time: 1, day: '20270104', stage: 'failed' };
    const failed = { ...identityOf(reportOn([rowOn('MES', 1)]).requests[0]), ...left };
    const grid = { rows: [rowOn('MES', 1, { comment: 'Second try' })] };
    const scan = finish(scanSheet({ grid, content: finish(readSheet(grid)) }));
    return finish(checkDue(finish(trackSheet(scan, [failed], '20270105')))).report.findings;
  },
};
