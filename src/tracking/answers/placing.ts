import { eachInSteps, phase, type Steps } from '../../base/steps';
import type { Language } from '../../base/wording';
import { readAnswer, type Answer } from '../../sheet/result-columns/answer-column';
import { keyOfLine, printOfLine } from '../journal-lines';
import { editedField } from '../record-print';
import type { Sheet } from './answer-cells';
import { answerCell, answerText, seenIn } from './answer-cells';
import { indexRows, type Match, type RowIndex } from './match-rows';
import type { Outcome, Unplaced } from './outcome';
import { compareAnswers } from './precedence';
import { realignAnswers } from './realign';

/** So that a cell always fits Excel's, whatever a file says. */
const MOST_FAULTS = 70;
const LONGEST_SUMMARY = 1500;

/** For a value that was corrected before the refusal was imported. No value has this fingerprint. */
const NEVER_SEEN = '-';

/** An answer on its way to a row. */
export interface Incoming extends Omit<Answer, 'faults'> {
  readonly blamed: readonly { readonly field: number; readonly code: string }[];
}

/** A sheet's answer column while replies are put on it. */
export interface Placing {
  readonly sheet: Sheet;
  readonly language: Language;
  readonly rows: RowIndex;
  /** The cells to write, by sheet row. */
  readonly texts: Map<number, string>;
  /** Answers that sit on a row whose request has been changed since, as when its PCE was corrected. */
  readonly carried: ReadonlySet<string>;
}

export function* startPlacing(sheet: Sheet, language: Language): Steps<Placing> {
  const { requests, reading } = sheet.content;
  const rows = yield* phase(indexRows(requests), 0, 0.6);
  const texts = yield* phase(realignAnswers(sheet), 0.6, 0.8);
  const carried = new Set<string>();
  const look = eachInSteps(requests, ({ row }, index) => {
    const held = readAnswer(texts.get(row) ?? answerCell(sheet.grid, reading, row));
    if (held && held.request !== keyOfLine(rows.lines[index] ?? '')) carried.add(identityOf(held));
  });
  yield* phase(look, 0.8, 1);
  return { sheet, language, rows, texts, carried };
}

/** Puts an answer on its row, if it has one and nothing newer is there, and counts what happened. */
export function place(placing: Placing, outcome: Outcome, match: Match, incoming: Incoming, lost: Unplaced): void {
  if (typeof match === 'string') {
    if (placing.carried.has(identityOf(incoming))) outcome.unchanged++;
    else outcome[match].push(lost);
    return;
  }
  const { grid, content } = placing.sheet;
  const request = content.requests[match.index];
  if (!request) throw new RangeError(`No request at ${match.index}`);
  const line = placing.rows.lines[match.index] ?? '';
  const key = keyOfLine(line);
  const { exportedAs } = match;
  const corrected = exportedAs && editedField(printOfLine(exportedAs), printOfLine(line), request.layout.size);
  const faults = incoming.blamed.slice(0, MOST_FAULTS).map(({ field, code }) => {
    return { field, code, seen: field === corrected ? NEVER_SEEN : seenIn(request, field) };
  });
  const answer: Answer = { ...incoming, summary: incoming.summary.slice(0, LONGEST_SUMMARY), faults };

  const text = placing.texts.get(request.row) ?? answerCell(grid, content.reading, request.row);
  const held = readAnswer(text);
  const age = held ? compareAnswers(answer, held, key) : 'newer';
  if (text !== '' && !held) outcome.blocked.push(lost);
  else if (age === 'same') outcome.unchanged++;
  else if (age === 'older') outcome.stale++;
  else {
    placing.texts.set(request.row, answerText(answer, request, key, content.reading, placing.language));
    outcome.placed++;
    if (exportedAs) outcome.edited++;
  }
}

function identityOf({ kind, request, sent, published }: Omit<Answer, 'faults'>): string {
  return `${kind} ${request} ${sent} ${published}`;
}
