import type { Job } from '../../base/job';
import { columnLetters } from '../../sheet/address';
import type { Area } from '../../sheet/grid';
import { isHostRefusal } from '../host/host-error';
import { onSheet, rangeOf, sendToSheet } from '../host/ranges';

/** A conditional format that reads a result column. */
export interface ColourRule {
  /** Takes that column's cell in the first row covered, such as `$BS2`. */
  readonly formula: (reference: string) => string;
  readonly fill: string;
  readonly font: string;
  /** So that levels differ by more than colour. */
  readonly emphasis: 'bold' | 'italic';
}

/** The cells to colour, and the result column that says which. */
export interface Colouring {
  readonly area: Area;
  readonly column: number;
}

interface Listed {
  readonly index: number;
  /** Empty for a rule of another type; undefined for one that Excel cannot read. */
  readonly formula: string | undefined;
}

/** Past this many unreadable rules they may well be ours, and adding more at each run would bloat the sheet. */
const MOST_UNREADABLE = 10;

/**
 * Replaces our conditional formats, and leaves every other alone. A rule has no name and its id shifts, so ours
 * are found by their formula. Resolves to false if Excel kept an old one or refused a new one.
 */
export async function replaceRules(
  sheetId: string,
  wanted: readonly ColourRule[],
  colouring: Colouring | undefined,
  job: Job,
): Promise<boolean> {
  const shapes = wanted.map(({ formula }) => anyCell(formula('$A1')));
  const ours = (rules: Listed[]): Listed[] =>
    rules.filter(({ formula }) => shapes.includes(anyCell(formula ?? ''))).reverse();
  try {
    let rules = await listRules(sheetId, job);
    if (ours(rules).length > 0) {
      await deleteRules(sheetId, ours(rules), job);
      rules = await listRules(sheetId, job);
    }
    if (ours(rules).length > 0) {
      for (const rule of ours(rules)) await deleteRules(sheetId, [rule], job);
      rules = await listRules(sheetId, job);
    }
    const stuck = ours(rules).map(({ formula }) => anyRow(formula ?? ''));
    if (colouring !== undefined) {
      if (rules.filter(({ formula }) => formula === undefined).length > MOST_UNREADABLE) return false;
      const reference = `$${columnLetters(colouring.column)}${colouring.area.top}`;
      const missing = wanted.filter(({ formula }) => !stuck.includes(anyRow(formula(reference))));
      await addRules(sheetId, missing, colouring.area, reference, job);
    }
    return stuck.length === 0;
  } catch (error) {
    if (isHostRefusal(error)) return false;
    throw error;
  }
}

/** Excel shifts a formula's rows according to the range through which it is read. */
function anyRow(formula: string): string {
  return formula.replace(/(\$[A-Z]+)\d+/g, '$1');
}

/** A reference also moves with its column, and breaks when that is deleted. */
function anyCell(formula: string): string {
  return formula.replace(/^=|\$[A-Z]+\d+|#REF!/g, '');
}

function allRules(sheet: Excel.Worksheet): Excel.ConditionalFormatCollection {
  return sheet.getRange().untrack().conditionalFormats;
}

async function listRules(sheetId: string, job: Job): Promise<Listed[]> {
  const count = await onSheet(sheetId, job, (sheet) => {
    const result = allRules(sheet).getCount();
    return () => result.value;
  });
  return readRules(sheetId, [...Array(count).keys()], job);
}

/** One unreadable rule fails its whole batch, so a failed batch is halved until that rule stands alone. */
async function readRules(sheetId: string, indexes: number[], job: Job): Promise<Listed[]> {
  if (indexes.length === 0) return [];
  try {
    return await onSheet(sheetId, job, (sheet) => {
      const rules = allRules(sheet);
      const read = indexes.map((index) => ({
        index,
        custom: rules.getItemAt(index).customOrNullObject.load('rule/formula'),
      }));
      return () =>
        read.map(({ index, custom }) => ({ index, formula: custom.isNullObject ? '' : custom.rule.formula }));
    });
  } catch (error) {
    if (!isHostRefusal(error)) throw error;
    if (indexes.length === 1) return indexes.map((index) => ({ index, formula: undefined }));
    const half = indexes.length >> 1;
    const first = await readRules(sheetId, indexes.slice(0, half), job);
    return [...first, ...(await readRules(sheetId, indexes.slice(half), job))];
  }
}

/** `rules` go from the highest index down, so that none shifts another. A refusal shows in the next listing. */
async function deleteRules(sheetId: string, rules: Listed[], job: Job): Promise<void> {
  try {
    await sendToSheet(sheetId, job, (sheet) => {
      const all = allRules(sheet);
      for (const { index } of rules) all.getItemAt(index).delete();
    });
  } catch (error) {
    if (!isHostRefusal(error)) throw error;
  }
}

function addRules(
  sheetId: string,
  rules: readonly ColourRule[],
  area: Area,
  reference: string,
  job: Job,
): Promise<void> {
  return sendToSheet(sheetId, job, (sheet) => {
    for (const { formula, fill, font, emphasis } of rules) {
      const { rule, format } = rangeOf(sheet, area).conditionalFormats.add('Custom').custom;
      rule.formula = formula(reference);
      format.fill.color = fill;
      format.font.color = font;
      format.font[emphasis] = true;
    }
  });
}
