import { LANGUAGES } from '../../src/base/wording';
import { CODES, explainCode } from '../../src/validation/guide/codes';
import { DAMAGED } from '../export/deposit-cases';
import { VALUE_CASES } from '../sheet/value-cases';
import { ACROSS_ROWS_CASES } from './cases/across-rows';
import { BEYOND_ROWS_CASES } from './cases/beyond-rows';
import { CELL_CASES } from './cases/cells';
import { CONTRACT_CASES } from './cases/contract';
import { CUSTOMER_CASES } from './cases/customer';

const rg = (numbers) => numbers.split(' ').map((number) => `RG_FE_FOU_A2_${number}`);
const codesWhere = (test) => Object.keys(CODES).filter((code) => test(CODES[code], code));

test('the catalogue holds every code of the guide, and invents none', () => {
  const guide = [
    ...rg('001 002 004 005 007 008 009 010 011 012 013 014 015 016 017 018 023 024 025 026 027 028 029 030 031 032'),
    ...rg('033 034 035 036 037 038 039 040 041 042 043 044 045 047 048 049 050 051 053 054 055 056 057 058 059 060'),
    ...rg('061 063 065 066 069 070 072 073 074 075 076 077 078 079 082'),
    ...['FE_DMASS_PROFIL', 'E_IDPDL', 'E_PCE_IDPDL', 'MFP_TYPE_E', 'MFP_CLT_LONGUEUR_E', 'MFP_CLT_ABSENT_E'],
    ...['MFP_CLT_DATE_12', 'MFP_CLT_DATE_8', 'MFP_CLT_NUMBER_N_E', 'MFP_CLT_NUMBER_S_E', 'MFP_CLT_ENU_E'],
  ];
  expect(codesWhere((_, code) => !code.startsWith('CTRL_')).sort()).toEqual(guide.sort());
});

describe('every code that we check has a case', () => {
  const tables = Object.values({ ...CELL_CASES, ...CONTRACT_CASES, ...CUSTOMER_CASES }).flat();
  const expected = [
    ...tables.flatMap(([, , findings]) => findings),
    ...ACROSS_ROWS_CASES.flatMap(([, findings]) => findings),
    ...VALUE_CASES.flatMap(([, , , cases]) => cases.map(([, , finding]) => finding ?? '')),
    ...DAMAGED.flatMap(([, , findings]) => findings),
  ];
  const inTables = new Set(expected.flatMap((finding) => finding.replace(/ ->.*/, '').split(/[ ()]/)));

  test.each(codesWhere(({ checkedBy }) => checkedBy === 'us'))('%s', async (code) => {
    // The tables' cases are run by the tests beside them; the others are run here.
    if (code in BEYOND_ROWS_CASES) expect((await BEYOND_ROWS_CASES[code]()).map((found) => found.code)).toEqual([code]);
    else expect(inTables).toContain(code.replace('RG_FE_FOU_A2_', ''));
  });

  test('and none that needs OMEGA’s data is ever expected of us', () => {
    const raised = (code) => inTables.has(code.replace('RG_FE_FOU_A2_', ''));
    expect(codesWhere(({ checkedBy }, code) => checkedBy === 'omega' && raised(code))).toEqual([]);
  });
});

test.each(Object.keys(CODES))('%s is explained in both languages', (code) => {
  const [french, english] = LANGUAGES.map((language) => explainCode(code, language));
  for (const part of ['meaning', 'nextStep']) {
    expect([french[part], english[part]]).toEqual([expect.stringMatching(/\S\.$/), expect.stringMatching(/\S\.$/)]);
    expect(french[part]).not.toBe(english[part]);
  }
});

test('an unknown code has no explanation', () => {
  expect(['RG_FE_FOU_A2_999', 'toString'].map((code) => explainCode(code, 'fr'))).toEqual([undefined, undefined]);
});
