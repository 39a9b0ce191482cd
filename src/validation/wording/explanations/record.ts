import type { Explanation } from './explanation';

/** The codes of section 3.2 of the guide. */
export const RECORD_EXPLANATIONS = {
  RG_FE_FOU_A2_023: {
    fr: ['Le type de demande est vide ou inconnu.', 'Saisissez MES, CHF, CHT, MCUF, COUP, RAD, DPM, PPH, RPH ou TJDC.'],
    en: ['The request type is empty or unknown.', 'Enter MES, CHF, CHT, MCUF, COUP, RAD, DPM, PPH, RPH or TJDC.'],
  },
  RG_FE_FOU_A2_024: {
    fr: ['Une ligne d’un fichier OPRE n’est pas une MES.', 'Saisissez MES, ou mettez la ligne dans une feuille DMAS.'],
    en: ['A row of an OPRE file is not a MES.', 'Enter MES, or move the row to a DMAS sheet.'],
  },
  RG_FE_FOU_A2_025: {
    fr: [
      'Une ligne d’un fichier OPRE n’a pas OPC en deuxième champ.',
      'Saisissez OPC, ou mettez la ligne dans une feuille DMAS.',
    ],
    en: ['A row of an OPRE file lacks OPC as its second field.', 'Enter OPC, or move the row to a DMAS sheet.'],
  },
  RG_FE_FOU_A2_026: {
    fr: [
      'Le contrat de fourniture n’est pas déclaré signé.',
      'Saisissez O si le client a signé ; sinon, retirez la demande.',
    ],
    en: [
      'The supply contract is not stated to be signed.',
      'Enter O if the customer has signed; if not, take the request out.',
    ],
  },
  RG_FE_FOU_A2_027: {
    fr: [
      'Le PCE est vide, mal formé, ou sans rapport avec la fréquence.',
      'Saisissez 14 chiffres en 6M ou 1M, et GI suivi de 6 chiffres en JJ, JM ou MM.',
    ],
    en: [
      'The PCE is empty, malformed, or at odds with the frequency.',
      'Enter 14 digits for 6M or 1M, and GI with 6 digits for JJ, JM or MM.',
    ],
  },
  RG_FE_FOU_A2_028: {
    fr: [
      'La demande suppose un PCE relevé en 6M ou 1M, et celui-ci n’en est pas un.',
      'Vérifiez le PCE, la fréquence et le type de demande.',
    ],
    en: [
      'The request needs a point read at 6M or 1M, and this is not one.',
      'Check the PCE, the frequency and the request type.',
    ],
  },
  RG_FE_FOU_A2_029: {
    fr: ['Le PCE d’une ligne OPRE est vide ou mal formé.', 'Saisissez 14 chiffres, ou GI suivi de 6 chiffres.'],
    en: ['The PCE of an OPRE row is empty or malformed.', 'Enter 14 digits, or GI and 6 digits.'],
  },
  RG_FE_FOU_A2_030: {
    fr: ['L’usage du local est vide ou inconnu.', 'Saisissez RES ou NRES.'],
    en: ['The use of the premises is empty or unknown.', 'Enter RES or NRES.'],
  },
  RG_FE_FOU_A2_031: {
    fr: ['La ligne ne dit pas si l’adresse courrier diffère de celle du PCE.', 'Saisissez O ou N.'],
    en: ['The row does not say whether the mailing address differs from the point’s.', 'Enter O or N.'],
  },
  RG_FE_FOU_A2_032: {
    fr: [
      'L’offre historique est vide ou a une valeur interdite.',
      'Saisissez N ; A est réservé au fournisseur historique, et jamais en CHF.',
    ],
    en: [
      'The historic offer is empty or has a forbidden value.',
      'Enter N; A is for the incumbent supplier only, and never in a CHF.',
    ],
  },
  RG_FE_FOU_A2_033: {
    fr: ['Il manque l’index auto-relevé ou sa date.', 'Renseignez les deux, ou changez de type de relève.'],
    en: ['The self-read index or its date is missing.', 'Give both, or change the reading type.'],
  },
  RG_FE_FOU_A2_034: {
    fr: ['Le type de relève d’une MES est vide ou interdit.', 'Saisissez 1, 2, 4, 9 ou 12.'],
    en: ['The reading type of a MES is empty or not allowed.', 'Enter 1, 2, 4, 9 or 12.'],
  },
  RG_FE_FOU_A2_035: {
    fr: ['Le type de relève d’un CHF est vide ou interdit.', 'Saisissez 1, 3 ou 12.'],
    en: ['The reading type of a CHF is empty or not allowed.', 'Enter 1, 3 or 12.'],
  },
  RG_FE_FOU_A2_036: {
    fr: ['Le type de relève d’un CHT est vide ou interdit.', 'Saisissez 1, 2, 3 ou 12.'],
    en: ['The reading type of a CHT is empty or not allowed.', 'Enter 1, 2, 3 or 12.'],
  },
  RG_FE_FOU_A2_037: {
    fr: ['La fréquence de relève est vide ou inconnue.', 'Saisissez 6M, 1M, MM, JM ou JJ.'],
    en: ['The reading frequency is empty or unknown.', 'Enter 6M, 1M, MM, JM or JJ.'],
  },
  RG_FE_FOU_A2_038: {
    fr: ['Le tarif est vide ou inconnu.', 'Saisissez T1, T2, T3, T4 ou TP.'],
    en: ['The tariff is empty or unknown.', 'Enter T1, T2, T3, T4 or TP.'],
  },
  RG_FE_FOU_A2_039: {
    fr: ['Un CHT demande le tarif TF.', 'Choisissez un autre tarif, ou passez par le portail.'],
    en: ['A CHT asks for tariff TF.', 'Choose another tariff, or use the portal.'],
  },
  RG_FE_FOU_A2_040: {
    fr: ['La ligne ne dit pas si le client est assujetti à la TICGN.', 'Saisissez O ou N.'],
    en: ['The row does not say whether the customer is liable to TICGN.', 'Enter O or N.'],
  },
  RG_FE_FOU_A2_041: {
    fr: ['Le pourcentage de TICGN manque pour un client assujetti.', 'Saisissez-le, de 0 à 100.'],
    en: ['The TICGN percentage is missing for a liable customer.', 'Enter it, from 0 to 100.'],
  },
  RG_FE_FOU_A2_042: {
    fr: ['Une ligne OPRE n’a pas de CAR.', 'Saisissez la consommation annuelle prévue, en kWh.'],
    en: ['An OPRE row has no CAR.', 'Enter the expected yearly consumption, in kWh.'],
  },
  RG_FE_FOU_A2_043: {
    fr: ['La CAR est inférieure à zéro.', 'Saisissez la consommation annuelle prévue, en kWh.'],
    en: ['The CAR is below zero.', 'Enter the expected yearly consumption, in kWh.'],
  },
  RG_FE_FOU_A2_044: {
    fr: ['La CAR atteint ou dépasse 100 GWh.', 'Vérifiez qu’elle est en kWh.'],
    en: ['The CAR is 100 GWh or more.', 'Check that it is in kWh.'],
  },
  RG_FE_FOU_A2_045: {
    fr: ['Le CAD de la ligne n’est pas celui du fichier.', 'Corrigez-le, ou faites un fichier par CAD.'],
    en: ['The row’s CAD is not the file’s.', 'Correct it, or make one file for each CAD.'],
  },
  RG_FE_FOU_A2_047: {
    fr: [
      'Le code intervention d’une coupure est vide ou inconnu.',
      'Saisissez Z4 (avec prise de règlement) ou Z5 (coupure ferme).',
    ],
    en: [
      'The intervention code of a cut-off is empty or unknown.',
      'Enter Z4 (with payment collection) or Z5 (firm cut-off).',
    ],
  },
  RG_FE_FOU_A2_048: {
    fr: ['Une coupure Z4 n’a pas de montant dû.', 'Saisissez la dette du client, en euros.'],
    en: ['A Z4 cut-off has no amount due.', 'Enter the customer’s debt, in euros.'],
  },
  RG_FE_FOU_A2_049: {
    fr: ['Une coupure Z4 n’a pas de minimum à percevoir.', 'Saisissez la somme qui évite la coupure, en euros.'],
    en: ['A Z4 cut-off has no minimum payment.', 'Enter the sum that averts the cut-off, in euros.'],
  },
  RG_FE_FOU_A2_050: {
    fr: [
      'Un index ou sa date est renseigné, alors que le type de relève l’interdit.',
      'Videz la cellule, ou changez de type de relève.',
    ],
    en: [
      'An index or its date is given where the reading type forbids it.',
      'Empty the cell, or change the reading type.',
    ],
  },
  RG_FE_FOU_A2_051: {
    fr: [
      'Une MCUF décrit à la fois une personne et une entreprise.',
      'Gardez soit la civilité, le nom et le prénom, soit la raison sociale et le SIRET.',
    ],
    en: [
      'An MCUF describes both a person and a company.',
      'Keep either the title and names, or the company name and SIRET.',
    ],
  },
  RG_FE_FOU_A2_053: {
    fr: ['Un CHF a un tarif mais pas de CAR.', 'Renseignez les deux, ou aucun.'],
    en: ['A CHF has a tariff but no CAR.', 'Give both, or neither.'],
  },
  RG_FE_FOU_A2_054: {
    fr: ['Un CHF a une CAR mais pas de tarif.', 'Renseignez les deux, ou aucun.'],
    en: ['A CHF has a CAR but no tariff.', 'Give both, or neither.'],
  },
  RG_FE_FOU_A2_055: {
    fr: ['Un PCE en GI n’est pas en relève spéciale.', 'Saisissez le type de relève 1.'],
    en: ['A GI point is not given a special reading.', 'Enter reading type 1.'],
  },
  RG_FE_FOU_A2_056: {
    fr: ['Une relève spéciale est demandée sur un PCE en 6M ou 1M.', 'Choisissez un autre type de relève.'],
    en: ['A special reading is asked for on a 6M or 1M point.', 'Choose another reading type.'],
  },
  RG_FE_FOU_A2_057: {
    fr: ['Une CJA est renseignée sur un PCE en 6M ou 1M.', 'Videz les champs 52 à 64.'],
    en: ['A CJA is given on a 6M or 1M point.', 'Empty fields 52 to 64.'],
  },
  RG_FE_FOU_A2_058: {
    fr: ['Une CJA est renseignée avec un tarif autre que T4 ou TP.', 'Videz les champs 52 à 64, ou corrigez le tarif.'],
    en: ['A CJA is given with a tariff other than T4 or TP.', 'Empty fields 52 to 64, or correct the tariff.'],
  },
  RG_FE_FOU_A2_059: {
    fr: ['La CJA de référence manque au tarif T4 ou TP.', 'Saisissez-la dans le champ 52, en kWh par jour.'],
    en: ['The reference CJA is missing at tariff T4 or TP.', 'Enter it in field 52, in kWh a day.'],
  },
  RG_FE_FOU_A2_060: {
    fr: ['Une souscription journalière n’a que son jour ou que sa valeur.', 'Renseignez les deux, ou aucun.'],
    en: ['A daily subscription has only its day or only its value.', 'Give both, or neither.'],
  },
  RG_FE_FOU_A2_061: {
    fr: ['La souscription mensuelle n’a que son mois ou que sa valeur.', 'Renseignez les champs 53 et 54, ou aucun.'],
    en: ['The monthly subscription has only its month or only its value.', 'Fill in fields 53 and 54, or neither.'],
  },
  RG_FE_FOU_A2_063: {
    fr: ['Un PCE en GI n’a pas de profil.', 'Saisissez un profil de P013 à P019.'],
    en: ['A GI point has no profile.', 'Enter a profile from P013 to P019.'],
  },
  RG_FE_FOU_A2_065: {
    fr: ['Un PCE en GI n’a pas de code postal.', 'Saisissez celui du site dans le champ 50.'],
    en: ['A GI point has no postal code.', 'Enter the site’s in field 50.'],
  },
  RG_FE_FOU_A2_066: {
    fr: ['Une coupure sur un PCE en GI porte un code intervention.', 'Videz le champ 46.'],
    en: ['A cut-off on a GI point carries an intervention code.', 'Empty field 46.'],
  },
  RG_FE_FOU_A2_069: {
    fr: ['Le montant dû est négatif ou atteint 100 millions.', 'Corrigez-le, en euros.'],
    en: ['The amount due is negative or reaches 100 million.', 'Correct it, in euros.'],
  },
  RG_FE_FOU_A2_070: {
    fr: ['Le minimum à percevoir est négatif ou atteint 100 millions.', 'Corrigez-le, en euros.'],
    en: ['The minimum payment is negative or reaches 100 million.', 'Correct it, in euros.'],
  },
  RG_FE_FOU_A2_072: {
    fr: [
      'Le type de relève ne convient pas au compteur : il n’est pas télé-relevé, il est coupé, ou OMEGA a imposé le télé-relevé.',
      'Regardez sur le portail si la demande a été créée ; sinon, changez de type de relève, ou saisissez-la sur le portail si le PCE est coupé.',
    ],
    en: [
      'The reading type does not suit the meter: it is not read remotely, it is cut off, or OMEGA imposed a remote reading.',
      'See on the portal whether the request was created; if not, change the reading type, or use the portal if the point is cut off.',
    ],
  },
  RG_FE_FOU_A2_073: {
    fr: ['Il manque l’index du client ou sa date.', 'Renseignez les champs 65 et 66, ou aucun.'],
    en: ['The customer’s index or its date is missing.', 'Fill in fields 65 and 66, or neither.'],
  },
  RG_FE_FOU_A2_074: {
    fr: [
      'OMEGA a préféré un télé-relevé de moins de cinq jours à l’index du client.',
      'Ne renvoyez pas la demande pour ce seul motif : elle est créée.',
    ],
    en: [
      'OMEGA preferred a remote reading under five days old to the customer’s index.',
      'Do not send the request again for this alone: it is created.',
    ],
  },
  RG_FE_FOU_A2_075: {
    fr: [
      'Dans un CHT, le télé-relevé ne convient pas au compteur ou au tarif, ou OMEGA l’a imposé.',
      'Regardez sur le portail si la demande a été créée ; sinon, changez de type de relève.',
    ],
    en: [
      'In a CHT, a remote reading does not suit the meter or the tariff, or OMEGA imposed one.',
      'See on the portal whether the request was created; if not, change the reading type.',
    ],
  },
  RG_FE_FOU_A2_076: {
    fr: [
      'OMEGA n’autorise pas cette fréquence pour la demande.',
      'Vérifiez la fréquence du PCE sur le portail, et corrigez la ligne.',
    ],
    en: [
      'OMEGA does not allow this frequency for the request.',
      'Look up the point’s frequency on the portal, and correct the row.',
    ],
  },
  RG_FE_FOU_A2_077: {
    fr: [
      'Le profil ne va pas avec la fréquence, ou la CAR s’écarte trop de l’actuelle.',
      'Corrigez le profil ; pour une forte variation de CAR, passez par le portail avec un justificatif.',
    ],
    en: [
      'The profile does not suit the frequency, or the CAR is too far from the present one.',
      'Correct the profile; for a large change of CAR, use the portal with supporting evidence.',
    ],
  },
  RG_FE_FOU_A2_078: {
    fr: [
      'Le tarif et la fréquence ne vont pas ensemble.',
      'T4 et TP exigent JJ ou JM, que T1 et T2 excluent : corrigez l’un ou l’autre.',
    ],
    en: [
      'The tariff and the frequency do not go together.',
      'T4 and TP need JJ or JM, which T1 and T2 rule out: correct one or the other.',
    ],
  },
  RG_FE_FOU_A2_079: {
    fr: [
      'La CAR est hors de la plage du tarif.',
      'Vérifiez la CAR (en kWh) et le tarif ; s’ils sont justes, passez par le portail.',
    ],
    en: [
      'The CAR is outside the tariff’s range.',
      'Check the CAR (in kWh) and the tariff; if both are right, use the portal.',
    ],
  },
  RG_FE_FOU_A2_082: {
    fr: ['La période d’un PPH ou d’un RPH est vide ou interdite.', 'Saisissez 3, 6 ou 12 dans le champ 65.'],
    en: ['The period of a PPH or RPH is empty or not allowed.', 'Enter 3, 6 or 12 in field 65.'],
  },
  FE_DMASS_PROFIL: {
    fr: ['Ce profil n’existe pas.', 'Saisissez P000, ou un profil de P011 à P019.'],
    en: ['This profile does not exist.', 'Enter P000, or a profile from P011 to P019.'],
  },
  MFP_TYPE_E: {
    fr: ['La valeur n’a pas la forme que le champ attend.', 'Consultez l’aide du champ, et ressaisissez-la.'],
    en: ['The value does not have the form that the field expects.', 'See the field’s help, and enter it again.'],
  },
  MFP_CLT_LONGUEUR_E: {
    fr: ['La valeur est trop longue.', 'Raccourcissez-la ; si elle a des accents, vérifiez aussi l’encodage.'],
    en: ['The value is too long.', 'Shorten it; if it has accents, check the encoding too.'],
  },
  MFP_CLT_ABSENT_E: {
    fr: ['Un champ obligatoire est vide.', 'Renseignez-le.'],
    en: ['A mandatory field is empty.', 'Fill it in.'],
  },
  MFP_CLT_ENU_E: {
    fr: ['La valeur n’est pas dans la liste du champ.', 'Choisissez une valeur admise.'],
    en: ['The value is not in the field’s list.', 'Choose an allowed value.'],
  },
  MFP_CLT_DATE_8: {
    fr: ['La date est absente, ambiguë ou impossible.', 'Saisissez une date comme 15/02/2027.'],
    en: ['The date is missing, ambiguous or impossible.', 'Enter a date such as 15/02/2027.'],
  },
  MFP_CLT_NUMBER_N_E: {
    fr: ['La valeur n’est pas un nombre entier.', 'Saisissez des chiffres, sans signe ni décimales.'],
    en: ['The value is not a whole number.', 'Enter digits, with no sign or decimals.'],
  },
  MFP_CLT_DATE_12: {
    fr: [
      'OMEGA attendait une date avec son heure, sur 12 chiffres.',
      'Aucun champ connu n’a cette forme : vérifiez la cellule, puis interrogez GRDF.',
    ],
    en: [
      'OMEGA expected a date with its time, on 12 digits.',
      'No known field has that form: check the cell, then ask GRDF.',
    ],
  },
  MFP_CLT_NUMBER_S_E: {
    fr: ['OMEGA attendait un nombre, avec ou sans signe.', 'Saisissez un nombre dans la cellule.'],
    en: ['OMEGA expected a number, with or without a sign.', 'Enter a number in the cell.'],
  },
  E_IDPDL: {
    fr: ['L’identifiant du point contient autre chose que des chiffres.', 'Vérifiez le numéro de PCE.'],
    en: ['The point’s identifier holds something other than digits.', 'Check the PCE number.'],
  },
  E_PCE_IDPDL: {
    fr: ['L’identifiant du point manque.', 'Saisissez le numéro de PCE.'],
    en: ['The point’s identifier is missing.', 'Enter the PCE number.'],
  },
} satisfies Record<string, Explanation>;
