import { BUSINESS, MAILING, SAM_T4, WITH_PAYMENT } from '../validation/cases/rows';

const as = (value, format) => ({ value, format });
const list = (text) => text.split('|');
/** Cells that all give one value, and one finding if any. */
const give = (written, cells, finding) => cells.map((cell) => [cell, written, finding]);
/** Texts that leave as they are. */
const kept = (texts, finding) => list(texts).map((text) => [text, text, finding]);
const repaired = (id, ...pairs) =>
  pairs.map(([cell, fix, written = cell]) => [cell, written, `(CTRL_GARBLED_TEXT) ${id} -> ${fix}`]);

const FILLER = '(CTRL_FILLER) filler';
const ZERO = '(CTRL_FILLER) lookupZero';
const READING = { customerIndex: '1' };

/** Damage and filler, each beside the ordinary values that look like it. The form is that of `VALUE_CASES`. */
// prettier-ignore
export const JUNK_CASES = [
  ['MES', 'userName', {}, [
    ...kept('NULL|null|(null)|<NULL>|N/A|n/a|NA|n.a.|N.C.|NC|N/C|NR|ND|s/o|-|--|?|???|.|...|_|/|*|x|XXX|néant|NEANT|Néant.|nan|NaN|NaT|None|nil', FILLER),
    ...kept('undefined|[object Object]|\\N|(vide)|(blank)|inconnu|INCONNUE|non renseigné|Non communiqué|non-défini|à compléter|A DEFINIR|TBD|sans objet', FILLER),
    ...kept('NULL NULL|nan nan|aucun|RAS|en attente|FAUX|#N/A|#REF!|#VALEUR!|#NOM?|#DIV/0!|#####|{{nom}}|${nom}', FILLER),
    ...kept('[Nom]|Madame|MME|M. et Mme|Monsieur ou Madame|M/Mme', FILLER),
    ...kept(`idem|IDEM|Id.|dito|"|''|-"-|//|»|cf. ci-dessus|idem titulaire`, '(CTRL_FILLER) ditto'),
    ...kept('0|00|0,00|0.0|0 0|00/01/1900', ZERO),
    ...kept('12345|06 39 98 01 00|15/02/2027', '(CTRL_FILLER) noLetter'),
    [0, '0', ZERO], [false, 'FAUX', FILLER], ['—', '-', FILLER], ["'-", '-', FILLER], [as(0, '0;-0;"-"'), '-', FILLER],
    [as(0, '0;-0;;@'), null, 'MFP_CLT_ABSENT_E requiredForHome'],
    ...kept("Null|Nan|Na|Faux|Sans|O|Y|Li|Nadal|Nullier|Videau|Idemo|Le Néant|Xavier|Mai|Mars|D'Arc|N'Diaye|'t Hart|JOÃO|IRMÃ MARIA|CHÂTEAU|Åström|Muñoz|Anaïs|Benoît|Gonçalves|Guimarães|Ângelo"),
    ["'Exemple", 'Exemple'], ['’Exemple', 'Exemple'], ["'D'Arc", "D'Arc"], ['="Exemple"', 'Exemple'],
    ...kept('H?l?ne|H??l??ne|Andr?|?lodie|FRAN?OIS|Hï¿½lï¿½ne|H¿l¿ne|Ã?lodie', '(CTRL_GARBLED_TEXT) lostLetters'),
    ['H\ufffdl\ufffdne', null, 'CTRL_CHARACTER lostLetters'],
    ...repaired('garbledText', ['HÃ©lÃ¨ne', 'Hélène'], ['FranÃ§ois', 'François'], ['hã©lã¨ne', 'hélène'], ['Andr‚', 'André', "Andr'"], ['GarcÃ\u00ada', 'García', 'GarcÃa'], ['CÅ“ur', 'Cœur', 'CÅ"ur']),
    ['Ã‰lodie', null, 'CTRL_CHARACTER garbledText -> Élodie'],
    ['Ã\u0089lodie', null, 'CTRL_CHARACTER garbledText -> Élodie'],
    ['Dâ€™Arc', null, 'CTRL_CHARACTER garbledText -> D’Arc'],
    ['ZoÃƒÂ©', null, 'CTRL_CHARACTER garbledText -> Zoé'],
    ['H‚lŠne', null, 'CTRL_CHARACTER garbledText -> Hélène'],
    ['Zo√©', null, 'CTRL_CHARACTER garbledText -> Zoé'],
    ['ï»¿Exemple', 'ï»¿Exemple', '(CTRL_GARBLED_TEXT) garbledText -> Exemple'],
    ...[['H&eacute;l&egrave;ne', 'Hélène'], ['D&#39;Arc', "D'Arc"], ['D&#x27;Arc', "D'Arc"], ['Zo&amp;eacute;', 'Zoé'], ['&Eacute;lodie&nbsp;', 'Élodie']].map(([cell, fix]) => [cell, null, `CTRL_SEPARATOR escapedText -> ${fix}`]),
    ...repaired('escapedText', ['Exemple_x000D_', 'Exemple'], ['Zo\\u00e9', 'Zoé'], ['Zo%C3%A9', 'Zoé'], ['Zo=C3=A9', 'Zoé'], ['Zo&eacute', 'Zoé'], ["D\\'Arc", "D'Arc"]),
    ['Łódź;Est', null, 'CTRL_SEPARATOR separator -> Lódz,Est'], ['a;🙂', null, 'CTRL_SEPARATOR separator'],
    ['=RECHERCHEV(A2)', '=RECHERCHEV(A2)', '(CTRL_MADE_BY_EXCEL) formulaAsText'],
  ]],
  ['MCUF', 'userName', {}, [[0, '0', `${ZERO} ->`], ['N/A', 'N/A', `${FILLER} ->`], [as(0, '0;-0;;@'), ''], [as(0, '#'), '']]],
  ['MCUF', 'companyName', {}, [[0, null, '051 lookupZero ->']]],
  ['MCUF', 'userEmail', {}, [['NULL', null, 'CTRL_WRONG_COLUMN filler ->']]],
  ['MES', 'companyName', BUSINESS, [...kept('1664|3M|A&B Conseil|R&D|Modèle & Fils|100% Gaz|Néant Productions'), ['Modèle &amp; Fils', null, 'CTRL_SEPARATOR escapedText -> Modèle & Fils']]],
  ['RAD', 'login', {}, [...kept('Null|NULL|-', FILLER), ...give('agence.nord', ["'agence.nord", '"agence.nord"']), ...kept('adv_x1|123456|nat.modele')]],
  ['RAD', 'comment', {}, [
    ...kept("RAS|aucun|Client absent ?|Chien? Oui|voir https://example.org/?id=2|3-mai|15/02/2027|50% payé|index < 100|'Le Clos' bât. A|« CAFÉ »|idem voisin, sonner fort"),
    ...kept('NULL|-|néant', `${FILLER} ->`), ['acc?s cour', 'acc?s cour', '(CTRL_GARBLED_TEXT) lostLetters'], ['sonner<br>fort', 'sonner<br>fort', '(CTRL_GARBLED_TEXT) escapedText -> sonner fort'],
  ]],
  ['MES', 'contactAddress', {}, repaired('garbledText', ['nÂ° 12', 'n° 12'], ['Porte Ã\u00a0 gauche', 'Porte à gauche', 'Porte Ã gauche'], ['Porte Ã  gauche', 'Porte à gauche'], ['Porte Ã gauche', 'Porte à gauche'], ['voilÃ', 'voilà'])],
  ['MES', 'accessCode', {}, [
    ...kept('12E3|0000|A1234|12-34|#1234|1234*|12/34|aucun|45000'), ...give('1234', [1234, '1234.0', "'1234", as(1234, '0.00')]), [as(123, '0000'), '0123'],
    ...give('1,20E+04', [as(12000, '0.00E+00'), '1,20E+04'], '(CTRL_MADE_BY_EXCEL) madeScientific'),
    ...kept('12-mars|1-Feb|janv-45|12:34:00|03/05/2027', '(CTRL_MADE_BY_EXCEL) madeADate'), [as(0, '0;-0;;@'), ''], [as(12, ';;;'), ''],
  ]],
  ['RAD', 'reference', {}, [
    [as(42, '"DOS-"00000'), 'DOS-00042'], [as(42, '\\D\\-000'), 'D-042'], [as(2027042, '0000-000'), '2027-042'], [as(42, '"D"General'), 'D42'], [as(42, '@'), '42'],
    [as(12345, '#,##0'), '12 345'], [as(12.5, '0.00" m"'), '12,50 m'], [as(-3, '0;(0)'), '(3)'], [as(7, '[>=100]0;000'), '007'], [as(42, '[Red]0_)'), '42'],
    [123456789012, '123456789012'], ...kept('mars-27|15/02/2027|2027.01|V1.0'), ['1.23457E+11', '1.23457E+11', '(CTRL_MADE_BY_EXCEL) madeScientific'],
  ]],
  ['CHF', 'mailStreetNumber', MAILING, [
    ...kept('12|3-5|3/5|12 B|4 ter|9999'), ['12 bis', '12bis'], ['12.0', '12'], ...kept('3-mai|3-May|46145', '(CTRL_MADE_BY_EXCEL) madeADate'),
    ...give(null, ['03-mai', '12-janv.', '03/05/2027', '2027-05-03 00:00:00'], 'MFP_CLT_LONGUEUR_E madeADate'), [as(46510, 'd-mmm'), null, 'MFP_CLT_LONGUEUR_E dateAsText'],
    [as(0.5, '# ?/?'), '0,5', '(CTRL_MADE_BY_EXCEL) fractionAsText'], ['12 rue du Modèle', null, 'MFP_CLT_LONGUEUR_E numberWithStreet'], ['inconnu', null, 'MFP_CLT_LONGUEUR_E filler ->'],
  ]],
  ['CHF', 'mailStreet', MAILING, [...kept('rue du 8 Mai 1945|8 mai|RN 7'), ['Null', 'Null', FILLER], ['11-nov', '11-nov', '(CTRL_MADE_BY_EXCEL) madeADate']]],
  ['CHF', 'mailTown', MAILING, [...kept("Y|Eu|Néant-sur-Yvel|L'Haÿ-les-Roses|PARIS CEDEX 08|'s-Hertogenbosch"), ['45000', '45000', '(CTRL_FILLER) noLetter']]],
  ['CHF', 'mailPostalCode', MAILING, [
    ...give('75008', ['75008.0', '75008,00', "'75008", 'F-75008', as(75008, '#,##0')]), ['1310.0', '01310', '(CTRL_LEADING_ZERO) leadingZero -> 01310'],
    ...give(null, ['75008 CEDEX 08', '75008 Paris'], 'MFP_CLT_LONGUEUR_E postalCodeWithWords'), ['00000', '00000', ZERO], ['99999', '99999', FILLER], ['00450', '00450', '(CTRL_POSTAL_CODE) badPostalCode'],
  ]],
  ...list('France (métropole)|FRANCE METROPOLITAINE|FR|Fr.|FRA|F|250|FR - France|République française').map((mailCountry) =>
    ['CHF', 'mailPostalCode', { ...MAILING, mailCountry }, [['1310', '01310', '(CTRL_LEADING_ZERO) leadingZero -> 01310']]]),
  ...list('Suisse|Afrique du Sud|République tchèque|Россия').map((mailCountry) => ['CHF', 'mailPostalCode', { ...MAILING, mailCountry }, [['1310', '1310']], { encoding: 'utf-8' }]),
  ['MES', 'contactPhone', {}, [
    ...give('0639980001', list("(+33) 6 39 98 00 01|(+33)0639980001|+33(0)639980001|(0033) 6.39.98.00.01|'0639980001|'+33639980001|06/39/98/00/01|(06) 39 98 00 01|Tél : 06 39 98 00 01|tel:+33639980001|0639980001.0|+33639980001,00")),
    ...give('0639980001', [as(639980001, '00\\.00\\.00\\.00\\.00'), as(639980001, '"+33 "0'), as(33639980001, '+0')]), ['06.39.98.00.00', '0639980000'],
    ...give('0639980001', ['639980001.0', as(639980001, '0.00')], '(CTRL_LEADING_ZERO) leadingZero -> 0639980001'),
    ['+32 (0)470 12 34 56', '+32470123456'], ['0032 (0) 470/12.34.56', '0032470123456'],
    ...give(null, ['06 39 98 00 01 / 01 99 00 00 02', '0639980001 0199000002', '06 39 98 00 01 ou 06 39 98 00 02'], 'MFP_CLT_LONGUEUR_E twoPhones'),
    ['0639980001;0199000002', null, 'CTRL_SEPARATOR twoPhones'], ...give(null, ['06 39 98 00 01 (fils)', '01 99 00 00 02 poste 12'], 'MFP_CLT_LONGUEUR_E phoneWithWords'),
    ...kept('0639980001/02|06/03/2027|-3949', '(CTRL_PHONE) badPhone'), ...kept('0600000000|0101010101|0123456789|0999999999|NC|pas de tél', FILLER), ['0000000000', '0000000000', ZERO],
    ['3,36400E+10', null, 'MFP_TYPE_E lostDigits'], [as(33640000000, '0.00E+00'), null, 'MFP_TYPE_E lostDigits'],
  ]],
  ['MES', 'customerEmail', {}, [
    ...give('lea@example.org', list(`mailto:lea@example.org|MAILTO:lea@example.org|<lea@example.org>|Léa Exemple <lea@example.org>|"Exemple, Léa" <mailto:lea@example.org>|lea@example.org;|'lea@example.org|'lea@example.org'`)),
    ...kept("o'neil@example.org|nadia@example.org"), ...kept('NULL|pas de mail|noemail@example.org|pasdemail@example.org', `${FILLER} ->`),
    ...kept('léa@example.org|lea@example.org.|lea..x@example.org|lea@example,org|lea@@example.org|lea @example.org', '(CTRL_EMAIL) badEmail'),
    ['lea@example.org / zoe@example.org', 'lea@example.org / zoe@example.org', '(CTRL_EMAIL) twoEmails'], ['lea@example.org; zoe@example.org', null, 'CTRL_SEPARATOR twoEmails'],
  ]],
  ['PPH', 'pce', {}, [
    ...give('19990000000101', [...list("19990000000101.0|19990000000101,00|'19990000000101|1999-0000-0001-01|1999.0000.0001.01|PCE 19990000000101|N° 19990000000101|1.9990000000101E13"), as(19990000000101, '#,##0.00')]),
    ...give('GI900101', ['GI-900101', as(900101, '"GI"000000')]), ['19990000100000', '19990000100000'],
    ['1999000000010.0', null, '027 pceLostZero -> 01999000000010'], ...give(null, ['1999000000010.1', 19990000000101.5], '027 badPce'), ['NULL', null, '027 filler'],
    [as(0, '00000000000000'), '00000000000000', ZERO], ...kept('99999999999999|GI000000', '(CTRL_IDENTIFIER) repeatedDigit'),
    ...kept('00000000123456|00199900000001', '(CTRL_IDENTIFIER) paddedNumber'), ...give('19990100000000', [19990100000000, '19990100000000', as(19990100000000, '0')], '(CTRL_IDENTIFIER) roundedNumber'),
  ]],
  ['MES', 'siret', {}, [
    ...give('99900000000011', list("999.000.000.00011|999-000-000-00011|999000000/00011|999 000 000 00011|99900000000011.0|'99900000000011|SIRET : 99900000000011")),
    ['00000999000005', '00000999000005', '(CTRL_IDENTIFIER) paddedNumber'], ['99900300000000', '99900300000000', '(CTRL_IDENTIFIER) roundedNumber'],
    ['999 000 003', '999000003', '(CTRL_SIRET) siren'], ['en cours', 'en cours', `${FILLER} ->`],
  ]],
  ['RAD', 'requestedDate', {}, [
    ...give('20270215', list("'15/02/2027|15 / 02 / 2027|15 /02/ 2027|15. 02. 2027|15  février  2027|lun 15/02/2027|Lun. 15 févr. 2027|Mon 15 Feb 2027|Mon, 15 Feb 2027 09:00:00 GMT|15/02/2027 (lundi)|le lundi 15 février 2027|15FEB2027|15-FEB-27")),
    ...give('20270215', list('2027-02-15 00:00:00+01|2027-02-15T00:00:00.000+0100|2027-02-15 00:00:00 +01:00|2027-02-15 09:00:00 UTC|2027-02-15 00:00:00 CET|2027-02-15+01:00|20270215093000|20270215T093000Z|15/02/2027 9:00 AM|Mon Feb 15 2027 00:00:00 GMT+0100 (heure normale d’Europe centrale)')),
    ...give('20270316', ['Mar 16, 2027', 'mar 16/03/2027', 'mar. 16 mars 2027', 'Tue Mar 16 2027']), ['lundi 03/05/2027', '20270503'], ['05/05/2027 12:00:00 AM', '20270505'], ['21/12/2027', '20271221'],
    ...give(null, ['2027-02-14 23:00:00+00', '14/02/2027 23:30 UTC', '20270214T230000Z'], 'MFP_CLT_DATE_8 zonedDate -> 15/02/2027'),
    ...give('20270503', ['vendredi 03/05/2027', 'ven 3 mai 2027', '03/05/2027 (mardi)'], '(CTRL_DOUBTFUL_DATE) otherWeekday'),
    ...give('20270503', ['03/05/2027 12:00:00 AM', '3/5/27 2:30 PM'], '(CTRL_DOUBTFUL_DATE) americanTime'), [as(46508, 'mmm-yy'), '20270501', '(CTRL_DOUBTFUL_DATE) dayNotShown'],
    ...[['22/12/2027', '20271222'], ['15/02/2072', '20720215'], ['15/02/72', '20720215'], ['31/12/2999', '29991231']].map(([cell, date]) => [cell, date, '(CTRL_FAR_DATE) farDate']),
    ...give(null, ['15/02/2027 (à confirmer)', '15/02/2027 ?', '15 ou 16/02/2027', '31/12/9999', 'dès que possible'], 'MFP_CLT_DATE_8 badDate'),
    ...give(null, [0, as(0, 'm/d/yyyy'), '00/01/1900', '0000-00-00'], 'MFP_CLT_DATE_8 lookupZero'), ['15 fÃ©vrier 2027', null, 'MFP_CLT_DATE_8 garbledText -> 15 février 2027'],
  ]],
  ['MES', 'customerIndexDate', READING, [['01/01/1970', '19700101', '(CTRL_FILLER) ancientDate'], ['01/01/1900', '19000101', '(CTRL_FILLER) ancientDate'], ['15/02/2072', '20720215', '(CTRL_FAR_DATE) farDate']]],
  ['MES', 'cjaDay1', { ...SAM_T4, cjaValue1: '10' }, [['15/02/2028', '20280215'], ['15/02/2072', '20720215', '(CTRL_FAR_DATE) farDate']]],
  ['DPM', 'publicationDay', {}, give('08', ['8.0', "'08", as(8, '0.00')])],
  ['MES', 'type', {}, [...give('MES', list("mise en service (MES)|Mise en service - MES|Mise en service [MES]|'MES")), ...give(null, ['Coupure (MES)', 'annulée (MES)'], '023 notInList')]],
  ['MES', 'readingType', {}, [...give('12', ['Télé-relevé (12)', 'Télé-relevé : 12', '12.0']), ['Télé-relevé (4)', null, '034 notInList']]],
  ['MES', 'tariff', {}, [...give('T2', ['Tarif T2', '6 à 300 MWh (T2)', as(2, '"T"0')]), ...give(null, ['Ancien tarif : T2', 'Tarif T1 (T2)'], '038 notInList')]],
  ['MES', 'usage', {}, [['Résidentiel (RES)', 'RES'], ['Non résidentiel (RES)', null, '030 notInList'], ['RÃ©sidentiel', null, '030 garbledText -> Résidentiel']]],
  ['MES', 'contractSigned', {}, [['Oui (O)', 'O'], ['Non (O)', null, '026 contractNotSigned']]],
  ['COUP', 'express', {}, [['NULL', null, 'MFP_CLT_ENU_E filler ->']]],
  ['MES', 'car', { tariff: 'T1' }, [
    ...give('12', [as(12, '0" kWh"'), as(12, '0 kWh'), as(12, '#,##0_ ;-#,##0\\ '), "'12", '12 kWh PCS']), [as(5000, '0.0," MWh"'), '5000'], ...give('0', [0, '0', as(0, '#,##0;-#,##0;"-"')]),
    ...give(null, [as(12, '0" MWh"'), as(12, '0\\ \\M\\W\\h'), as(12, '0 MWh'), as(12, 'General" MWh/an"'), '12 MWh/an'], 'MFP_CLT_NUMBER_N_E megawattHours -> 12000'),
    ...give(null, [as(1200, '0" m³"'), as(1, '0" GWh"'), as(1200, '#,##0 €'), '1200 m3'], 'MFP_CLT_NUMBER_N_E otherUnit'), ['N/A', null, 'MFP_CLT_NUMBER_N_E filler'],
  ]],
  ['MES', 'userName', {}, [
    ...kept('NON_RENSEIGNE|Non renseigné(e)|non saisi|Indéterminé|client inconnu|#Supprimé|#REF|[Record]|(vides)|System.DBNull|-- Sélectionnez --|à voir|M. X|NULL/NULL|Ø', FILLER),
    ...kept('idem ligne 3|pareil|le même|voir plus haut|cf. commentaire', '(CTRL_FILLER) ditto'), ...kept('Exemple NULL|nan Exemple|Zoé undefined|Exemple #N/A', '(CTRL_FILLER) missingPart'),
    ...kept('HÚlÞne|AndrÚ|AurÈlie|JÚr¶me|Franþoise', '(CTRL_GARBLED_TEXT) lostLetters'), ...kept('Nan Li|Anna Null|Voirin|M. Xu|Blanc|AndrÉ|FranÇois|Þór|Guðrún|CONCEIÇÃO'),
    ...repaired('escapedText', ['Zo%E9', 'Zoé'], ['Zo\\xe9', 'Zoé'], ['Zo\\xc3\\xa9', 'Zoé']), ["b'Zo\\xc3\\xa9'", "b'Zo\\xc3\\xa9'", '(CTRL_GARBLED_TEXT) escapedText'],
    ...repaired('garbledText', ['mã¼ller', 'müller'], ['FrancÌ§ois', 'François'], ['J‚r“me', 'Jérôme', `J'r"me`], ['DÔÇÖArc', 'D’Arc']), ['Br–l‚', "Br-l'", '(CTRL_GARBLED_TEXT) garbledText'],
  ]],
  ['CHF', 'mailStreet', MAILING, [...kept('idem adresse PCE|identique au PCE|même que PCE', '(CTRL_FILLER) ditto'), ...kept('adresse inconnue|NPAI', FILLER), ...kept('chemin ? gauche', '(CTRL_GARBLED_TEXT) lostLetters')]],
  ['CHF', 'mailTown', MAILING, kept('Faux')],
  ['RAD', 'comment', {}, [...kept('Voir gardien|À voir|Indisponible|Valeur null dans le CRM|10%de remise|C:\\dossiers\\nouveau|<urgent>'), ...repaired('escapedText', ['<p style="x"><strong>Urgent</strong>', 'Urgent'])]],
  ['MES', 'accessCode', {}, kept('03/05/27|12:34 PM|3mai', '(CTRL_MADE_BY_EXCEL) madeADate')],
  ['MES', 'contactPhone', {}, give('0639980001', list('<0639980001>|0639980001;|`0639980001|GSM 0639980001|callto:+33639980001'))],
  ['MES', 'customerEmail', {}, [
    ...give('lea@example.org', list('mailto:lea@example.org?subject=Gaz|lea@example.org <mailto:lea@example.org>|lea@example.org#mailto:lea@example.org#|[lea@example.org]|Léa [mailto:lea@example.org]|Email : lea@example.org')),
    ...kept('ne pas utiliser lea@example.org|lea@example.org (ancien)', '(CTRL_EMAIL) badEmail'), ...kept('lea@example.org <zoe@example.org>', '(CTRL_EMAIL) twoEmails'),
  ]],
  ['RAD', 'pce', {}, [...give('19990000000101', list("19,990,000,000,101|#19990000000101|[19990000000101]|'19990000000101'")), ['1999000,0000101', null, '027 badPce']]],
  ['CHF', 'mailPostalCode', MAILING, give('45000', ['45.000', 'CP 45000'])],
  ...list('La France|Metropolitan France|France métrop.|99100|Île-de-France').map((mailCountry) => ['CHF', 'mailPostalCode', { ...MAILING, mailCountry }, [['1310', '01310', '(CTRL_LEADING_ZERO) leadingZero -> 01310']]]),
  ...list('Hors France|DE|Europe').map((mailCountry) => ['CHF', 'mailPostalCode', { ...MAILING, mailCountry }, [['1310', '1310']]]),
  ['RAD', 'requestedDate', {}, [
    ...give('20270215', list('lu. 15/02/27|lundi - 15/02/2027|#15/02/2027#|2027-Feb-15|Mon Feb 15 00:00:00 CET 2027|2027-02-15-00.00.00.000000|15FEB2027:08:30:00|2027-02-15T00:00+01:00[Europe/Paris]|15/02/2027 09:00 (UTC+01:00)')),
    ['Sun Feb 14 23:00:00 UTC 2027', null, 'MFP_CLT_DATE_8 zonedDate -> 15/02/2027'], ['ma 15/02/2027', '20270215', '(CTRL_DOUBTFUL_DATE) otherWeekday'],
    ...give('20270503', ['03/05/2027 9 AM', '03/05/2027 9:00 a.m.'], '(CTRL_DOUBTFUL_DATE) americanTime'), ...give(null, ['15/02/2027 25:70', '15/02-2027'], 'MFP_CLT_DATE_8 badDate'),
  ]],
  ['MES', 'type', {}, [...give('MES', list('[MES] Mise en service|Mise en service MES|MISE_EN_SERVICE')), ...give(null, ['pas MES', 'CHF MES'], '023 notInList')]],
  ['MES', 'tariff', {}, give(null, ['non T2', 'non - T2', 'Tarif T1 T2'], '038 notInList')],
  ['MES', 'usage', {}, [['Non RES', null, '030 notInList']]],
  ['MES', 'car', {}, give('15000', [as(15000, '0.00E+00'), '15000 (kWh)', '15000 kWh par an'])],
  ['COUP', 'amountDue', WITH_PAYMENT, [
    ['500€50', '500,50'],
    ...give('500', [as(500, '#,##0.00\\ "€"'), as(500, '$#,##0.00'), as(500, '_-* #,##0.00\\ [$€-40C]_-;\\-* #,##0.00\\ [$€-40C]_-;_-* "-"??\\ [$€-40C]_-;_-@_-'), '500 € TTC']),
    ...give(null, [as(500, '0" k€"'), as(500, '[$£-809]0.00'), '500 $'], 'MFP_TYPE_E otherUnit'),
  ]],
];
