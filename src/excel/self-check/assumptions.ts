import { wording } from '../../base/wording';

/** Our assumptions about Excel that a program can test, in the order of the tests. */
export const ASSUMPTIONS = wording({
  usedArea: {
    fr: 'Une cellule seulement mise en forme compte comme vide',
    en: 'A cell that is only formatted counts as empty',
  },
  text: { fr: 'Une cellule au format Texte garde son texte', en: 'A Text cell keeps its text' },
  untouched: { fr: 'Une écriture en bloc épargne les autres cellules', en: 'A block write spares the other cells' },
  dates: {
    fr: 'Le calendrier du classeur (1900 ou 1904) est reconnu',
    en: 'The workbook’s date system (1900 or 1904) is recognised',
  },
  errors: {
    fr: 'Une erreur se distingue d’un texte qui lui ressemble',
    en: 'An error is told from text that looks like one',
  },
  struck: { fr: 'Le texte barré est repéré', en: 'Struck-through text is found' },
  merges: { fr: 'Les cellules fusionnées sont repérées', en: 'Merged cells are found' },
  colours: {
    fr: 'Nos mises en forme conditionnelles s’ajoutent et se retirent',
    en: 'Our conditional formats can be added and removed',
  },
  parts: { fr: 'Le classeur garde les données du complément', en: 'The workbook keeps the add-in’s data' },
  edits: { fr: 'Excel signale les lignes modifiées', en: 'Excel says which rows were edited' },
  quiet: { fr: 'Excel ne signale pas nos propres écritures', en: 'Excel does not report our own writes' },
  sorts: { fr: 'Excel signale un tri', en: 'Excel reports a sort' },
  tables: { fr: 'Notre colonne se retire d’un tableau', en: 'Our column can be taken out of a table' },
  filter: {
    fr: 'Sous un filtre, lecture et écriture visent la bonne ligne',
    en: 'Under a filter, reads and writes find the right row',
  },
  columns: {
    fr: 'Une colonne entière peut être mise au format Texte et masquée',
    en: 'A whole column can be formatted as Text, and hidden',
  },
});

export type Assumption = keyof typeof ASSUMPTIONS;

/** What it means for the user when one does not hold. */
export const CONSEQUENCES = wording({
  usedArea: {
    fr: 'Une feuille dont des colonnes entières sont mises en forme peut être jugée trop grande. Copiez les valeurs dans une nouvelle feuille.',
    en: 'A sheet with whole columns formatted may be called too large. Copy its values into a new sheet.',
  },
  text: {
    fr: 'Une correction ou un numéro OMEGA peut perdre ses zéros. Corrigez les cellules à la main.',
    en: 'A fix or an OMEGA number may lose its zeros. Correct cells by hand.',
  },
  untouched: {
    fr: 'Une écriture du volet peut effacer des cellules voisines. N’utilisez pas le volet dans cet Excel.',
    en: 'A write by the pane may erase nearby cells. Do not use the pane in this Excel.',
  },
  dates: {
    fr: 'Les dates peuvent être décalées de quatre ans. Saisissez-les comme du texte, et relisez-les avant tout envoi.',
    en: 'Dates may be four years out. Type them as text, and read them over before anything is sent.',
  },
  errors: {
    fr: 'Une erreur telle que #N/A peut partir comme un texte. Cherchez-les avant d’exporter.',
    en: 'An error such as #N/A may leave as text. Look for them before you export.',
  },
  struck: {
    fr: 'Une ligne barrée peut être exportée. Supprimez ces lignes au lieu de les barrer.',
    en: 'A struck-through row may be exported. Delete such rows instead.',
  },
  merges: {
    fr: 'Seule la première ligne d’une fusion reçoit sa valeur. Annulez les fusions.',
    en: 'Only the first row of a merged cell gets its value. Unmerge them.',
  },
  colours: {
    fr: 'Des couleurs peuvent manquer ou rester. La colonne de contrôle et le volet restent justes.',
    en: 'Colours may be missing, or stay behind. The check column and the pane are still right.',
  },
  parts: {
    fr: 'L’historique du classeur et les paramètres peuvent être perdus. Conservez les colonnes d’état : elles seules diront ce qui est parti.',
    en: 'The workbook’s history and the settings may be lost. Keep the State columns: they alone will say what has left.',
  },
  edits: {
    fr: 'La liste ne suit pas vos modifications. Validez à nouveau après chacune ; l’export, lui, relit toujours la feuille.',
    en: 'The list does not follow your edits. Validate again after them; an export always reads the sheet afresh.',
  },
  quiet: {
    fr: 'Le volet peut annoncer comme périmés des résultats à jour. C’est sans danger.',
    en: 'The pane may call fresh results out of date. It does no harm.',
  },
  sorts: {
    fr: 'Après un tri, la liste peut désigner les mauvaises lignes : validez à nouveau. Rien n’est écrit sur une ligne déplacée.',
    en: 'After a sort, the list may point to the wrong rows: validate again. Nothing is written on a row that has moved.',
  },
  tables: {
    fr: 'Une colonne vide peut rester dans votre tableau. Supprimez-la à la main.',
    en: 'An empty column may stay in your table. Delete it by hand.',
  },
  filter: {
    fr: 'Un résultat peut s’inscrire sur une autre ligne, et les lignes masquées être mal comptées. Ôtez les filtres avant de valider.',
    en: 'A result may land on another row, and hidden rows be miscounted. Turn filters off before you validate.',
  },
  columns: {
    fr: 'Une feuille créée par le volet peut perdre les zéros initiaux, ou afficher des colonnes inutiles. Mettez-la au format Texte à la main.',
    en: 'A sheet made by the pane may lose leading zeros, or show needless columns. Format it as Text by hand.',
  },
} satisfies Record<Assumption, unknown>);
