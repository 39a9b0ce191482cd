import type { Explanation } from './explanation';

/** The codes of section 3.1 of the guide. */
export const FILE_EXPLANATIONS = {
  RG_FE_FOU_A2_001: {
    fr: ['Le nom du fichier ne suit pas la règle de nommage.', 'Exportez-le de nouveau, et ne le renommez pas.'],
    en: ['The file’s name does not follow the naming rule.', 'Export it again, and do not rename it.'],
  },
  RG_FE_FOU_A2_002: {
    fr: [
      'OMEGA ne connaît pas le code fournisseur du nom de fichier.',
      'Comparez-le à celui que GRDF vous a attribué, puis exportez de nouveau.',
    ],
    en: [
      'OMEGA does not know the supplier code in the file’s name.',
      'Compare it with the one GRDF gave you, then export again.',
    ],
  },
  RG_FE_FOU_A2_004: {
    fr: ['Le fichier n’est pas une archive ZIP.', 'Déposez le ZIP exporté tel quel, en mode binaire.'],
    en: ['The file is not a ZIP archive.', 'Deposit the exported ZIP as it is, in binary mode.'],
  },
  RG_FE_FOU_A2_005: {
    fr: ['L’archive ne contient pas le fichier CSV attendu.', 'Exportez de nouveau, sans modifier l’archive.'],
    en: ['The archive does not hold the expected CSV file.', 'Export again, and leave the archive as it is.'],
  },
  RG_FE_FOU_A2_007: {
    fr: [
      'Le CAD du nom de fichier n’est pas l’un des vôtres.',
      'Vérifiez le CAD et le code fournisseur, puis exportez de nouveau.',
    ],
    en: ['The CAD in the file’s name is not one of yours.', 'Check the CAD and the supplier code, then export again.'],
  },
  RG_FE_FOU_A2_008: {
    fr: [
      'Ce fichier ferait dépasser votre quota de demandes du jour.',
      'Découpez-le et déposez les parties à des jours différents.',
    ],
    en: [
      'This file would take you past your daily quota of requests.',
      'Split it and deposit the parts on different days.',
    ],
  },
  RG_FE_FOU_A2_009: {
    fr: ['Le fichier contient trop de demandes pour le portail.', 'Découpez-le, ou déposez-le par FTP.'],
    en: ['The file holds too many requests for the portal.', 'Split it, or deposit it by FTP.'],
  },
  RG_FE_FOU_A2_010: {
    fr: [
      'L’en-tête ou le pied du fichier manque.',
      'Utilisez l’export pour FTP : le fichier du portail n’a ni l’un ni l’autre.',
    ],
    en: ['The file’s header or footer is missing.', 'Use the export for FTP: the portal’s file has neither.'],
  },
  RG_FE_FOU_A2_011: {
    fr: [
      'Le fichier a plusieurs en-têtes ou plusieurs pieds.',
      'Ne mettez pas des fichiers bout à bout : réunissez les lignes dans une feuille et exportez-la.',
    ],
    en: [
      'The file has more than one header or footer.',
      'Do not join files end to end: gather the rows in one sheet and export it.',
    ],
  },
  RG_FE_FOU_A2_012: {
    fr: ['Le pied n’annonce pas le bon nombre de demandes.', 'Exportez de nouveau, sans retoucher le fichier.'],
    en: ['The footer gives the wrong number of requests.', 'Export again, and do not edit the file.'],
  },
  RG_FE_FOU_A2_013: {
    fr: [
      'Une donnée de l’en-tête ou du pied n’a pas la forme attendue.',
      'Vérifiez la version d’en-tête dans les réglages, puis exportez de nouveau.',
    ],
    en: [
      'A value in the header or footer has the wrong form.',
      'Check the header version in the settings, then export again.',
    ],
  },
  RG_FE_FOU_A2_014: {
    fr: ['Une donnée de l’en-tête ou du pied est trop longue.', 'Vérifiez les réglages, puis exportez de nouveau.'],
    en: ['A value in the header or footer is too long.', 'Check the settings, then export again.'],
  },
  RG_FE_FOU_A2_015: {
    fr: ['L’en-tête cite un autre nom que celui du fichier.', 'Exportez de nouveau, et ne renommez pas le fichier.'],
    en: ['The header quotes another name than the file’s.', 'Export again, and do not rename the file.'],
  },
  RG_FE_FOU_A2_016: {
    fr: ['L’en-tête ne désigne pas le distributeur par GDFD.', 'Exportez de nouveau, sans retoucher le fichier.'],
    en: ['The header does not name the distributor as GDFD.', 'Export again, and do not edit the file.'],
  },
  RG_FE_FOU_A2_017: {
    fr: ['Le CAD de l’en-tête n’est pas l’un des vôtres.', 'Vérifiez le CAD, puis exportez de nouveau.'],
    en: ['The CAD in the header is not one of yours.', 'Check the CAD, then export again.'],
  },
  RG_FE_FOU_A2_018: {
    fr: [
      'L’en-tête et le nom du fichier n’annoncent pas le même flux, DMAS ou OPRE.',
      'Exportez de nouveau, et ne renommez pas le fichier.',
    ],
    en: [
      'The header and the file’s name give different fluxes, DMAS or OPRE.',
      'Export again, and do not rename the file.',
    ],
  },
} satisfies Record<string, Explanation>;
