import { defineErrors } from '../../base/error';

/** The codes date from when a workbook's history was called its journal. */
export const historyError = defineErrors({
  JOURNAL_DAMAGED: {
    fr: 'Une partie de l’historique de ce classeur est illisible. Elle est laissée telle quelle ; reprenez une copie antérieure du classeur pour la retrouver.',
    en: 'Part of this workbook’s history cannot be read. It is left as it is; go back to an earlier copy of the workbook to get it back.',
  },
  JOURNAL_NEWER: {
    fr: 'L’historique de ce classeur vient d’une version plus récente (format {version}). Mettez le complément à jour.',
    en: 'This workbook’s history comes from a newer version (format {version}). Update the add-in.',
  },
  JOURNAL_CHANGED: {
    fr: 'Un autre export vient d’être fait, dans ce classeur ou sur cet ordinateur. Vérifiez ce qui a été exporté, puis réessayez.',
    en: 'Another export has just been made, in this workbook or on this computer. Check what was exported, then try again.',
  },
  JOURNAL_CANNOT_MARK: {
    fr: 'Vous ne pouvez plus changer l’état de {name} : OMEGA, la passerelle ou un collègue s’est prononcé depuis.',
    en: 'You can no longer change the state of {name}: OMEGA, the gateway or a colleague has since spoken.',
  },
  JOURNAL_BAD_REFERENCE: {
    fr: '« {reference} » n’est pas une référence OMEGA, qui s’écrit comme 20270104-0042. Corrigez-la ou laissez-la vide.',
    en: '“{reference}” is not an OMEGA reference, which looks like 20270104-0042. Correct it or leave it empty.',
  },
  COMPUTER_HISTORY_FAILED: {
    fr: 'La mémoire de cet ordinateur ne répond pas. Réessayez.',
    en: 'This computer’s memory does not answer. Try again.',
  },
  COMPUTER_HISTORY_UNREAD: {
    fr: 'La mémoire de cet ordinateur ne s’ouvre pas : une demande faite depuis un autre classeur peut repartir sans avertissement. Fermez le volet, puis rouvrez-le.',
    en: 'This computer’s memory does not open, so a request made from another workbook can leave again with no warning. Close the pane, then open it again.',
  },
  COMPUTER_HISTORY_NEWER: {
    fr: 'La mémoire de cet ordinateur vient d’une version plus récente : une demande faite depuis un autre classeur peut repartir sans avertissement. Mettez le complément à jour.',
    en: 'This computer’s memory comes from a newer version, so a request made from another workbook can leave again with no warning. Update the add-in.',
  },
});
