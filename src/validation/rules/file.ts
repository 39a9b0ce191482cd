import { messages, type Message } from '../finding';
import type { Code } from '../guide/codes';
import { F, type Field } from '../guide/fields';
import { DISTINGUISHING_FIELD } from '../guide/same-request';
import type { Row, Rule } from '../row';

const MESSAGES = messages({
  otherCad: {
    fr: 'Le CAD « {value} » n’est pas celui du fichier, {expected}. Un fichier n’a qu’un CAD : corrigez-le, ou mettez cette ligne dans une autre feuille.',
    en: 'The CAD “{value}” is not the file’s, {expected}. A file has one CAD: correct it, or move this row to another sheet.',
  },
  otherSupplier: {
    fr: 'Le fournisseur « {value} » n’est pas celui du fichier, {expected}. Corrigez la cellule, ou le code fournisseur des réglages.',
    en: 'The supplier “{value}” is not the file’s, {expected}. Correct the cell, or the supplier code in the settings.',
  },
  duplicate: {
    fr: 'La ligne {first} fait déjà cette demande {type} pour le PCE « {value} ». Si les deux partent, OMEGA la recevra deux fois : supprimez-en une si c’est un doublon.',
    en: 'Row {first} already makes this {type} request for PCE “{value}”. If both leave, OMEGA gets it twice: delete one if it is a duplicate.',
  },
  pceTwice: {
    fr: 'La ligne {first} demande déjà un changement de fournisseur pour le PCE « {value} ». Supprimez l’une des deux lignes.',
    en: 'Row {first} already asks for a change of supplier on PCE “{value}”. Delete one of the two rows.',
  },
  struckRow: {
    fr: 'Cette ligne est barrée, comme une demande annulée : elle ne part pas d’elle-même. Supprimez-la, ou retirez le barré si elle doit partir.',
    en: 'This row is struck through, like a cancelled request, so it does not leave by itself. Delete it, or remove the strike-through if it must go.',
  },
});

function sameAsFile(row: Row, field: Field, expected: string, code: Code, message: Message<'expected'>): void {
  const value = row.valid(field);
  if (!value || !expected || value === expected) return;
  // Another code may well be meant for another file, so only a slip of letter case gets a fix.
  const fix = value.toUpperCase() === expected.toUpperCase() ? expected : undefined;
  row.error(field, code, message, { params: { expected }, fix });
}

/** Rules that compare a row with the rest of its file. */
export const FILE_RULES: readonly Rule[] = [
  {
    source: 'rule 42, and ours for the supplier code',
    appliesTo: 'all',
    check(row) {
      sameAsFile(row, F.cad, row.file.cad, 'RG_FE_FOU_A2_045', MESSAGES.otherCad);
      sameAsFile(row, F.supplier, row.file.supplier, 'CTRL_SUPPLIER', MESSAGES.otherSupplier);
    },
  },
  {
    source: 'ours: the same request twice',
    appliesTo: 'all',
    check(row) {
      const { type } = row.layout;
      const pce = row.valid(F.pce);
      if (type === undefined || row.request.struck || !pce) return;
      const field = DISTINGUISHING_FIELD[type];
      if (field !== undefined && !row.valid(field)) return;
      const earlier = row.file.seen.earlierRow(row.request, pce, field ? row.value(field) : '');
      if (earlier === undefined) return;
      const first = String(earlier);
      if (row.file.byWebService) row.error(F.pce, 'CTRL_WEB_SERVICE', MESSAGES.pceTwice, { params: { first } });
      else row.warn(F.pce, 'CTRL_DUPLICATE', MESSAGES.duplicate, { params: { type, first } });
    },
  },
  {
    source: 'ours: a request that somebody crossed out',
    appliesTo: 'all',
    check(row) {
      if (!row.request.struck) return;
      if (row.file.byWebService) row.error(F.pce, 'CTRL_STRUCK_ROW', MESSAGES.struckRow);
      else row.warn(F.pce, 'CTRL_STRUCK_ROW', MESSAGES.struckRow);
    },
  },
];
