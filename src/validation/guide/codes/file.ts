import { phrase } from '../../../base/wording';
import { omegaOnly, onFile, type CodeInfo } from './code-info';

/** The codes of section 3.1 of the guide, on a file as a whole. */
export const FILE_CODES = {
  RG_FE_FOU_A2_001: {
    ...onFile('1'),
    meaning: phrase({
      fr: 'Le nom du fichier ne suit pas la règle de nommage.',
      en: 'The file’s name does not follow the naming rule.',
    }),
    nextStep: phrase({
      fr: 'Exportez-le de nouveau, et ne le renommez pas.',
      en: 'Export it again, and do not rename it.',
    }),
  },
  RG_FE_FOU_A2_002: {
    ...omegaOnly('2', 'file'),
    meaning: phrase({
      fr: 'OMEGA ne connaît pas le code fournisseur du nom de fichier.',
      en: 'OMEGA does not know the supplier code in the file’s name.',
    }),
    nextStep: phrase({
      fr: 'Comparez-le à celui que GRDF vous a attribué, puis exportez de nouveau.',
      en: 'Compare it with the one GRDF gave you, then export again.',
    }),
  },
  RG_FE_FOU_A2_004: {
    ...onFile('3'),
    meaning: phrase({ fr: 'Le fichier n’est pas une archive ZIP.', en: 'The file is not a ZIP archive.' }),
    nextStep: phrase({
      fr: 'Déposez le ZIP exporté tel quel, en mode binaire.',
      en: 'Deposit the exported ZIP as it is, in binary mode.',
    }),
  },
  RG_FE_FOU_A2_005: {
    ...onFile('4'),
    meaning: phrase({
      fr: 'L’archive ne contient pas le fichier CSV attendu.',
      en: 'The archive does not hold the expected CSV file.',
    }),
    nextStep: phrase({
      fr: 'Exportez de nouveau, sans modifier l’archive.',
      en: 'Export again, and leave the archive as it is.',
    }),
  },
  RG_FE_FOU_A2_007: {
    ...omegaOnly('5', 'file'),
    meaning: phrase({
      fr: 'Le CAD du nom de fichier n’est pas l’un des vôtres.',
      en: 'The CAD in the file’s name is not one of yours.',
    }),
    nextStep: phrase({
      fr: 'Vérifiez le CAD et le code fournisseur, puis exportez de nouveau.',
      en: 'Check the CAD and the supplier code, then export again.',
    }),
  },
  RG_FE_FOU_A2_008: {
    ...onFile('6'),
    meaning: phrase({
      fr: 'Ce fichier ferait dépasser votre quota de demandes du jour.',
      en: 'This file would take you past your daily quota of requests.',
    }),
    nextStep: phrase({
      fr: 'Découpez-le et déposez les parties à des jours différents.',
      en: 'Split it and deposit the parts on different days.',
    }),
  },
  RG_FE_FOU_A2_009: {
    ...onFile('7'),
    meaning: phrase({
      fr: 'Le fichier contient trop de demandes pour le portail.',
      en: 'The file holds too many requests for the portal.',
    }),
    nextStep: phrase({ fr: 'Découpez-le, ou déposez-le par FTP.', en: 'Split it, or deposit it by FTP.' }),
  },
  RG_FE_FOU_A2_010: {
    ...onFile('8'),
    meaning: phrase({ fr: 'L’en-tête ou le pied du fichier manque.', en: 'The file’s header or footer is missing.' }),
    nextStep: phrase({
      fr: 'Utilisez l’export pour FTP : le fichier du portail n’a ni l’un ni l’autre.',
      en: 'Use the export for FTP: the portal’s file has neither.',
    }),
  },
  RG_FE_FOU_A2_011: {
    ...onFile('9'),
    meaning: phrase({
      fr: 'Le fichier a plusieurs en-têtes ou plusieurs pieds.',
      en: 'The file has more than one header or footer.',
    }),
    nextStep: phrase({
      fr: 'Ne mettez pas des fichiers bout à bout : réunissez les lignes dans une feuille et exportez-la.',
      en: 'Do not join files end to end: gather the rows in one sheet and export it.',
    }),
  },
  RG_FE_FOU_A2_012: {
    ...onFile('11'),
    meaning: phrase({
      fr: 'Le pied n’annonce pas le bon nombre de demandes.',
      en: 'The footer gives the wrong number of requests.',
    }),
    nextStep: phrase({
      fr: 'Exportez de nouveau, sans retoucher le fichier.',
      en: 'Export again, and do not edit the file.',
    }),
  },
  RG_FE_FOU_A2_013: {
    ...onFile('10'),
    meaning: phrase({
      fr: 'Une donnée de l’en-tête ou du pied n’a pas la forme attendue.',
      en: 'A value in the header or footer has the wrong form.',
    }),
    nextStep: phrase({
      fr: 'Vérifiez la version d’en-tête dans les réglages, puis exportez de nouveau.',
      en: 'Check the header version in the settings, then export again.',
    }),
  },
  RG_FE_FOU_A2_014: {
    ...onFile('13'),
    meaning: phrase({
      fr: 'Une donnée de l’en-tête ou du pied est trop longue.',
      en: 'A value in the header or footer is too long.',
    }),
    nextStep: phrase({
      fr: 'Vérifiez les réglages, puis exportez de nouveau.',
      en: 'Check the settings, then export again.',
    }),
  },
  RG_FE_FOU_A2_015: {
    ...onFile('12'),
    meaning: phrase({
      fr: 'L’en-tête cite un autre nom que celui du fichier.',
      en: 'The header quotes another name than the file’s.',
    }),
    nextStep: phrase({
      fr: 'Exportez de nouveau, et ne renommez pas le fichier.',
      en: 'Export again, and do not rename the file.',
    }),
  },
  RG_FE_FOU_A2_016: {
    ...onFile('14'),
    meaning: phrase({
      fr: 'L’en-tête ne désigne pas le distributeur par GDFD.',
      en: 'The header does not name the distributor as GDFD.',
    }),
    nextStep: phrase({
      fr: 'Exportez de nouveau, sans retoucher le fichier.',
      en: 'Export again, and do not edit the file.',
    }),
  },
  RG_FE_FOU_A2_017: {
    ...omegaOnly('15', 'file'),
    meaning: phrase({
      fr: 'Le CAD de l’en-tête n’est pas l’un des vôtres.',
      en: 'The CAD in the header is not one of yours.',
    }),
    nextStep: phrase({ fr: 'Vérifiez le CAD, puis exportez de nouveau.', en: 'Check the CAD, then export again.' }),
  },
  RG_FE_FOU_A2_018: {
    ...onFile('16'),
    meaning: phrase({
      fr: 'L’en-tête et le nom du fichier n’annoncent pas le même flux, DMAS ou OPRE.',
      en: 'The header and the file’s name give different fluxes, DMAS or OPRE.',
    }),
    nextStep: phrase({
      fr: 'Exportez de nouveau, et ne renommez pas le fichier.',
      en: 'Export again, and do not rename the file.',
    }),
  },
} satisfies Record<string, CodeInfo>;
