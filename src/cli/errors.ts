import { systemCode } from '../omega/failure';
import { defineErrors, type DmasError } from '../base/error';
import type { Localised } from '../base/wording';

export const cliError = defineErrors({
  BAD_OPTION: {
    fr: '« {value} » ne convient pas pour {option}. Valeur attendue : {expected}.',
    en: '“{value}” will not do for {option}. Expected: {expected}.',
  },
  NOT_A_PCE: {
    fr: 'Ce n’est pas un PCE : il faut 14 chiffres, ou GI et 6 chiffres. Rien n’a été effacé.',
    en: 'This is not a PCE: it takes 14 digits, or GI and 6 digits. Nothing was erased.',
  },
  SEARCH_TOO_LONG: {
    fr: 'Le texte cherché est trop long (maximum : {most} caractères).',
    en: 'The text to find is too long (at most {most} characters).',
  },
  READ_FAILED: { fr: 'Impossible de lire {path} : {reason}.', en: 'Cannot read {path}: {reason}.' },
  WRITE_FAILED: {
    fr: 'Impossible d’écrire {path} : {reason}. Rien n’a été écrit.',
    en: 'Cannot write {path}: {reason}. Nothing was written.',
  },
  FILE_EXISTS: {
    fr: '{path} existe déjà, et n’est jamais remplacé. Déplacez-le ou choisissez une autre destination. Rien n’a été écrit.',
    en: '{path} already exists, and is never replaced. Move it or choose another destination. Nothing was written.',
  },
  OUTPUT_FAILED: {
    fr: 'La commande est allée à son terme, mais son résultat n’a pas pu être affiché en entier : {reason}.',
    en: 'The command ran to its end, but its result could not be printed in full: {reason}.',
  },
});

const DENIED = {
  fr: 'l’accès est refusé, ou un autre programme le tient ouvert',
  en: 'access is denied, or another program has it open',
};
const FULL = { fr: 'le disque est plein', en: 'the disk is full' };
const NOT_A_FOLDER = { fr: 'un élément du chemin n’est pas un dossier', en: 'part of the path is not a folder' };

const REASONS: Readonly<Record<string, Localised>> = {
  ENOENT: { fr: 'ce fichier ou ce dossier n’existe pas', en: 'there is no such file or folder' },
  EISDIR: { fr: 'c’est un dossier', en: 'it is a folder' },
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: DENIED,
  EROFS: { fr: 'le disque est en lecture seule', en: 'the disk is read-only' },
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: { fr: 'le fichier est trop gros pour ce disque', en: 'the file is too large for this disk' },
  EPIPE: { fr: 'le programme qui le lisait s’est arrêté', en: 'the program that was reading it has stopped' },
};

/** A failure of the operating system, in plain words. */
export function systemError(
  code: 'READ_FAILED' | 'WRITE_FAILED' | 'OUTPUT_FAILED',
  path: string,
  cause: unknown,
): DmasError {
  const reason = systemCode(cause) ?? String(cause);
  return cliError(code, { path, reason: REASONS[reason] ?? reason }, cause);
}
