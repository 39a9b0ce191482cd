import { MAILING, SAM_T4, WITH_PAYMENT } from '../validation/cases/rows';
import { JUNK_CASES } from './value-junk-cases';

const as = (value, format) => ({ value, format });
const MONTHLY = { ...SAM_T4, cjaMonthValue: '10' };

/**
 * For a field in an otherwise valid row: what is typed, what the file must carry, and the findings if there are any.
 * Where a finding blocks the export, what the file would carry is `null`.
 */
// prettier-ignore
export const VALUE_CASES = [
  ...JUNK_CASES,
  ['RAD', 'comment', {}, [
    ['  sonner\u00a0fort \r\n deux\tfois ', 'sonner fort deux fois'],
    ['a  b', 'a  b'],
    ['\ufeffZoe\u0301\u200b', 'Zoé'],
    ['l’œuf “cuit” — 5 €…', 'l\'oeuf "cuit" - 5 EUR...'],
    ['« ici »', '« ici »'],
    ['=1+1', '=1+1'],
    ['œ\u0301', 'oé'],
    ['\u00a0', ''],
    [12.5, '12,5'],
    [as(42, '00000'), '00042'],
    [as(0.2, '0%'), '20%'],
    [true, 'VRAI', '(CTRL_FILLER) filler ->'],
    [{ error: '#N/A' }, null, 'CTRL_CELL_ERROR cellError'],
    [1234567890123450000, null, 'MFP_TYPE_E lostDigits'],
    [as(46542, 'd-mmm'), '04/06/2027', '(CTRL_DATE_AS_TEXT) dateAsText'],
    [as(0.375, 'h:mm'), '09:00', '(CTRL_DATE_AS_TEXT) dateAsText'],
  ]],
  ['RAD', 'reference', {}, [['a…'.repeat(6), null, 'MFP_CLT_LONGUEUR_E tooLong']]],
  ['RAD', 'type', {}, [[' rad ', 'RAD'], ['RAD - Relevé à date', 'RAD'], ['Relevé à date', 'RAD'], ['RAD - DPM', null, '023 notInList'], ['RAD (ne pas envoyer)', null, '023 notInList']]],
  ['MES', 'readingType', {}, [
    [12, '12'], ['04', '4'], ['12,0', '12'], [as(4, '00'), '4'], ['12 - Télé-relevé', '12'], ['12 – télé-relève', '12'],
    ['4 (index repris)', '4'], ['9 MES sans intervention', '9'],
    ['4 - Télé-relevé', null, '034 notInList'], ['4 ou 9', null, '034 notInList'], ['1,2', null, '034 notInList'], ['4-9', null, '034 notInList'],
  ]],
  ['COUP', 'type', {}, [['COUP - Coupure pour impayé', 'COUP']]],
  ['COUP', 'cutOffCode', {}, [['Z5 - ferme', 'Z5'], ['Z5 - prise de règlement', null, '047 notInList']]],
  ['CHT', 'frequency', {}, [['6M - Semestriel', '6M']]],
  ['CHT', 'readingType', {}, [['3 : Index calculé (PCE DISCO non télé-relevé)', '3']]],
  ['MES', 'customerIndex', { customerIndexDate: '20270520' }, [['845 m3', '845'], ['845,250 m3', null, 'MFP_CLT_NUMBER_N_E ambiguousNumber']]],
  ['MES', 'tariff', {}, [['t2', 'T2'], ['T 2', 'T2'], ['T2 - 6 à 300 MWh', 'T2'], ['T2 - T3', null, '038 notInList']]],
  ['CHT', 'tariff', {}, [['tf', null, '039 flatTariff']]],
  ['MES', 'publicInterest', {}, [
    ['oui', 'O'], ['Yes', 'O'], [true, 'O'], ['VRAI', 'O'], ['Non', 'N'], ['no', 'N'], [false, 'N'], ['FALSE', 'N'], ['N - Non', 'N'],
    [0, null, 'MFP_CLT_ENU_E notInList'], ['O/N', null, 'MFP_CLT_ENU_E notInList'], ['Oui ?', null, 'MFP_CLT_ENU_E notInList'],
  ]],
  ['MES', 'contractSigned', {}, [['Oui', 'O'], [false, null, '026 contractNotSigned'], ['O (non signé)', null, '026 contractNotSigned']]],
  ['TJDC', 'consent', {}, [['o', 'OUI'], [true, 'OUI'], ['No', 'NON'], ['OUI - Yes', 'OUI'], ['Oui - retirée', null, 'MFP_CLT_ENU_E notInList']]],
  ['MES', 'userCivility', {}, [
    ['Mme', '1'], ['MADAME', '1'], ['M.', '2'], ['Mr', '2'], ['Monsieur', '2'], ['Mlle', '3'], ['Mademoiselle', '3'], ['2 - M.', '2'],
    ['M. et Mme', null, 'MFP_CLT_ENU_E notInList'], ['M. - Mme', null, 'MFP_CLT_ENU_E notInList'],
  ]],
  ['PPH', 'period', {}, [['03', '3'], ['6 mois', '6']]],
  ['RAD', 'requestedDate', {}, [
    ...[
      as(46542, 'm/d/yyyy'), as(46542.9993, 'jj/mm/aaaa hh:mm'), as(46541.999999999, '[$-40C]d mmmm yyyy;@'), 46542, 20270604,
      as(20270604, 'm/d/yyyy'), '04/06/2027', '4-6-27', '04.06.2027', '2027-06-04', '2027/6/4', '4 juin 2027', 'vendredi 4 JUIN 2027', 'ven. 4 juin 2027',
      '04-juin-27', 'June 4, 2027', '04/06/2027 23:59', '4 juin 2027 à 9h30', '2027-06-04T08:00:00', '2027-06-04T08:00:00Z', '20270604 00:00:00',
      '20270604.0', '20 270 604',
    ].map((cell) => [cell, '20270604']),
    ['1er août 2027', '20270801'],
    ['15 févr. 2027', '20270215'],
    ['31/06/2027', null, 'MFP_CLT_DATE_8 badDate'],
    ['04/06', null, 'MFP_CLT_DATE_8 badDate'],
    ['2027111', null, 'MFP_CLT_DATE_8 badDate'],
    ['04062027', null, 'MFP_CLT_DATE_8 badDate -> 04/06/2027'],
    ['06/15/2027', null, 'MFP_CLT_DATE_8 monthFirst -> 15/06/2027'],
    ['2027-06-03T22:00:00Z', null, 'MFP_CLT_DATE_8 zonedDate -> 04/06/2027'],
    ['46542', null, 'MFP_CLT_DATE_8 serialDate'],
    [40627, null, 'MFP_CLT_DATE_8 serialDate'],
    [15000, null, 'MFP_CLT_DATE_8 badDate'],
    [as(8, 'm/d/yyyy'), null, 'MFP_CLT_DATE_8 badDate'],
  ]],
  ['MES', 'cjaMonth', MONTHLY, [
    ...['06/2027', '6/2027', '2027-06', 202706, 'juin 2027', 'juin-27', '04/06/2027', as(46542, 'mmm-yy')].map((cell) => [cell, '202706']),
    [62027, null, 'MFP_TYPE_E badMonth'],
    [as(42027, '000000'), null, 'MFP_TYPE_E serialDate'],
    ['06/27', null, 'MFP_TYPE_E badMonth'],
    ['13/2027', null, 'MFP_TYPE_E badMonth'],
  ]],
  ['DPM', 'publicationDay', {}, [
    ['8', '08'], [8, '08'], [as(8, 'm/d/yyyy'), '08'], [31, '31'], [as(46542, 'm/d/yyyy'), null, 'MFP_TYPE_E badDay'],
  ]],
  ['MES', 'car', {}, [
    ...[12000, 11999.999999999998, as(12000, '#,##0 "kWh"'), '12 000', '12\u202f000 kWh', '12000,0', '12000.000', '12.000,00'].map((cell) => [cell, '12000']),
    [12000.5, null, 'MFP_CLT_NUMBER_N_E badInteger'],
    ['12 00', null, 'MFP_CLT_NUMBER_N_E badInteger'],
    ['12000 €', null, 'MFP_CLT_NUMBER_N_E otherUnit'],
    ['1,2E+04', null, 'MFP_CLT_NUMBER_N_E badInteger'],
    ['12.000', null, 'MFP_CLT_NUMBER_N_E ambiguousNumber -> 12000'],
    ['12,000', null, 'MFP_CLT_NUMBER_N_E ambiguousNumber -> 12000'],
    ['12,5 MWh', null, 'MFP_CLT_NUMBER_N_E megawattHours -> 12500'],
    [as(46542, 'm/d/yyyy'), null, 'MFP_CLT_NUMBER_N_E formattedAsDate'],
    [as(120, '0%'), null, 'MFP_CLT_NUMBER_N_E otherUnit'],
    ['−12 000', null, '043 carNegative'],
  ]],
  ['COUP', 'amountDue', WITH_PAYMENT, [
    ...[1152.3, 1152.2999999999997, as(1152.3, '#,##0.00 [$€-40C]'), '1152.3', '1 152,30 €', '€1,152.30', '1.152,30 EUR', '1152.2999999999997'].map((cell) => [cell, '1152,30']),
    [500, '500'], ['500', '500'], ['500,00', '500,00'], [1234.56 - 1100, '134,56'], ['1.234.567', '1234567'],
    [152.305, null, 'MFP_TYPE_E badAmount'],
    ['1,152', null, 'MFP_TYPE_E ambiguousNumber'],
    [-5, null, '069 amountRange'],
  ]],
  ['MES', 'ticgnShare', { ticgn: 'O' }, [
    ...[12.5, as(0.125, '0.0%'), '12,5 %', '12.50', '12,500', as(12.5, '0.0"%"')].map((cell) => [cell, '012.50']),
    [0, '000.00'], [as(1, '0%'), '100.00'], [as(0.07, '0%'), '007.00'], [as(1 / 3, '0.00%'), '033.33'],
    [as(50, '0%'), null, 'MFP_TYPE_E badPercent'],
    [33.333, null, 'MFP_TYPE_E badPercent'],
  ]],
  ['MES', 'contactPhone', {}, [
    ...['06 39 98 01 00', '06.39.98.01.00', '06-39-98-01-00', '+33 6 39 98 01 00', '0033639980100', '+33 (0)6 39 98 01 00', as(639980100, '0#" "##" "##" "##" "##')].map((cell) => [cell, '0639980100']),
    [639980100, '0639980100', '(CTRL_LEADING_ZERO) leadingZero -> 0639980100'],
    ['+33 6 39 98 01 0', '+3363998010', '(CTRL_PHONE) badPhone'],
    ['voir accueil', 'voir accueil', '(CTRL_PHONE) badPhone'],
  ]],
  ['MES', 'postalCode', {}, [[45000, '45000'], ['45 000', '45000'], [as(1000, '00000'), '01000'], [1000, '01000', '(CTRL_LEADING_ZERO) leadingZero -> 01000']]],
  ['CHF', 'mailPostalCode', MAILING, [['1000', '01000', '(CTRL_LEADING_ZERO) leadingZero -> 01000']]],
  ['CHF', 'mailPostalCode', { ...MAILING, mailCountry: 'Belgique' }, [[1000, '1000']]],
  ['PPH', 'pce', {}, [
    ['1999 0000 0001 01', '19990000000101'], [19990000000101, '19990000000101'], [as(19990000000101, '0.00E+00'), '19990000000101'],
    [as(1999000000010, '00000000000000'), '01999000000010'], ['gi 900 101', 'GI900101'],
    [1999000000010, null, '027 pceLostZero -> 01999000000010'],
    [as(19990100000000, '0.00E+00'), null, '027 lostDigits'],
    ['1,99900E+13', null, '027 lostDigits'],
  ]],
  ['MES', 'siret', {}, [[as(9900000000010, '000\\ 000\\ 000\\ 00000'), '09900000000010']]],
];
