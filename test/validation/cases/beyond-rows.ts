import { finish } from '../../../src/base/steps';
import { checkExport } from '../../../src/export/check-export';
import { checkChfSheet } from '../../../src/omega/chf/sheet/check-sheet';
import { checkCells, checkValues } from '../../support/findings';
import { validRow } from '../../support/requests';
import { COLUMN_CASES } from './columns';
import { TRACKING_CASES } from './tracking';

const TWO_ROWS = [validRow('RAD'), validRow('DPM')];
const THROWING_RULE = { source: 'a test', appliesTo: 'all', check: () => JSON.parse('') };

/** For each code that needs more than the values of some rows, a function that gives findings of that code alone. */
export const BEYOND_ROWS_CASES = {
  RG_FE_FOU_A2_009: () =>
    checkExport(checkValues(TWO_ROWS), { channel: 'portal', settings: { portalLimit: 1 } }).report.findings,
  CTRL_WEB_SERVICE: () =>
    finish(checkChfSheet({ rows: [validRow('CHF'), validRow('CHF')] }, { serviceVersion: 'V9' })).findings,
  CTRL_INTERNAL: () => checkValues([validRow('RAD')], { serviceRules: [THROWING_RULE] }).findings,
  CTRL_MERGED_CELL: () =>
    checkCells([validRow('RAD'), validRow('DPM', { pce: '' })], { merges: [{ top: 1, bottom: 2, left: 5, right: 5 }] })
      .findings,
  CTRL_STRUCK_ROW: () => checkCells(TWO_ROWS, { struck: [{ row: 1, column: 5 }] }).findings,
  CTRL_STRUCK_TEXT: () => checkCells(TWO_ROWS, { struck: [{ row: 1, column: 2 }] }).findings,
  ...COLUMN_CASES,
  ...TRACKING_CASES,
};
