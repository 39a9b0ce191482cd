const OTHER = { pce: '19990000000102' };
const LATER = { requestedDate: '20270605' };
const THIRD = { pce: '19990000000103' };

/** Several rows each; a finding starts with its row. */
// prettier-ignore
export const ACROSS_ROWS_CASES = [
  [[['RAD'], ['DPM'], ['RAD', OTHER]], []],
  [[['PPH'], ['RPH']], []],
  [[['RAD'], ['DPM'], ['RAD', { comment: 'bis' }]], ['3: 5 (CTRL_DUPLICATE) duplicate']],
  [[['RAD'], ['RAD', LATER], ['DPM'], ['DPM', { 6: '16' }], ['TJDC'], ['TJDC', { consent: 'NON' }]], []],
  [[['MES'], ['MES', LATER]], ['2: 5 (CTRL_DUPLICATE) duplicate']],
  [[['RAD', { 6: '' }], ['RAD', { 6: '' }]], ['1: 6 MFP_CLT_ABSENT_E required', '2: 6 MFP_CLT_ABSENT_E required']],
  [[['RAD', { pce: '1' }], ['RAD', { pce: '1' }]], ['1: 5 027 badPce', '2: 5 027 badPce']],
  [[['RAD', { cad: 'A008000000' }], ['RAD', OTHER], ['RAD', THIRD]], ['1: 4 045 otherCad']],
  [[['RAD'], ['RAD', { ...OTHER, supplier: 'FRN0000008' }]], ['2: 3 CTRL_SUPPLIER otherSupplier']],
  [[['RAD', { cad: '' }], ['RAD', { ...OTHER, cad: '' }], ['RAD', THIRD]], ['1: 4 MFP_CLT_ABSENT_E required', '2: 4 MFP_CLT_ABSENT_E required']],
  [[['OPRE'], ['OPRE', OTHER]], []],
  [[['OPRE', { requestedDate: '20270605' }], ['OPRE', OTHER], ['OPRE', THIRD]], ['1: 7 CTRL_OPRE_DATE opreDate']],
];
