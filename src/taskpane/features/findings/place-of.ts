import type { Translate } from '../../../base/wording';
import { cellAddress } from '../../../sheet/address';
import { FIELD_WORDING } from '../../../validation/guide/field-wording';
import { FINDINGS } from '../../workbook/wording/findings';
import type { Item } from './items';
import { SHELL } from '../../kernel/wording/shell';

/** `Row 12` in a sheet, `Line 12` in a file. */
export function rowLabel(row: number | undefined, inSheet: boolean, t: Translate): string {
  return row === undefined ? t(FINDINGS.whole) : t(inSheet ? SHELL.row : FINDINGS.line, { row: String(row) });
}

/** Where an item is, such as `E3 · PCE`. */
export function placeOf(item: Item, inSheet: boolean, t: Translate): string {
  const { name, field } = item;
  const where = cellAddress(item) ?? rowLabel(item.row, inSheet, t);
  if (name !== undefined) return `${where} · ${t(FIELD_WORDING[name].short)}`;
  return field === undefined ? where : `${where} · ${t(FINDINGS.field, { field })}`;
}
