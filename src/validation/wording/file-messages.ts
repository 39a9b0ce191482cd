import type { Localised } from '../../base/wording';

/** Messages of the checks on a whole deposit file, and on what was exported before. */
export const FILE_MESSAGES = {
  fileName: {
    fr: 'Le nom « {name} » ne suit pas le modèle DMAS_AAAAMMJJHHMMSScS_XL_0001_GDFD_CAD_FOURNISSEUR.zip. Rendez au fichier son nom d’origine, ou exportez-le de nouveau.',
    en: 'The name “{name}” does not follow the pattern DMAS_YYYYMMDDHHMMSScc_XL_0001_GDFD_CAD_SUPPLIER.zip. Give the file its original name back, or export it again.',
  },
  fileNamePart: {
    fr: '{part} « {text} » ne peut pas figurer dans le nom du fichier, qui admet au plus 10 lettres sans accent, chiffres ou tirets. Corrigez-le dans les lignes.',
    en: '{part} “{text}” cannot go into the file’s name, which takes at most 10 unaccented letters, digits or hyphens. Correct it in the rows.',
  },
  fileNamePartShort: {
    fr: '{part} « {text} » a moins de 10 caractères, la longueur prévue dans le nom du fichier. Vérifiez que c’est bien celui que GRDF vous a donné.',
    en: '{part} “{text}” is shorter than the 10 characters that the file’s name provides for. Check that it is the one GRDF gave you.',
  },
  fileEntryName: {
    fr: 'L’archive contient « {found} » au lieu de « {expected} ». Donnez le même nom au ZIP et au CSV.',
    en: 'The archive holds “{found}” instead of “{expected}”. Give the ZIP and the CSV the same name.',
  },
  notZip: {
    fr: 'Ce fichier n’est pas une archive ZIP lisible. Exportez-le de nouveau.',
    en: 'This file is not a readable ZIP archive. Export it again.',
  },
  fileNotOneCsv: {
    fr: 'L’archive doit contenir un seul fichier .csv, hors de tout dossier ; elle contient : {found}. Refaites-la avec le seul CSV.',
    en: 'The archive must hold one .csv file, in no folder; it holds: {found}. Make it again with the CSV alone.',
  },
  fileOverQuota: {
    fr: 'Demandes : {requests}, pour un quota quotidien de {quota} dont il reste {left} aujourd’hui. Découpez le fichier et déposez chaque partie un jour différent.',
    en: 'Requests: {requests}, against a daily quota of {quota}, with {left} left today. Split the file and deposit each part on a different day.',
  },
  fileOverPortalLimit: {
    fr: 'Demandes : {requests}, alors que le portail en prend {limit} par fichier. Découpez le fichier, ou exportez pour FTP.',
    en: 'Requests: {requests}, while the portal takes {limit} a file. Split the file, or export for FTP.',
  },
  fileByteOrderMark: {
    fr: 'Le CSV commence par une marque d’ordre des octets (BOM), qui se colle à l’en-tête. Enregistrez-le en ISO-8859-1, ou en UTF-8 sans BOM.',
    en: 'The CSV starts with a byte-order mark (BOM), which sticks to the header. Save it as ISO-8859-1, or as UTF-8 without a BOM.',
  },
  fileNoHeader: {
    fr: 'La première ligne n’est pas un en-tête : 11 champs séparés par « ; », dont le premier est DMAS ou OPRE. Ajoutez-le ou corrigez-le.',
    en: 'The first line is not a header: 11 fields separated by “;”, the first being DMAS or OPRE. Add it or correct it.',
  },
  fileNoFooter: {
    fr: 'La dernière ligne n’est pas un pied : 4 champs séparés par « ; », dont le dernier est EOF. Vérifiez que le fichier est entier et ne finit pas par une ligne vide.',
    en: 'The last line is not a footer: 4 fields separated by “;”, the last being EOF. Check that the file is whole and does not end with a blank line.',
  },
  fileExtraEnvelope: {
    fr: 'La ligne {line} est un en-tête ou un pied de trop, comme lorsque deux fichiers sont mis bout à bout. Retirez-la.',
    en: 'Line {line} is one header or footer too many, as when two files are put end to end. Remove it.',
  },
  fileWrongCount: {
    fr: 'Le pied annonce {announced} demandes, et le fichier en contient {requests}. Ne comptez ni l’en-tête ni le pied.',
    en: 'The footer announces {announced} requests, and the file holds {requests}. Count neither the header nor the footer.',
  },
  fileEnvelopeForm: {
    fr: '{part}, champ {number} : « {text} » devrait être {form}. Corrigez-le.',
    en: '{part}, field {number}: “{text}” should be {form}. Correct it.',
  },
  fileEnvelopeLength: {
    fr: '{part}, champ {number} : « {text} » dépasse {length} caractères. Raccourcissez-le.',
    en: '{part}, field {number}: “{text}” is longer than {length} characters. Shorten it.',
  },
  fileHeaderDiffers: {
    fr: 'En-tête, champ {number} : « {text} » devrait être « {expected} ». Corrigez l’en-tête, ou le nom du fichier.',
    en: 'Header, field {number}: “{text}” should be “{expected}”. Correct the header, or the file’s name.',
  },
  fileOtherEncoding: {
    fr: 'Ce fichier est écrit en {found}, et vos réglages prévoient {expected}. OMEGA pourrait mal lire ses accents : vérifiez l’encodage convenu avec GRDF.',
    en: 'This file is written in {found}, and your settings say {expected}. OMEGA could misread its accents: check the encoding agreed with GRDF.',
  },
  fileFieldCount: {
    fr: 'Cette ligne a {found} champs, et une demande {type} en a {expected}. Cherchez un « ; » en trop ou en moins, en fin de ligne aussi.',
    en: 'This line has {found} fields, and a {type} request has {expected}. Look for one “;” too many or too few, at the end of the line too.',
  },
  fileNotRecord: {
    fr: 'Cette ligne est vide ou ne contient aucun « ; ». Retirez-la, ou séparez ses champs par « ; ».',
    en: 'This line is blank or holds no “;”. Remove it, or separate its fields with “;”.',
  },
  fileUnusedField: {
    fr: 'Une demande {type} doit laisser ce champ vide, et il contient « {value} ». Videz-le, et vérifiez que les champs ne sont pas décalés.',
    en: 'A {type} request should leave this field blank, and it holds “{value}”. Empty it, and check that the fields have not shifted.',
  },
  alreadyExported: {
    fr: 'Cette demande a déjà été exportée le {date}, dans {name}, qui n’a pas encore de réponse. N’exportez que les autres ou, si ce fichier n’a pas été déposé, marquez-le comme jamais envoyé.',
    en: 'This request was already exported on {date}, in {name}, which has no answer yet. Export only the others or, if that file was not deposited, mark it as never sent.',
  },
  alreadyAccepted: {
    fr: 'Cette demande a déjà été exportée le {date}, dans {name}, qui a été accepté. N’exportez que les autres, sauf si vous voulez la refaire.',
    en: 'This request was already exported on {date}, in {name}, which was accepted. Export only the others, unless you mean to make it again.',
  },
  alreadyAnswered: {
    fr: 'D’après la réponse notée sur cette ligne, OMEGA a ou peut avoir cette demande depuis le {date}. N’exportez que les autres, sauf si vous voulez la refaire.',
    en: 'Going by the answer on this row, OMEGA has or may have had this request since {date}. Export only the others, unless you mean to make it again.',
  },
} satisfies Record<string, Localised>;
