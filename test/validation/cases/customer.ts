import { BUSINESS, MAILING, SAM_CUT_OFF, WITH_PAYMENT } from './rows';

const NOBODY = { userCivility: '', userName: '', userFirstName: '' };
const each = (fields, rest) => fields.map((field) => `${field} ${rest}`);
const filled = (fields) => Object.fromEntries(fields.map((field) => [field, '45000']));
const LARGE = { pce: 'GI900101', tariff: 'T3' };

// prettier-ignore
export const CUSTOMER_CASES = {
  occupant: [
    ['MES', NOBODY, each([20, 21, 22], 'MFP_CLT_ABSENT_E requiredForHome')],
    ['OPRE', NOBODY, each([18, 19], 'MFP_CLT_ABSENT_E requiredForHome')],
    ['MES', { ...NOBODY, ...BUSINESS }, []],
    ['MES', { usage: 'NRES' }, each([23, 26, 27], 'MFP_CLT_ABSENT_E requiredForBusiness')],
    ['OPRE', { usage: 'NRES' }, each([20, 23, 24], 'MFP_CLT_ABSENT_E requiredForBusiness')],
    ['MES', { ...NOBODY, usage: '' }, ['19 030 requiredFromList']],
    ['MES', { ticgn: 'O' }, ['38 041 ticgnShareRequired']],
    ['OPRE', { ticgn: 'O' }, ['35 MFP_CLT_ABSENT_E ticgnShareRequired']],
    ['MES', { ticgnShare: '050.00' }, ['38 CTRL_MUST_BE_EMPTY ticgnShareForbidden ->']],
    ['OPRE', { ticgnShare: '050.00' }, ['35 CTRL_MUST_BE_EMPTY ticgnShareForbidden ->']],
  ],
  'change of details': [
    ['MCUF', { ...NOBODY, companyName: 'Tuilerie', siret: '99900000000011' }, []],
    ['MCUF', { companyName: 'Tuilerie', siret: '99900000000011' }, each([23, 24], '051 personAndCompany')],
    ['MCUF', { ...NOBODY, userCivility: '1', companyName: 'Tuilerie' }, ['23 051 personAndCompany']],
    ['MCUF', { mailTown: 'Orléans' }, []],
    ['MCUF', { 65: '0639980100', 66: '0199000100', 67: 'zoe@example.org' }, []],
    ['MCUF', { 67: '0639980100' }, ['67 CTRL_WRONG_COLUMN wrongColumn']],
  ],
  'mailing address': [
    ['MES', MAILING, []],
    ['MES', { mailDiffers: 'O' }, each([29, 32, 33, 34, 35], 'MFP_CLT_ABSENT_E mailingRequired')],
    ['CHF', { mailDiffers: 'O' }, each([29, 32, 33, 34, 35], 'MFP_CLT_ABSENT_E mailingRequired')],
    ['OPRE', { mailDiffers: 'O' }, each([26, 29, 30, 31, 32], 'MFP_CLT_ABSENT_E mailingRequired')],
    ['CHF', filled([29, 30, 31, 32, 33, 34, 35, 36]), each([29, 30, 31, 32, 33, 34, 35, 36], 'CTRL_MUST_BE_EMPTY mailingForbidden ->')],
    ['OPRE', filled([26, 33]), each([26, 33], 'CTRL_MUST_BE_EMPTY mailingForbidden ->')],
    ['MES', { ...MAILING, mailName: 'n'.repeat(38) }, []],
    ['MES', { ...MAILING, mailName: 'n'.repeat(39) }, ['29 (CTRL_TRUNCATED) truncated']],
    ['MCUF', { mailName: 'n'.repeat(40) }, ['29 (CTRL_TRUNCATED) truncated']],
    ['MCUF', { mailName: 'n'.repeat(41) }, ['29 MFP_CLT_LONGUEUR_E tooLong']],
  ],
  'cut-off': [
    ['COUP', { cutOffCode: '' }, ['46 047 cutOffCodeRequired']],
    ['COUP', { ...WITH_PAYMENT, cutOffCode: 'Z6' }, ['46 047 notInList']],
    ['COUP', SAM_CUT_OFF, []],
    ['COUP', { ...SAM_CUT_OFF, cutOffCode: 'Z4' }, ['46 066 cutOffCodeOnSam ->']],
    ['COUP', { pce: '12', cutOffCode: '' }, ['5 027 badPce']],
    ['COUP', WITH_PAYMENT, []],
    ['COUP', { cutOffCode: 'Z4' }, ['48 048 amountRequired', '49 049 amountRequired']],
    ['COUP', { ...WITH_PAYMENT, cutOffCode: 'Z5' }, each([48, 49], 'CTRL_MUST_BE_EMPTY amountForbidden ->')],
    ['COUP', { ...SAM_CUT_OFF, amountDue: '5' }, ['48 CTRL_MUST_BE_EMPTY amountForbidden ->']],
    ['COUP', { ...WITH_PAYMENT, amountDue: '0', minimumPayment: '0' }, []],
    ['COUP', { ...WITH_PAYMENT, amountDue: '99999999,99', minimumPayment: '99999999,99' }, []],
    ['COUP', { ...WITH_PAYMENT, amountDue: '100000000', minimumPayment: '100000000,00' }, ['48 069 amountRange', '49 070 amountRange']],
    ['COUP', { ...WITH_PAYMENT, amountDue: '-0,01', minimumPayment: '-0,01' }, ['48 069 amountRange', '49 070 amountRange']],
    ['COUP', { ...WITH_PAYMENT, minimumPayment: '500,01' }, ['49 (CTRL_MINIMUM_PAYMENT) minimumAboveDue']],
  ],
  preheating: [
    ['OPRE', { car: '-5' }, ['10 MFP_CLT_NUMBER_N_E badInteger']],
    ['OPRE', { pce: 'GI900101' }, ['6 (CTRL_OPRE_FREQUENCY) samPceFrequency']],
    ['OPRE', { frequency: 'MM' }, ['6 (CTRL_OPRE_FREQUENCY) discoPceFrequency']],
    ['OPRE', { tariff: 'T4' }, ['9 (CTRL_OPRE_FREQUENCY) tariffFrequency']],
    ['OPRE', { car: '300000' }, []],
    ['OPRE', { car: '300001' }, ['10 (CTRL_OPRE_FREQUENCY) firstMesFrequency']],
    ['OPRE', { ...LARGE, frequency: 'JM', car: '299999' }, ['10 (CTRL_OPRE_FREQUENCY) firstMesFrequency']],
    ['OPRE', { ...LARGE, frequency: 'JM', car: '300000' }, []],
    ['OPRE', { ...LARGE, frequency: 'MM', car: '5000000' }, []],
    ['OPRE', { ...LARGE, frequency: 'MM', car: '5000001' }, ['10 (CTRL_OPRE_FREQUENCY) firstMesFrequency']],
    ['OPRE', { ...LARGE, frequency: 'JJ', car: '100000000' }, []],
  ],
  'the day and the settings': [
    ['RAD', { requestedDate: '20261221' }, []],
    ['RAD', { requestedDate: '20261220' }, ['6 (CTRL_PAST_DATE) pastDate']],
    ['RAD', {}, [], { cad: 'A009000000', supplier: 'FRN0000009' }],
    ['RAD', {}, ['3 CTRL_SUPPLIER otherSupplier', '4 045 otherCad'], { cad: 'A008000000', supplier: 'FRN0000008' }],
    ['OPRE', { cad: 'a009000000' }, ['5 045 otherCad -> A009000000'], { cad: 'A009000000' }],
  ],
};
