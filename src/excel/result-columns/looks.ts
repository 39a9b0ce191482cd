/** How our columns look: their colours, as conditional formats, and their widths. */
import { LANGUAGES } from '../../base/wording';
import { columnLetters } from '../../sheet/address';
import type { ResultColumn } from '../../sheet/reading';
import { ANSWER_COLOURS, answerFormula } from '../../sheet/result-columns/answer-column';
import { checkFormula } from '../../sheet/result-columns/check-column';
import { STATES, type Tone } from '../../sheet/result-columns/state-columns';
import { WHOLE_COLUMN } from '../host/ranges';
import type { ColourRule, WantedRule } from './colour-rules';
import type { ResultPlaces } from './layout';

/** Excel's own "Bad" and "Neutral" tints, with text dark enough to read on them. */
const MARK_COLOURS = {
  error: { fill: '#FFC7CE', font: '#9C0006' },
  warning: { fill: '#FFEB9C', font: '#6B4A00' },
} as const;

export const TONE_COLOURS: Readonly<Record<Exclude<Tone, 'plain'>, Omit<ColourRule, 'formula'>>> = {
  waiting: { fill: '#DDEBF7', font: '#1F4E79' },
  good: { fill: '#C6EFCE', font: '#005A00' },
  attention: { ...MARK_COLOURS.warning, emphasis: 'bold' },
  bad: { ...MARK_COLOURS.error, emphasis: 'bold' },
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

/** The last one wins in a cell that both colour. */
export const CHECK_RULES: readonly ColourRule[] = [
  { formula: (reference) => checkFormula('warning', reference), ...MARK_COLOURS.warning, emphasis: 'italic' },
  { formula: (reference) => checkFormula('error', reference), ...MARK_COLOURS.error, emphasis: 'bold' },
];

const BLAMED: ColourRule = { formula: answerFormula, ...ANSWER_COLOURS, emphasis: 'bold' };
const PALE: ColourRule = { formula: (reference) => `=LEFT(${reference},6)="{omega"`, font: '#BFBFBF' };
const TONES = Object.entries(TONE_COLOURS).map(([tone, colours]): ColourRule => {
  const states = Object.values(STATES).filter((state) => state.tone === tone);
  const words = states.flatMap((state) => LANGUAGES.map((language) => state[language]));
  return { formula: (reference) => `=OR(${words.map((word) => `${reference}="${word}"`).join(',')})`, ...colours };
});

export const STATE_RULES: readonly ColourRule[] = [...TONES, PALE, BLAMED];

/**
 * The rules that a layout calls for, in groups whose order matters. They cover whole columns, so that they stay right
 * as rows come and go.
 */
export function rulesFor({ check, state, mark, answer }: ResultPlaces, lastField: number): WantedRule[][] {
  const place = (rules: readonly ColourRule[], column: number | undefined, reach: 'own' | 'row'): WantedRule[] => {
    if (column === undefined) return [];
    const edges = reach === 'own' ? { left: column, right: column } : { left: 1, right: Math.max(column, lastField) };
    const area = { ...WHOLE_COLUMN, ...edges };
    return rules.map((rule) => ({ ...rule, formula: rule.formula(`$${columnLetters(column)}1`), area }));
  };
  return [
    ...place(TONES, state, 'own').map((rule) => [rule]),
    place([PALE], mark, 'own'),
    place([BLAMED], mark, 'row'),
    place([BLAMED], answer, 'row'),
    place(CHECK_RULES, check, 'row'),
  ];
}
