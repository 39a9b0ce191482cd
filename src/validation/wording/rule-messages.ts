import type { Localised } from '../../base/wording';

/** Messages of the rules that compare cells, in the order of `rules.ts`. */
export const RULE_MESSAGES = {
  samPceFrequency: {
    fr: '« {value} » est un PCE en GI, relevé en JJ, JM ou MM, mais la fréquence est {frequency}. Corrigez le PCE ou la fréquence.',
    en: '“{value}” is a GI point, read at JJ, JM or MM, but the frequency is {frequency}. Correct the PCE or the frequency.',
  },
  discoPceFrequency: {
    fr: '« {value} » est un PCE à 14 chiffres, relevé en 6M ou 1M, mais la fréquence est {frequency}. Corrigez le PCE ou la fréquence.',
    en: '“{value}” is a 14-digit point, read at 6M or 1M, but the frequency is {frequency}. Correct the PCE or the frequency.',
  },
  samPceType: {
    fr: '« {value} » est un PCE en GI, alors que cette demande est réservée aux PCE à 14 chiffres. Corrigez le PCE ou retirez la demande.',
    en: '“{value}” is a GI point, and this request is only for 14-digit points. Correct the PCE or take the request out.',
  },
  requiredForSam: {
    fr: 'Ce champ est vide, alors qu’il est obligatoire pour un PCE en GI. Renseignez-le.',
    en: 'This field is empty, and a GI point needs it. Fill it in.',
  },
  samReading: {
    fr: 'Le type de relève « {value} » est impossible sur un PCE en GI. Saisissez 1 (relève spéciale).',
    en: 'Reading type “{value}” is not possible on a GI point. Enter 1 (special reading).',
  },
  discoReading: {
    fr: 'Le type de relève « {value} » (relève spéciale) est réservé aux PCE en GI. Choisissez un autre type de relève.',
    en: 'Reading type “{value}” (special reading) is only for GI points. Choose another reading type.',
  },
  readingRequired: {
    fr: 'Ce champ est vide, alors qu’un index auto-relevé (type 2) exige l’index et sa date. Renseignez-le, ou changez de type de relève.',
    en: 'This field is empty, and a self-read index (type 2) needs both the index and its date. Fill it in, or change the reading type.',
  },
  readingForbidden: {
    fr: '« {value} » ne doit pas figurer ici avec le type de relève {readingType}. Videz la cellule, ou changez de type de relève.',
    en: '“{value}” must not be given here with reading type {readingType}. Empty the cell, or change the reading type.',
  },
  readingMisplaced: {
    fr: '« {value} » ne doit pas figurer ici avec le type de relève {readingType}. Videz la cellule ; un index donné par le client va dans les champs 65 et 66.',
    en: '“{value}” must not be given here with reading type {readingType}. Empty the cell; an index from the customer goes in fields 65 and 66.',
  },
  halfReading: {
    fr: 'Ce champ est vide, alors qu’un index et sa date vont ensemble. Renseignez les deux, ou aucun.',
    en: 'This field is empty, and an index and its date go together. Give both, or neither.',
  },
  carNegative: {
    fr: 'La CAR « {value} » est négative. Saisissez la consommation annuelle en kWh.',
    en: 'The CAR “{value}” is negative. Enter the yearly consumption in kWh.',
  },
  carHuge: {
    fr: 'La CAR « {value} » atteint 100 GWh, ce qu’un fichier en masse n’accepte pas. Vérifiez qu’elle est en kWh.',
    en: 'The CAR “{value}” reaches 100 GWh, which a bulk file cannot carry. Check that it is in kWh.',
  },
  carAboveBlocking: {
    fr: 'La CAR « {value} » dépasse le plafond du tarif {tariff}, {bound} kWh. Corrigez la CAR ou le tarif, ou passez par le portail.',
    en: 'The CAR “{value}” is above the ceiling of tariff {tariff}, {bound} kWh. Correct the CAR or the tariff, or use the portal.',
  },
  carAboveWarning: {
    fr: 'La CAR « {value} » dépasse {bound} kWh : le tarif {tariff} n’est plus le mieux adapté, et OMEGA peut clore la demande en anomalie. Vérifiez la CAR et le tarif.',
    en: 'The CAR “{value}” is above {bound} kWh: tariff {tariff} is no longer the best suited, and OMEGA may close the request in anomaly. Check the CAR and the tariff.',
  },
  carBelowMinimum: {
    fr: 'La CAR « {value} » est sous le minimum du tarif {tariff}, {bound} kWh. Vérifiez le tarif, et que la CAR est en kWh et non en MWh.',
    en: 'The CAR “{value}” is below the minimum of tariff {tariff}, {bound} kWh. Check the tariff, and that the CAR is in kWh, not MWh.',
  },
  flatTariff: {
    fr: 'Un changement vers le tarif « {value} » ne se demande pas en masse. Choisissez un autre tarif, ou passez par le portail.',
    en: 'A change to tariff “{value}” cannot be asked for in bulk. Choose another tariff, or use the portal.',
  },
  tariffWithoutCar: {
    fr: 'La CAR est vide alors que le tarif est renseigné. Saisissez-la, ou videz le tarif pour garder les valeurs actuelles du PCE.',
    en: 'The CAR is empty although a tariff is given. Enter it, or empty the tariff to keep the point’s present values.',
  },
  carWithoutTariff: {
    fr: 'Le tarif est vide alors que la CAR est renseignée. Saisissez-le, ou videz la CAR pour garder les valeurs actuelles du PCE.',
    en: 'The tariff is empty although a CAR is given. Enter it, or empty the CAR to keep the point’s present values.',
  },
  tariffFrequency: {
    fr: 'Le tarif {tariff} ne va pas avec la fréquence {frequency}, seulement avec {allowed}. Corrigez l’un ou l’autre.',
    en: 'Tariff {tariff} does not go with frequency {frequency}, only with {allowed}. Correct one or the other.',
  },
  remoteReadingTariff: {
    fr: 'Au tarif « {value} », OMEGA ne se contente pas d’un télé-relevé (type 12) et crée la demande avec intervention. Vérifiez que c’est voulu.',
    en: 'At tariff “{value}”, OMEGA does not settle for a remote reading (type 12) and creates the request with a site visit. Check that this is meant.',
  },
  profileReplaced: {
    fr: 'Le profil « {value} » est inconnu : OMEGA devrait garder celui du contrat précédent. Videz la cellule, ou choisissez parmi {allowed}.',
    en: 'The profile “{value}” is unknown: OMEGA should keep that of the previous contract. Empty the cell, or choose from {allowed}.',
  },
  profileFrequency: {
    fr: 'Le profil « {value} » est réservé aux fréquences 6M et 1M. Choisissez parmi {allowed}.',
    en: 'The profile “{value}” is only for frequencies 6M and 1M. Choose from {allowed}.',
  },
  profileIgnored: {
    fr: 'Le profil « {value} » est celui d’un PCE en GI ; en 6M ou 1M, OMEGA l’ignore. Vérifiez le PCE et la fréquence, ou videz la cellule.',
    en: 'The profile “{value}” is that of a GI point; at 6M or 1M, OMEGA ignores it. Check the PCE and the frequency, or empty the cell.',
  },
  cjaOnDisco: {
    fr: '« {value} » est une donnée de CJA, or un PCE à 14 chiffres n’en a pas. Videz la cellule.',
    en: '“{value}” is CJA data, and a 14-digit point has none. Empty the cell.',
  },
  cjaOnTariff: {
    fr: '« {value} » est une donnée de CJA, réservée aux tarifs T4 et TP, or le tarif est {tariff}. Videz la cellule, ou corrigez le tarif.',
    en: '“{value}” is CJA data, which is only for tariffs T4 and TP, and the tariff is {tariff}. Empty the cell, or correct the tariff.',
  },
  cjaRequired: {
    fr: 'La CJA de référence est vide, alors que le tarif {tariff} l’exige. Saisissez-la en kWh par jour.',
    en: 'The reference CJA is empty, and tariff {tariff} needs it. Enter it in kWh a day.',
  },
  halfMonthlyCja: {
    fr: 'Ce champ est vide, alors qu’une souscription mensuelle a un mois et une valeur. Renseignez les deux, ou aucun.',
    en: 'This field is empty, and a monthly subscription has a month and a value. Give both, or neither.',
  },
  halfDailyCja: {
    fr: 'Ce champ est vide, alors qu’une souscription journalière a un jour et une valeur. Renseignez les deux, ou aucun.',
    en: 'This field is empty, and a daily subscription has a day and a value. Give both, or neither.',
  },
  cjaDayOutside: {
    fr: 'Le jour « {value} » n’est pas dans l’année qui commence à la date demandée, le {start}. Vérifiez les deux dates.',
    en: 'The day “{value}” is not within the year that starts on the requested date, {start}. Check both dates.',
  },
  cjaDayTwice: {
    fr: 'Le jour « {value} » a déjà une souscription sur cette ligne. N’en gardez qu’une par jour.',
    en: 'The day “{value}” already has a subscription on this row. Keep one for each day.',
  },
  cjaMonthOutside: {
    fr: 'Le mois « {value} » n’est ni celui de la date demandée, le {start}, ni l’un des douze suivants. Vérifiez-le.',
    en: 'The month “{value}” is neither that of the requested date, {start}, nor one of the next twelve. Check it.',
  },
  requiredForHome: {
    fr: 'Ce champ est vide, alors qu’il est obligatoire pour un local résidentiel (RES). Renseignez-le.',
    en: 'This field is empty, and residential premises (RES) need it. Fill it in.',
  },
  requiredForBusiness: {
    fr: 'Ce champ est vide, alors qu’il est obligatoire pour un local non résidentiel (NRES). Renseignez-le.',
    en: 'This field is empty, and non-residential premises (NRES) need it. Fill it in.',
  },
  ticgnShareRequired: {
    fr: 'Le pourcentage est vide, alors que le client est assujetti à la TICGN. Saisissez-le, de 0 à 100.',
    en: 'The percentage is empty, although the customer is liable to TICGN. Enter it, from 0 to 100.',
  },
  ticgnShareForbidden: {
    fr: 'Le pourcentage « {value} » est renseigné, alors que le client n’est pas assujetti à la TICGN. Videz la cellule, ou mettez O dans « Assujetti TICGN ».',
    en: 'The percentage “{value}” is given, although the customer is not liable to TICGN. Empty the cell, or enter O under “Liable to TICGN”.',
  },
  personAndCompany: {
    fr: '« {value} » décrit une entreprise, alors que la ligne décrit aussi une personne (civilité, nom ou prénom). Ne gardez que l’une des deux.',
    en: '“{value}” describes a company, and the row also describes a person (title, last name or first name). Keep only one of the two.',
  },
  wrongColumn: {
    fr: '« {value} » n’est pas un e-mail. Dans une MCUF, le champ 67 est l’e-mail, et non le portable comme dans une MES : mettez le portable dans le champ 65 et le fixe dans le champ 66.',
    en: '“{value}” is not an e-mail. In an MCUF, field 67 is the e-mail, not the mobile as in a MES: put the mobile in field 65 and the landline in field 66.',
  },
  mailingRequired: {
    fr: 'Ce champ est vide, alors que l’adresse courrier est dite différente de celle du PCE (O). Renseignez-le, ou indiquez N.',
    en: 'This field is empty, although the mailing address is said to differ from the point’s (O). Fill it in, or say N.',
  },
  mailingForbidden: {
    fr: '« {value} » est renseigné, alors que l’adresse courrier n’est pas dite différente de celle du PCE (N). Videz la cellule, ou indiquez O.',
    en: '“{value}” is given, although the mailing address is not said to differ from the point’s (N). Empty the cell, or say O.',
  },
  truncated: {
    fr: 'OMEGA ne gardera que 38 caractères de « {value} », soit « {kept} ». Abrégez ce nom si cela gêne.',
    en: 'OMEGA will keep only 38 characters of “{value}”, that is “{kept}”. Shorten the name if that matters.',
  },
  cutOffCodeOnSam: {
    fr: 'Le code intervention « {value} » ne s’applique pas à un PCE en GI. Videz la cellule.',
    en: 'The intervention code “{value}” does not apply to a GI point. Empty the cell.',
  },
  cutOffCodeRequired: {
    fr: 'Le code intervention est vide. Saisissez Z4 (le client peut encore payer) ou Z5 (coupure ferme).',
    en: 'The intervention code is empty. Enter Z4 (the customer may still pay) or Z5 (firm cut-off).',
  },
  amountRequired: {
    fr: 'Ce montant est vide, alors qu’une coupure avec prise de règlement (Z4) l’exige. Saisissez-le en euros.',
    en: 'This amount is empty, and a cut-off with payment collection (Z4) needs it. Enter it in euros.',
  },
  amountForbidden: {
    fr: 'Le montant « {value} » ne sert qu’à une coupure avec prise de règlement (Z4). Si le client doit pouvoir payer, corrigez le code intervention ; sinon, videz la cellule.',
    en: 'The amount “{value}” is only for a cut-off with payment collection (Z4). If the customer should be able to pay, correct the intervention code; if not, empty the cell.',
  },
  amountRange: {
    fr: 'Le montant « {value} » est hors limites. Saisissez de 0 à 99 999 999,99 euros.',
    en: 'The amount “{value}” is out of range. Enter from 0 to 99,999,999.99 euros.',
  },
  minimumAboveDue: {
    fr: 'Le minimum à percevoir, « {value} », dépasse le montant dû, {due}. Vérifiez qu’ils ne sont pas inversés.',
    en: 'The minimum payment, “{value}”, is above the amount due, {due}. Check that they are not swapped.',
  },
  opreDate: {
    fr: 'La date « {value} » diffère de celle des autres lignes, le {common}. Un fichier OPRE n’a qu’une date : corrigez-la, ou mettez cette ligne dans une autre feuille.',
    en: 'The date “{value}” differs from that of the other rows, {common}. An OPRE file has one date: correct it, or move this row to another sheet.',
  },
  firstMesFrequency: {
    fr: 'Pour une première mise en service, la CAR « {value} » va avec {allowed}, et non avec {frequency}. Vérifiez la CAR (en kWh) et la fréquence.',
    en: 'For a first move-in, the CAR “{value}” goes with {allowed}, not with {frequency}. Check the CAR (in kWh) and the frequency.',
  },
  otherCad: {
    fr: 'Le CAD « {value} » n’est pas celui du fichier, {expected}. Un fichier n’a qu’un CAD : corrigez-le, ou mettez cette ligne dans une autre feuille.',
    en: 'The CAD “{value}” is not the file’s, {expected}. A file has one CAD: correct it, or move this row to another sheet.',
  },
  otherSupplier: {
    fr: 'Le fournisseur « {value} » n’est pas celui du fichier, {expected}. Corrigez la cellule, ou le code fournisseur des réglages.',
    en: 'The supplier “{value}” is not the file’s, {expected}. Correct the cell, or the supplier code in the settings.',
  },
  duplicate: {
    fr: 'La ligne {first} est déjà une demande {type} pour le PCE « {value} ». Les deux seront envoyées : supprimez-en une si c’est un doublon.',
    en: 'Row {first} already asks for {type} on PCE “{value}”. Both will be sent: delete one if it is a duplicate.',
  },
  pastDate: {
    fr: 'La date demandée, le {date} (« {value} »), est déjà passée. Vérifiez-la.',
    en: 'The requested date, {date} (“{value}”), has already passed. Check it.',
  },
} satisfies Record<string, Localised>;
