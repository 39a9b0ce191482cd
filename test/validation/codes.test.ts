import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LANGUAGES } from '../../src/base/wording';
import { CODES } from '../../src/validation/guide/codes';
import { explainCode } from '../../src/validation/wording/describe';
import { VALUE_CASES } from '../sheet/value-cases';
import { ACROSS_ROWS_CASES } from './cases/across-rows';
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
  ];
  const inTables = new Set(expected.flatMap((finding) => finding.replace(/ ->.*/, '').split(/[ ()]/)));

  // These need more than rows: a damaged ZIP, a journal, a merged cell. Their cases are tests of their own.
  const elsewhere = ['export', 'tracking', 'sheet', 'omega', 'validation']
    .map((folder) => join(__dirname, '..', folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => path.endsWith('.test.ts') && path !== __filename)
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  const NOT_BY_ROWS = /^CTRL_(?:FIELD_COUNT|WEB_SERVICE|INTERNAL|ALREADY_EXPORTED|MERGED_CELL|COLUMN_TWICE)$/;

  test.each(codesWhere(({ checkedBy }) => checkedBy === 'us'))('%s', (code) => {
    const short = code.replace('RG_FE_FOU_A2_', '');
    if (CODES[code].scope === 'file' || NOT_BY_ROWS.test(short))
      expect(elsewhere).toMatch(new RegExp(`['_: ]${short}[' ]`));
    else expect(inTables).toContain(short);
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
