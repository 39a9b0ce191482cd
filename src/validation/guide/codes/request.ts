import { localise, phrase } from '../../../base/wording';
import { REQUEST_TYPES } from '../fields';
import { lowerable, notLowerable, type CodeInfo } from './code-info';

/** The guide’s codes on the type, the point, the customer and the cut-off. */
export const REQUEST_CODES = {
  RG_FE_FOU_A2_023: {
    ...notLowerable('27'),
    meaning: phrase({ fr: 'Le type de demande est vide ou inconnu.', en: 'The request type is empty or unknown.' }),
    nextStep: localise(phrase({ fr: 'Saisissez {others} ou {last}.', en: 'Enter {others} or {last}.' }), {
      others: REQUEST_TYPES.slice(0, -1).join(', '),
      last: REQUEST_TYPES.at(-1) ?? '',
    }),
  },
  RG_FE_FOU_A2_024: {
    ...notLowerable('26'),
    meaning: phrase({
      fr: 'Une ligne d’un fichier OPRE n’est pas une MES.',
      en: 'A row of an OPRE file is not a MES.',
    }),
    nextStep: phrase({
      fr: 'Saisissez MES, ou mettez la ligne dans une feuille DMAS.',
      en: 'Enter MES, or move the row to a DMAS sheet.',
    }),
  },
  RG_FE_FOU_A2_025: {
    ...notLowerable('23'),
    meaning: phrase({
      fr: 'Une ligne d’un fichier OPRE n’a pas OPC en deuxième champ.',
      en: 'A row of an OPRE file lacks OPC as its second field.',
    }),
    nextStep: phrase({
      fr: 'Saisissez OPC, ou mettez la ligne dans une feuille DMAS.',
      en: 'Enter OPC, or move the row to a DMAS sheet.',
    }),
  },
  RG_FE_FOU_A2_026: {
    ...lowerable('28'),
    meaning: phrase({
      fr: 'Le contrat de fourniture n’est pas déclaré signé.',
      en: 'The supply contract is not stated to be signed.',
    }),
    nextStep: phrase({
      fr: 'Saisissez O si le client a signé ; sinon, retirez la demande.',
      en: 'Enter O if the customer has signed; if not, take the request out.',
    }),
  },
  RG_FE_FOU_A2_027: {
    ...lowerable('29'),
    meaning: phrase({
      fr: 'Le PCE est vide, mal formé, ou sans rapport avec la fréquence.',
      en: 'The PCE is empty, malformed, or at odds with the frequency.',
    }),
    nextStep: phrase({
      fr: 'Saisissez 14 chiffres en 6M ou 1M, et GI suivi de 6 chiffres en JJ, JM ou MM.',
      en: 'Enter 14 digits for 6M or 1M, and GI with 6 digits for JJ, JM or MM.',
    }),
  },
  RG_FE_FOU_A2_028: {
    ...lowerable('30'),
    meaning: phrase({
      fr: 'La demande suppose un PCE relevé en 6M ou 1M, et celui-ci n’en est pas un.',
      en: 'The request needs a point read at 6M or 1M, and this is not one.',
    }),
    nextStep: phrase({
      fr: 'Vérifiez le PCE, la fréquence et le type de demande.',
      en: 'Check the PCE, the frequency and the request type.',
    }),
  },
  RG_FE_FOU_A2_029: {
    ...lowerable('24'),
    meaning: phrase({
      fr: 'Le PCE d’une ligne OPRE est vide ou mal formé.',
      en: 'The PCE of an OPRE row is empty or malformed.',
    }),
    nextStep: phrase({
      fr: 'Saisissez 14 chiffres, ou GI suivi de 6 chiffres.',
      en: 'Enter 14 digits, or GI and 6 digits.',
    }),
  },
  RG_FE_FOU_A2_030: {
    ...lowerable('20'),
    meaning: phrase({
      fr: 'L’usage du local est vide ou inconnu.',
      en: 'The use of the premises is empty or unknown.',
    }),
    nextStep: phrase({ fr: 'Saisissez RES ou NRES.', en: 'Enter RES or NRES.' }),
  },
  RG_FE_FOU_A2_031: {
    ...lowerable('21'),
    meaning: phrase({
      fr: 'La ligne ne dit pas si l’adresse courrier diffère de celle du PCE.',
      en: 'The row does not say whether the mailing address differs from the point’s.',
    }),
    nextStep: phrase({ fr: 'Saisissez O ou N.', en: 'Enter O or N.' }),
  },
  RG_FE_FOU_A2_040: {
    ...lowerable('22'),
    meaning: phrase({
      fr: 'La ligne ne dit pas si le client est assujetti à la TICGN.',
      en: 'The row does not say whether the customer is liable to TICGN.',
    }),
    nextStep: phrase({ fr: 'Saisissez O ou N.', en: 'Enter O or N.' }),
  },
  RG_FE_FOU_A2_041: {
    ...lowerable('39'),
    meaning: phrase({
      fr: 'Le pourcentage de TICGN manque pour un client assujetti.',
      en: 'The TICGN percentage is missing for a liable customer.',
    }),
    nextStep: phrase({ fr: 'Saisissez-le, de 0 à 100.', en: 'Enter it, from 0 to 100.' }),
  },
  RG_FE_FOU_A2_045: {
    ...lowerable('42'),
    meaning: phrase({ fr: 'Le CAD de la ligne n’est pas celui du fichier.', en: 'The row’s CAD is not the file’s.' }),
    nextStep: phrase({
      fr: 'Corrigez-le, ou faites un fichier par CAD.',
      en: 'Correct it, or make one file for each CAD.',
    }),
  },
  RG_FE_FOU_A2_047: {
    ...lowerable('44'),
    meaning: phrase({
      fr: 'Le code intervention d’une coupure est vide ou inconnu.',
      en: 'The intervention code of a cut-off is empty or unknown.',
    }),
    nextStep: phrase({
      fr: 'Saisissez Z4 (avec prise de règlement) ou Z5 (coupure ferme).',
      en: 'Enter Z4 (with payment collection) or Z5 (firm cut-off).',
    }),
  },
  RG_FE_FOU_A2_048: {
    ...lowerable('45'),
    meaning: phrase({ fr: 'Une coupure Z4 n’a pas de montant dû.', en: 'A Z4 cut-off has no amount due.' }),
    nextStep: phrase({ fr: 'Saisissez la dette du client, en euros.', en: 'Enter the customer’s debt, in euros.' }),
  },
  RG_FE_FOU_A2_049: {
    ...lowerable('46'),
    meaning: phrase({
      fr: 'Une coupure Z4 n’a pas de minimum à percevoir.',
      en: 'A Z4 cut-off has no minimum payment.',
    }),
    nextStep: phrase({
      fr: 'Saisissez la somme qui évite la coupure, en euros.',
      en: 'Enter the sum that averts the cut-off, in euros.',
    }),
  },
  RG_FE_FOU_A2_051: {
    ...lowerable('47'),
    meaning: phrase({
      fr: 'Une MCUF décrit à la fois une personne et une entreprise.',
      en: 'An MCUF describes both a person and a company.',
    }),
    nextStep: phrase({
      fr: 'Gardez soit la civilité, le nom et le prénom, soit la raison sociale et le SIRET.',
      en: 'Keep either the title and names, or the company name and SIRET.',
    }),
  },
  RG_FE_FOU_A2_066: {
    ...lowerable('59'),
    meaning: phrase({
      fr: 'Une coupure sur un PCE en GI porte un code intervention.',
      en: 'A cut-off on a GI point carries an intervention code.',
    }),
    nextStep: phrase({ fr: 'Videz le champ 46.', en: 'Empty field 46.' }),
  },
  RG_FE_FOU_A2_069: {
    ...lowerable('60'),
    meaning: phrase({
      fr: 'Le montant dû est négatif ou atteint 100 millions.',
      en: 'The amount due is negative or reaches 100 million.',
    }),
    nextStep: phrase({ fr: 'Corrigez-le, en euros.', en: 'Correct it, in euros.' }),
  },
  RG_FE_FOU_A2_070: {
    ...lowerable('61'),
    meaning: phrase({
      fr: 'Le minimum à percevoir est négatif ou atteint 100 millions.',
      en: 'The minimum payment is negative or reaches 100 million.',
    }),
    nextStep: phrase({ fr: 'Corrigez-le, en euros.', en: 'Correct it, in euros.' }),
  },
  RG_FE_FOU_A2_082: {
    ...lowerable(),
    meaning: phrase({
      fr: 'La période d’un PPH ou d’un RPH est vide ou interdite.',
      en: 'The period of a PPH or RPH is empty or not allowed.',
    }),
    nextStep: phrase({ fr: 'Saisissez 3, 6 ou 12 dans le champ 65.', en: 'Enter 3, 6 or 12 in field 65.' }),
  },
} satisfies Record<string, CodeInfo>;
