/** How our columns look: their colours, as conditional formats, and their widths. */
import { LANGUAGES } from '../../base/wording';
import { columnLetters } from '../../sheet/address';
import type { ResultColumn } from '../../sheet/reading';
import { ANSWER_COLOURS, blameCondition, legacyBlameFormula } from '../../sheet/result-columns/answer-column';
import { checkCondition, legacyCheckFormula } from '../../sheet/result-columns/check-column';
import { STATES, type Tone } from '../../sheet/result-columns/state-columns';
import type { Severity } from '../../validation/finding';
import type { Colours, WantedRule } from './colour-rules';
import { NAMING_COLUMNS, type NamedColumns, type ResultPlaces } from './layout';

/** Excel's own "Bad" and "Neutral" tints, with text dark enough to read on them. */
const SEVERITY_COLOURS = {
  error: { fill: '#FFC7CE', font: '#9C0006' },
  warning: { fill: '#FFEB9C', font: '#6B4A00' },
} as const;

export const TONE_COLOURS: Readonly<Record<Exclude<Tone, 'plain'>, Colours>> = {
  waiting: { fill: '#DDEBF7', font: '#1F4E79' },
  good: { fill: '#C6EFCE', font: '#005A00' },
  attention: { ...SEVERITY_COLOURS.warning, emphasis: 'bold' },
  bad: { ...SEVERITY_COLOURS.error, emphasis: 'bold' },
};

/** In points. The check column has room for two findings; the mark is not for people to read. */
export const WIDTHS: Readonly<Record<ResultColumn, number>> = {
  check: 300,
  answer: 300,
  state: 90,
  number: 105,
  date: 75,
  detail: 300,
  mark: 24,
};

/** One kind of conditional format of ours. */
export interface ColourRule extends Colours {
  /** Takes the first cell of the result column that it reads, such as `$BS1`, and the column that it colours. */
  readonly condition: (reference: string, column: number) => string;
  /** What earlier releases wrote for it, if that was more than the bare condition. */
  readonly legacyFormula?: (reference: string) => string;
}

function checkRule(severity: Severity, emphasis: Colours['emphasis']): ColourRule {
  return {
    condition: (reference, column) => checkCondition(severity, reference, column),
    legacyFormula: (reference) => legacyCheckFormula(severity, reference),
    ...SEVERITY_COLOURS[severity],
    emphasis,
  };
}

/** Where a cell has both a warning and an error, the later rule, the error's, wins. */
export const CHECK_RULES: readonly ColourRule[] = [checkRule('warning', 'italic'), checkRule('error', 'bold')];

const BLAMED: ColourRule = {
  condition: blameCondition,
  legacyFormula: legacyBlameFormula,
  ...ANSWER_COLOURS,
  emphasis: 'bold',
};
const PALE_MARK: ColourRule = { condition: (reference) => `LEFT(${reference},6)="{omega"`, font: '#BFBFBF' };
const TONES = Object.entries(TONE_COLOURS).map(([tone, colours]): ColourRule => {
  const states = Object.values(STATES).filter((state) => state.tone === tone);
  const words = states.flatMap((state) => LANGUAGES.map((language) => state[language]));
  return { condition: (reference) => `OR(${words.map((word) => `${reference}="${word}"`).join(',')})`, ...colours };
});

export const ALL_RULES: readonly ColourRule[] = [...CHECK_RULES, ...TONES, PALE_MARK, BLAMED];

/**
 * Rules end about here, each kind on a row of its own: Excel for Windows is reported to fail on two rules that share a
 * range. It is short of the sheet's last row, against which inserted rows would push their ends together.
 */
const LAST_ROW = 1_000_000;

/**
 * Limits a condition to the column of the cell at `anchor`. Excel keeps that reference on its column wherever it is
 * moved, and the rule then stays out of an inserted or pasted column, which inherits its neighbour's formats.
 */
export function onlyInColumn(anchor: string, condition: string): string {
  return `=AND(COLUMN()=COLUMN(${anchor}),${condition})`;
}

/** A formula of each form that these kinds have had, by which they are known in a sheet. */
export function sampleFormulas(kinds: readonly ColourRule[]): string[] {
  return kinds.flatMap(({ condition, legacyFormula }) => [
    onlyInColumn('$A1', condition('$A1', 1)),
    legacyFormula?.('$A1') ?? condition('$A1', 1),
  ]);
}

/** The rules that colour the State and the mark themselves, each in a group of its own. */
export function stateRules({ state, mark }: ResultPlaces): WantedRule[][] {
  return [
    ...(state === undefined ? [] : TONES.map((rule) => [placeRule(rule, state, state)])),
    ...(mark === undefined ? [] : [[placeRule(PALE_MARK, mark, mark)]]),
  ];
}

/**
 * The rules that colour the user's cells, in groups whose order matters. Each column has its own, which Excel moves
 * with it: the number or the letters in a result cell are then only a name for that column, and need not stay true.
 */
export function cellRules(places: ResultPlaces, named: NamedColumns): WantedRule[][] {
  return NAMING_COLUMNS.flatMap((use) => {
    const source = places[use];
    if (source === undefined) return [];
    const kinds = use === 'check' ? CHECK_RULES : [BLAMED];
    return (named[use] ?? []).map((column) => kinds.map((kind) => placeRule(kind, source, column)));
  });
}

function placeRule(kind: ColourRule, source: number, column: number): WantedRule {
  const firstCell = (of: number): string => `$${columnLetters(of)}1`;
  return {
    ...kind,
    formula: onlyInColumn(firstCell(column), kind.condition(firstCell(source), column)),
    area: { top: 1, bottom: LAST_ROW - ALL_RULES.indexOf(kind), left: column, right: column },
  };
}
