/**
 * Our conditional formats. A rule has no name, and can be reached only by its rank, which moves whenever anybody adds or
 * deletes one. So ours are known by their formula, and one that is right is never touched.
 */
import type { Job } from '../../base/job';
import type { Area } from '../../sheet/grid';
import { batchWithoutEvents } from '../host/batch';
import { ignoreHostRefusal } from '../host/host-error';
import { areaOf, BOUNDS, onSheet, rangeOf } from '../host/ranges';

export interface Colours {
  readonly fill?: string;
  readonly font: string;
  /** So that levels differ by more than colour. */
  readonly emphasis?: 'bold' | 'italic';
}

export interface WantedRule extends Colours {
  readonly formula: string;
  readonly area: Area;
}

export interface ListedRule {
  /** Empty for a rule of another type; undefined for one that Excel cannot read. */
  readonly formula: string | undefined;
  readonly areas: readonly Area[];
}

export interface RuleSet {
  /** A formula of each kind of rule to bring up to date. Any other kind is left alone. */
  readonly samples: readonly string[];
  /** In a group, each rule must win over those before it. */
  readonly wanted: readonly (readonly WantedRule[])[];
  /** Rules that colour nothing now. They are not added, but may stay, which spares a round trip to delete them. */
  readonly idle?: readonly WantedRule[];
  /** More to do in the same round trip. It may be sent twice, and Excel may refuse it. */
  readonly alongside?: (sheet: Excel.Worksheet) => void;
}

/** With more unreadable rules than this, we add none: they may be our own, which would pile up at each Validate. */
const MOST_UNREADABLE = 10;

/** A rule shrinks as rows are deleted. It is still right while it reaches this row, far past any sheet that we read. */
const LOWEST_ROW_NEEDED = 500_000;

/** By sheet: how many rules it had when last seen, which spares the round trip that counts them. */
const lastCounts = new Map<string, number>();
/** By sheet and formula: how many rules were unreadable when we added that one, until we see it listed. */
const unreadableWhenAdded = new Map<string, number>();

/** Every rule of the sheet, from the highest priority down; undefined if Excel will not list them. */
export async function listRules(sheetId: string, job: Job): Promise<ListedRule[] | undefined> {
  const read = (ranks: readonly number[]): Promise<{ count: number; rules: ListedRule[] } | undefined> =>
    onSheet(sheetId, job, (sheet) => queueRules(sheet, ranks)).catch(ignoreHostRefusal);
  // One unreadable rule fails its whole batch, so a failed batch is halved until that rule stands alone.
  const byHalves = async (ranks: readonly number[]): Promise<ListedRule[]> => {
    const rules = ranks.length === 0 ? [] : (await read(ranks))?.rules;
    if (rules !== undefined || ranks.length === 1) return rules ?? [{ formula: undefined, areas: [] }];
    const half = ranks.length >> 1;
    return [...(await byHalves(ranks.slice(0, half))), ...(await byHalves(ranks.slice(half)))];
  };

  const first = (await read([...Array(lastCounts.get(sheetId) ?? 0).keys()])) ?? (await read([]));
  if (first === undefined) return undefined;
  const rules = first.rules.length === first.count ? first.rules : await byHalves([...Array(first.count).keys()]);
  lastCounts.set(sheetId, countUnreadable(rules) === 0 ? rules.length : 0);
  return rules;
}

function queueRules(sheet: Excel.Worksheet, ranks: readonly number[]): () => { count: number; rules: ListedRule[] } {
  const all = sheet.getRange().untrack().conditionalFormats;
  const count = all.getCount();
  const read = ranks.map((rank) => {
    const rule = all.getItemAt(rank);
    const areas = rule.getRanges().areas.load(BOUNDS.replace(/\w+/g, 'items/$&'));
    return { custom: rule.customOrNullObject.load('rule/formula'), areas };
  });
  return () => ({
    count: count.value,
    rules: read.map(({ custom, areas }) => ({
      formula: custom.isNullObject ? '' : custom.rule.formula,
      areas: areas.items.map(areaOf),
    })),
  });
}

/** If some rules are missing and nothing else is to be done, gives a function that adds them in the caller's batch. */
export function additionsOnly(
  sheetId: string,
  listed: readonly ListedRule[],
  ruleSet: RuleSet,
): ((sheet: Excel.Worksheet) => void) | undefined {
  if (ruleSet.alongside !== undefined || countUnreadable(listed) > 0) return undefined;
  const { stale, missing } = compare(sheetId, listed, ruleSet);
  if (stale.length > 0 || missing.length === 0) return undefined;
  return (sheet) => {
    for (const rule of missing) queueAdd(sheet, rule);
    noteAdded(sheetId, missing, listed.length + missing.length, 0);
  };
}

function noteAdded(sheetId: string, added: readonly WantedRule[], count: number, unreadable: number): void {
  lastCounts.set(sheetId, unreadable === 0 ? count : 0);
  for (const { formula } of added) unreadableWhenAdded.set(sheetId + anyRow(formula), unreadable);
}

/** Adds the rules that are missing and deletes those of ours that are wrong. False if the colours may not be right. */
export async function updateRules(
  sheetId: string,
  listed: readonly ListedRule[],
  ruleSet: RuleSet,
  job: Job,
): Promise<boolean> {
  const change = async (
    rules: readonly ListedRule[],
    stale: readonly ListedRule[],
    missing: readonly WantedRule[],
    more?: RuleSet['alongside'],
  ): Promise<boolean> => {
    if (stale.length + missing.length === 0 && more === undefined) return true;
    const queue = (sheet: Excel.Worksheet): (() => number) => {
      more?.(sheet);
      stale.forEach((rule, index) =>
        queueDelete(
          sheet,
          rules.filter((other) => !stale.slice(0, index).includes(other)),
          rule,
        ),
      );
      for (const rule of missing) queueAdd(sheet, rule);
      const count = sheet.getRange().untrack().conditionalFormats.getCount();
      return () => count.value;
    };
    const count = await onSheet(sheetId, job, queue, batchWithoutEvents).catch(ignoreHostRefusal);
    if (count === undefined) return false;
    noteAdded(sheetId, missing, count, countUnreadable(rules));
    return true;
  };

  const planned = compare(sheetId, listed, ruleSet);
  if (await change(listed, planned.stale, planned.missing, ruleSet.alongside)) return planned.certain;

  // Excel refused a change, or a co-author changed the rules. Retry one change at a time, listing the rules before
  // each.
  await change([], [], [], ruleSet.alongside);
  for (let stuck = 0, turn = 0; turn <= listed.length; turn++) {
    const rules = await listRules(sheetId, job);
    if (rules === undefined) break;
    const { stale, missing, certain } = compare(sheetId, rules, ruleSet);
    const next = stale[stuck];
    if (next === undefined) {
      const needed = missing.filter((wanted) => !stale.some((rule) => isRight(rule, wanted)));
      return (await change(rules, [], needed)) && certain && stuck === 0;
    }
    if (!(await change(rules, [next], []))) stuck++;
  }
  return false;
}

function compare(
  sheetId: string,
  rules: readonly ListedRule[],
  { samples, wanted, idle = [] }: RuleSet,
): { stale: ListedRule[]; missing: WantedRule[]; certain: boolean } {
  const shapes = samples.map(anyCell);
  const ours = rules.filter(({ formula }) => shapes.includes(anyCell(formula ?? '')));
  const kept = new Set<ListedRule>();
  const absent = wanted.flatMap((group) => {
    // A new rule goes on top, so those that must win over it are added again too.
    for (const [index, rule] of group.entries()) {
      const right = ours.find((other) => isRight(other, rule));
      if (right === undefined) return group.slice(index);
      kept.add(right);
    }
    return [];
  });
  for (const rule of idle) {
    const right = ours.find((other) => isRight(other, rule));
    if (right !== undefined) kept.add(right);
  }
  for (const { formula = '' } of ours) unreadableWhenAdded.delete(sheetId + anyRow(formula));
  const unreadable = countUnreadable(rules);
  const mayBeThere = ({ formula }: WantedRule): boolean =>
    unreadable > (unreadableWhenAdded.get(sheetId + anyRow(formula)) ?? MOST_UNREADABLE);
  const missing = absent.filter((rule) => !mayBeThere(rule));
  // When removing all our rules, we cannot be sure to be done if some rule is unreadable.
  const mayRemain = unreadable > 0 && ours.length === 0 && wanted.flat().length === 0;
  const certain = !mayRemain && (missing.length === absent.length || unreadable <= MOST_UNREADABLE);
  return { stale: ours.filter((rule) => !kept.has(rule)), missing, certain };
}

function isRight({ formula = '', areas }: ListedRule, wanted: WantedRule): boolean {
  const needed = { ...wanted.area, bottom: LOWEST_ROW_NEEDED };
  return areas.some((area) => covers(area, needed)) && anyRow(formula) === anyRow(wanted.formula);
}

/**
 * Reaches the rule through its last cell, which few rules of the user's share, so that a rank that has just moved does
 * not land on one of theirs. The batch fails first if that cell has lost a rule since the list was made.
 */
function queueDelete(sheet: Excel.Worksheet, rules: readonly ListedRule[], rule: ListedRule): void {
  const last = countUnreadable(rules) === 0 ? rule.areas.at(-1) : undefined;
  const cell = last && { ...last, top: last.bottom, left: last.right };
  const there = cell ? rules.filter(({ areas }) => areas.some((area) => covers(area, cell))) : rules;
  const { conditionalFormats } = cell ? rangeOf(sheet, cell) : sheet.getRange().untrack();
  conditionalFormats.getItemAt(there.length - 1);
  conditionalFormats.getItemAt(there.indexOf(rule)).delete();
}

function queueAdd(sheet: Excel.Worksheet, { area, formula, fill, font, emphasis }: WantedRule): void {
  const { rule, format } = rangeOf(sheet, area).conditionalFormats.add('Custom').custom;
  rule.formula = formula;
  format.font.color = font;
  if (fill !== undefined) format.fill.color = fill;
  if (emphasis !== undefined) format.font[emphasis] = true;
}

function covers(outer: Area, inner: Area): boolean {
  return (
    outer.top <= inner.top && outer.left <= inner.left && outer.bottom >= inner.bottom && outer.right >= inner.right
  );
}

function countUnreadable(rules: readonly ListedRule[]): number {
  return rules.filter(({ formula }) => formula === undefined).length;
}

/** Excel shifts a formula's rows according to the range through which it is read. */
function anyRow(formula: string): string {
  return formula.replace(/^=|(\$[A-Z]+)\d+/g, '$1');
}

/** A formula without its references, broken ones included, and without the column that it looks for: `[5]` or `E:`. */
function anyCell(formula: string): string {
  return formula.replace(/^=|\$[A-Z]+\d+|#REF!|\[\d+\]|[A-Z]+:/g, '');
}
