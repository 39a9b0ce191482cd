import { LANGUAGES } from '../../src/base/wording';
import { describeFinding } from '../../src/validation/describe';
import { brief, checkValues } from '../support/findings';
import { validRow } from '../support/requests';
import { ACROSS_ROWS_CASES } from './cases/across-rows';
import { CELL_CASES } from './cases/cells';
import { CONTRACT_CASES } from './cases/contract';
import { CUSTOMER_CASES } from './cases/customer';

function expectWorded(findings) {
  for (const finding of findings) {
    for (const language of LANGUAGES) expect(describeFinding(finding, language)).not.toMatch(/\{\w+\}/);
  }
}

describe.each(Object.entries({ ...CELL_CASES, ...CONTRACT_CASES, ...CUSTOMER_CASES }))('%s', (_, cases) => {
  test.each(cases.map(([kind, changes, expected, options = {}]) => [kind, changes, expected, options]))(
    '%s with %j gives %j',
    (kind, changes, expected, options) => {
      const { findings } = checkValues([validRow(kind, changes)], options);
      expect(findings.map(brief)).toEqual(expected);
      expectWorded(findings);
    },
  );
});

test.each(ACROSS_ROWS_CASES)('rows %j give %j', (rows, expected) => {
  const { findings } = checkValues(rows.map(([kind, changes]) => validRow(kind, changes)));
  expect(findings.map((finding) => `${finding.row}: ${brief(finding)}`)).toEqual(expected);
  expectWorded(findings);
});
